package org.hetsim.network.internal.spec;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Model;
import org.hetsim.numeric.internal.LogSum;

/** Turns SINR into spectral efficiency. */
public interface Rate {
  /** Returns the sum, in bit/s/Hz, over a block's linear SINRs. */
  double sum(double[] sinrs);

  /** A model that a scenario can name as {@code rate}. */
  interface Kind extends Model<Rate> {}

  /** The capacity bound. */
  final class Shannon implements Kind {
    @Override
    public Declaration declaration() {
      return Declaration.of("shannon", "log2(1 + SINR).");
    }

    @Override
    public Rate create(Arguments arguments) {
      return sinrs -> {
        LogSum sum = new LogSum();
        for (double sinr : sinrs) {
          sum.add(1 + sinr);
        }
        return sum.natural() / Math.log(2);
      };
    }
  }

  /** The downlink model of 3GPP TR 36.942. */
  final class AttenuatedShannon implements Kind {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "attenuated-shannon", "TR 36.942: 0 below -10 dB, else min(4.4, 0.6 log2(1 + SINR)).");
    }

    @Override
    public Rate create(Arguments arguments) {
      double ceiling = Math.pow(2, 4.4 / 0.6);
      return sinrs -> {
        LogSum sum = new LogSum();
        for (double sinr : sinrs) {
          sum.add(sinr < 0.1 ? 1 : Math.min(ceiling, 1 + sinr));
        }
        return 0.6 * sum.natural() / Math.log(2);
      };
    }
  }
}
