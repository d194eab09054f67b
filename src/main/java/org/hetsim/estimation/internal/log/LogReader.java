package org.hetsim.estimation.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.internal.DoubleList;
import org.hetsim.input.internal.Table;

/** Gathers a log's rows by user and by block. */
final class LogReader {
  private static final Table.Quantity DECIBELS = new Table.Quantity("dB", "dB", 300);

  private final LogColumns columns;
  private final Table table;
  private final Map<String, Samples> users = new LinkedHashMap<>();
  private int samples;
  private int blocks;

  LogReader(LogColumns columns) {
    this.columns = columns;
    this.table = columns.table();
  }

  SnrLog read() {
    int[] used = columns.used();
    int skipped = 0;
    while (table.next()) {
      // Read first, so that an empty cell never hides an unreadable one beside it.
      double snrDb = decibels(columns.snr());
      double pilotDb = decibels(columns.pilot());
      if (Arrays.stream(used).anyMatch(column -> table.text(column).isEmpty())) {
        skipped++;
      } else {
        add(snrDb, pilotDb);
      }
    }
    if (users.isEmpty()) {
      throw table
          .faults()
          .fatal(
              table.headerLine(),
              skipped == 0 ? "the log has no samples" : "each row of the log has an empty cell",
              "Add rows with a value in the SNR column and in any block, user and pilot column.");
    }
    List<SnrLog.User> grouped = new ArrayList<>();
    for (Iterator<Samples> each = users.values().iterator(); each.hasNext(); each.remove()) {
      grouped.add(each.next().byBlock());
    }
    return new SnrLog(
        grouped, columns.block() != Table.ABSENT, columns.pilot() != Table.ABSENT, skipped);
  }

  private double decibels(int column) {
    return column == Table.ABSENT || table.text(column).isEmpty()
        ? Double.NaN
        : table.number(column, DECIBELS);
  }

  private void add(double snrDb, double pilotDb) {
    String name = columns.user() == Table.ABSENT ? "all" : table.label(columns.user());
    Samples user = users.computeIfAbsent(name, Samples::new);
    user.snrDb.add(snrDb);
    if (columns.pilot() != Table.ABSENT) {
      user.pilotDb.add(pilotDb);
    }
    if (columns.block() != Table.ABSENT) {
      int known = user.blockIndexes.size();
      int block = user.blockIndexes.computeIfAbsent(table.label(columns.block()), label -> known);
      user.blockOfSample.add(block);
      blocks += block == known ? 1 : 0;
    }
    check(++samples, SnrLog.MAX_SAMPLES, "samples");
    check(blocks, SnrLog.MAX_BLOCKS, "blocks");
    check(users.size(), SnrLog.MAX_USERS, "users");
  }

  private void check(int count, int limit, String things) {
    if (count > limit) {
      throw table.faults().tooMany(table.line(), limit, things, "Split the log by user or time.");
    }
  }

  /** One user's samples in the order of the log. */
  private static final class Samples {
    private final String name;
    private final DoubleList snrDb = new DoubleList();
    private final DoubleList pilotDb = new DoubleList();
    private final DoubleList blockOfSample = new DoubleList();
    private final Map<String, Integer> blockIndexes = new HashMap<>();

    Samples(String name) {
      this.name = name;
    }

    SnrLog.User byBlock() {
      if (blockIndexes.isEmpty()) {
        int[] ones = new int[snrDb.size()];
        Arrays.fill(ones, 1);
        return new SnrLog.User(name, snrDb.toArray(), pilotDb.toArray(), ones);
      }
      int[] sizes = new int[blockIndexes.size()];
      blockIndexes.clear();
      for (int i = 0; i < blockOfSample.size(); i++) {
        sizes[(int) blockOfSample.get(i)]++;
      }
      return new SnrLog.User(name, regrouped(snrDb, sizes), regrouped(pilotDb, sizes), sizes);
    }

    private double[] regrouped(DoubleList values, int[] sizes) {
      int[] next = new int[sizes.length];
      for (int block = 1; block < sizes.length; block++) {
        next[block] = next[block - 1] + sizes[block - 1];
      }
      double[] regrouped = new double[values.size()];
      for (int i = 0; i < regrouped.length; i++) {
        regrouped[next[(int) blockOfSample.get(i)]++] = values.get(i);
      }
      return regrouped;
    }
  }
}
