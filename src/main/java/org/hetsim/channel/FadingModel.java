package org.hetsim.channel;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code fading}. */
public interface FadingModel extends Model<Fading> {}
