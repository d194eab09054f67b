/** Units, and the one declaration from which a model's validation and help both come. */
@NullMarked
package org.hetsim.attribute;

import org.jspecify.annotations.NullMarked;
