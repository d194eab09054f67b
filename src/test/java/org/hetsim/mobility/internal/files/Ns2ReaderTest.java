package org.hetsim.mobility.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.input.internal.Inputs.faultLines;
import static org.hetsim.mobility.internal.files.Traces.assertAt;
import static org.hetsim.mobility.internal.files.Traces.assertWarns;
import static org.hetsim.mobility.internal.files.Traces.movement;
import static org.hetsim.mobility.internal.files.Traces.tracks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hetsim.mobility.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class Ns2ReaderTest {
  static Stream<String> ns3Cases() throws IOException {
    try (InputStream in = Ns2ReaderTest.class.getResourceAsStream("ns2-cases.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\ncase ")).skip(1);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("ns3Cases")
  void agreesWithNs3(String text) {
    List<Track> tracks = tracks(text.substring(text.indexOf('$'), text.indexOf("expect")));
    for (String line : text.substring(text.indexOf("expect")).lines().toList()) {
      double[] values =
          Stream.of(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      assertAt(tracks.get((int) values[0]), values[1], values[2], values[3]);
    }
  }

  @Test
  void ordersNodesByNumberAndPassesOverTheOracle() {
    List<Track> tracks =
        tracks(
            """
            # nodes: 2
            set god_ [God instance]
            $node_(10) set X_ 10 ;# far
            $god_ set-dist 0 1 2
            $ns_ at 1.0 "$god_ set-dist 0 1 1"
            $node_(9) set Y_ 9
            """);
    assertEquals(2, tracks.size());
    assertAt(tracks.get(0), 0, 0, 9);
    assertAt(tracks.get(1), 0, 10, 0);
    assertTrue(tracks.get(0).presentAt(1e6));
  }

  @Test
  void zeroSpeedStopsAndATimedSetJumps() {
    Track track =
        tracks(
                """
                $ns_ at 8 "$node_(0) set Y_ 7"
                $ns_ at 0 "$node_(0) setdest 100 0 2"
                $ns_ at 5 {$node_(0) setdest 500 500 0}
                """)
            .get(0);
    assertAt(track, 7.999, 10, 0);
    assertAt(track, 8, 10, 7);
    assertAt(track, 99, 10, 7);
  }

  @Test
  void aMoveWithAHeightHasItsSpeedAlongTheSlope() {
    String start = "$node_(0) set X_ 100\n$node_(0) set Z_ 10\n";
    assertAt(tracks(start + "$ns_ at 0 \"$node_(0) setdest 200 0 10 10\"").get(0), 5, 150, 0);
    assertAt(tracks(start + "$ns_ at 0 \"$node_(0) setdest 180 0 70 10\"").get(0), 5, 140, 0);
    assertRefused(1, "DisasterArea", () -> movement("$ns_ at 9 \"$node_(0) setdest 9 0 1.4 0\""));
  }

  @Test
  void warnsOfDegrees() {
    String start = "$node_(0) set X_ 11\n$node_(0) set Y_ 48\n";
    assertWarns("look like degrees", start + "$ns_ at 0 \"$node_(0) setdest 11.00134 48 10\"");
    assertWarns("look like degrees", "0 -37.8 144.96 10 -37.8 144.97");
    assertEquals(List.of(), movement(start).warnings());
  }

  @Test
  void reportsEachBadLine() {
    String text =
        """
        $node_(0) set X_ 1
        $node_(0) set X_ 2
        $node_(0) set Y_ 1,5
        $ns_ at -1 "$node_(0) setdest 1 2 3"
        $ns_ at 1 "$node_(0) setdest 1 2 -3"
        $ns_ at 1 "$node_(0) setdest 1 2"
        $ns_ at 1 "$node_(0) setdest 1 2 3
        """;
    assertEquals(List.of(2, 3, 4, 5, 6, 7), faultLines(() -> movement(text)));
  }

  @Property(seed = "5", tries = 50)
  void agreesWithSteppingThroughShuffledCommands(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    List<Point> expected = new ArrayList<>();
    Point here = new Point(0, 0);
    for (int start = 0; start < 100; start += 10) {
      Point goal = new Point(random.nextInt(60), random.nextInt(60));
      int speed = random.nextInt(8);
      lines.add(
          String.format(
              Locale.ROOT,
              "$ns_ at %d \"$node_(0) setdest %s %s %d\"",
              start,
              goal.xMetres(),
              goal.yMetres(),
              speed));
      for (int second = 0; second < 10; second++) {
        expected.add(here);
        double bearing =
            Math.atan2(goal.yMetres() - here.yMetres(), goal.xMetres() - here.xMetres());
        here = here.offset(Math.min(speed, here.distanceMetres(goal)), bearing);
      }
    }
    Collections.shuffle(lines, random);
    Track track = tracks(String.join("\n", lines)).get(0);
    for (int second = 0; second < 100; second++) {
      assertAt(track, second, expected.get(second).xMetres(), expected.get(second).yMetres());
    }
  }
}
