package org.hetsim.power;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as a macro cell's {@code power_control}. */
public interface PowerControlModel extends Model<PowerControl> {}
