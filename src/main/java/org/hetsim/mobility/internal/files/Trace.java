package org.hetsim.mobility.internal.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the reader of a trace format returns.
 *
 * @param nodes in the trace's order, each with at least one point
 * @param centre the middle of the positions if they are in degrees, else null
 * @param unitIsKnown whether the file shows that it is in metres or in degrees
 */
record Trace(List<Waypoints> nodes, @Nullable GeoOrigin centre, boolean unitIsKnown) {}
