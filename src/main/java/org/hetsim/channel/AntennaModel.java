package org.hetsim.channel;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code antenna}. */
public interface AntennaModel extends Model<Antenna> {}
