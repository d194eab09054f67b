/** The built-in traffic models. Not for use outside hetsim. */
@NullMarked
package org.hetsim.traffic.internal;

import org.jspecify.annotations.NullMarked;
