/** Where one replication's nodes start, and how they move. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.drop;

import org.jspecify.annotations.NullMarked;
