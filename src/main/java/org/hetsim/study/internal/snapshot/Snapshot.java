package org.hetsim.study.internal.snapshot;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hetsim.kernel.Kernel;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Writes what the report needs beyond the tables, in the form that {@link StoredSnapshot}
 * describes. It runs the first replication once more with listeners, as far as a {@link ReplayPlan}
 * allows.
 */
public final class Snapshot {
  private static final int MOST_CASES = 36;

  private final Design design;
  private final Supplier<Kernel> kernels;
  private final List<Integer> chosen;
  private final ReplayPlan plan;
  private final BudgetTables budgets = new BudgetTables();

  private Snapshot(Design design, Supplier<Kernel> kernels) {
    this.design = design;
    this.kernels = kernels;
    chosen = cases(design.variants().size(), design.sweep().points());
    plan = new ReplayPlan(design, chosen);
  }

  /**
   * Returns the cases that are shown in detail, point by point: all of a small study, else the
   * variants at evenly spaced points.
   */
  public static List<Integer> cases(int variants, int points) {
    return cases(variants, points, MOST_CASES);
  }

  static List<Integer> cases(int variants, int points, int most) {
    int keptVariants = Math.min(variants, most);
    int allowedPoints = Math.min(points, Math.max(1, MOST_CASES / variants));
    int keptPoints = Math.min(allowedPoints, most / keptVariants);
    List<Integer> cases = new ArrayList<>();
    for (int k = 0; k < keptPoints; k++) {
      // Fewer cases are always some of the most.
      int point = spaced(spaced(k, keptPoints, allowedPoints), allowedPoints, points);
      // The first variant is mostly a baseline, with the least to show.
      int end = Math.min(variants, MOST_CASES);
      for (int variant = end - keptVariants; variant < end; variant++) {
        cases.add(variant * points + point);
      }
    }
    return cases;
  }

  /** Returns the k-th of some evenly spaced places among all. */
  private static int spaced(int k, int some, int all) {
    return (int) ((long) k * (all - 1) / Math.max(1, some - 1));
  }

  /** Plays a study's first replications, and writes them. */
  public static void write(Design design, Supplier<Kernel> kernels, Writer out) throws IOException {
    Snapshot snapshot = new Snapshot(design, kernels);
    List<Object> cases = new ArrayList<>();
    for (int caseIndex : snapshot.chosen) {
      cases.add(snapshot.describe(caseIndex));
    }
    JsonText.compact(
        Json.object("format", Json.FORMAT, "cases", cases, "patterns", snapshot.budgets.patterns()),
        out);
    out.write('\n');
  }

  private Object describe(int caseIndex) {
    NetworkSpec spec = design.cases().get(caseIndex);
    int points = design.sweep().points();
    List<String> notes = new ArrayList<>();
    Map<String, @Nullable Object> entry =
        Json.object("variant", design.variants().get(caseIndex / points));
    entry.put("point", caseIndex % points);
    entry.put("thresholds_db", thresholds(spec));
    entry.put("paper_cdf", PaperLaw.of(spec));
    entry.put("scene", plan.has(caseIndex) ? scene(spec, notes) : null);
    entry.put("notes", notes);
    return entry;
  }

  private @Nullable Object scene(NetworkSpec spec, List<String> notes) {
    int blocks = plan.blocks(spec);
    if (blocks < 0) {
      notes.add(
          "The first replication is not shown: replaying it would add too much to so short a run.");
      return null;
    }
    if (plan.isTimed() && blocks < spec.blocks()) {
      String part = "first " + blocks + " of " + spec.blocks() + " blocks are";
      notes.add(
          "Only the "
              + (blocks == 0 ? "start is" : part)
              + " shown, so that the replay adds little to the run. More replications show more.");
    }
    try (Kernel kernel = kernels.get()) {
      return new Scene(spec, kernel, blocks, plan.room(), notes).play(budgets);
    }
  }

  /** Returns each SINR below which a group of users is in outage, at any time of the run. */
  private static Map<String, @Nullable Object> thresholds(NetworkSpec spec) {
    Map<String, @Nullable Object> byGroup = Json.object();
    for (Group group : spec.groups()) {
      if (!group.role().isCell()) {
        byGroup.put(
            group.name(),
            spec.settings(group)
                .map(user -> ((Settings.User) user).targetSnrDb() - spec.marginDb())
                .distinct()
                .sorted()
                .toList());
      }
    }
    return byGroup;
  }
}
