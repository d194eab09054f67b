package org.hetsim.study.internal.statistics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hetsim.study.Result;
import org.hetsim.study.internal.store.Case;
import org.hetsim.study.internal.store.Outline;

/** The few results that answer a study, and the rest that say anything. */
public final class Highlights {
  private static final Set<String> HIGHER_IS_BETTER =
      Set.of(
          "throughput",
          "bitrate",
          "file_bitrate",
          "uplink_throughput",
          "sinr",
          "geometry_sinr",
          "geometry_sir",
          "uplink_sinr",
          "measured_snr",
          "cqi",
          "on_small_cell",
          "energy_efficiency");

  private final Outline outline;
  private final Judge judge;
  private final Rows rows;
  private final Subject subject;
  private final Map<String, Boolean> hasSubject = new HashMap<>();

  /**
   * One of the results that answer a study.
   *
   * @param metric as in {@link StoredStudy#statistics}
   * @param title for people
   * @param compared whether it is the one by which variants gain or lose
   */
  public record Highlight(String metric, String title, String unit, boolean compared) {
    /** Returns whether it is the 5th percentile of a rate. */
    public boolean isEdge() {
      return metric.endsWith(".p5");
    }
  }

  /** Looks at a study's {@link StoredStudy#statistics}. */
  public Highlights(Outline outline, List<Result> statistics) {
    this.outline = outline;
    judge = new Judge(outline);
    rows = new Rows(outline, statistics);
    subject = new Subject(outline, judge, rows);
  }

  /** Returns whether a node fares better with more of a metric, or of one of its percentiles. */
  public static boolean higherIsBetter(String metric) {
    return HIGHER_IS_BETTER.contains(metric.split("\\.", 2)[0]);
  }

  /** Returns the results that it looks at. */
  public Rows rows() {
    return rows;
  }

  /** Returns whether the study is about a network's users, and not about sensing and sharing. */
  public boolean isAboutUsers() {
    return subject.ofUsers;
  }

  /** Returns the results that answer the study, the first of them first. */
  public List<Highlight> list() {
    List<Highlight> list = new ArrayList<>();
    if (subject.ofUsers) {
      String rate = rate();
      add(list, rate + ".p5", "edge " + rate, false);
      add(list, rate + ".p50", "median " + rate, false);
      add(list, rate, "mean " + rate, true);
      addIfTelling(list, "on_small_cell");
      addIfTelling(list, "estimation_error");
      if (subject.shared || !rows.has("bitrate")) {
        addOutage(list, subject.shared);
      }
      addIfTelling(list, "delay");
      addIfTelling(list, "handovers");
      addIfTelling(list, "handover_failures");
      addIfTelling(list, "ping_pongs");
    } else {
      boolean senses = rows.has("estimation_error");
      addIfTelling(list, "estimation_error");
      if (!senses || rows.has("power")) {
        addOutage(list, rows.has(judge.metric()));
      }
      if (!senses || rows.of("throughput").anyMatch(subject::isOfSmallUser)) {
        add(list, "throughput", "throughput", true);
      }
    }
    addIfTelling(list, "power_drawn");
    addIfTelling(list, "energy_efficiency");
    ofPlugins().forEach(metric -> addIfTelling(list, metric));
    return list;
  }

  /** Returns what a reader must know of what the answers leave out, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (subject.ofUsers && rate().equals("geometry_sinr")) {
      notes.add("The run is too short to serve most users, so the answer is their geometry_sinr.");
    }
    if (rows.estimatesLeftOut()) {
      notes.add(
          "Estimation errors under a fixed macro power are left out, since such a power says"
              + " nothing of a user's distance.");
    }
    return notes;
  }

  /** Returns the {@link Leaders} of a network's study that has several cases and no goal. */
  public List<String> leaders() {
    return subject.ofUsers
            && outline.goal() == null
            && outline.cases().size() > 1
            && !rate().equals("geometry_sinr")
        ? new Leaders(outline, this).sentences()
        : List.of();
  }

  /** Returns the metric by which users fare well or badly. */
  private String rate() {
    // Under file traffic the plain bit rate is only the offered load.
    if (rows.has("file_bitrate")
        && rows.of("bitrate")
            .allMatch(row -> !rows.of(outline.caseIndex(row), "file_bitrate").isEmpty())) {
      return "file_bitrate";
    }
    // A calibration is about where users stand. In a longer run, that most get nothing is the news.
    if (rows.has("geometry_sinr.p50")
        && outline.cases().stream().allMatch(one -> one.circumstances().brief())
        && rows.of("throughput.p50").noneMatch(row -> value(row) > 0)) {
      return "geometry_sinr";
    }
    return rows.has("bitrate") ? "bitrate" : "throughput";
  }

  /** A mean can hide users who suffer, so the outage that is judged comes with their percentile. */
  private void addOutage(List<Highlight> list, boolean ofSharing) {
    addIfTelling(list, ofSharing ? judge.metric() : "outage");
    if (ofSharing) {
      addIfTelling(list, judge.metric() + ".p95");
    }
  }

  private void addIfTelling(List<Highlight> list, String metric) {
    if (metric.startsWith("outage") || rows.of(metric).anyMatch(subject::saysSomething)) {
      add(list, metric, metric, false);
    }
  }

  private void add(List<Highlight> list, String metric, String title, boolean compared) {
    rows.of(metric)
        .findAny()
        .ifPresent(row -> list.add(new Highlight(metric, title, row.unit(), compared)));
  }

  private Set<String> ofPlugins() {
    Set<String> keys = new LinkedHashSet<>();
    for (Case one : outline.cases()) {
      one.groups().forEach(group -> group.declared().forEach(type -> keys.add(type.key())));
    }
    return keys;
  }

  /**
   * Returns a highlight's rows in one case: those of the users that the study is about, if any,
   * with each pool in place of its groups.
   */
  public List<Result> of(int caseIndex, Highlight highlight) {
    List<Result> all = rows.of(caseIndex, highlight.metric());
    Predicate<Result> asked = subject.ofUsers ? subject::choosesItsTier : subject::isOfSmallUser;
    boolean some =
        higherIsBetter(highlight.metric())
            && hasSubject.computeIfAbsent(highlight.metric(), key -> rows.of(key).anyMatch(asked));
    return rows.pooled(some ? all.stream().filter(asked).toList() : all);
  }

  /** Returns the group that fares worst: by its verdict where there is one, and else its value. */
  public Optional<Result> worst(int caseIndex, Highlight highlight) {
    List<Result> groups = of(caseIndex, highlight);
    double sign = higherIsBetter(highlight.metric()) ? -1 : 1;
    return judge
        .worst(groups)
        .map(Judge.Ruling::row)
        .or(() -> groups.stream().max(Comparator.comparingDouble(row -> sign * value(row))));
  }

  /** Returns a case's verdict: the worst of any group, also of one that a pool stands for. */
  public Optional<Judge.Ruling> verdict(int caseIndex) {
    return judge.worst(rows.of(caseIndex, judge.metric()));
  }

  /** Returns a metric's other rows in one case, by their kind of node and with pools for groups. */
  public Collection<List<Result>> rest(int caseIndex, String metric, Collection<Result> shown) {
    List<Result> telling =
        rows.of(caseIndex, metric).stream()
            .filter(row -> shown.contains(row) || subject.saysSomething(row))
            .toList();
    return rows.pooled(telling).stream()
        .filter(row -> !shown.contains(row))
        .collect(Collectors.groupingBy(rows::roles, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static double value(Result row) {
    return row.mean().orElse(Double.NaN);
  }
}
