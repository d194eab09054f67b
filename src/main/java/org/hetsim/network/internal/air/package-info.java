/** Transmitters and receivers on a carrier, in either direction. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.air;

import org.jspecify.annotations.NullMarked;
