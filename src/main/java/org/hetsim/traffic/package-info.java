/** The data that arrives for a user. */
@NullMarked
package org.hetsim.traffic;

import org.jspecify.annotations.NullMarked;
