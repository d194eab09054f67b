package org.hetsim.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.report.Chart.Axis;
import org.hetsim.report.Chart.Scale;
import org.hetsim.report.Chart.Style;
import org.hetsim.report.Chart.View;
import org.hetsim.study.Result;
import org.hetsim.study.internal.snapshot.StoredSnapshot;
import org.hetsim.study.internal.snapshot.StoredSnapshot.PaperCdf;
import org.hetsim.study.internal.store.ResultFolder;
import org.hetsim.study.internal.store.StoredStudy;
import org.hetsim.study.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The cumulative distributions in {@code histograms.csv}, for the cases that are shown in detail.
 */
final class Distributions {
  static final int MOST_GROUPS = 16;

  /** The quantities, by their names in the file. */
  enum Quantity {
    ERROR(
        "estimation_error",
        "Estimation error",
        "Estimation error (%)",
        "estimates",
        "One value for each estimate. A long tail is cut at the 99th percentile."),
    SINR(
        "sinr",
        "SINR, subblock by subblock",
        "SINR (dB)",
        "subblocks",
        "One value for each served subblock, sensing included. Below the threshold is outage."),
    OUTAGE(
        "outage",
        "Outage, user by user",
        "Outage over the whole run (%)",
        "users",
        "One value for each user and replication: an average can hide a user who suffers."),
    POWER(
        "power",
        "Small-cell power",
        "Power (dBm)",
        "decisions",
        "One value for each channel and block with power on it."),
    THROUGHPUT(
        "throughput",
        "Throughput, user by user",
        "Throughput (bit/s/Hz)",
        "users",
        "One value for each user and replication."),
    SNR(
        "measured_snr",
        "Measured SNR",
        "SNR at the small cell (dB)",
        "measurements",
        "One value for each measurement.");

    private final String key;
    private final String title;
    private final String axis;
    private final String counted;
    private final String caption;

    Quantity(String key, String title, String axis, String counted, String caption) {
      this.key = key;
      this.title = title;
      this.axis = axis;
      this.counted = counted;
      this.caption = caption;
    }
  }

  private record Sample(int caseIndex, String node, Cdf cdf) {}

  private final Findings summary;

  private final Map<Integer, StoredSnapshot> snapshots = new HashMap<>();

  /** By case, then quantity, then group. */
  private final Map<Integer, Map<String, Map<String, Cdf>>> cdfs = new HashMap<>();

  private boolean groupsDropped;

  Distributions(StoredStudy study, Findings summary, List<StoredSnapshot> stored) {
    this.summary = summary;

    summary.detailed.forEach(caseIndex -> cdfs.put(caseIndex, new HashMap<>()));
    stored.forEach(
        one -> snapshots.put(summary.outline.caseIndex(one.variant(), one.point()), one));
    study.scan(ResultFolder.HISTOGRAMS, this::read);
  }

  private void read(StoredStudy.Cells cells) {
    Map<String, Map<String, Cdf>> ofCase = cdfs.get(cells.caseIndex());
    if (ofCase == null) {
      return;
    }
    Map<String, Cdf> groups =
        ofCase.computeIfAbsent(cells.text("quantity"), key -> new LinkedHashMap<>());
    String node = cells.text("node");
    if (groups.size() == MOST_GROUPS && !groups.containsKey(node)) {
      groupsDropped = true;
      return;
    }
    String unit = cells.text("unit");
    groups
        .computeIfAbsent(node, key -> new Cdf())
        .add(
            Digits.shown(cells.number("from"), unit),
            Digits.shown(cells.number("to"), unit),
            (double) Long.parseLong(cells.text("count")));
  }

