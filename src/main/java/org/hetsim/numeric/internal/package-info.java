/** Arithmetic that knows nothing of radios. Not for use outside hetsim. */
@NullMarked
package org.hetsim.numeric.internal;

import org.jspecify.annotations.NullMarked;
