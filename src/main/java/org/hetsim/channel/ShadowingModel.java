package org.hetsim.channel;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code shadowing}. */
public interface ShadowingModel extends Model<Shadowing> {}
