package org.hetsim.study.internal.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hetsim.network.internal.NodeView;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** One node through the frames of a {@link Scene}. NaN marks what does not exist. */
final class NodeTrack {
  static final int MOST_CHANNELS = 16;

  /** About how many numbers a node's name and keys weigh. */
  static final int FIXED_VALUES = 20;

  final NodeView node;

  /** The subblocks of this frame that a macro user spent in outage. */
  long outages;

  private final Role role;
  private final int frames;
  private final Map<String, double[]> series = new LinkedHashMap<>();
  private final double[][] powersDbm;
  private long scheduledBlocks;
  private int sensingBlocks;
  private int transmitBlocks;

  NodeTrack(NodeView node, int frames) {
    this.node = node;
    this.frames = frames;
    role = node.group().role();
    powersDbm = new double[channels(node)][frames];
  }

  private static int channels(NodeView node) {
    return node.group().role() == Role.SMALL_CELL ? Math.min(MOST_CHANNELS, node.channels()) : 0;
  }

  /** Returns how many numbers a node adds to a frame at most. */
  static int valuesPerFrame(NodeView node) {
    return switch (node.group().role()) {
      case MACRO_USER -> 7;
      case SMALL_CELL -> 4 + channels(node);
      case MACRO_CELL, SMALL_USER, USER -> 2;
    };
  }

  /** Counts a block toward the shares of its frame. */
  void count() {
    scheduledBlocks += node.isScheduled() ? 1 : 0;
    sensingBlocks += node.isSensing() ? 1 : 0;
    transmitBlocks += node.isTransmitting() ? 1 : 0;
  }

  /** Takes this block as the one that stands for a frame. */
  void sample(int frame, ToDoubleFunction<NodeView> cellOf) {
    boolean present = node.isPresent();
    set("x_m", frame, present ? rounded(node.position().xMetres(), 100) : Double.NaN);
    set("y_m", frame, present ? rounded(node.position().yMetres(), 100) : Double.NaN);
    if (role == Role.MACRO_USER) {
      set("cell", frame, cellOf.applyAsDouble(node));
      set("channel", frame, node.channel() > 0 ? node.channel() : Double.NaN);
      set("scheduled", frame, node.isScheduled() ? 1 : 0);
      set("distance_m", frame, rounded(node.macroMetres(), 100));
    }
    for (int channel = 0; channel < powersDbm.length; channel++) {
      powersDbm[channel][frame] = rounded(node.powerDbm(channel + 1), 100);
    }
  }

  /** Ends a frame of some blocks. */
  void close(int frame, int blocks, int subblocks) {
    if (role == Role.MACRO_USER) {
      set("outage", frame, rounded((double) outages / (double) (scheduledBlocks * subblocks), 1e6));
    } else if (role == Role.SMALL_CELL) {
      set("sensing", frame, rounded((double) sensingBlocks / blocks, 1e4));
      set("transmitting", frame, rounded((double) transmitBlocks / blocks, 1e4));
    }
    outages = 0;
    scheduledBlocks = 0;
    sensingBlocks = 0;
    transmitBlocks = 0;
  }

  private void set(String name, int frame, double value) {
    series.computeIfAbsent(name, unused -> new double[frames])[frame] = value;
  }

  /** Returns whether it is a small cell that radiates in any frame. */
  boolean radiates() {
    for (double[] powers : powersDbm) {
      for (double dbm : powers) {
        if (Double.isFinite(dbm)) {
          return true;
        }
      }
    }
    return false;
  }

  Map<String, @Nullable Object> describe(ToDoubleFunction<NodeView> cellOf) {
    Map<String, @Nullable Object> entry = Json.object("name", node.name());
    series.forEach((name, values) -> entry.put(name, shortened(values)));
    if (node.group().settings() instanceof Settings.MacroCell cell) {
      entry.put("radius_m", cell.radiusMetres());
      entry.put("band", node.band());
    } else if (role == Role.SMALL_CELL) {
      List<double[]> powers = new ArrayList<>();
      for (double[] channel : powersDbm) {
        powers.add(shortened(channel));
      }
      entry.put("cell", cellOf.applyAsDouble(node));
      entry.put("band", node.band());
      entry.put("power_dbm", powers);
    }
    return entry;
  }

  /** A series that never changes is stored as one value. */
  private static double[] shortened(double[] values) {
    for (double value : values) {
      if (Double.compare(value, values[0]) != 0) {
        return values;
      }
    }
    return Arrays.copyOf(values, 1);
  }

  static double rounded(double value, double stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit;
  }
}
