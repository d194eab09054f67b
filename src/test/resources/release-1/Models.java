import java.util.Arrays;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.Fading;
import org.hetsim.channel.FadingModel;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.PathLossModel;
import org.hetsim.channel.Shadowing;
import org.hetsim.channel.ShadowingModel;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;
import org.hetsim.random.RandomStream;

/** A plugin of each kind that 0.1.0 has. None draws, so that the results can be worked by hand. */
public final class Models {
  /** 40 dB at 1 m, and 30 dB more for each decade. */
  public static final class Slope implements PathLossModel {
    public Declaration declaration() {
      return Declaration.of("slope", "");
    }

    public PathLoss create(Arguments arguments) {
      return link -> 40 + 30 * Math.log10(link.distanceMetres());
    }
  }

  /** 2 dB on each link. */
  public static final class Haze implements ShadowingModel {
    public Declaration declaration() {
      return Declaration.of("haze", "");
    }

    public Shadowing create(Arguments arguments) {
      return new Shadowing() {
        public double gainDb(RandomStream random, double metres, PathLoss.Clutter clutter) {
          return -2;
        }

        public double sigmaDb(PathLoss.Clutter clutter) {
          return 0;
        }

        public boolean redrawnEachBlock() {
          return false;
        }
      };
    }
  }

  /** No fading. */
  public static final class Flat implements FadingModel {
    public Declaration declaration() {
      return Declaration.of("flat", "");
    }

    public Fading create(Arguments arguments) {
      return new Fading() {
        public void draw(RandomStream random, double start, double step, double[] gains) {
          Arrays.fill(gains, 1);
        }

        public double cdf(double gain) {
          return gain < 1 ? 0 : 1;
        }
      };
    }
  }

  /** Stands 100 m east of its position. */
  public static final class Aside implements MobilityModel {
    public Declaration declaration() {
      return Declaration.of("aside", "");
    }

    public Mobility create(Arguments arguments) {
      return start -> seconds -> start.position().offset(100, 0);
    }
  }

  /** Inverts the first measurement. */
  public static final class First implements EstimatorModel {
    public Declaration declaration() {
      return Declaration.of("first", "");
    }

    public Estimator create(Arguments arguments) {
      return (window, knowledge) -> {
        double metres = knowledge.distanceMetres(10 * Math.log10(window.measurement(0)));
        return new Estimate(metres, metres / 2, metres * 2, false);
      };
    }
  }

  /** A decibel for each 100 m of the estimate, above a floor. */
  public static final class Ramp implements PolicyModel {
    private static final Parameter<Double> FLOOR =
        Parameter.number("floor", Dimension.POWER, "").orElse("0 dBm");

    public Declaration declaration() {
      return Declaration.of("ramp", "", FLOOR);
    }

    public Policy create(Arguments arguments) {
      double floorDbm = arguments.get(FLOOR);
      return now -> now.estimate().map(e -> floorDbm + e.distanceMetres() / 100).orElse(floorDbm);
    }
  }
}
