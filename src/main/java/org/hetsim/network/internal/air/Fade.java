package org.hetsim.network.internal.air;

import java.util.Arrays;
import java.util.List;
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
    if (law instanceof Multipath) {
      draw(new Fade[] {this}, block, new double[] {mean}, new double[][] {gains});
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

  /**
   * Does the same for several links to one receiver. Those through one field are drawn together.
   */
  @SuppressWarnings("ReferenceEquality")
  public static void draw(Fade[] links, int block, double[] means, double[][] gains) {
    for (int first = 0, end; first < links.length; first = end) {
      end = first + 1;
      if (links[first].law instanceof Multipath field) {
        while (end < links.length && links[end].law == field) {
          end++;
        }
        float[] drawn = track(field, Arrays.asList(links).subList(first, end), block);
        for (int link = first, at = 0; link < end; link++) {
          at = links[link].combine(drawn, at, means[link], gains[link]);
        }
      } else {
        links[first].draw(block, means[first], gains[first]);
      }
    }
  }

  /** Returns a block's fading at each antenna of each link, one after another. */
  private static float[] track(Multipath field, List<Fade> links, int block) {
    Carrier carrier = links.get(0).carrier;
    Tracks tracks = carrier.signalTracks(field);
    int subblocks = carrier.clock().subblocks();
    long key = tracks.key(links.get(0).to, carrier.channel(), carrier.isUplink());
    long list = Keys.child(key, block);
    int size = 0;
    for (Fade link : links) {
      list = Keys.child(list + link.from.key(), link.antennas);
      size += link.antennas * subblocks;
    }
    if (tracks.begin(list, size)) {
      for (Fade link : links) {
        for (int antenna = 0; antenna < link.antennas; antenna++) {
          tracks.list(
              link.from,
              link.to,
              antenna == 0 ? key : Keys.child(key, antenna),
              block,
              0,
              subblocks);
        }
      }
    }
    return tracks.gains(carrier.channel());
  }

  /** Adds up its antennas' fading, which starts at a place, and returns where that ends. */
  private int combine(float[] drawn, int start, double mean, double[] gains) {
    int at = start;
    for (int antenna = 0; antenna < antennas; antenna++, at += gains.length) {
      for (int j = 0; j < gains.length; j++) {
        gains[j] = (antenna == 0 ? 0 : gains[j]) + drawn[at + j] * mean;
      }
    }
    return at;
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
