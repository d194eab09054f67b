package org.hetsim.network.internal.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hetsim.network.internal.spec.Role;

/** The metrics. Each is a ratio of two sums, so that nodes and replications can be pooled. */
public enum Metric {
  OUTAGE(Role.MACRO_USER, "outage", Kind.EVENTS),
  OUTAGE_SHARED(Role.MACRO_USER, "outage_shared", Kind.EVENTS),
  OUTAGE_ALONE(Role.MACRO_USER, "outage_alone", Kind.EVENTS),
  OUTAGE_ADDED(Role.MACRO_USER, "outage_added", Kind.EVENTS),
  MACRO_SINR(Role.MACRO_USER, "sinr", Kind.DB),
  MACRO_POWER(Role.MACRO_USER, "macro_power", Kind.DBM),
  MACRO_POWER_LIMITED(Role.MACRO_USER, "macro_power_limited", Kind.EVENTS),
  ESTIMATION_ERROR(Role.SMALL_CELL, "estimation_error", Kind.RELATIVE_SIZE),
  ESTIMATION_BIAS(Role.SMALL_CELL, "estimation_bias", Kind.RELATIVE),
  INTERVAL_COVERAGE(Role.SMALL_CELL, "interval_coverage", Kind.EVENTS),
  INTERVAL_LOW(Role.SMALL_CELL, "interval_low", Kind.RELATIVE_SIZE),
  INTERVAL_HIGH(Role.SMALL_CELL, "interval_high", Kind.RELATIVE_SIZE),
  WEAK_ESTIMATES(Role.SMALL_CELL, "weak_estimates", Kind.EVENTS),
  MEASURED_SNR(Role.SMALL_CELL, "measured_snr", Kind.DB),
  POWER(Role.SMALL_CELL, "power", Kind.DBM),
  ACCESS(Role.SMALL_CELL, "access", Kind.TIME_SHARE),
  SMALL_SINR(Role.SMALL_USER, "sinr", Kind.DB),
  THROUGHPUT(Role.SMALL_USER, "throughput", Kind.RATE);

  /** A metric's unit and the values that it can take. */
  public enum Kind {
    /** A share of random events, where seeing none does not show that there are none. */
    EVENTS("fraction", 0, 1),
    TIME_SHARE("fraction", 0, 1),
    RELATIVE("fraction", -1, Double.POSITIVE_INFINITY),
    RELATIVE_SIZE("fraction", 0, Double.POSITIVE_INFINITY),
    DB("dB", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    DBM("dBm", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    RATE("bit/s/Hz", 0, Double.POSITIVE_INFINITY);

    private final String unit;
    private final double least;
    private final double greatest;

    Kind(String unit, double least, double greatest) {
      this.unit = unit;
      this.least = least;
      this.greatest = greatest;
    }

    /** Returns the unit as result files write it. */
    public String unit() {
      return unit;
    }

    /** Returns the nearest value that the metric can take. */
    public double clamp(double value) {
      return Math.max(least, Math.min(greatest, value));
    }
  }

  private static final List<List<Metric>> BY_ROLE = new ArrayList<>();

  static {
    for (Role role : Role.values()) {
      BY_ROLE.add(Arrays.stream(values()).filter(metric -> metric.role == role).toList());
    }
  }

  private final Role role;
  private final String key;
  private final Kind kind;

  Metric(Role role, String key, Kind kind) {
    this.role = role;
    this.key = key;
    this.kind = kind;
  }

  /** Returns the metrics of a kind of node, in the order in which they are stored. */
  @SuppressWarnings("EnumOrdinal")
  public static List<Metric> of(Role role) {
    return BY_ROLE.get(role.ordinal());
  }

  /** Finds a metric by its name in result files. */
  public static Optional<Metric> find(Role role, String key) {
    return of(role).stream().filter(metric -> metric.key.equals(key)).findFirst();
  }

  /** Returns the name in result files. */
  public String key() {
    return key;
  }

  /** Returns the unit and range. */
  public Kind kind() {
    return kind;
  }
}
