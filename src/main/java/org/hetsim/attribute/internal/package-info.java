/** Unit parsing and small numeric helpers. Not for use outside hetsim. */
@NullMarked
package org.hetsim.attribute.internal;

import org.jspecify.annotations.NullMarked;
