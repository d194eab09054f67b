/** What replications count: metrics, histograms and warnings. Not for use outside hetsim. */
@NullMarked
package org.hetsim.network.internal.tally;

import org.jspecify.annotations.NullMarked;
