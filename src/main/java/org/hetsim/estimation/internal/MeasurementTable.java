package org.hetsim.estimation.internal;

import org.hetsim.channel.Fading;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.estimation.Knowledge;
import org.hetsim.estimation.Receiver;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.numeric.internal.Octaves;

/**
 * The log-probability of a measurement given its block's SNR, which is the SNR before fading.
 * Measurements fall in bins of a 16th of an octave, and block SNRs lie on a grid of 1 dB.
 */
final class MeasurementTable {
  static final int LOWEST_DB = -80;
  static final int LEVELS = 192;

  private static final int BINS = 80 * 16;
  private static final Octaves OCTAVES = new Octaves(-34, BINS);
  private static final double NEGLIGIBLE = 1e-12;
  private static final Memo<Key, MeasurementTable> TABLES = new Memo<>(16, MeasurementTable::new);

  private record Key(Receiver receiver, Fading toSmall, Fading toUser) {}

  private final float[][] logProbability = new float[BINS][LEVELS];
  private final double fadingSpreadDb;
  private final double quietFloor;

  private MeasurementTable(Key key) {
    DecibelLaw fading = DecibelLaw.of(key.toSmall(), 0).minus(DecibelLaw.of(key.toUser(), 0));
    fadingSpreadDb = fading.spreadDb();
    quietFloor = key.receiver().noiseDeviation();
    double[][] probability = new double[BINS][LEVELS];
    double[] ofSnr = new double[LEVELS];
    // The true SNR is summed over the same bins as the measurement.
    for (int cell = 0; cell < BINS; cell++) {
      double fromDb = Decibels.of(OCTAVES.edge(cell));
      double toDb = Decibels.of(OCTAVES.edge(cell + 1));
      for (int level = 0; level < LEVELS; level++) {
        int db = LOWEST_DB + level;
        ofSnr[level] = fading.cdf(toDb - db) - fading.cdf(fromDb - db);
      }
      double snr =
          cell == BINS - 1
              ? OCTAVES.edge(cell) * 1.01
              : (OCTAVES.edge(cell) + OCTAVES.edge(cell + 1)) / 2;
      spread(key.receiver(), snr, ofSnr, probability);
    }
    for (int bin = 0; bin < BINS; bin++) {
      for (int level = 0; level < LEVELS; level++) {
        logProbability[bin][level] = (float) Math.log(probability[bin][level] + NEGLIGIBLE);
      }
    }
  }

  static MeasurementTable of(Knowledge knowledge) {
    return TABLES.get(
        new Key(
            knowledge.receiver(),
            knowledge.macroToSmall().fading(),
            knowledge.macroToUser().fading()));
  }

  /** Adds one true SNR's chances to the bins in which the receiver may put it. */
  private static void spread(Receiver receiver, double snr, double[] ofSnr, double[][] into) {
    int bin = OCTAVES.bin(snr + receiver.noiseFloor());
    while (bin > 0 && receiver.cdf(OCTAVES.edge(bin), snr) > 1e-7) {
      bin--;
    }
    for (double below = 0; below < 1 - 1e-9; bin++) {
      double upTo = bin == BINS - 1 ? 1 : receiver.cdf(OCTAVES.edge(bin + 1), snr);
      for (int level = 0; level < LEVELS; level++) {
        into[bin][level] += Math.max(0, upTo - below) * ofSnr[level];
      }
      below = upTo;
    }
  }

  /** Returns the spread of the ratio of the two links' fading. */
  double fadingSpreadDb() {
    return fadingSpreadDb;
  }

  /**
   * Adds a measurement's log-probability at each level.
   *
   * @param floor what a correlator took out, or else 0
   */
  void add(double measurement, double floor, float[] sums) {
    int raisedDb = floor > quietFloor ? (int) Math.round(Decibels.of(floor / quietFloor)) : 0;
    if (raisedDb > 0) {
      // A correlator's law is the same when signal, floor and measurement all rise alike.
      float[] row = logProbability[OCTAVES.bin(measurement * Decibels.toRatio(-raisedDb))];
      for (int level = 0; level < LEVELS; level++) {
        sums[level] += row[Math.max(0, level - raisedDb)];
      }
      return;
    }
    float[] row = logProbability[OCTAVES.bin(measurement)];
    for (int level = 0; level < LEVELS; level++) {
      sums[level] += row[level];
    }
  }
}
