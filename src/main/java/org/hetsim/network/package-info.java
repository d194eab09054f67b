/** One replication of a network on a scheduler, and the trace sources that show what it does. */
@NullMarked
package org.hetsim.network;

import org.jspecify.annotations.NullMarked;
