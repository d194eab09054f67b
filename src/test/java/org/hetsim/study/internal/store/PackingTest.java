package org.hetsim.study.internal.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.tally.Metric;
import org.hetsim.network.internal.tally.MetricType;
import org.junit.jupiter.api.Test;

class PackingTest {
  private static Members cells(int count, int sectors) {
    return new Members(
        "c",
        Role.SMALL_CELL,
        count,
        SectorRows.even(sectors),
        true,
        List.of(MetricType.of(Metric.POWER), MetricType.of(Metric.ACCESS)),
        List.of());
  }

  private static Case shape(Members... groups) {
    return new Case(List.of(groups), List.of(), null, Circumstances.UNKNOWN);
  }

  private static ByteBuffer pack(Case shape, List<double[]> replications) {
    Sums sums = new Sums(shape.columns());
    Packing packing = new Packing(sums.columns.size(), ByteBuffer.allocate(1));
    for (double[] values : replications) {
      ByteBuffer plain = ByteBuffer.allocate(Double.BYTES * values.length);
      plain.asDoubleBuffer().put(values);
      sums.readPlain(plain);
      packing.write(sums);
    }
    return packing.bytes().flip();
  }

  @Test
  void anySumsComeBackToTheBit() {
    double[] awkward = {
      0, 0, 0, -0.0, 1, -1, 127, 128, 0x1p31, 0x1p31 - 1, 0.1, Double.NaN, Double.MIN_VALUE, 1e300
    };
    Case shape = shape(cells(40, 3), cells(0, 1), cells(1, 1));
    Random random = new Random(1);
    List<double[]> replications = new ArrayList<>();
    for (int r = 0; r < 200; r++) {
      double[] values = new double[shape.width()];
      for (int i = 0; i < values.length; i++) {
        boolean alike = i >= 4 && random.nextInt(200) < r;
        values[i] = alike ? values[i - 4] : awkward[random.nextInt(awkward.length)];
      }
      replications.add(values);
    }

    ByteBuffer bytes = pack(shape, replications);
    Sums sums = new Sums(shape.columns());
    Packing packing = new Packing(sums.columns.size(), bytes);
    for (double[] expected : replications) {
      packing.read(sums);
      double[] found = new double[expected.length];
      for (Column column : sums.columns) {
        for (int run = sums.firstRun(column); run < sums.endRun(column); run++) {
          for (int member = sums.from(run); member < sums.to(run); member++) {
            found[column.first() + 4 * member] = sums.numerator(run);
            found[column.first() + 4 * member + 1] = sums.denominator(run);
          }
        }
      }
      assertArrayEquals(expected, found);
    }
    assertFalse(bytes.hasRemaining());
  }

  @Test
  void theBytesAreThoseOfFormatTwo() {
    Case shape = shape(cells(1000, 1));
    double[] first = new double[shape.width()];
    for (int member = 0; member < 3; member++) {
      first[4 * member] = 0.5;
      first[4 * member + 1] = 20;
    }
    ByteBuffer bytes = pack(shape, List.of(first, first));
    // By hand: 3 members with the new pair 0.5 and 20, 997 with none, and a column of 1000 with
    // none. Then the same again, as before.
    assertEquals(
        "0f" + "013fe0000000000000" + "28" + "941f" + "a01f" + "0d" + "941f" + "a01f",
        HexFormat.of().formatHex(bytes.array(), bytes.arrayOffset(), bytes.limit()));
  }

  @Test
  void sectorsRunFastestInTheNamesOfRows() {
    assertEquals("c-3/2", cells(4, 3).rowName(7));
    assertEquals("c-4", cells(4, 1).rowName(3));
    assertEquals(
        "c/2",
        new Members("c", Role.MACRO_CELL, 1, SectorRows.even(3), false, List.of(), List.of())
            .rowName(1));
  }
}
