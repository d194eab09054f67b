/** The plugin interfaces for the factors of a link's gain: antenna, path, shadowing and fading. */
@NullMarked
package org.hetsim.channel;

import org.jspecify.annotations.NullMarked;
