package org.hetsim.estimation;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code estimator}. */
public interface EstimatorModel extends Model<Estimator> {}
