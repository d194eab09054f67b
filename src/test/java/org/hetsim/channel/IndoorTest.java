package org.hetsim.channel;

import static org.hetsim.Fixtures.ERRORS;
import static org.hetsim.Fixtures.assertShare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hetsim.channel.internal.Buildings;
import org.hetsim.channel.internal.Indoor;
import org.hetsim.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndoorTest {
  private static final int USERS = 40_000;

  private static List<Indoor.Place> places(Indoor indoor, String pathLoss) {
    PathLoss model = ChannelContractTest.model("path_loss", pathLoss).pathLoss();
    return IntStream.range(0, USERS)
        .mapToObj(user -> indoor.draw(RandomStream.of(0).at(user, 0), model))
        .toList();
  }

  private static long count(List<Indoor.Place> places, Predicate<Indoor.Place> test) {
    return places.stream().filter(test).count();
  }

  /** The walls are worked by hand from TR 38.901, table 7.4.3-2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{model: 3gpp-uma, frequency: 6 GHz}; 0; 13.402; 4.4",
        "{model: 3gpp-uma, frequency: 6 GHz}; 1; 30.693; 6.5",
        "{model: free-space, frequency: 30 GHz}; 1; 38.549; 6.5",
        "log-distance; 0; 11.825; 4.4"
      })
  void lossIsWallAndDepthAndANormalTerm(String model, double high, double wallDb, double sigmaDb) {
    List<Indoor.Place> places = places(new Buildings(1, high), model);
    double[] rest =
        places.stream().mapToDouble(p -> p.lossDb() - 0.5 * p.depthMetres() - wallDb).toArray();
    double sum = 0;
    double squares = 0;
    for (double db : rest) {
      sum += db;
      squares += db * db;
    }
    assertEquals(0, sum / USERS, ERRORS * sigmaDb / Math.sqrt(USERS));
    assertEquals(sigmaDb, Math.sqrt(squares / USERS), ERRORS * sigmaDb / Math.sqrt(2.0 * USERS));
  }

  /** The smaller of two uniform draws is past half way a quarter of the time. */
  @Test
  void usersAreSpreadOverDepthsAndFloors() {
    List<Indoor.Place> places = places(new Buildings(0.8, 0.5), "3gpp-umi");
    assertShare(0.2, count(places, Indoor.Place.OUTDOORS::equals), USERS);
    assertShare(0.8 / 4, count(places, p -> p.depthMetres() > 12.5), USERS);
    double ground = (1 / 4.0 + 1 / 5.0 + 1 / 6.0 + 1 / 7.0 + 1 / 8.0) / 5;
    assertShare(0.8 * ground, count(places, p -> p.heightMetres().orElse(0) == 1.5), USERS);
    assertShare(0.8 / 40, count(places, p -> p.heightMetres().orElse(0) >= 22.5), USERS);
    assertShare(0.8, count(places, p -> new PathLoss.Clutter(7, 7).equals(p.clutter())), USERS);
  }

  @Test
  void ruralBuildingsAreShallowAndLow() {
    List<Indoor.Place> places = places(new Buildings(1, 0), "3gpp-rma");
    assertShare(0.25, count(places, p -> p.depthMetres() > 5), USERS);
    assertTrue(places.stream().allMatch(p -> p.heightMetres().isEmpty()));
    assertEquals(new PathLoss.Clutter(8, 120), places.get(0).clutter());
  }
}
