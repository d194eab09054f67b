package org.hetsim.study.internal.snapshot;

import static org.hetsim.study.internal.snapshot.Series.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hetsim.network.internal.NodeView;
import org.hetsim.policy.CrossGain;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The cross gains that small cells hold in the frames of a {@link Scene}, beside the truth. */
final class CrossGainLog {
  private static final List<String> KEYS = List.of("true_db", "gain_db", "low_db", "high_db");

  private final List<NodeTrack> cells;
  private final List<NodeTrack> users;
  private final int frames;
  private final int capacity;

  /** A series for each key, by small cell and then user. */
  private final Map<Integer, List<Series>> pairs = new TreeMap<>();

  private boolean overflowed;

  /** Keeps about {@code room} numbers. */
  CrossGainLog(List<NodeTrack> cells, List<NodeTrack> users, int frames, int room) {
    this.cells = cells;
    this.users = users;
    this.frames = frames;
    capacity = Math.max(1, room / (KEYS.size() * frames));
  }

  void sample(int frame) {
    for (int c = 0; c < cells.size(); c++) {
      for (int u = 0; u < users.size(); u++) {
        if (cells.get(c).node.overhears(users.get(u).node)) {
          open(c * users.size() + u);
        }
      }
    }
    pairs.forEach((pair, series) -> sample(frame, pair, series));
  }

  private void open(int pair) {
    if (pairs.size() < capacity) {
      pairs.computeIfAbsent(pair, key -> KEYS.stream().map(name -> new Series(frames)).toList());
    }
    overflowed |= !pairs.containsKey(pair);
  }

  private void sample(int frame, int pair, List<Series> series) {
    NodeView cell = cells.get(pair / users.size()).node;
    NodeView user = users.get(pair % users.size()).node;
    CrossGain held = cell.crossGainOf(user).orElse(null);
    double[] values = {
      cell.isPresent() && user.isPresent() ? cell.lastingGainDb(user) : Double.NaN,
      held == null ? Double.NaN : held.gainDb(),
      held == null ? Double.NaN : held.lowDb(),
      held == null ? Double.NaN : held.highDb()
    };
    for (int i = 0; i < values.length; i++) {
      series.get(i).set(frame, rounded(values[i], 100));
    }
  }

  List<Object> describe(List<String> notes) {
    if (overflowed) {
      notes.add("Cross gains are kept for the first " + capacity + " pairs of cell and user.");
    }
    List<Object> entries = new ArrayList<>();
    pairs.forEach(
        (pair, series) -> {
          Map<String, @Nullable Object> entry =
              Json.object("small_cell", pair / users.size(), "macro_user", pair % users.size());
          for (int i = 0; i < KEYS.size(); i++) {
            entry.put(KEYS.get(i), series.get(i).values());
          }
          entries.add(entry);
        });
    return entries;
  }
}
