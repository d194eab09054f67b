/** Faults in what a user supplies, each with its place, cause and mend. */
@NullMarked
package org.hetsim.input;

import org.jspecify.annotations.NullMarked;
