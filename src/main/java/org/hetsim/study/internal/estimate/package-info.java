/** Distance estimates from a measured log. */
@NullMarked
package org.hetsim.study.internal.estimate;

import org.jspecify.annotations.NullMarked;
