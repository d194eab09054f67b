package org.hetsim.study.internal.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Outline;
import org.hetsim.study.internal.store.StoredStudy;

/** What a study is about: the few results that answer it, and which others say anything. */
public final class Highlights {
  private static final Set<String> DETAILS =
      Set.of("interval_low", "interval_high", "outage_added");
  private static final Set<String> ONLY_IF_SEEN =
      Set.of("macro_power_limited", "files_cut_off", "weak_estimates");
  private static final Set<String> OF_NETWORKS =
      Set.of("coupling_loss", "geometry_sir", "geometry_sinr");

  private final Outline outline;
  private final Judge judge;

  /** The rows that have a value, by metric and case. */
  private final Map<String, Map<Integer, List<Result>>> rows = new HashMap<>();

  private final Map<String, Role> roles = new HashMap<>();
  private final boolean ofUsers;

  /**
   * One of the results that answer a study.
   *
   * @param metric as in {@link StoredStudy#statistics}
   * @param title for people
   * @param compared whether it is the one by which variants gain or lose
   */
  public record Highlight(
      String metric, String title, String unit, boolean higherIsBetter, boolean compared) {}

  /** Looks at a study's {@link StoredStudy#statistics}. */
  public Highlights(Outline outline, List<Result> statistics) {
    this.outline = outline;
    judge = new Judge(outline);
    outline.cases().forEach(one -> one.groups().forEach(g -> roles.put(g.name(), g.role())));
    for (Result row : statistics) {
      if (row.mean().isPresent()) {
        rows.computeIfAbsent(row.metric(), key -> new HashMap<>())
            .computeIfAbsent(outline.caseIndex(row.variant(), row.point()), k -> new ArrayList<>())
            .add(row);
      }
    }
    // Whatever the macro users' traffic, an underlay asks what its guests gain under a target.
    boolean underlay = isJudged() && any("throughput", this::isOfSmallUser);
    ofUsers =
        any("sinr", this::choosesItsTier)
            || any("bitrate", this::choosesItsTier)
            || (has("file_bitrate") && !underlay)
            || (has("bitrate") && !has("estimation_error") && !isJudged());
  }

  /** Returns whether the study is about a network's users, and not about sensing and sharing. */
  public boolean isAboutUsers() {
    return ofUsers;
  }

  /** Returns the results that answer the study, the first of them first. */
  public List<Highlight> list() {
    List<Highlight> list = new ArrayList<>();
    if (ofUsers) {
      String rate = rate();
      add(list, rate + ".p5", "edge " + rate, true, false);
      add(list, rate + ".p50", "median " + rate, true, false);
      add(list, rate, "mean " + rate, true, true);
      if (any("on_small_cell", this::saysSomething)) {
        add(list, "on_small_cell", "on_small_cell", true, false);
      }
      add(list, "estimation_error", "estimation_error", false, false);
      if (isJudged() || !has("bitrate")) {
        String outage = isJudged() ? judge.metric() : "outage";
        add(list, outage, outage, false, false);
      }
    } else {
      String outage = has(judge.metric()) ? judge.metric() : "outage";
      add(list, "estimation_error", "estimation_error", false, false);
      if (!has("estimation_error") || has("power")) {
        add(list, outage, outage, false, false);
      }
      if (!has("estimation_error") || any("throughput", this::isOfSmallUser)) {
        add(list, "throughput", "throughput", true, true);
      }
    }
    return list;
  }

  /** Returns the metric by which users fare well or badly. */
  private String rate() {
    // Under file traffic the plain bit rate is only the offered load.
    if (has("file_bitrate")
        && IntStream.range(0, outline.cases().size())
            .allMatch(c -> of(c, "bitrate").isEmpty() || !of(c, "file_bitrate").isEmpty())) {
      return "file_bitrate";
    }
    // A run that is too short to serve most users, such as a calibration, is about where they
    // stand.
    if (has("geometry_sinr.p50") && !any("throughput.p50", row -> value(row) > 0)) {
      return "geometry_sinr";
    }
    return has("bitrate") ? "bitrate" : "throughput";
  }

