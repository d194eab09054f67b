package org.hetsim.policy.internal;

/** Marks a policy with a backhaul that needs no outcomes, so that none are worked out for it. */
public interface IgnoresOutcomes {}
