/**
 * One kind of cell: association, scheduling, and a rule for its power. Not for use outside hetsim.
 */
@NullMarked
package org.hetsim.network.internal.cell;

import org.jspecify.annotations.NullMarked;
