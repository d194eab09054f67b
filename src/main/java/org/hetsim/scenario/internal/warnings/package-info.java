/** What a network may have but is likely a mistake. Not for use outside hetsim. */
@NullMarked
package org.hetsim.scenario.internal.warnings;

import org.jspecify.annotations.NullMarked;
