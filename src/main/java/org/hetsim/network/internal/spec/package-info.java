/** The immutable description from which each replication is built. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.spec;

import org.jspecify.annotations.NullMarked;
