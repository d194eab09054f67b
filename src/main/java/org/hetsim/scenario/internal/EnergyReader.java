package org.hetsim.scenario.internal;

import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.energy.internal.Energy;
import org.hetsim.energy.internal.Sleep;
import org.hetsim.network.internal.spec.Frame;
import org.jspecify.annotations.Nullable;

/** Reads a cell's {@code energy} and {@code sleep}. */
final class EnergyReader {
  static final Parameter<Double> AFTER =
      Parameter.number("after", Dimension.TIME, "The cell sleeps after this long without data.")
          .orElse("1 s")
          .within(0, 1e6);
  static final Parameter<Double> WAKE =
      Parameter.number("wake", Dimension.TIME, "How long it takes to wake for a user with data.")
          .orElse("100 ms")
          .within(0, 1e6);

  private EnergyReader() {}

  static @Nullable Energy energy(Section cell) {
    return cell.isOn("energy")
        ? Choice.tryRead(cell, Kind.ENERGY).map(Choice::part).orElse(null)
        : null;
  }

  static Sleep.@Nullable Rule sleep(Section cell, Frame frame) {
    return cell.sectionIfOn("sleep", "Write, say, {after: 1 s, wake: 100 ms}.")
        .map(
            sleep ->
                new Sleep.Rule(
                    Math.max(1, blocks(sleep.get(AFTER), frame)), blocks(sleep.get(WAKE), frame)))
        .orElse(null);
  }

  private static int blocks(double seconds, Frame frame) {
    return (int) Math.ceil(seconds / frame.seconds(1) - 1e-6);
  }
}
