import java.util.HashMap;
import java.util.Map;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.scheduling.Candidates;
import org.hetsim.scheduling.SchedulerModel;
import org.hetsim.scheduling.UserScheduler;

/**
 * Serves the user with the largest rate / (all that it has got)^α. That is max-rate at α = 0 and
 * proportional fairness at 1, and it evens out the users' throughputs as α grows.
 */
public final class AlphaFair implements SchedulerModel {
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", Dimension.NUMBER, "How fair.").orElse("1").within(0, 20);

  @Override
  public Declaration declaration() {
    return Declaration.of("alpha-fair", "Trades the sum of the rates for fairness.", ALPHA);
  }

  @Override
  public UserScheduler create(Arguments arguments) {
    double alpha = arguments.get(ALPHA);
    Map<Integer, Double> got = new HashMap<>();
    return new UserScheduler() {
      @Override
      public int pick(Candidates now) {
        int best = 0;
        double most = 0;
        for (int i = 0; i < now.size(); i++) {
          double claim = now.rate(i) / Math.pow(got.getOrDefault(now.id(i), 1e-9), alpha);
          if (claim > most) {
            best = i;
            most = claim;
          }
        }
        got.merge(now.id(best), now.rate(best), Double::sum);
        return best;
      }

      @Override
      public boolean eachSubblock() {
        return true;
      }
    };
  }
}
