package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.channel.internal.DecibelLaw;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * The true law of the links from small cells to a macro user, as tables. With them the page draws a
 * heat map for any time and channel, and needs no model or plugin.
 */
final class InterferenceTables {
  private static final int MOST_LAWS = 8;
  private static final int DISTANCES_PER_DECADE = 20;
  private static final double FARTHEST_METRES = 2e4;
  private static final int GAINS = 161;

  /** The share of gains that lies beyond each end of their table. */
  private static final double TAIL = 1e-7;

  private InterferenceTables() {}

  /**
   * Returns the tables, or null with a note.
   *
   * @param cells the group of each small cell
   */
  static @Nullable Object of(NetworkSpec spec, List<Group> cells, List<String> notes) {
    List<Group> users = spec.groups(Role.MACRO_USER);
    double heightMetres =
        users.isEmpty() ? Role.MACRO_USER.usualHeightMetres() : users.get(0).heightMetres();
    List<LinkLaw> laws = new ArrayList<>();
    List<Integer> lawOf = new ArrayList<>();
    for (Group cell : cells) {
      double wallDb = ((Settings.SmallCell) cell.settings()).wallLossDb();
      int index = 0;
      while (index < laws.size()
          && (laws.get(index).wallLossDb() != wallDb
              || laws.get(index).transmitterHeightMetres() != cell.heightMetres())) {
        index++;
      }
      if (index == laws.size()) {
        laws.add(
            new LinkLaw(spec.channel().smallToUser(), cell.heightMetres(), heightMetres, wallDb));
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
      Map<String, @Nullable Object> tables = Json.object("user_height_m", heightMetres);
      // A user that is held at its target SNR is in outage when the interference passes this.
      tables.put(
          "tolerated_mw",
          Decibels.toRatio(spec.channel().noiseDbm()) * (Decibels.toRatio(spec.marginDb()) - 1));
      tables.put("law_of_small_cell", lawOf);
      tables.put("laws", laws.stream().map(InterferenceTables::describe).toList());
      return tables;
    } catch (PluginFailure failure) {
      // The tables reach distances that the study itself may never ask about.
      notes.add("There is no heat map: " + failure.getMessage() + ".");
      return null;
    }
  }

  private static Object describe(LinkLaw law) {
    double nearest = Math.max(0.1, law.leastMetres());
    int steps = (int) Math.ceil(DISTANCES_PER_DECADE * Math.log10(FARTHEST_METRES / nearest));
    double[] metres = new double[1 + Math.max(1, steps)];
    Arrays.setAll(metres, i -> nearest * Math.pow(10, (double) i / DISTANCES_PER_DECADE));
    List<Object> states = new ArrayList<>();
    for (boolean sight : new boolean[] {false, true}) {
      double[] shares = new double[metres.length];
      Arrays.setAll(
          shares,
          i -> {
            double p = law.lineOfSightProbability(metres[i]);
            return NodeTrack.rounded(sight ? p : 1 - p, 1e5);
          });
      if (Arrays.stream(shares).anyMatch(share -> share > 0)) {
        states.add(state(law, sight, metres, shares));
      }
    }
    return Json.object("from_m", nearest, "per_decade", DISTANCES_PER_DECADE, "states", states);
  }

  private static Object state(LinkLaw law, boolean sight, double[] metres, double[] shares) {
    double[] lossesDb = new double[metres.length];
    Arrays.setAll(lossesDb, i -> NodeTrack.rounded(law.lossDb(metres[i], sight), 1e3));
    DecibelLaw gain = DecibelLaw.of(law.fading(), law.sigmaDb(sight));
    double fromDb = gain.quantileDb(TAIL);
    double stepDb = (gain.quantileDb(1 - TAIL) - fromDb) / (GAINS - 1);
    double[] above = new double[GAINS];
    Arrays.setAll(above, i -> NodeTrack.rounded(1 - gain.cdf(fromDb + i * stepDb), 1e7));
    return Json.object(
        "share", shares,
        "loss_db", lossesDb,
        "gain_from_db", fromDb,
        "gain_step_db", stepDb,
        "gain_above", above);
  }
}
