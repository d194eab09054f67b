package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.assertWarns;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpxReaderTest {
  private static String point(double longitudeDegrees, String time) {
    return "<trkpt lat='0' lon='" + longitudeDegrees + "'><time>" + time + "</time></trkpt>\n";
  }

  private static String track(String points) {
    return "<trk><trkseg>" + points + "</trkseg></trk>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "1/1"})
  void eachTrackWithPointsIsANodeOnOneClock(String version) {
    List<Track> tracks =
        tracks(
            "<gpx xmlns='http://www.topografix.com/GPX/"
                + version
                + "'>"
                + "<metadata><time>2001-01-01T00:00:00Z</time></metadata><wpt lat='5' lon='5'/>"
                + track("")
                + track(
                    point(0, "2024-01-01T02:00:00+02:00")
                        + "</trkseg><trkseg>"
                        + point(0.001, "2024-01-01T00:00:10Z"))
                + track(point(0.001, "2023-12-31T23:59:57.5Z"))
                + "</gpx>");
    assertEquals(2, tracks.size());
    assertAt(tracks.get(0), 2.5, 0, 0);
    assertAt(tracks.get(0), 7.5, 111.3195 / 2, 0);
    assertTrue(tracks.get(1).presentAt(1000));
  }

  /** The properties set the limits that JDK 25 has by default. */
  @Test
  @ResourceLock(Resources.SYSTEM_PROPERTIES)
  void escapedTextDoesNotCountAgainstTheLimitsOnEntities() {
    List<String> limits =
        List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
    String point =
        point(0, "2024-01-01T00:00:00Z").replace("<time", "<desc>&lt;a&gt; &amp;&lt;</desc><time");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      Movement walk = movement("<gpx>" + track(point.repeat(26_000)) + "</gpx>");
      assertEquals(1, walk.tracks(walk.centre().orElseThrow()).size());
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void refusesWhatCannotBePlacedInTime() {
    String first = "<gpx><trk><trkseg>" + point(0, "2024-01-01T00:00:10Z");
    String end = "</trkseg></trk></gpx>";
    String untimed = "<trkpt lat='0' lon='0'/>";
    assertWarns("1 point(s) with no time", first + untimed + end);
    assertRefused(1, "no times", () -> movement("<gpx>" + track(untimed) + "</gpx>"));
    assertRefused(2, "goes back", () -> movement(first + point(0, "2024-01-01T00:00:09Z") + end));
    assertRefused(2, "no date", () -> movement(first + point(0, "2024-02-30T00:00:00Z") + end));
    assertRefused(2, "time zone", () -> movement(first + point(0, "2024-01-01T01:00:11") + end));
    assertRefused(
        0, "no track points", () -> movement("<gpx><rte><rtept lat='1' lon='1'/></rte></gpx>"));
  }
}
