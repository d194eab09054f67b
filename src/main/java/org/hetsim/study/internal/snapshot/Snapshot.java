package org.hetsim.study.internal.snapshot;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hetsim.kernel.Kernel;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.Design;
import org.hetsim.study.internal.inspect.Cost;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link ResultFolder#SNAPSHOT}: what the report needs beyond the tables. It runs the first
 * replication once more with listeners, within bounds on its work and size. {@code docs/report.md}
 * describes the format.
 */
public final class Snapshot {
  private static final int MOST_CASES = 36;

  /** For all cases together. */
  private static final int MOST_VALUES = 240_000;

  /** The replays may always take this many link-subblocks, which is about a tenth of a second. */
  private static final double FREE_WORK = 5e6;

  /** Beyond that, they may take this share of the study's own work. */
  private static final double WORK_SHARE = 0.25;

  /** Placing the nodes and making their links takes about as long as this many blocks. */
  private static final int SETUP_BLOCKS = 2;

  private final Design design;
  private final Supplier<Kernel> kernels;
  private final List<Integer> chosen;
  private final double share;
  private long values;

  private Snapshot(Design design, Supplier<Kernel> kernels) {
    this.design = design;
    this.kernels = kernels;
    chosen = cases(design.variants().size(), design.sweep().points());
    double study = 0;
    for (NetworkSpec spec : design.cases()) {
      study += Cost.of(spec).linkSubblocks() * design.replications();
    }
    double replays = 0;
    for (int caseIndex : chosen) {
      replays += Cost.of(design.cases().get(caseIndex)).linkSubblocks();
    }
    share = Math.max(FREE_WORK, WORK_SHARE * study) / replays;
  }

  /**
   * Returns the cases that are shown in detail, point by point: all of a small study, else the
   * variants at evenly spaced points.
   */
  public static List<Integer> cases(int variants, int points) {
    int keptVariants = Math.min(variants, MOST_CASES);
    int keptPoints = Math.min(points, MOST_CASES / keptVariants);
    List<Integer> cases = new ArrayList<>();
    for (int k = 0; k < keptPoints; k++) {
      int point = (int) ((long) k * (points - 1) / Math.max(1, keptPoints - 1));
      for (int variant = 0; variant < keptVariants; variant++) {
        cases.add(variant * points + point);
      }
    }
    return cases;
  }

  public static void write(Design design, Supplier<Kernel> kernels, Writer out) throws IOException {
    Snapshot snapshot = new Snapshot(design, kernels);
    List<Object> cases = new ArrayList<>();
    for (int caseIndex : snapshot.chosen) {
      cases.add(snapshot.describe(caseIndex));
    }
    JsonText.compact(Json.object("format", Json.FORMAT, "cases", cases), out);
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
    entry.put("scene", scene(spec, notes));
    entry.put("notes", notes);
    return entry;
  }

  private @Nullable Object scene(NetworkSpec spec, List<String> notes) {
    int blocks = share >= 1 ? spec.blocks() : (int) (share * spec.blocks()) - SETUP_BLOCKS;
    if (blocks < 1) {
      notes.add("The first replication is not shown: replaying it would add too much to the run.");
      return null;
    }
    if (values >= MOST_VALUES) {
      notes.add("The first replication is not shown: earlier cases fill the room that it has.");
      return null;
    }
    if (blocks < spec.blocks()) {
      notes.add(
          "Only the first "
              + blocks
              + " of "
              + spec.blocks()
              + " blocks are shown, so that replaying them adds little to the run. With 5"
              + " replications or more, all are.");
    }
    try (Kernel kernel = kernels.get()) {
      Scene scene = new Scene(spec, kernel, blocks, MOST_VALUES / chosen.size(), notes);
      values += scene.values();
      return scene.play();
    }
  }

  /** Returns each SINR below which a group of macro users is in outage, at any time of the run. */
  private static Map<String, @Nullable Object> thresholds(NetworkSpec spec) {
    List<Set<Double>> found = new ArrayList<>();
    for (Group group : spec.groups()) {
      found.add(new TreeSet<>());
      if (group.role() == Role.MACRO_USER && group.settings() instanceof Settings.User user) {
        found.get(found.size() - 1).add(user.targetSnrDb() - spec.marginDb());
      }
    }
    for (Action action : spec.script()) {
      if (action.change() instanceof Action.Reconfigure change
          && spec.groups().get(action.target().group()).role() == Role.MACRO_USER
          && change.settings() instanceof Settings.User user) {
        found.get(action.target().group()).add(user.targetSnrDb() - spec.marginDb());
      }
    }
    Map<String, @Nullable Object> byGroup = Json.object();
    for (int g = 0; g < found.size(); g++) {
      if (!found.get(g).isEmpty()) {
        byGroup.put(spec.groups().get(g).name(), found.get(g));
      }
    }
    return byGroup;
  }
}
