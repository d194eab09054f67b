/** From stored units to estimates with intervals, and their tables. */
@NullMarked
package org.hetsim.study.internal.statistics;

import org.jspecify.annotations.NullMarked;
