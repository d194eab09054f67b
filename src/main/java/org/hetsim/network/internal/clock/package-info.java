/** Time, events and keyed draws in one replication. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.clock;

import org.jspecify.annotations.NullMarked;
