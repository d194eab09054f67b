/** Which of a channel's users a cell serves. */
@NullMarked
package org.hetsim.scheduling;

import org.jspecify.annotations.NullMarked;
