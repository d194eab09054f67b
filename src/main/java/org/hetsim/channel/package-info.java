/** The plugin interfaces for path loss, shadowing and fading. A link's gain is their product. */
@NullMarked
package org.hetsim.channel;

import org.jspecify.annotations.NullMarked;
