/** The kernels that hetsim runs itself. Not for use outside hetsim. */
@NullMarked
package org.hetsim.kernel.internal;

import org.jspecify.annotations.NullMarked;
