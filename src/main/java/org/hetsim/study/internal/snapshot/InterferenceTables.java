package org.hetsim.study.internal.snapshot;

import static org.hetsim.study.internal.snapshot.Series.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.channel.internal.FemtoPathLoss;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.network.internal.link.Node;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.power.internal.Clpc;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * The true law of the links from small cells to a {@link Probe}, as tables. With them the page
 * draws a heat map for any time and channel, and needs no model or plugin.
 */
final class InterferenceTables {
  private static final int MOST_LAWS = 8;
  private static final int GAINS = 161;

  /** The share of gains that lies beyond each end of their table. */
  private static final double TAIL = 1e-7;

  private InterferenceTables() {}

  /**
   * Returns whether a macro user is in outage just when the interference passes a fixed level, as
   * the heat map takes it to be. That needs ideal CLPC at all times, and a margin. How often a
   * power limit binds, only the results can tell.
   */
  static boolean hold(NetworkSpec spec) {
    return spec.marginDb() > 0
        && spec.control() == null
        && spec.groups(Role.MACRO_CELL).stream()
            .flatMap(spec::settings)
            .allMatch(
                cell -> ((Settings.MacroCell) cell).powerControl().sample().equals(Clpc.IDEAL));
  }

  /**
   * Returns the tables, or null with a note.
   *
   * @param cells the site of each small cell
   * @param shareAMast whether some of them stand at one place
   */
  static @Nullable Object of(
      NetworkSpec spec, List<Node> cells, boolean shareAMast, List<String> notes) {
    boolean correlated = spec.channel().smallToUser().shadowing().siteCorrelation() > 0;
    if (shareAMast
        || (correlated && cells.size() > 1)
        || cells.stream().anyMatch(cell -> cell.group().sectors() > 1)) {
      notes.add("There is no heat map, as it cannot add up small cells that share shadowing.");
      return null;
    }
    Probe probe = Probe.of(spec);
    List<LinkLaw> laws = new ArrayList<>();
    List<Integer> lawOf = new ArrayList<>();
    for (Node cell : cells) {
      LinkLaw law = probe.lawFrom(cell);
      int index = 0;
      while (index < laws.size() && !BudgetTables.isSame(laws.get(index), law)) {
        index++;
      }
      if (index == laws.size()) {
        laws.add(law);
      }
      lawOf.add(index);
    }
    if (laws.size() > MOST_LAWS) {
      notes.add(
          "There is no heat map, as the small cells have more than "
              + MOST_LAWS
              + " different heights and walls.");
      return null;
    }
    try {
      Map<String, @Nullable Object> tables = Json.object("user_height_m", probe.heightMetres());
      // A user that is held at its target SNR is in outage when the interference passes this.
      tables.put(
          "tolerated_mw",
          Decibels.toRatio(spec.channel().noiseDbm()) * (Decibels.toRatio(spec.marginDb()) - 1));
      tables.put("law_of_small_cell", lawOf);
      tables.put("laws", laws.stream().map(InterferenceTables::describe).toList());
      if (!spec.buildings().isEmpty()
          && spec.channel().smallToUser().pathLoss() instanceof FemtoPathLoss) {
        tables.put(
            "laws_within_a_flat", laws.stream().map(law -> describe(withinAFlat(law))).toList());
      }
      return tables;
    } catch (PluginFailure failure) {
      // The tables reach distances that the study itself may never ask about.
      notes.add("There is no heat map: " + failure.getMessage() + ".");
      return null;
    }
  }

  private static LinkLaw withinAFlat(LinkLaw law) {
    return new LinkLaw(
        law.model().withSigma(law.model().shadowing().sigmaDb(FemtoPathLoss.WITHIN_A_FLAT)),
        law.transmitterHeightMetres(),
        law.receiverHeightMetres(),
        law.wallLossDb());
  }

  /** A state is a line of sight or none, with one shadowing: RMa's changes at its breakpoint. */
  private static Object describe(LinkLaw law) {
    double[] metres = Probe.distancesMetres(law);
    List<Object> states = new ArrayList<>();
    for (boolean sight : new boolean[] {false, true}) {
      for (int next = 0; next < metres.length; ) {
        double sigmaDb = law.sigmaDb(metres[next], sight);
        double[] shares = new double[metres.length];
        do {
          double p = law.lineOfSightProbability(metres[next]);
          shares[next++] = rounded(sight ? p : 1 - p, 1e5);
        } while (next < metres.length
            && Math.abs(law.sigmaDb(metres[next], sight) - sigmaDb) < 0.25);
        if (Arrays.stream(shares).anyMatch(share -> share > 0)) {
          states.add(state(law, sight, sigmaDb, metres, shares));
        }
      }
    }
    return Json.object(
        "from_m", metres[0], "per_decade", Probe.DISTANCES_PER_DECADE, "states", states);
  }

  private static Object state(
      LinkLaw law, boolean sight, double sigmaDb, double[] metres, double[] shares) {
    double[] lossesDb = new double[metres.length];
    Arrays.setAll(lossesDb, i -> rounded(law.lossDb(metres[i], sight), 1e3));
    DecibelLaw gain = DecibelLaw.of(law.fading(), sigmaDb);
    double fromDb = gain.quantileDb(TAIL);
    double stepDb = (gain.quantileDb(1 - TAIL) - fromDb) / (GAINS - 1);
    double[] above = new double[GAINS];
    Arrays.setAll(above, i -> rounded(1 - gain.cdf(fromDb + i * stepDb), 1e7));
    return Json.object(
        "share", shares,
        "loss_db", lossesDb,
        "gain_from_db", fromDb,
        "gain_step_db", stepDb,
        "gain_above", above);
  }
}
