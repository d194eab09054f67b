/** One kind of user: its queue, SINR, rate and outage. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.user;

import org.jspecify.annotations.NullMarked;
