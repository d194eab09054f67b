package org.hetsim.report;

import org.hetsim.network.internal.tally.Metric;
import org.hetsim.study.internal.text.Digits;

/** The metrics that have a card or a chart of their own. */
enum Headline {
  ERROR(Metric.ESTIMATION_ERROR, "Estimation error", "Mean of |estimate − distance| / distance."),
  SHARED(
      Metric.OUTAGE_SHARED,
      "Outage while sharing",
      "Share of a macro user's subblocks in outage, while a small cell is in its transmit phase."),
  OUTAGE(Metric.OUTAGE, "Outage", "Share of all of a macro user's served subblocks in outage."),
  ADDED(
      Metric.OUTAGE_ADDED,
      "Outage from small cells",
      "Share of all of a macro user's served subblocks that only the small cells' interference"
          + " puts in outage."),
  THROUGHPUT(
      Metric.THROUGHPUT,
      "Small-cell throughput",
      "For each small-cell user, over all time, so that sensing has its cost."),
  POWER(Metric.POWER, "Small-cell power", "Mean of the dBm values while a small cell radiates."),
  SNR(Metric.MEASURED_SNR, "Mean measured SNR", "Mean of a small cell's measurements in dB.");

  final String metric;
  final String title;
  final String meaning;
  private final Metric.Kind kind;

  Headline(Metric metric, String title, String meaning) {
    this.metric = metric.key();
    this.kind = metric.kind();
    this.title = title;
    this.meaning = meaning;
  }

  /** Returns the unit in result files. */
  String unit() {
    return kind.unit();
  }

  /** Returns the title with the page's unit. */
  String label() {
    return title + " (" + Digits.unit(unit()) + ")";
  }
}
