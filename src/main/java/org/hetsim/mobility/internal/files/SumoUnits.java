package org.hetsim.mobility.internal.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.internal.FileFaults;

/**
 * Finds whether a SUMO trace is in metres or in degrees, since it calls both x and y. SUMO copies
 * its options into a comment at the top; without that comment, the movement has to show it.
 */
final class SumoUnits {
  private static final Pattern GEO_OPTION =
      Pattern.compile("fcd-output\\.geo\\s+value\\s*=\\s*[\"'](\\w+)");
  private static final Pattern TRUE = Pattern.compile("(?i)true|1|yes|on|x|t");

  /** About the speed of a bullet. */
  private static final double MAX_DEGREES_PER_SECOND = 0.01;

  // A metre is 9e-6 degrees of latitude, and more degrees of longitude.
  private static final double MIN_DEGREES_PER_METRE = 1e-6;
  private static final double MAX_DEGREES_PER_METRE = 1e-3;

  private final boolean statesOptions;
  private final boolean statesDegrees;
  private final String mend;
  private boolean offTheGlobe;
  private double movedUnits;
  private double movingSeconds;
  private double movedBySpeedMetres;

  /** Takes the comments at the top, and what to tell a user whose file shows no unit. */
  SumoUnits(String prologue, String mend) {
    this.mend = mend;
    Matcher option = GEO_OPTION.matcher(prologue);
    this.statesDegrees = option.find() && TRUE.matcher(option.group(1)).matches();
    this.statesOptions = prologue.contains("fcd-output");
  }

  void addPosition(double x, double y) {
    offTheGlobe |= Math.abs(x) > 180 || Math.abs(y) > 90;
  }

  /** Notes a node's step from one time to the next; the speed is NaN if the trace has none. */
  void addStep(double dx, double dy, double seconds, double metresPerSecond) {
    double east = Math.abs(dx) > 359 ? 360 - Math.abs(dx) : dx;
    double units = Math.sqrt(east * east + dy * dy);
    movedUnits += units;
    movingSeconds += units > 0 ? seconds : 0;
    movedBySpeedMetres += Double.isNaN(metresPerSecond) ? 0 : metresPerSecond * seconds;
  }

  boolean areDegrees(FileFaults faults) {
    boolean mustBeMetres = offTheGlobe || movedUnits > MAX_DEGREES_PER_SECOND * movingSeconds;
    double unitsPerMetre = movedUnits / movedBySpeedMetres;
    if (statesDegrees && mustBeMetres) {
      throw faults.fatal(
          0,
          "fcd-output.geo is set, but x and y cannot be longitudes and latitudes",
          "The network may have no projection: run SUMO without --fcd-output.geo.");
    } else if (statesDegrees || mustBeMetres) {
      return statesDegrees;
    } else if (unitsPerMetre > MIN_DEGREES_PER_METRE && unitsPerMetre < MAX_DEGREES_PER_METRE) {
      return true;
    } else if (statesOptions) {
      return false;
    }
    throw faults.fatal(0, "nothing shows whether x and y are metres or degrees", mend);
  }
}
