package org.hetsim.mobility;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code mobility}. */
public interface MobilityModel extends Model<Mobility> {}
