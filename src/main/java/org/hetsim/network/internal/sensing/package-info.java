/** The SBS: its sensing receiver and its interference manager. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.sensing;

import org.jspecify.annotations.NullMarked;
