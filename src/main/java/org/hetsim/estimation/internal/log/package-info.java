/** The reader of measured SNR logs. Not for use outside hetsim. */
@NullMarked
package org.hetsim.estimation.internal.log;

import org.jspecify.annotations.NullMarked;
