package org.hetsim.scheduling;

import org.hetsim.attribute.Model;

/** A model that a scenario can name as {@code scheduler}. */
public interface SchedulerModel extends Model<UserScheduler> {}
