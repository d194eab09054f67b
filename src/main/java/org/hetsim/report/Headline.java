package org.hetsim.report;

import java.util.Locale;
import org.hetsim.study.internal.statistics.Highlights;
import org.hetsim.study.internal.statistics.Highlights.Highlight;
import org.hetsim.study.internal.text.Digits;

/**
 * A metric, or one of its percentiles, with the page's words for it.
 *
 * @param metric such as {@code bitrate} or {@code bitrate.p5}
 * @param unit as in result files
 */
record Headline(String metric, String title, String meaning, String unit) {
  static final Headline ERROR = of("estimation_error", "fraction");
  static final Headline SNR = of("measured_snr", "dB");

  private record Words(String noun, String meaning) {}

  static Headline of(String metric, String unit) {
    int dot = metric.indexOf(".p");
    Words words = words(dot < 0 ? metric : metric.substring(0, dot));
    String noun = words.noun();
    boolean hasMedian = metric.contains("bitrate") || metric.startsWith("geometry");
    String title = hasMedian ? "mean " + noun : noun;
    String meaning = words.meaning();
    if (dot >= 0) {
      String percent = metric.substring(dot + 2);
      title =
          percent.equals("50")
              ? "median " + noun
              : percent.equals("5") && Highlights.higherIsBetter(metric)
                  ? "edge " + noun
                  : noun + ", " + percent + "th percentile";
      meaning =
          "Each user in each replication gives one value, and "
              + percent
              + " % of them do not exceed this.";
    }
    return new Headline(metric, capitalised(title), meaning, unit);
  }

  /** Returns this with a metric's own help, if the page has no words for it. */
  Headline orMeaning(String help) {
    return meaning.isEmpty() && !help.isEmpty()
        ? new Headline(metric, title, help.replaceFirst("\\.?$", "."), unit)
        : this;
  }

  /** Returns what a metric is called within a sentence. */
  static String noun(String metric) {
    return words(metric).noun();
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static Words words(String metric) {
    return switch (metric) {
      case "estimation_error" ->
          new Words("estimation error", "Mean of |estimate − distance| / distance.");
      case "outage_caused" ->
          new Words(
              "outage caused",
              "Share of a macro user's subblocks that only the small cells put in outage, while one"
                  + " is in its transmit phase.");
      case "outage_shared" ->
          new Words(
              "outage while sharing",
              "Share of a macro user's subblocks in outage, while a small cell is in its transmit"
                  + " phase.");
      case "outage" -> new Words("outage", "Share of all of a user's served subblocks in outage.");
      case "throughput" ->
          new Words("throughput", "For each user, over all time, sensing included.");
      case "bitrate" -> new Words("bit rate", "For each user, over its time in the network.");
      case "file_bitrate" -> new Words("file bit rate", "A file's size over its time.");
      case "file_time" -> new Words("file time", "From a file's arrival to its last bit.");
      case "on_small_cell" ->
          new Words("on small cells", "Share of the users' time attached to a small cell.");
      case "utilisation" ->
          new Words("utilisation", "Share of a cell's subblocks that carry data.");
      case "sinr" -> new Words("SINR", "Mean of the dB values over served subblocks.");
      case "geometry_sinr" ->
          new Words("geometry SINR", "With lasting gains, and all cells on at reference power.");
      case "geometry_sir" -> new Words("geometry SIR", "The geometry SINR without noise.");
      case "coupling_loss" ->
          new Words(
              "coupling loss",
              "To the serving cell: path loss, lasting shadowing and walls, less antenna gain.");
      case "uplink_sinr" -> new Words("uplink SINR", "Mean of the dB values at the cell.");
      case "power" ->
          new Words("small-cell power", "Mean of the dBm values while a small cell radiates.");
      case "cross_gain_error" ->
          new Words("cross-gain error", "Mean absolute error of the gain to a macro user.");
      case "measured_snr" ->
          new Words("mean measured SNR", "Mean of a small cell's measurements in dB.");
      default -> new Words(metric.replace('_', ' '), "");
    };
  }

  /** Returns the title with the page's unit. */
  String label() {
    return unit.isEmpty() ? title : title + " (" + Digits.unit(unit) + ")";
  }

  Highlight highlight() {
    return new Highlight(metric, title, unit, false);
  }
}
