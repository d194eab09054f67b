/** The built-in policies and the outage model behind them. Not for use outside hetsim. */
@NullMarked
package org.hetsim.policy.internal;

import org.jspecify.annotations.NullMarked;
