/** Nodes, their radios, and the one link budget between two of them. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.link;

import org.jspecify.annotations.NullMarked;
