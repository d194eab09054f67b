package org.hetsim.traffic;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code traffic}. */
public interface TrafficModel extends Model<Traffic> {}
