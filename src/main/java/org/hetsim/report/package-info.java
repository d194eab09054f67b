/** Draws a result folder as one HTML file that works offline. */
@NullMarked
package org.hetsim.report;

import org.jspecify.annotations.NullMarked;
