/**
 * The entities of the system model and their events. Start at {@link
 * org.hetsim.network.internal.Replication}. Not for use outside hetsim.
 */
@NullMarked
package org.hetsim.network.internal;

import org.jspecify.annotations.NullMarked;
