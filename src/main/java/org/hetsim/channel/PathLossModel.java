package org.hetsim.channel;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code path_loss}. */
public interface PathLossModel extends Model<PathLoss> {}
