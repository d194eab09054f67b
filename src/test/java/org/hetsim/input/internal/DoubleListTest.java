package org.hetsim.input.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DoubleListTest {
  @Property(seed = "2", tries = 20)
  void keepsValuesAndOrdersThemStably(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.ints(random.nextInt(10_000), -50, 50).asDoubleStream().toArray();
    DoubleList list = new DoubleList();
    Arrays.stream(values).forEach(list::add);
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    assertArrayEquals(values, list.toArray());
    assertArrayEquals(order, list.ascendingOrder());
  }
}
