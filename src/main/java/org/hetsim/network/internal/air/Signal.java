package org.hetsim.network.internal.air;

import org.hetsim.network.internal.link.Radio;

/** The link that a receiver listens to on a carrier. Its fading is drawn a block at a time. */
public final class Signal {
  private final Carrier carrier;
  private final Radio from;
  private final Radio to;
  private final Fade fade;
  private final double[] snrs;
  private int block = -1;

  /** Makes it, and draws nothing yet. */
  public Signal(Carrier carrier, Radio from, Radio to) {
    this.carrier = carrier;
    this.from = from;
    this.to = to;
    fade = new Fade(carrier, from, to, true);
    snrs = new double[carrier.clock().subblocks()];
  }

  /** Returns who sends it. */
  public Radio from() {
    return from;
  }

  /**
   * Returns the SNR that 1 mW gives in each subblock of this block. It is always the same array.
   */
  public double[] snrsPerMilliwatt() {
    if (block != carrier.clock().block()) {
      block = carrier.clock().block();
      fade.draw(block, carrier.gain(from, to), snrs);
    }
    return snrs;
  }
}
