package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.FileFaults;

/** Reads the vehicles and persons of SUMO's floating car data (FCD) in XML. */
final class SumoReader {
  private final XmlCursor xml;
  private final FileFaults faults;
  private final TraceChecks checks;
  private final SumoNodes nodes;
  private double stepSeconds = Double.NEGATIVE_INFINITY;

  SumoReader(XmlCursor xml) {
    this.xml = xml;
    this.faults = xml.faults();
    this.checks = new TraceChecks(faults);
    this.nodes =
        new SumoNodes(
            faults,
            new SumoUnits(
                xml.prologue(),
                "Above <fcd-export>, add <!-- fcd-output.geo value=\"false\" --> for metres, or"
                    + " \"true\" for degrees."));
  }

  Trace read() {
    while (xml.nextChild(1)) {
      if (xml.name().equals("timestep")) {
        readStep();
      } else if (!xml.name().equals("metadata")) {
        refuseElement("timestep");
      }
    }
    xml.finish();
    return nodes.finish();
  }

  private void readStep() {
    String time = xml.attribute("time");
    double seconds = nodes.seconds(time, xml.line());
    if (seconds <= stepSeconds) {
      faults.add(
          xml.line(),
          "the time " + time + " is not after that of the step before",
          "Put the steps in order of time, each once.");
    }
    if (!(seconds > stepSeconds)) {
      return;
    }
    stepSeconds = seconds;
    nodes.step(seconds, xml.line());
    // A passenger may be written inside its vehicle.
    for (int step = xml.depth(); xml.nextDescendant(step); ) {
      if (xml.name().equals("vehicle") || xml.name().equals("person")) {
        nodes.add(
            xml.name(),
            xml.attribute("id"),
            new PositionColumns.Position(coordinate("x"), coordinate("y")),
            Decimals.parse(xml.attribute("speed")),
            xml.line());
      } else if (xml.depth() == step + 1 && !xml.name().equals("container")) {
        refuseElement("vehicle or person");
      }
    }
  }

  private double coordinate(String axis) {
    return checks.number(xml.attribute(axis), axis, TraceChecks.MAX_METRES, xml.line());
  }

  private void refuseElement(String expected) {
    faults.add(
        xml.line(),
        "expected a " + expected + " element, not " + quote(xml.name()),
        "Correct its name, or remove it.");
  }
}
