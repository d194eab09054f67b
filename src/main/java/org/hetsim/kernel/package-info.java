/** The event scheduler that a network runs on, and its back ends. */
@NullMarked
package org.hetsim.kernel;

import org.jspecify.annotations.NullMarked;
