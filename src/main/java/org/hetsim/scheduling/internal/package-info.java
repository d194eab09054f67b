/** The built-in schedulers. Not for use outside hetsim. */
@NullMarked
package org.hetsim.scheduling.internal;

import org.jspecify.annotations.NullMarked;
