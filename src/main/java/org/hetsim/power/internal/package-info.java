/** The built-in rules for a macro cell's and a user's power. Not for use outside hetsim. */
@NullMarked
package org.hetsim.power.internal;

import org.jspecify.annotations.NullMarked;
