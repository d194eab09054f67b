package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.mobility.internal.TraceMobility;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;

/** Finds the traces that a run misses altogether. */
final class TraceTiming {
  private TraceTiming() {}

  static List<String> warnings(NetworkSpec spec) {
    List<String> warnings = new ArrayList<>();
    double runSeconds = spec.frame().seconds(spec.blocks());
    for (Group group : spec.groups()) {
      if (group.mobility() instanceof TraceMobility.Tracks trace) {
        String node = group.role().section() + "." + group.name();
        String first = Numbers.text(trace.firstSeconds()) + " s";
        String mend = " Give its mobility 'start: " + first + "'.";
        if (trace.firstSeconds() >= trace.startSeconds() + runSeconds) {
          warnings.add(
              "The run ends before the trace of " + node + " starts, at " + first + "." + mend);
        } else if (trace.lastSeconds() <= trace.startSeconds()
            && trace.firstSeconds() < trace.startSeconds()) {
          warnings.add(
              "The run starts after the trace of "
                  + node
                  + " ends, at "
                  + Numbers.text(trace.lastSeconds())
                  + " s."
                  + mend);
        }
      }
    }
    return warnings;
  }
}
