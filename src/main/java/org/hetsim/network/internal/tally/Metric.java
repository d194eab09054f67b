package org.hetsim.network.internal.tally;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hetsim.lte.internal.LinkLayer;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.traffic.internal.FullBuffer;

/**
 * The metrics, each declared once. Each is a ratio of two sums, so that nodes and replications can
 * be pooled. Tables list them in this order, so a new one goes at the end.
 */
public enum Metric {
  OUTAGE(Kind.EVENTS, Of.USERS, "Share of its served subblocks in outage"),
  OUTAGE_SHARED(
      Kind.EVENTS,
      Of.MACRO_USERS,
      "Outage while a small cell that can reach it is in its transmit phase"),
  OUTAGE_ALONE(Kind.EVENTS, Of.MACRO_USERS, "Outage with the small cells' interference left out"),
  OUTAGE_ADDED(Kind.EVENTS, Of.MACRO_USERS, "The rest of its outage, which small cells add"),
  SINR(Kind.DB, Of.USERS, "Mean of its SINR in dB while it is served"),
  MACRO_POWER(
      Kind.DBM, Of.MACRO_USERS, "Mean of the power in dBm with which a macro cell serves it"),
  MACRO_POWER_LIMITED(
      Kind.EVENTS, Of.MACRO_USERS, "Share of those subblocks at the cell's max_power"),
  OUTAGE_CAUSED(
      Kind.EVENTS,
      Of.MACRO_USERS,
      "Of the subblocks that count in outage_shared, the share in outage only because of small"
          + " cells"),
  THROUGHPUT(
      Kind.RATE,
      Of.USERS,
      "Spectral efficiency over all of its time in the network, so sensing and waiting for its turn"
          + " lower it"),
  BITRATE(Kind.BIT_RATE, Of.USERS, Needs.BANDWIDTH, "Bit rate over all of its time in the network"),
  COUPLING_LOSS(
      Kind.DB,
      Of.USERS,
      "Loss to the serving cell: path loss, lasting shadowing and walls, less antenna gain"),
  GEOMETRY_SIR(
      Kind.DB,
      Of.USERS,
      "SIR with lasting gains, and each cell of the carrier on at its reference power; it counts"
          + " while there is another cell"),
  GEOMETRY_SINR(Kind.DB, Of.USERS, "The same with the noise"),
  ON_SMALL_CELL(Kind.TIME_SHARE, Of.USERS, "Share of its time attached to a small cell"),
  FILE_TIME(
      Kind.SECONDS,
      Of.USERS,
      Needs.FILES,
      "Time from a file's arrival to its last bit. A file that the run cuts off adds its time so"
          + " far, but does not count as done"),
  FILE_BITRATE(
      Kind.BIT_RATE, Of.USERS, Needs.FILES, "Mean over files of their size over that time"),
  FILES_CUT_OFF(
      Kind.EVENTS, Of.USERS, Needs.FILES, "Share of files that were unfinished at the end"),
  UPLINK_POWER(Kind.DBM, Of.USERS, Needs.UPLINK, "Mean of its power in dBm while it transmits"),
  UPLINK_SINR(
      Kind.DB, Of.USERS, Needs.UPLINK, "Mean of its SINR at the cell in dB while it transmits"),
  UPLINK_THROUGHPUT(
      Kind.RATE,
      Of.USERS,
      Needs.UPLINK,
      "Spectral efficiency of its uplink over all of its time in the network"),
  ESTIMATION_ERROR(
      Kind.RELATIVE_SIZE,
      Of.SMALL_CELLS,
      "Mean size of the error in the distance, as a share of the true distance when sensing ends"),
  ESTIMATION_BIAS(
      Kind.RELATIVE, Of.SMALL_CELLS, "The same with its sign: above 0, users read too far"),
  INTERVAL_COVERAGE(
      Kind.EVENTS,
      Of.SMALL_CELLS,
      "Share of estimates whose interval holds the true distance, without weak estimates"),
  INTERVAL_LOW(
      Kind.RELATIVE_SIZE,
      Of.SMALL_CELLS,
      "Mean of the interval's lower end over the true distance, without weak estimates"),
  INTERVAL_HIGH(Kind.RELATIVE_SIZE, Of.SMALL_CELLS, "The same of its upper end"),
  WEAK_ESTIMATES(Kind.EVENTS, Of.SMALL_CELLS, "Share of estimates too weak to use"),
  MEASURED_SNR(Kind.DB, Of.SMALL_CELLS, "Mean of its measurements in dB"),
  POWER(Kind.DBM, Of.SMALL_CELLS, "Mean of its power in dBm while it radiates"),
  ACCESS(Kind.TIME_SHARE, Of.SMALL_CELLS, "Share of its time and channels in which it radiates"),
  UTILISATION(Kind.TIME_SHARE, Of.CELLS, "Share of its subblocks and channels that carry data"),
  CROSS_GAIN_ERROR(
      Kind.DB_SIZE,
      Of.SMALL_CELLS,
      Needs.UPLINK,
      "Mean size of the error in the lasting gain to a user that it learns from the uplink"),
  HANDOVERS(
      Kind.EVENT_RATE,
      Of.USERS,
      Needs.MOVEMENT,
      "Successful handovers over its time in the network"),
  HANDOVER_FAILURES(
      Kind.EVENTS, Of.USERS, Needs.MOVEMENT, "Share of its attempted handovers that fail"),
  PING_PONGS(
      Kind.EVENTS,
      Of.USERS,
      Needs.MOVEMENT,
      "Share of its handovers that go back to the last cell within 1 s"),
  LINK_FAILURES(
      Kind.EVENT_RATE,
      Of.USERS,
      Needs.MOVEMENT,
      "Times that the timer T310 runs out, over its time in the network"),
  POWER_DRAWN(
      Kind.WATTS,
      Of.CELLS,
      Needs.ENERGY,
      "Mean power that a site draws, with all of its sectors, over the whole run"),
  ENERGY_EFFICIENCY(
      Kind.BITS_PER_JOULE,
      Of.CELLS,
      Needs.ENERGY_AND_BANDWIDTH,
      "Downlink bits that it delivers over the energy that it draws"),
  ASLEEP(Kind.TIME_SHARE, Of.CELLS, Needs.ENERGY_OR_SLEEP, "Share of the run for which it sleeps"),
  BLOCK_ERRORS(
      Kind.EVENTS, Of.USERS, Needs.LTE, "Share of its transport blocks whose first try fails"),
  BLOCKS_LOST(
      Kind.EVENTS,
      Of.USERS,
      Needs.LTE,
      "Share of its transport blocks that run out of tries. Their data goes back to the queue"),
  CQI(Kind.CQI, Of.USERS, Needs.LTE, "Mean of the CQIs that it reports for the band"),
  DELAY(
      Kind.SECONDS,
      Of.USERS,
      Needs.PACKETS,
      "Time from a packet's arrival to its last bit. A packet that the run cuts off adds its time"
          + " so far, but does not count as done");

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
    CQI("CQI", 0, 15),
    SECONDS("s", 0, Double.POSITIVE_INFINITY),
    EVENT_RATE("/s", 0, Double.POSITIVE_INFINITY),
    WATTS("W", 0, Double.POSITIVE_INFINITY),
    BITS_PER_JOULE("bit/J", 0, Double.POSITIVE_INFINITY),
    /** Any number. A plugin's metric has a unit of its own. */
    NUMBER("", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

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

  /** The nodes that have a metric. */
  public enum Of {
    USERS(Role.MACRO_USER, Role.SMALL_USER, Role.USER),
    /** Users whom a macro cell may serve. */
    MACRO_USERS(Role.MACRO_USER, Role.USER),
    CELLS(Role.MACRO_CELL, Role.SMALL_CELL),
    SMALL_CELLS(Role.SMALL_CELL);

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<Role> roles;

    Of(Role... roles) {
      this.roles = List.of(roles);
    }
  }

  /** What a scenario must have for a metric to exist. */
  public enum Needs {
    NOTHING,
    BANDWIDTH,
    FILES,
    PACKETS,
    LTE,
    UPLINK,
    /** Anything that moves or sleeps, a script, or a handover rule other than the default. */
    MOVEMENT,
    ENERGY,
    ENERGY_AND_BANDWIDTH,
    ENERGY_OR_SLEEP;

    boolean metBy(NetworkSpec spec, Group group) {
      return switch (this) {
        case NOTHING -> true;
        case BANDWIDTH -> !Double.isNaN(spec.channel().bandwidthHz());
        case FILES -> spec.hasFiles(group);
        case PACKETS ->
            spec.hasUser(
                group,
                user ->
                    !user.traffic().sample().files()
                        && !(user.traffic().sample() instanceof FullBuffer));
        case LTE -> spec.hasUser(group, user -> user.link() instanceof LinkLayer.Lte);
        case UPLINK -> spec.uplink() != null;
        case MOVEMENT -> spec.hasHandovers();
        case ENERGY -> group.anyMember(Group::hasEnergy);
        case ENERGY_AND_BANDWIDTH -> ENERGY.metBy(spec, group) && BANDWIDTH.metBy(spec, group);
        case ENERGY_OR_SLEEP -> ENERGY.metBy(spec, group) || group.anyMember(Group::sleeps);
      };
    }
  }

  private static final Map<Role, List<Metric>> BY_ROLE = new EnumMap<>(Role.class);

  static {
    for (Role role : Role.values()) {
      // The tables of a small cell's users open with these three.
      Set<Metric> metrics =
          new LinkedHashSet<>(
              role == Role.SMALL_USER ? List.of(SINR, THROUGHPUT, OUTAGE) : List.of());
      for (Metric metric : values()) {
        if (metric.nodes.roles.contains(role)) {
          metrics.add(metric);
        }
      }
      BY_ROLE.put(role, List.copyOf(metrics));
    }
  }

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Kind kind;
  private final Of nodes;
  private final Needs needs;
  private final String help;

  Metric(Kind kind, Of nodes, String help) {
    this(kind, nodes, Needs.NOTHING, help);
  }

  Metric(Kind kind, Of nodes, Needs needs, String help) {
    this.kind = kind;
    this.nodes = nodes;
    this.needs = needs;
    this.help = help;
  }

  /** Returns all metrics that a kind of node can have, in the order of the tables' rows. */
  public static List<Metric> of(Role role) {
    return Objects.requireNonNull(BY_ROLE.get(role));
  }

  /** Returns those that a group has in a network, in the order in which they are stored. */
  public static List<Metric> of(NetworkSpec spec, Group group) {
    List<Metric> metrics = new ArrayList<>();
    for (Metric metric : of(group.role())) {
      if (group.anyMember(view -> metric.needs.metBy(spec, view))) {
        metrics.add(metric);
      }
    }
    return metrics;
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

  /**
   * Returns the factor on a sector's denominator when the sector is shown alone. It is 1, except
   * where a site's value is the sum of its sectors', which then each store a part of the time.
   */
  public static int sectorFactor(String key, int sectors) {
    return key.equals(POWER_DRAWN.key) ? sectors : 1;
  }

  /** Returns the nodes that have it. */
  public Of nodes() {
    return nodes;
  }

  /** Returns what a scenario must have for it. */
  public Needs needs() {
    return needs;
  }

  /** Returns what it means, for people to read. */
  public String help() {
    return help;
  }
}
