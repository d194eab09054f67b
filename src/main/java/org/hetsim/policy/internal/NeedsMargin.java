package org.hetsim.policy.internal;

/**
 * Marks a policy's model whose powers come from the interference that a macro user tolerates. With
 * an outage margin of 0 dB that is none, so such a policy cannot run.
 */
public interface NeedsMargin {}
