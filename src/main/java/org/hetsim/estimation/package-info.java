/**
 * From a small cell's measurements to a macro user's distance; the plugin interface for estimators.
 */
@NullMarked
package org.hetsim.estimation;

import org.jspecify.annotations.NullMarked;
