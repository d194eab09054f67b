/** From an estimate to a small cell's transmit power; the plugin interface for policies. */
@NullMarked
package org.hetsim.policy;

import org.jspecify.annotations.NullMarked;
