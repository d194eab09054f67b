package org.hetsim.channel.internal;

import java.util.Locale;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Parameter;

/** Whether the links of a TR 38.901 model have a line of sight. */
enum Sight {
  LOS,
  NLOS,
  RANDOM;

  static final Parameter<String> CONDITION =
      Parameter.choice(
              "condition",
              "Line of sight; random draws it for each link with the report's probability.",
              "los",
              "nlos",
              "random")
          .orElse("random");

  static Sight of(Arguments arguments) {
    return valueOf(arguments.get(CONDITION).toUpperCase(Locale.ROOT));
  }

  /** Returns the chance of a line of sight, given the one that the report has. */
  double probability(double reported) {
    return this == RANDOM ? reported : this == LOS ? 1 : 0;
  }
}
