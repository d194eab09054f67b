package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.estimation.Estimate;
import org.hetsim.network.Network;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The estimates that small cells hold in the frames of a {@link Scene}, up to a number. */
final class EstimateLog {
  /** About how many numbers an entry weighs. */
  static final int ENTRY_VALUES = 24;

  private final List<NodeTrack> cells;
  private final List<NodeTrack> users;
  private final int capacity;
  private final List<Held> entries = new ArrayList<>();
  private final @Nullable Held[][] latest;
  private final Map<String, Long> madeMicros = new HashMap<>();
  private boolean overflowed;

  private static final class Held {
    final Estimate estimate;
    final long micros;
    final Map<String, @Nullable Object> entry = Json.object();

    Held(Estimate estimate, long micros) {
      this.estimate = estimate;
      this.micros = micros;
    }
  }

  EstimateLog(List<NodeTrack> cells, List<NodeTrack> users, int capacity) {
    this.cells = cells;
    this.users = users;
    this.capacity = capacity;
    latest = new Held[cells.size()][users.size()];
    cells.forEach(cell -> madeMicros.put(cell.node.name(), 0L));
  }

  /** A small cell replaces all of its estimates at one instant. */
  void hear(Network.Estimated event) {
    madeMicros.replace(event.smallCell(), event.micros());
  }

  void sample(int frame) {
    for (int c = 0; c < cells.size(); c++) {
      long micros = madeMicros.getOrDefault(cells.get(c).node.name(), 0L);
      for (int u = 0; micros > 0 && u < users.size(); u++) {
        Estimate estimate = cells.get(c).node.estimateOf(users.get(u).node);
        Held held = latest[c][u];
        if (estimate == null) {
          held = null;
        } else if (held == null || held.micros != micros || !same(held.estimate, estimate)) {
          held = add(c, u, frame, new Held(estimate, micros));
        }
        if (held != null) {
          held.entry.put("last_frame", frame);
        }
        latest[c][u] = held;
      }
    }
  }

  /** A pooled estimate changes with the user's channel. */
  private static boolean same(Estimate a, Estimate b) {
    return a.distanceMetres() == b.distanceMetres();
  }

  private @Nullable Held add(int cell, int user, int frame, Held held) {
    if (entries.size() >= capacity) {
      overflowed = true;
      return null;
    }
    held.entry.put("small_cell", cell);
    held.entry.put("macro_user", user);
    held.entry.put("made_s", held.micros / 1e6);
    held.entry.put("distance_m", Series.rounded(held.estimate.distanceMetres(), 100));
    held.entry.put("low_m", Series.rounded(held.estimate.lowMetres(), 100));
    held.entry.put("high_m", Series.rounded(held.estimate.highMetres(), 100));
    held.entry.put("too_weak", held.estimate.tooWeak());
    held.entry.put("first_frame", frame);
    entries.add(held);
    return held;
  }

  List<Map<String, @Nullable Object>> describe(List<String> notes) {
    if (overflowed) {
      notes.add(
          "Only the first "
              + capacity
              + " estimates are kept, so the small cells hold more than are shown.");
    }
    return entries.stream().map(held -> held.entry).toList();
  }
}
