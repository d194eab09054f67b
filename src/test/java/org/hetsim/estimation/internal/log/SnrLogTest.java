package org.hetsim.estimation.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hetsim.input.internal.Inputs.assertRefused;
import static org.hetsim.input.internal.Inputs.assertSoundOrRefused;
import static org.hetsim.input.internal.Inputs.faultLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hetsim.input.internal.Inputs;
import org.junit.jupiter.api.Test;

class SnrLogTest {
  private static final SnrLog.Columns USUAL = new SnrLog.Columns(null, null, null, null);

  private static SnrLog read(byte[] bytes, SnrLog.Columns columns) {
    return SnrLog.read(new ByteArrayInputStream(bytes), "log", columns);
  }

  private static SnrLog read(String text, SnrLog.Columns columns) {
    return read(text.getBytes(UTF_8), columns);
  }

  private static SnrLog read(String text) {
    return read(text, USUAL);
  }

  @Test
  void regroupsInterleavedBlocksAndUsers() {
    SnrLog log = read("Block,RNTI,SNR (dB),pilot\n9,007,1,11\n9,7,2,12\n3,007,3,13\n9,007,4,14");
    SnrLog.User first = log.users().get(0);
    assertEquals(List.of("007", "7"), log.users().stream().map(SnrLog.User::name).toList());
    assertArrayEquals(new double[] {1, 4, 3}, first.snrDb());
    assertArrayEquals(new double[] {11, 14, 13}, first.pilotDb());
    assertArrayEquals(new int[] {2, 1}, first.blockSizes());
    assertTrue(log.hasBlocks() && log.hasPilot());
  }

  @Test
  void readsABareColumn() {
    SnrLog log = read("\n10.5\n\n−3\n");
    SnrLog.User user = log.users().get(0);
    assertEquals("all", user.name());
    assertArrayEquals(new double[] {10.5, -3}, user.snrDb());
    assertArrayEquals(new int[] {1, 1}, user.blockSizes());
    assertEquals(0, user.pilotDb().length);
    assertFalse(log.hasBlocks() || log.hasPilot());
  }

  @Test
  void doesNotGuessWhatUnnamedNumbersAre() {
    assertRefused(1, "2 cells", () -> read("1,10\n1,12"));
    assertRefused(1, "no column is named snr", () -> read("1\t10\n1\t12"));
    assertRefused(1, "no column is named snr", () -> read("rsrp\n-90"));
    assertRefused(1, "no column is named snr", () -> read("SNR (linear)\n10"));
  }

  @Test
  void flagsNameTheColumns() {
    String text = "snr,SNR,Frame No,imsi,crs\n1,2,0,a,3";
    SnrLog log = read(text, new SnrLog.Columns("SNR", "frame_no", "IMSI", "crs"));
    assertArrayEquals(new double[] {2}, log.users().get(0).snrDb());
    assertArrayEquals(new double[] {3}, log.users().get(0).pilotDb());
    assertEquals("a", log.users().get(0).name());
    assertTrue(log.hasBlocks());
    assertTrue(assertRefused(1, "several", () -> read(text)).mend().contains("--snr-column"));
    assertRefused(1, "'slot'", () -> read(text, new SnrLog.Columns("SNR", "slot", null, null)));
    assertRefused(1, "two of", () -> read(text, new SnrLog.Columns("crs", null, null, "crs")));
  }

  @Test
  void skipsAndCountsEmptyCells() {
    SnrLog log = read("block,snr,note\n1,,a\n,5,b\n,,\n2,6,");
    assertEquals(2, log.emptyCells());
    assertArrayEquals(new double[] {6}, log.users().get(0).snrDb());
  }

  @Test
  void refusesUnreadableAndAbsurdValues() {
    assertEquals(List.of(3, 4, 5), faultLines(() -> read("block,snr\n1,-300\n1,n/a\n1,300.1\n,?")));
    assertRefused(1, "no samples", () -> read("snr\n"));
  }

  @Test
  void refusesTooManyUsers() {
    String rows =
        IntStream.rangeClosed(0, SnrLog.MAX_USERS)
            .mapToObj(i -> i + ",1\n")
            .collect(Collectors.joining());
    assertRefused(SnrLog.MAX_USERS + 2, "limit", () -> read("user,snr\n" + rows));
  }

  @Property(seed = "3", tries = 200)
  void anyWayOfSavingGivesTheSameSamples(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("ue", "SNR [dB]", "block")));
    Map<String, Map<Integer, List<Double>>> expected = new LinkedHashMap<>();
    for (int i = random.nextInt(40); i >= 0; i--) {
      String user = "Zoë " + random.nextInt(3);
      int block = random.nextInt(4);
      double snrDb = (random.nextInt(60_000) - 30_000) / 1000.0;
      rows.add(List.of(user, "" + snrDb, "" + block));
      expected
          .computeIfAbsent(user, key -> new LinkedHashMap<>())
          .computeIfAbsent(block, key -> new ArrayList<>())
          .add(snrDb);
    }
    SnrLog log = read(Inputs.saved(Inputs.table(rows, random), random), USUAL);
    assertEquals(
        List.copyOf(expected.keySet()), log.users().stream().map(SnrLog.User::name).toList());
    for (SnrLog.User user : log.users()) {
      List<List<Double>> blocks = List.copyOf(expected.get(user.name()).values());
      assertArrayEquals(
          blocks.stream().flatMap(List::stream).mapToDouble(x -> x).toArray(), user.snrDb());
      assertArrayEquals(blocks.stream().mapToInt(List::size).toArray(), user.blockSizes());
    }
  }

  @Property(seed = "4", tries = 500)
  void damageNeverCrashes(@ForAll long seed) {
    byte[] bytes =
        Inputs.damaged("user,block,snr\na,1,10.5\n\"b\",1,-3\na,2,7\n", new Random(seed));
    assertSoundOrRefused(
        () -> {
          for (SnrLog.User user : read(bytes, USUAL).users()) {
            assertEquals(user.snrDb().length, IntStream.of(user.blockSizes()).sum());
            assertTrue(Arrays.stream(user.snrDb()).allMatch(snrDb -> Math.abs(snrDb) <= 300));
          }
        });
  }
}
