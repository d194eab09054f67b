package org.hetsim.mobility.internal.files;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.internal.FileFaults;
import org.jspecify.annotations.Nullable;

/** Reads one file's ISO 8601 dates and times as seconds after the first that it met. */
final class Timestamps {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)"
              + " ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern DATE_OR_CLOCK = Pattern.compile("\\d[:/]\\d|\\d-\\d+-\\d");

  private final FileFaults faults;
  private @Nullable Instant first;
  private boolean firstHasZone;

  Timestamps(FileFaults faults) {
    this.faults = faults;
  }

  /** Returns whether text is meant as a date or a time of day, in whatever form. */
  static boolean resembles(String text) {
    return DATE_OR_CLOCK.matcher(text).find();
  }

  /** Returns the seconds, or NaN after noting a fault. */
  double seconds(String text, int line) {
    Matcher parts = FORM.matcher(text);
    Instant instant = parts.matches() ? instant(parts) : null;
    if (instant == null) {
      faults.add(
          line,
          FileFaults.quote(text) + " is not an ISO 8601 date and time",
          "Write it as 2024-05-31T14:30:00Z.");
      return Double.NaN;
    }
    boolean hasZone = parts.group(3) != null;
    if (first == null) {
      first = instant;
      firstHasZone = hasZone;
    } else if (hasZone != firstHasZone) {
      faults.add(
          line, "some times have a time zone and some have none", "Give each time its zone, as Z.");
      return Double.NaN;
    }
    Duration elapsed = Duration.between(first, instant);
    return elapsed.toSeconds() + elapsed.toNanosPart() / 1e9;
  }

  private static @Nullable Instant instant(Matcher parts) {
    String zone = parts.group(3);
    try {
      return LocalDateTime.parse(parts.group(1) + "T" + parts.group(2).replace(',', '.'))
          .toInstant(zone == null || zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone));
    } catch (DateTimeException e) {
      return null;
    }
  }
}
