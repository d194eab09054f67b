package org.hetsim.network.internal.tally;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;

/**
 * The metrics. Each is a ratio of two sums, so that nodes and replications can be pooled. Those of
 * users come first, up to the uplink's, and a new one goes at the end of its kind.
 */
public enum Metric {
  OUTAGE(Kind.EVENTS),
  OUTAGE_SHARED(Kind.EVENTS),
  OUTAGE_ALONE(Kind.EVENTS),
  OUTAGE_ADDED(Kind.EVENTS),
  SINR(Kind.DB),
  MACRO_POWER(Kind.DBM),
  MACRO_POWER_LIMITED(Kind.EVENTS),
  OUTAGE_CAUSED(Kind.EVENTS),
  THROUGHPUT(Kind.RATE),
  BITRATE(Kind.BIT_RATE),
  COUPLING_LOSS(Kind.DB),
  GEOMETRY_SIR(Kind.DB),
  GEOMETRY_SINR(Kind.DB),
  ON_SMALL_CELL(Kind.TIME_SHARE),
  FILE_TIME(Kind.SECONDS),
  FILE_BITRATE(Kind.BIT_RATE),
  FILES_CUT_OFF(Kind.EVENTS),
  UPLINK_POWER(Kind.DBM),
  UPLINK_SINR(Kind.DB),
  UPLINK_THROUGHPUT(Kind.RATE),
  ESTIMATION_ERROR(Kind.RELATIVE_SIZE),
  ESTIMATION_BIAS(Kind.RELATIVE),
  INTERVAL_COVERAGE(Kind.EVENTS),
  INTERVAL_LOW(Kind.RELATIVE_SIZE),
  INTERVAL_HIGH(Kind.RELATIVE_SIZE),
  WEAK_ESTIMATES(Kind.EVENTS),
  MEASURED_SNR(Kind.DB),
  POWER(Kind.DBM),
  ACCESS(Kind.TIME_SHARE),
  UTILISATION(Kind.TIME_SHARE),
  CROSS_GAIN_ERROR(Kind.DB_SIZE);

  /** How many there are. */
  public static final int COUNT = values().length;

  /** A metric's unit and the values that it can take. */
  public enum Kind {
    /** A share of random events, where seeing none does not show that there are none. */
    EVENTS("fraction", 0, 1),
    TIME_SHARE("fraction", 0, 1),
    RELATIVE("fraction", -1, Double.POSITIVE_INFINITY),
    RELATIVE_SIZE("fraction", 0, Double.POSITIVE_INFINITY),
    DB("dB", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    DB_SIZE("dB", 0, Double.POSITIVE_INFINITY),
    DBM("dBm", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    RATE("bit/s/Hz", 0, Double.POSITIVE_INFINITY),
    BIT_RATE("Mbit/s", 0, Double.POSITIVE_INFINITY),
    SECONDS("s", 0, Double.POSITIVE_INFINITY);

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

  private static final List<Metric> OF_MACRO_CELLS = List.of(UTILISATION);
  private static final List<Metric> OF_SMALL_CELLS =
      List.copyOf(EnumSet.range(ESTIMATION_ERROR, CROSS_GAIN_ERROR));
  private static final List<Metric> OF_MACRO_USERS =
      List.copyOf(EnumSet.range(OUTAGE, UPLINK_THROUGHPUT));
  private static final List<Metric> OF_SMALL_USERS =
      new ArrayList<>(List.of(SINR, THROUGHPUT, OUTAGE));

  static {
    OF_SMALL_USERS.addAll(EnumSet.range(BITRATE, UPLINK_THROUGHPUT));
  }

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Kind kind;

  Metric(Kind kind) {
    this.kind = kind;
  }

  /** Returns all metrics that a kind of node can have, in the order of the tables' rows. */
  public static List<Metric> of(Role role) {
    return switch (role) {
      case MACRO_CELL -> OF_MACRO_CELLS;
      case SMALL_CELL -> OF_SMALL_CELLS;
      case MACRO_USER, USER -> OF_MACRO_USERS;
      case SMALL_USER -> Collections.unmodifiableList(OF_SMALL_USERS);
    };
  }

  /** Returns those that a group has in a network, in the order in which they are stored. */
  public static List<Metric> of(NetworkSpec spec, Group group) {
    List<Metric> metrics = new ArrayList<>();
    for (Metric metric : of(group.role())) {
      if (metric.appliesTo(spec, group)) {
        metrics.add(metric);
      }
    }
    return metrics;
  }

  private boolean appliesTo(NetworkSpec spec, Group group) {
    return switch (this) {
      case BITRATE -> !Double.isNaN(spec.channel().bandwidthHz());
      case FILE_TIME, FILE_BITRATE, FILES_CUT_OFF -> spec.hasFiles(group);
      case UPLINK_POWER, UPLINK_SINR, UPLINK_THROUGHPUT, CROSS_GAIN_ERROR -> spec.uplink() != null;
      default -> true;
    };
  }

  /** Finds a metric by its name in result files. */
  public static Optional<Metric> find(Role role, String key) {
    for (Metric metric : of(role)) {
      if (metric.key.equals(key)) {
        return Optional.of(metric);
      }
    }
    return Optional.empty();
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
