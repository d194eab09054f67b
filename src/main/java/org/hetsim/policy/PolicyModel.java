package org.hetsim.policy;

import org.hetsim.attribute.Model;

/**
 * A model that a scenario can name as {@code policy}. If it declares {@link OutageTarget#OUTAGE},
 * the results say whether it met that target.
 */
public interface PolicyModel extends Model<Policy> {}
