/** Keyed random streams. */
@NullMarked
package org.hetsim.random;

import org.jspecify.annotations.NullMarked;
