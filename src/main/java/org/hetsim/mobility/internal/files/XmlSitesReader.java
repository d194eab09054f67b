package org.hetsim.mobility.internal.files;

import java.util.Set;
import org.hetsim.input.internal.FileFaults;

/** Reads the points of KML, and the waypoints of GPX. */
final class XmlSitesReader {
  private static final Set<String> SHAPES =
      Set.of("LineString", "Polygon", "Model", "Track", "trk", "rte");

  private XmlSitesReader() {}

  static void read(XmlCursor xml, Places places) {
    String root = xml.root();
    if (!root.equals("kml") && !root.equals("gpx")) {
      throw xml.faults()
          .fatal(
              xml.line(),
              "XML with the root " + FileFaults.quote(root) + " is not a site list",
              "Use KML, GPX, GeoJSON or CSV.");
    }
    while (xml.nextDescendant(1)) {
      if (xml.name().equals("Point")) {
        readPoint(xml, places);
      } else if (xml.name().equals("wpt")) {
        places.addDegrees(xml.attribute("lon"), xml.attribute("lat"), xml.line());
      } else if (SHAPES.contains(xml.name())) {
        places.skipShape(xml.line());
      }
    }
    xml.finish();
  }

  private static void readPoint(XmlCursor xml, Places places) {
    int line = xml.line();
    String coordinates = "";
    for (int point = xml.depth(); xml.nextChild(point); ) {
      if (xml.name().equals("coordinates")) {
        line = xml.line();
        coordinates = xml.content();
      }
    }
    String[] parts = coordinates.split(",", -1);
    if (coordinates.isEmpty()) {
      xml.faults().skip(line, "point(s) with no position", "");
    } else if (parts.length == 2 || parts.length == 3) {
      places.addDegrees(parts[0].strip(), parts[1].strip(), line);
    } else {
      xml.faults()
          .add(
              line,
              FileFaults.quote(coordinates) + " is not one position",
              "Write longitude,latitude and perhaps a height, with decimal points.");
    }
  }
}
