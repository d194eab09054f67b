package org.hetsim.network.internal.sensing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.Estimator;
import org.hetsim.estimation.internal.Beliefs;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.network.internal.cell.Cell;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.tally.Sums;
import org.hetsim.network.internal.user.User;

/** The SBS's receiver: it keeps a window for each subject, and estimates when sensing ends. */
final class SensingReceiver {
  private final Underlay underlay;
  private final double noise;
  private final Map<Subject, Heard> windows = new LinkedHashMap<>();
  private final Score score;
  private Estimator estimator;
  private boolean on;

  /** One subject's window. The users in it are for scoring, and are hidden from the estimator. */
  private static final class Heard {
    final SampleWindow window;
    final Map<User, Integer> attachments = new LinkedHashMap<>();
    double lastTargetDb;
    double targetsDb;

    Heard(int expectedSize) {
      window = new SampleWindow(expectedSize);
    }
  }

  SensingReceiver(Underlay underlay, Sources sources) {
    this.underlay = underlay;
    Settings.SmallCell settings = underlay.settings();
    estimator = settings.estimator().maker().get();
    long key = Purpose.NOISE_LEVEL.of(underlay.cell().radio().key());
    noise = settings.receiver().drawNoise(underlay.clock().lastingDraws(key));
    score = new Score(underlay, sources);
  }

  /** Returns the true noise over the nominal. */
  double noise() {
    return noise;
  }

  boolean isOn() {
    return on;
  }

  void turn(boolean senses) {
    on = senses;
  }

  boolean usesReference() {
    return estimator.usesReference();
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

  /** Files what was measured in one block while a user was served. */
  void addBlock(CellChannel channel, User user, double[] values, double[] references) {
    score.measured(values);
    Settings.SmallCell settings = underlay.settings();
    Subject subject = underlay.subject(user, channel.channel());
    double targetDb = settings.assumptions().aboutTarget(user.settings().targetSnrDb());
    Heard heard = windows.get(subject);
    // Measurements made under another target SNR would read as another distance.
    if (heard == null || (settings.identifies() && targetDb != heard.lastTargetDb)) {
      int turns = settings.identifies() ? channel.users() : 1;
      int blocks = Math.min(settings.cycle().sensingBlocks(), underlay.spec().blocks());
      heard = new Heard((blocks + turns - 1) / turns * values.length);
      windows.put(subject, heard);
    }
    heard.window.addBlock(values, references);
    heard.lastTargetDb = targetDb;
    heard.targetsDb += targetDb;
    if (heard.attachments.isEmpty() || !settings.identifies()) {
      heard.attachments.put(user, user.attachments());
    }
  }

  /** Turns each window into an estimate, and empties it. */
  void estimateAll(BiConsumer<Subject, Estimate> sink) {
    windows.forEach(
        (subject, heard) -> {
          heard
              .attachments
              .entrySet()
              .removeIf(entry -> entry.getKey().attachments() != entry.getValue());
          if (!heard.attachments.isEmpty()) {
            Estimate estimate = estimate(heard, heard.attachments.keySet().iterator().next());
            sink.accept(subject, estimate);
            heard.attachments.keySet().forEach(user -> score.estimated(estimate, user));
          }
        });
    forget();
  }

  private Estimate estimate(Heard heard, User user) {
    Cell macro = underlay.macro().cell();
    underlay.inform(estimator, user);
    return estimator.estimate(
        heard.window,
        new Beliefs(
            underlay.believedMacroMetres(),
            heard.targetsDb / heard.window.blocks(),
            macro.service().referencePowerDbm() - underlay.spec().channel().noiseDbm(),
            underlay.believedLaw(macro, Role.MACRO_USER, user.node().group().heightMetres()),
            underlay.believedLaw(macro, Role.SMALL_CELL, underlay.cell().node().heightMetres()),
            underlay.settings().receiver()));
  }

  void report(Sums sums) {
    score.report(sums);
  }
}