  /** Returns what is left out, in words. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (summary.detailed.size() < summary.outline.cases().size()) {
      notes.add(
          "These charts show "
              + summary.detailed.size()
              + " of the "
              + summary.outline.cases().size()
              + " cases. histograms.csv and nodes.csv have all.");
    }
    if (groupsDropped) {
      notes.add("These charts show the first " + MOST_GROUPS + " groups of each kind.");
    }
    return notes;
  }

  Chart chart(Quantity quantity) {
    List<Facets.Line<Sample>> lines = new ArrayList<>();
    for (int caseIndex : summary.detailed) {
      String setting = summary.names.pointLabel(summary.outline.point(caseIndex), -1);
      cdfs.getOrDefault(caseIndex, Map.of())
          .getOrDefault(quantity.key, Map.of())
          .forEach(
              (node, cdf) -> {
                Result mean = summary.of(caseIndex, quantity.key, node);
                if (mean != null) {
                  cdf.settle(Digits.shown(mean.mean(), mean.unit()));
                }
                if (isSubject(quantity, caseIndex, node)) {
                  lines.add(
                      summary.names.line(
                          caseIndex, setting, node, new Sample(caseIndex, node, cdf)));
                }
              });
    }
    boolean withPaper =
        quantity == Quantity.SNR
            && lines.stream().anyMatch(line -> paperCdf(line.content()) != null);
    Chart chart =
        new Chart(
            "cdf-" + quantity.key,
            quantity.title,
            quantity.caption
                + (withPaper
                    ? " The paper's CDF is that of the true SNR. An energy receiver adds the noise,"
                        + " so it measures little below 0 dB."
                    : ""),
            new Axis(
                quantity.axis,
                quantity.axis.contains("(dB") ? Scale.FREE : Scale.ZERO,
                quantity == Quantity.OUTAGE ? "fraction" : ""),
            new Axis(
                "Share of " + quantity.counted + " below (%)",
                quantity == Quantity.SINR ? Scale.LOG_SHARE : Scale.SHARE));
    Facets.arrange(lines).forEach(panel -> chart.add(view(quantity, panel)));
    return chart.unlessUpright();
  }

  /** A study of sharing asks for its macro users' SINR and outage, and for its guests' rates. */
  private boolean isSubject(Quantity quantity, int caseIndex, String node) {
    if (quantity == Quantity.THROUGHPUT) {
      return summary.subjects(caseIndex, summary.headline(quantity.key)).stream()
          .anyMatch(row -> row.node().equals(node));
    }
    return summary.highlights.isAboutUsers()
        || summary.outline.cases().get(caseIndex).nodes().stream()
            .noneMatch(group -> group.role() == Role.SMALL_USER && group.name().equals(node));
  }

  private View view(Quantity quantity, Facets.Panel<Sample> panel) {
    View view = new View(panel.label());
    for (Facets.Entry<Sample> entry : panel.entries()) {
      Sample sample = entry.content();
      view.add(entry, Style.LINE, sample.cdf().points()).of(entry.node() + "." + quantity.key);
      widen(view, quantity, sample.cdf());
      StoredSnapshot snapshot = snapshots.get(sample.caseIndex());
      if (quantity == Quantity.SINR && snapshot != null) {
        for (double db : snapshot.thresholdsDb().getOrDefault(sample.node(), List.of())) {
          view.mark("x", db, "threshold " + Numbers.text(db) + " dB");
        }
      }
    }
    if (quantity == Quantity.SNR) {
      addPaper(view, panel.entries());
    }
    return view;
  }

  /** Leaves out the far tails, which would squeeze the rest, but never a user's. */
  private static void widen(View view, Quantity quantity, Cdf cdf) {
    if (quantity == Quantity.SINR || quantity == Quantity.SNR) {
      double from = cdf.edgeBelow(1e-4);
      view.fromX = view.fromX < from ? view.fromX : from;
    }
    if (quantity != Quantity.OUTAGE
        && quantity != Quantity.THROUGHPUT
        && quantity != Quantity.POWER) {
      double to = cdf.edgeAbove(quantity == Quantity.ERROR ? 0.99 : 0.999);
      view.toX = view.toX > to ? view.toX : to;
    }
  }

  private static void addPaper(View view, String name, int shade, PaperCdf law) {
    List<double[]> points = Cdf.points(law);
    view.add(name, Style.DASHED, shade, points);
    for (double[] point : points) {
      view.fromX = point[1] >= 1 ? Math.min(view.fromX, point[0]) : view.fromX;
    }
  }

  private void addPaper(View view, List<Facets.Entry<Sample>> entries) {
    PaperCdf first = paperCdf(entries.get(0).content());
    if (first != null
        && entries.stream().allMatch(one -> Objects.equals(first, paperCdf(one.content())))) {
      addPaper(view, "the paper's CDF", Chart.INK, first);
      return;
    }
    for (Facets.Entry<Sample> entry : entries) {
      PaperCdf law = paperCdf(entry.content());
      if (law != null) {
        addPaper(view, "the paper's CDF, " + entry.name(), entry.shade(), law);
      }
    }
  }

  private @Nullable PaperCdf paperCdf(Sample sample) {
    StoredSnapshot snapshot = snapshots.get(sample.caseIndex());
    return snapshot == null ? null : snapshot.paperCdf();
  }
}
