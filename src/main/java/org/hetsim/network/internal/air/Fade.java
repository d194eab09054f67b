package org.hetsim.network.internal.air;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.Multipath;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.network.internal.link.Tracks;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Lanes;

/**
 * The stage Fade, for one link on one carrier. Its fading is the same whether it carries a signal
 * or interference, and whoever else is on.
 */
public final class Fade {
  private final Carrier carrier;
  private final Fading law;
  private final Radio from;
  private final Radio to;
  private final int antennas;
  private final long receiverKey;

  /**
   * Makes it, and draws nothing yet.
   *
   * @param signal whether the receiver listens to it. Maximal-ratio combining then adds up the
   *     gains at its antennas. An interferer keeps the law of one antenna
   */
  public Fade(Carrier carrier, Radio from, Radio to, boolean signal) {
    this(carrier, carrier.link(from, to).fading(), from, to, signal);
  }

  Fade(Carrier carrier, Fading law, Radio from, Radio to, boolean signal) {
    this.carrier = carrier;
    this.law = law;
    this.from = from;
    this.to = to;
    antennas = signal && to.settings() instanceof Settings.User user ? user.antennas() : 1;
    receiverKey = carrier.receiverKey(to);
  }

  /** Returns the fading in the present subblock. */
  public double now() {
    draw(carrier.clock().block(), 1, carrier.scratch());
    return carrier.scratch()[carrier.clock().subblock()];
  }

  /** Fills in a mean gain times the fading, for each subblock of any block. */
  public void draw(int block, double mean, double[] gains) {
    if (law instanceof Multipath multipath) {
      Tracks tracks = carrier.signalTracks(multipath);
      long key = tracks.key(to, carrier.channel(), carrier.isUplink());
      tracks.fade(from, to, key, carrier.channel(), antennas, block, mean, gains);
      return;
    }
    draw(from.key(), block, mean, gains);
    for (int antenna = 1; antenna < antennas; antenna++) {
      double[] further = carrier.spare();
      draw(Purpose.ANTENNA.of(from.key(), antenna), block, mean, further);
      for (int j = 0; j < gains.length; j++) {
        gains[j] += further[j];
      }
    }
  }

  private void draw(long source, int block, double mean, double[] gains) {
    if (law instanceof RayleighFading) {
      float[] drawn = carrier.rayleigh(Lanes.word(source) ^ Lanes.salt(receiverKey, block));
      for (int j = 0; j < gains.length; j++) {
        gains[j] = drawn[j] * mean;
      }
      return;
    }
    Clock clock = carrier.clock();
    long key = Purpose.FADING.of(Keys.child(source, to.key()), carrier.channel());
    law.draw(
        RandomStream.of(key).at(block),
        clock.frame().seconds(block),
        clock.subblockSeconds(),
        gains);
    for (int j = 0; j < gains.length; j++) {
      gains[j] *= mean;
    }
  }
}
