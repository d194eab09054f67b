/** How a macro cell sets its power. */
@NullMarked
package org.hetsim.power;

import org.jspecify.annotations.NullMarked;
