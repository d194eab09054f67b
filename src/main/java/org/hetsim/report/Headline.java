package org.hetsim.report;

import org.hetsim.study.internal.Digits;

/** The metrics that have a card or a chart of their own. */
enum Headline {
  ERROR("estimation_error", "Estimation error", "Mean of |estimate − distance| / distance."),
  SHARED(
      "outage_shared",
      "Outage while sharing",
      "Share of a macro user's subblocks in outage, while a small cell is in its transmit phase."),
  OUTAGE("outage", "Outage", "Share of all of a macro user's served subblocks in outage."),
  ADDED(
      "outage_added",
      "Outage from small cells",
      "Share of all of a macro user's served subblocks that only the small cells' interference"
          + " puts in outage."),
  THROUGHPUT(
      "throughput",
      "Small-cell throughput",
      "For each small-cell user, over all time, so that sensing has its cost."),
  POWER("power", "Small-cell power", "Mean of the dBm values while a small cell radiates."),
  SNR("measured_snr", "Mean measured SNR", "Mean of a small cell's measurements in dB.");

  final String metric;
  final String title;
  final String meaning;

  Headline(String metric, String title, String meaning) {
    this.metric = metric;
    this.title = title;
    this.meaning = meaning;
  }

  /** Returns the unit in result files. */
  String unit() {
    return switch (this) {
      case THROUGHPUT -> "bit/s/Hz";
      case POWER -> "dBm";
      case SNR -> "dB";
      default -> "fraction";
    };
  }

  /** Returns the title with the page's unit. */
  String label() {
    return title + " (" + Digits.unit(unit()) + ")";
  }
}
