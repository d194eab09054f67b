package org.hetsim.network.internal.link;

import java.util.Arrays;
import org.hetsim.channel.internal.Multipath;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.random.internal.FastLanes;
import org.hetsim.random.internal.Keys;
import org.hetsim.random.internal.Probes;
import org.hetsim.random.internal.Waves;

/**
 * Works out lists of gains under {@code jakes} or {@code taps}, where each link is a track through
 * {@link Waves}. It keeps the taps of the latest list, since a receiver often asks for the same
 * links on one channel after another. That changes no gain.
 */
public final class Tracks {
  final Multipath law;
  private final Clock clock;
  private final Waves waves;
  private final Probes probes = new Probes();

  /** How far a link has come along its track in each subblock of {@link #timedBlock}. */
  private final long[] distances;

  private float[][] turns = {};
  private int timedBlock = -1;
  private long listed;
  private boolean summed;

  Tracks(Multipath law, Clock clock, double bandwidthHz) {
    this.law = law;
    this.clock = clock;
    waves = law.profile().waves(Double.isNaN(bandwidthHz) ? 0 : bandwidthHz);
    distances = new long[clock.subblocks()];
  }

  /** Returns a receiver's key on a channel. Under {@code taps} its channels share one. */
  public long key(Radio to, int channel, boolean uplink) {
    int own = law.profile() == Multipath.Profile.FLAT ? channel : 0;
    return Purpose.FADING.of(to.key(), uplink ? -2 - own : own);
  }

  /**
   * Starts a list of so many gains, and returns true; or returns false if it has this list already.
   *
   * @param links a hash of the receiver's key, the transmitters and the subblocks
   */
  public boolean begin(long links, int size) {
    long list = Keys.child(links, clock.block());
    if (summed && list == listed) {
      return false;
    }
    listed = list;
    summed = false;
    probes.clear(size, waves);
    return true;
  }

  /** Lists a link's gains in some subblocks of a block, for the key of a receiver's antenna. */
  public void list(Radio from, Radio to, long key, int block, int first, int end) {
    if (law.followsSpeed()) {
      for (int j = first; j < end; j++) {
        double blocks = block - clock.block() + (double) j / distances.length;
        distances[j] =
            law.distance(0, from.node().fadedMetres(blocks) + to.node().fadedMetres(blocks));
      }
    } else if (block != timedBlock) {
      time(block);
    }
    probes.add(Keys.mix(from.key() + key), distances, first, end);
  }

  private void time(int block) {
    timedBlock = block;
    for (int j = 0; j < distances.length; j++) {
      distances[j] = law.distance(clock.frame().seconds(block) + j * clock.subblockSeconds(), 0);
    }
  }

  /**
   * Returns an array that starts with the listed gains on a channel. It holds until the next call.
   */
  public float[] gains(int channel) {
    if (!summed) {
      summed = true;
      probes.sumTaps(waves, FastLanes.forWaves());
    }
    if (channel >= turns.length) {
      turns = new float[2 * channel + 1][];
      Arrays.setAll(turns, waves::turns);
    }
    return probes.mix(turns[channel], FastLanes.forWaves());
  }
}
