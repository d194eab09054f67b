/** Looks into a network without running a study: its cost, link budgets and trace. */
@NullMarked
package org.hetsim.study.internal.inspect;

import org.jspecify.annotations.NullMarked;
