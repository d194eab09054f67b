/**
 * Units and numbers as text, and what models share with the readers. Not for use outside hetsim.
 */
@NullMarked
package org.hetsim.attribute.internal;

import org.jspecify.annotations.NullMarked;
