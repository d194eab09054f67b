/** Placement, layouts and the built-in mobility models. Not for use outside hetsim. */
@NullMarked
package org.hetsim.mobility.internal;

import org.jspecify.annotations.NullMarked;
