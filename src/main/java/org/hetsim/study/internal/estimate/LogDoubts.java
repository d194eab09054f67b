package org.hetsim.study.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.estimation.Estimate;
import org.hetsim.estimation.internal.log.SnrLog;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;

/** Finds the signs that a log's values are not the SNRs that they are taken for. */
public final class LogDoubts {
  private static final int MOST_NAMED = 5;

  /** No receiver measures an SNR this low, and no power in dBm that one hears is much higher. */
  private static final double LEAST_SNR_DB = -40;

  private static final int LEAST_FOR_SKEW = 20;
  private static final int LEAST_PLACEHOLDERS = 3;
  private static final double LEAST_PLACEHOLDER_SHARE = 0.03;
  private static final double LEAST_REACH = 0.25;
  private static final double LEAST_GAP_DB = 15;

  /** The first user's text stands for all users with the same kind of doubt. */
  private record Doubt(String text, List<String> users) {}

  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private final SnrLog log;
  private final double radiusMetres;

  private LogDoubts(SnrLog log, double radiusMetres) {
    this.log = log;
    this.radiusMetres = radiusMetres;
  }

  /** Returns the warnings, given a row for each of the log's users. */
  public static List<String> of(SnrLog log, List<LogEstimates.Row> rows, NetworkSpec spec) {
    Group mbs = spec.groups(Role.MACRO_CELL).get(0);
    LogDoubts found = new LogDoubts(log, ((Settings.MacroCell) mbs.settings()).radiusMetres());
    Group sbs = spec.groups(Role.SMALL_CELL).get(0);
    LinkLaw toUser = LogEstimates.law(spec, mbs, spec.groups(Role.MACRO_USER).get(0));
    for (int u = 0; u < rows.size(); u++) {
      SnrLog.User user = log.users().get(u);
      found.examine(user, rows.get(u).estimate());
      double metres = rows.get(u).estimate().distanceMetres();
      outOfRange(toUser, metres)
          .ifPresent(
              text ->
                  found.add(
                      metres < toUser.leastMetres() ? "near" : "beyond",
                      user,
                      "The distance of " + text));
    }
    List<String> warnings = new ArrayList<>(log.warnings());
    Double ownMetres = ((Settings.SmallCell) sbs.settings()).assumptions().macroDistanceMetres();
    outOfRange(LogEstimates.law(spec, mbs, sbs), Objects.requireNonNull(ownMetres))
        .ifPresent(text -> warnings.add("The --macro-distance of " + text));
    found.doubts.values().forEach(doubt -> warnings.add(worded(doubt, rows.size() > 1)));
    if (!log.hasBlocks() && !found.doubts.containsKey("runs")) {
      warnings.add(
          "The log has no block column, so the interval assumes independent samples. If they share"
              + " their shadowing, it is too narrow.");
    }
    return warnings;
  }

  /** Returns the rest of a sentence about a distance for which a link's formula is not defined. */
  private static Optional<String> outOfRange(LinkLaw law, double metres) {
    boolean near = metres < law.leastMetres();
    if (!near && metres <= law.greatestMetres()) {
      return Optional.empty();
    }
    return Optional.of(
        Numbers.fixed(metres, 1)
            + " m lies outside the path-loss model's range, which "
            + (near ? "starts at " : "ends at ")
            + Numbers.fixed(near ? law.leastMetres() : law.greatestMetres(), 1)
            + " m, so the result is not to be trusted. Choose a model that holds there with --set"
            + " channel.path_loss.");
  }

  private static String worded(Doubt doubt, boolean named) {
    List<String> others = doubt.users.subList(1, doubt.users.size());
    return (named ? "User " + doubt.users.get(0) + ": " : "")
        + doubt.text
        + (others.isEmpty()
            ? ""
            : " Likewise "
                + String.join(", ", others.stream().limit(MOST_NAMED).toList())
                + (others.size() > MOST_NAMED
                    ? " and " + (others.size() - MOST_NAMED) + " more."
                    : "."));
  }

