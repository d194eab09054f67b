/** Work units, their store, statistics and the result folder. Not for use outside hetsim. */
@NullMarked
package org.hetsim.study.internal;

import org.jspecify.annotations.NullMarked;
