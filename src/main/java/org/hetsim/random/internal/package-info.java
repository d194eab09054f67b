/** Stream keys and distribution functions. Not for use outside hetsim. */
@NullMarked
package org.hetsim.random.internal;

import org.jspecify.annotations.NullMarked;
