package org.hetsim.network.internal.air;

import java.util.Arrays;
import org.hetsim.network.internal.link.Radio;
import org.jspecify.annotations.Nullable;

/**
 * A place on a carrier from which one radio at a time transmits. While it is off, it costs nothing.
 */
public final class Transmitter {
  private final Carrier carrier;
  private final Tier tier;
  private final int index;
  private @Nullable Radio radio;
  private double milliwatts;
  private int controlledBlock = -1;
  private double[] past = {};

  /** The one power that fills {@link #past}, or NaN. */
  private double filled = Double.NaN;

  Transmitter(Carrier carrier, Tier tier) {
    this.carrier = carrier;
    this.tier = tier;
    index = tier.add(this);
  }

  /** Returns its carrier. */
  public Carrier carrier() {
    return carrier;
  }

  /** Returns who transmits; null while it is off. */
  public @Nullable Radio radio() {
    return radio;
  }

  /** Returns its power, which is 0 while it is off. */
  public double milliwatts() {
    return milliwatts;
  }

  /** Returns whether nobody transmits on its carrier but this one, which is on. */
  public boolean isAlone() {
    return carrier.on() == 1;
  }

  /** Returns its power in each of the subblocks that have waited in a steady block. */
  public double[] past() {
    if (controlledBlock != carrier.clock().block() && filled != milliwatts) {
      filled = milliwatts;
      Arrays.fill(room(), milliwatts);
    }
    return past;
  }

  /** Returns the same for a closed loop to fill in. */
  public double[] controlPast() {
    controlledBlock = carrier.clock().block();
    filled = Double.NaN;
    return room();
  }

  private double[] room() {
    if (past.length == 0) {
      past = new double[carrier.clock().subblocks()];
    }
    return past;
  }

  /** Turns it on, or hands it to another radio. */
  @SuppressWarnings("ReferenceEquality")
  public void on(Radio from, double power) {
    if (radio != from) {
      switched(radio == null ? 1 : 0);
      radio = from;
    }
    if (power != milliwatts) {
      setMilliwatts(power);
    }
  }

  /** Turns it off. */
  public void off() {
    if (radio != null) {
      radio = null;
      milliwatts = 0;
      switched(-1);
    }
  }

  /** Changes the power of one that is on. */
  public void setMilliwatts(double power) {
    milliwatts = power;
    tier.powerChanged();
  }

  /** Returns its place among all of its tier, on or off. */
  int index() {
    return index;
  }

  private void switched(int change) {
    tier.switched(change);
    carrier.switched(change);
  }
}
