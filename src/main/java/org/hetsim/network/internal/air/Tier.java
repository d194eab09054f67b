package org.hetsim.network.internal.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hetsim.network.internal.link.Radio;
import org.hetsim.random.internal.Batch;
import org.hetsim.random.internal.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * The transmitters of a carrier that belong to macro cells, or those that belong to small cells.
 */
final class Tier {
  /** Keeps a product of a power and a gain within single precision. It is 260 dBm. */
  private static final double MOST_MILLIWATTS = 1e26;

  private final List<Transmitter> all = new ArrayList<>();

  /** Those that are on, with their radios, keys and powers, padded for {@link Lanes}. */
  private Transmitter[] on = {};

  private Radio[] radios = {};
  private int[] keys = {};
  private float[] powers = {};
  private int count;
  private long lineup;
  private long state;
  private long listedLineup;
  private long listedState;
  private boolean held;

  /** The same powers for each row of a batch, and those that closed loops have set. */
  private final float[][] rows;

  private float[][] pastRows = {};
  private long pastTick = -1;

  /** Room for one receiver at a time to work in. */
  final double[] sums;

  private @Nullable Batch batch;

  Tier(int subblocks) {
    rows = new float[Math.min(subblocks, Batch.MOST_ROWS)][];
    sums = new double[subblocks];
  }

  int add(Transmitter transmitter) {
    all.add(transmitter);
    return all.size() - 1;
  }

  /** Notes that a transmitter came on (1), went off (−1) or passed to another radio (0). */
  void switched(int change) {
    count += change;
    lineup++;
    state++;
  }

  void powerChanged() {
    state++;
  }

  void hold(boolean holds) {
    held = holds;
  }

  /** Returns whether its radios and their powers stay as they are through this block. */
  boolean isHeld() {
    return held;
  }

  /** Returns how many it has, on or off. */
  int size() {
    return all.size();
  }

  /** Returns how many are on. */
  int count() {
    return count;
  }

  /** Returns a number that grows whenever other radios are on. */
  long lineup() {
    return lineup;
  }

  /** Returns a number that grows whenever other radios are on, or a power changes. */
  long state() {
    return state;
  }

  /** Returns a length that holds all, and is a whole number of vectors. */
  int room() {
    return (all.size() + Lanes.WIDTH - 1) / Lanes.WIDTH * Lanes.WIDTH;
  }

  /** Returns an array that starts with the {@link #count} that are on. */
  Transmitter[] on() {
    if (listedLineup != lineup) {
      list();
    }
    return on;
  }

  /** Returns their radios, as of the last call of {@link #on}. */
  Radio[] radios() {
    return radios;
  }

  /** Returns their keys for fading, as of the last call of {@link #on}. */
  int[] keys() {
    return keys;
  }

  /** Returns their powers in mW, followed by zeros, as each of the rows. */
  float[][] powers() {
    if (listedState != state) {
      listedState = state;
      Transmitter[] listed = on();
      for (int t = 0; t < count; t++) {
        powers[t] = single(listed[t].milliwatts());
      }
    }
    return rows;
  }

  /**
   * Returns the same with a row for each of some subblocks that have waited.
   *
   * @param first the first of them in its block
   * @param tick the same in the run
   */
  float[][] pastPowers(int first, long tick) {
    if (held) {
      return powers();
    }
    if (pastTick != tick) {
      pastTick = tick;
      listPast(first);
    }
    return pastRows;
  }

  private void listPast(int first) {
    if (pastRows.length == 0) {
      pastRows = new float[rows.length][room()];
    }
    Transmitter[] listed = on();
    for (int j = 0; j < pastRows.length && first + j < sums.length; j++) {
      for (int t = 0; t < count; t++) {
        pastRows[j][t] = single(listed[t].past()[first + j]);
      }
      Arrays.fill(pastRows[j], count, room(), 0);
    }
  }

  /** Returns room for {@link Lanes} to work in. */
  Batch batch() {
    if (batch == null) {
      batch = new Batch(rows.length, room());
    }
    return batch;
  }

  private static float single(double milliwatts) {
    return (float) (milliwatts < MOST_MILLIWATTS ? milliwatts : MOST_MILLIWATTS);
  }

  static int key(Radio radio) {
    return (int) (radio.key() >>> 32);
  }

  private void list() {
    listedLineup = lineup;
    if (on.length == 0) {
      on = new Transmitter[all.size()];
      radios = new Radio[all.size()];
      keys = new int[room()];
      powers = new float[room()];
      Arrays.fill(rows, powers);
    }
    int listed = 0;
    for (int t = 0; t < all.size(); t++) {
      Radio radio = all.get(t).radio();
      if (radio != null) {
        on[listed] = all.get(t);
        radios[listed] = radio;
        keys[listed++] = key(radio);
      }
    }
    Arrays.fill(powers, listed, powers.length, 0);
  }
}
