package org.hetsim.scenario.internal;

import java.util.List;
import org.hetsim.attribute.Model;
import org.hetsim.channel.Fading;
import org.hetsim.channel.FadingModel;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.PathLossModel;
import org.hetsim.channel.Shadowing;
import org.hetsim.channel.ShadowingModel;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.EstimatorModel;
import org.hetsim.estimation.internal.Detector;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.network.internal.spec.Rate;
import org.hetsim.policy.Policy;
import org.hetsim.policy.PolicyModel;
import org.hetsim.power.PowerControl;
import org.hetsim.power.PowerControlModel;
import org.hetsim.scheduling.SchedulerModel;
import org.hetsim.scheduling.UserScheduler;

/**
 * A place in a scenario where a model can stand.
 *
 * @param key the scenario's key
 * @param service what its models implement
 * @param part what they make
 * @param usual the default model
 */
public record Kind<T>(String key, Class<? extends Model<T>> service, Class<T> part, String usual) {
  public static final Kind<PathLoss> PATH_LOSS =
      new Kind<>("path_loss", PathLossModel.class, PathLoss.class, "paper");
  public static final Kind<Shadowing> SHADOWING =
      new Kind<>("shadowing", ShadowingModel.class, Shadowing.class, "per-block");
  public static final Kind<Fading> FADING =
      new Kind<>("fading", FadingModel.class, Fading.class, "rayleigh");
  public static final Kind<Mobility> MOBILITY =
      new Kind<>("mobility", MobilityModel.class, Mobility.class, "static");
  static final Kind<PowerControl> POWER_CONTROL =
      new Kind<>("power_control", PowerControlModel.class, PowerControl.class, "clpc");
  static final Kind<UserScheduler> SCHEDULER =
      new Kind<>("scheduler", SchedulerModel.class, UserScheduler.class, "round-robin");
  static final Kind<Detector> RECEIVER =
      new Kind<>("receiver", Detector.Kind.class, Detector.class, "energy");
  public static final Kind<Estimator> ESTIMATOR =
      new Kind<>("estimator", EstimatorModel.class, Estimator.class, "median");
  public static final Kind<Policy> POLICY =
      new Kind<>("policy", PolicyModel.class, Policy.class, "outage-target");
  public static final Kind<Rate> RATE = new Kind<>("rate", Rate.Kind.class, Rate.class, "shannon");

  /** All kinds, in the order in which help lists them. */
  public static final List<Kind<?>> ALL =
      List.of(
          POLICY,
          ESTIMATOR,
          RECEIVER,
          POWER_CONTROL,
          SCHEDULER,
          RATE,
          PATH_LOSS,
          SHADOWING,
          FADING,
          MOBILITY);

  static boolean isKey(String key) {
    return ALL.stream().anyMatch(kind -> kind.key.equals(key));
  }
}