  private void add(String kind, SnrLog.User user, String text) {
    doubts.computeIfAbsent(kind, key -> new Doubt(text, new ArrayList<>())).users.add(user.name());
  }

  private void examine(SnrLog.User user, Estimate estimate) {
    double[] sorted = user.snr();
    if (!log.hasBlocks() && LogEstimator.hasLongRuns(sorted)) {
      add(
          "runs",
          user,
          "Neighbouring samples depend on each other, and the log has no block column. The interval"
              + " takes "
              + LogEstimator.BATCHES
              + " equal parts of the log as its blocks; --block-column names the true ones. A user"
              + " that moved has no one distance.");
    }
    Arrays.sort(sorted);
    double reach = Math.max(LEAST_REACH, 2.5 * Rounding.step(List.of(sorted)));
    Arrays.stream(new double[] {0, sorted[0] + 0.0, sorted[sorted.length - 1] + 0.0})
        .distinct()
        .forEach(value -> examineSpike(user, sorted, value, reach));
    examineScale(user, sorted, estimate);
  }

  /**
   * A placeholder is frequent and has next to no values near it. A few equal values may be chance,
   * so it must also be 0, or lie far from all the others, or be the median.
   */
  private void examineSpike(SnrLog.User user, double[] sorted, double value, double reach) {
    long same = Arrays.stream(sorted).filter(x -> x == value).count();
    long near = Arrays.stream(sorted).filter(x -> Math.abs(x - value) <= reach).count() - same;
    long far = sorted.length - same - near;
    boolean standsOut = same >= LEAST_PLACEHOLDERS + 3 * near && far > near;
    boolean apart =
        !log.isLinear()
            && Arrays.stream(sorted)
                .allMatch(x -> x == value || Math.abs(x - value) > LEAST_GAP_DB);
    boolean telling = value == 0 || apart || 2 * same >= sorted.length;
    if (same >= Math.max(LEAST_PLACEHOLDERS, LEAST_PLACEHOLDER_SHARE * sorted.length)
        && ((standsOut && telling) || (value == 0 && same == sorted.length))) {
      String text = Numbers.text(value);
      add(
          "spike " + text,
          user,
          same
              + " of the "
              + sorted.length
              + " values are exactly "
              + text
              + ". That looks like a placeholder, as a receiver writes while it is not attached,"
              + " or like the end of its range. If it is a placeholder, give --missing="
              + text
              + ".");
    }
  }

  private void examineScale(SnrLog.User user, double[] sorted, Estimate estimate) {
    double median = quantile(sorted, 0.5);
    boolean mayBeLinear = !log.isLinear() && sorted[0] >= 0;
    String linear = "If they are ratios of power, and not dB, give --linear.";
    if (!log.isLinear() && median < LEAST_SNR_DB) {
      add(
          "power",
          user,
          "The median is "
              + Numbers.fixed(median, 1)
              + " dB, which looks like a power in dBm, such as RSRP. Name the column of SNRs with"
              + " --snr-column.");
    } else if (estimate.distanceMetres() > radiusMetres) {
      add(
          "far",
          user,
          "The distance of "
              + Numbers.fixed(estimate.distanceMetres(), 0)
              + " m lies outside the macro cell's radius of "
              + Numbers.text(radiusMetres)
              + " m, so the power is not to be trusted. "
              + (mayBeLinear ? "The values may be linear. " + linear + " Else check" : "Check")
              + " the values' unit, --macro-distance and --target-snr, or give a larger cell with"
              + " --set macro_cells.mbs.radius.");
    } else if (mayBeLinear
        && sorted.length >= LEAST_FOR_SKEW
        && quantile(sorted, 0.9) - median > 2 * (median - quantile(sorted, 0.1))
        && quantile(sorted, 0.1) > 0
        && quantile(sorted, 0.9) > 8 * quantile(sorted, 0.1)) {
      // Under Rayleigh fading alone these two ratios are 2.7 and 22 for linear values.
      add(
          "skew",
          user,
          "The values look linear: none is negative, and they have a long upper tail. " + linear);
    }
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) (share * sorted.length)];
  }
}
