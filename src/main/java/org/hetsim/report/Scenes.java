package org.hetsim.report;

import java.util.List;
import java.util.Map;
import org.hetsim.study.Result;
import org.hetsim.study.internal.snapshot.StoredSnapshot;
import org.hetsim.study.internal.store.OutageTargets;
import org.hetsim.study.internal.text.Digits;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The section with the map and the time line of each case's first replication. */
final class Scenes {
  /**
   * A power limit that binds in a share of subblocks adds at most that share to the outage which
   * the heat map shows.
   */
  private static final double MOST_LIMITED = 0.02;

  private Scenes() {}

  static void add(Page page, Findings summary, List<StoredSnapshot> snapshots) {
    Section section = page.section("first", "The first replication");
    for (StoredSnapshot snapshot : snapshots) {
      page.patterns = snapshot.patterns();
      if (snapshot.scene() != null) {
        page.scenes.add(entry(summary, snapshot));
        continue;
      }
      snapshot.notes().stream()
          .map(note -> snapshots.size() > 1 ? "For some cases: " + note : note)
          .filter(note -> !section.notes.contains(note))
          .forEach(section.notes::add);
    }
    section.holdsScenes = !page.scenes.isEmpty();
    int cases = summary.outline.cases().size();
    if (section.holdsScenes) {
      section.leads.add("One draw of the network, to show how it works. It is not an average.");
      if (page.scenes.size() < cases) {
        section.notes.add("It is kept for " + page.scenes.size() + " of the " + cases + " cases.");
      }
    }
  }

  private static Object entry(Findings summary, StoredSnapshot stored) {
    int caseIndex = summary.outline.caseIndex(stored.variant(), stored.point());
    Result limited = summary.worst(caseIndex, summary.headline("macro_power_limited"));
    double share = limited == null ? 0 : limited.mean().orElse(0);
    String limit =
        limited == null || share == 0
            ? ""
            : "the macro cell's power limit keeps "
                + limited.node()
                + " below its target in "
                + Digits.withUnit(limited)
                + " of subblocks";
    StoredSnapshot snapshot =
        share > MOST_LIMITED ? stored.withoutHeatMap("it needs ideal CLPC, and " + limit) : stored;
    OutageTargets targets = summary.outline.cases().get(caseIndex).targets();
    Map<String, @Nullable Object> entry = Json.object("label", summary.names.caseLabel(caseIndex));
    entry.put("targets", targets == null ? List.of() : Findings.levels(targets));
    entry.put("about_users", summary.highlights.isAboutUsers());
    entry.put("limit", limit);
    entry.put("notes", snapshot.notes());
    entry.put("scene", snapshot.scene());
    return entry;
  }
}