  private void add(
      List<Highlight> list, String metric, String title, boolean higherIsBetter, boolean compared) {
    rows.getOrDefault(metric, Map.of()).values().stream()
        .findAny()
        .map(found -> new Highlight(metric, title, found.get(0).unit(), higherIsBetter, compared))
        .ifPresent(list::add);
  }

  /** Returns a highlight's rows in one case: those of the users that the study is about, if any. */
  public List<Result> of(int caseIndex, Highlight highlight) {
    List<Result> all = of(caseIndex, highlight.metric());
    if (!highlight.higherIsBetter()) {
      return all;
    }
    Predicate<Result> subject = ofUsers ? this::choosesItsTier : this::isOfSmallUser;
    return any(highlight.metric(), subject) ? all.stream().filter(subject).toList() : all;
  }

  /** Returns the group that fares worst: by its verdict where there is one, and else its value. */
  public Optional<Result> worst(int caseIndex, Highlight highlight) {
    List<Result> groups = of(caseIndex, highlight);
    double sign = highlight.higherIsBetter() ? -1 : 1;
    return judge
        .worst(groups)
        .map(Judge.Ruling::row)
        .or(() -> groups.stream().max(Comparator.comparingDouble(row -> sign * value(row))));
  }

  /** Returns false for a row that is empty, repeats another, or could not have been otherwise. */
  public boolean saysSomething(Result row) {
    if (row.mean().isEmpty() || DETAILS.contains(row.metric())) {
      return false;
    }
    if (ONLY_IF_SEEN.contains(row.metric())) {
      return value(row) > 0;
    }
    if (OF_NETWORKS.contains(row.metric())) {
      return ofUsers;
    }
    return switch (row.metric()) {
      case "on_small_cell" -> choosesItsTier(row) && hasBothTiers(row);
      case "utilisation" -> ofUsers && value(row) < 1;
      case "access" -> value(row) < 1 && (value(row) > 0 || has("power"));
      case "macro_power", "power" -> !ofUsers || !row.ciLow().equals(row.ciHigh());
      case "outage_caused" -> !ofUsers || judge.rule(row).isPresent();
      case "outage_alone" -> !ofUsers && !repeats(row, "outage");
      case "outage_shared" -> !ofUsers && !repeats(row, "outage") && !repeats(row, "outage_caused");
      default -> true;
    };
  }

  private boolean repeats(Result row, String metric) {
    return of(outline.caseIndex(row.variant(), row.point()), metric).stream()
        .anyMatch(other -> other.node().equals(row.node()) && other.mean().equals(row.mean()));
  }

  private boolean hasBothTiers(Result row) {
    return outline.caseOf(row.variant(), row.point()).groups().stream()
            .filter(group -> group.role().isCell() && group.count() > 0)
            .map(Outline.Members::role)
            .distinct()
            .count()
        > 1;
  }

  private boolean isJudged() {
    return any(judge.metric(), row -> judge.rule(row).isPresent());
  }

  private boolean choosesItsTier(Result row) {
    return roles.get(row.node()) == Role.USER;
  }

  private boolean isOfSmallUser(Result row) {
    return roles.get(row.node()) == Role.SMALL_USER;
  }

  private List<Result> of(int caseIndex, String metric) {
    return rows.getOrDefault(metric, Map.of()).getOrDefault(caseIndex, List.of());
  }

  private boolean has(String metric) {
    return rows.containsKey(metric);
  }

  private boolean any(String metric, Predicate<Result> test) {
    return rows.getOrDefault(metric, Map.of()).values().stream()
        .anyMatch(found -> found.stream().anyMatch(test));
  }

  private static double value(Result row) {
    return row.mean().orElse(Double.NaN);
  }
}
