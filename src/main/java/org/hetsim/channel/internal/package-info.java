/** The built-in channel models and the laws of a link. Not for use outside hetsim. */
@NullMarked
package org.hetsim.channel.internal;

import org.jspecify.annotations.NullMarked;
