package org.hetsim.network.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hetsim.estimation.Backhaul;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.internal.Beliefs;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.network.Network;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Histogram;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.network.internal.tally.Spread;
import org.hetsim.numeric.internal.LogSum;
import org.hetsim.random.RandomStream;

/** A small cell's receiver: it keeps a window for each subject, and estimates when sensing ends. */
final class SensingReceiver {
  /** An interval of no width must not miss the truth by rounding. */
  private static final double SLACK = 1e-9;

  /** The true noise over the nominal. */
  final double noise;

  Estimator estimator;

  private final SmallCell cell;
  private final Context context;
  private final Map<Subject, Heard> windows = new LinkedHashMap<>();
  private final LogSum measured = new LogSum();
  private final Histogram measuredHistogram;
  private long measurements;
  private long estimates;
  private long covering;
  private long weak;
  private double errors;
  private double biases;
  private long bounded;
  private double lows;
  private double highs;

  /** One subject's window. The users in it are for scoring, and are hidden from the estimator. */
  private static final class Heard {
    final SampleWindow window;
    final Map<MacroUser, Integer> attachments = new LinkedHashMap<>();
    double lastTargetDb;
    double targetsDb;

    Heard(int expectedSize) {
      window = new SampleWindow(expectedSize);
    }
  }

  SensingReceiver(SmallCell cell, Settings.SmallCell settings) {
    this.cell = cell;
    context = cell.context;
    estimator = settings.estimator().maker().get();
    noise =
        settings
            .receiver()
            .drawNoise(context.random.at(Purpose.NOISE_LEVEL.of(cell.key), RandomStream.WHOLE_RUN));
    measuredHistogram = context.counts.histogram(cell.groupIndex, Spread.MEASURED_SNR);
  }

  void use(Estimator other) {
    if (other.usesReference() && !estimator.usesReference()) {
      forget();
    }
    estimator = other;
  }

  void forget() {
    windows.clear();
  }

  /** Files one block's measurements. */
  void addBlock(Downlink downlink, MacroUser user, double[] values, double[] references) {
    measured.addAll(values);
    measuredHistogram.addAll(values);
    measurements += values.length;
    Subject subject = Subject.of(cell, user, downlink.channel);
    double targetDb = cell.settings.assumptions().aboutTarget(user.settings.targetSnrDb());
    Heard heard = windows.get(subject);
    // Measurements made under another target SNR would read as another distance.
    if (heard == null || (cell.settings.identifies() && targetDb != heard.lastTargetDb)) {
      int turns = cell.settings.identifies() ? downlink.users.size() : 1;
      int blocks = Math.min(cell.settings.cycle().sensingBlocks(), context.spec.blocks());
      heard = new Heard((blocks + turns - 1) / turns * values.length);
      windows.put(subject, heard);
    }
    heard.window.addBlock(values, references);
    heard.lastTargetDb = targetDb;
    heard.targetsDb += targetDb;
    if (heard.attachments.isEmpty() || !cell.settings.identifies()) {
      heard.attachments.put(user, user.attachment);
    }
  }

  /** Turns each window into an estimate for the interference manager, and empties it. */
  void estimateAll() {
    windows.forEach(
        (subject, heard) -> {
          heard
              .attachments
              .entrySet()
              .removeIf(entry -> entry.getKey().attachment != entry.getValue());
          if (!heard.attachments.isEmpty()) {
            Estimate estimate = estimate(heard, heard.attachments.keySet().iterator().next());
            cell.manager.learn(subject, estimate);
            heard.attachments.keySet().forEach(user -> score(estimate, user));
          }
        });
    forget();
  }

  private Estimate estimate(Heard heard, MacroUser user) {
    MacroCell macro = cell.macro();
    if (estimator instanceof Backhaul backhaul) {
      backhaul.receive(user.distanceMetres(macro), user.distanceMetres(cell));
    }
    return estimator.estimate(
        heard.window,
        new Beliefs(
            cell.believedMacroMetres(),
            heard.targetsDb / heard.window.blocks(),
            macro.settings.referencePowerDbm() - context.spec.channel().noiseDbm(),
            cell.believedLaw(macro, Role.MACRO_USER, user.group.heightMetres()),
            cell.believedLaw(macro, Role.SMALL_CELL, cell.group.heightMetres()),
            cell.settings.receiver()));
  }

  private void score(Estimate estimate, MacroUser user) {
    double truth = user.distanceMetres(cell.macro());
    if (context.sources.estimates.heard) {
      context.sources.estimates.emit(
          new Network.Estimated(context.nowMicros(), cell.name, user.name, estimate, truth));
    }
    if (truth == 0) {
      // A user at the foot of the mast has no relative error.
      return;
    }
    double bias = (estimate.distanceMetres() - truth) / truth;
    estimates++;
    errors += Math.abs(bias);
    biases += bias;
    if (estimate.lowMetres() <= truth * (1 + SLACK)
        && estimate.highMetres() >= truth * (1 - SLACK)) {
      covering++;
    }
    if (estimate.tooWeak()) {
      weak++;
      context.counts.note(Notice.WEAK);
    } else if (Double.isFinite(estimate.highMetres())) {
      bounded++;
      lows += estimate.lowMetres() / truth;
      highs += estimate.highMetres() / truth;
    }
    context.counts.histogram(cell.groupIndex, Spread.ESTIMATION_ERROR).add(Math.abs(bias));
  }

  void report(Node.Sums sums) {
    sums.add(Metric.ESTIMATION_ERROR, errors, estimates);
    sums.add(Metric.ESTIMATION_BIAS, biases, estimates);
    sums.add(Metric.INTERVAL_COVERAGE, (double) covering, estimates);
    sums.add(Metric.INTERVAL_LOW, lows, bounded);
    sums.add(Metric.INTERVAL_HIGH, highs, bounded);
    sums.add(Metric.WEAK_ESTIMATES, (double) weak, estimates);
    sums.add(Metric.MEASURED_SNR, measured.decibels(), measurements);
  }
}
