/** The built-in receivers and estimators. Not for use outside hetsim. */
@NullMarked
package org.hetsim.estimation.internal;

import org.jspecify.annotations.NullMarked;
