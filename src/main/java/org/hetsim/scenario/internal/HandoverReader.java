package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.handover.Handover;
import org.hetsim.network.internal.spec.Frame;
import org.hetsim.network.internal.spec.Settings;

/** Reads {@code handover}, and warns where a rule will not act as it is written. */
final class HandoverReader {
  private HandoverReader() {}

  static Settings.Chosen<Handover> read(Section root, Frame frame) {
    Choice<Handover> choice = Choice.read(root, Kind.HANDOVER);
    List<String> uneven = new ArrayList<>();
    for (Parameter<?> parameter : choice.model().declaration().parameters()) {
      if (parameter.spec().dimension() == Dimension.TIME
          && choice.find(parameter).orElse(null) instanceof Double seconds) {
        double blocks = seconds / frame.seconds(1);
        if (Math.abs(blocks - Math.rint(blocks)) > 1e-6) {
          uneven.add(
              "%s is taken as %s ms"
                  .formatted(
                      parameter.name(),
                      Numbers.text(Math.ceil(blocks) * frame.blockMicros() / 1e3)));
        }
      }
    }
    if (!uneven.isEmpty()) {
      root.binding.warnings.add(
          "Handover works in whole blocks, so its %s. Choose a shorter block, such as 'frame: {subblocks_per_block: 10}'."
              .formatted(String.join(" and ", uneven)));
    }
    return choice.forEachNode();
  }
}
