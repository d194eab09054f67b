/** Where nodes are and how they move; the plugin interface for mobility models. */
@NullMarked
package org.hetsim.mobility;

import org.jspecify.annotations.NullMarked;
