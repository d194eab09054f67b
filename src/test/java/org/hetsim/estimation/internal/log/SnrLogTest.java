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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnrLogTest {
  private static final SnrLog.Columns USUAL = new SnrLog.Columns(null, null, null, null);

  private static SnrLog read(byte[] bytes, SnrLog.Columns columns) {
    return SnrLog.read(
        new ByteArrayInputStream(bytes), "log", columns, new SnrLog.Values(false, List.of()));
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
    assertArrayEquals(new double[] {1, 4, 3}, first.snr());
    assertArrayEquals(new double[] {11, 14, 13}, first.pilot());
    assertArrayEquals(new int[] {2, 1}, first.blockSizes());
    assertTrue(log.hasBlocks() && log.hasPilot());
  }

  @Test
  void readsABareColumn() {
    SnrLog log = read("\n10.5\n\n−3\n");
    SnrLog.User user = log.users().get(0);
    assertEquals("all", user.name());
    assertArrayEquals(new double[] {10.5, -3}, user.snr());
    assertArrayEquals(new int[] {1, 1}, user.blockSizes());
    assertEquals(0, user.pilot().length);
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
    assertArrayEquals(new double[] {2}, log.users().get(0).snr());
    assertArrayEquals(new double[] {3}, log.users().get(0).pilot());
    assertEquals("a", log.users().get(0).name());
    assertTrue(log.hasBlocks());
    assertTrue(assertRefused(1, "several", () -> read(text)).mend().contains("--snr-column"));
    assertRefused(1, "'slot'", () -> read(text, new SnrLog.Columns("SNR", "slot", null, null)));
    assertRefused(1, "two of", () -> read(text, new SnrLog.Columns("crs", null, null, "crs")));
  }

  @Test
  void skipsAndCountsEmptyCells() {
    SnrLog log = read("block,snr,note\n1,,a\n,5,b\n,,\n2,6,");
    assertTrue(log.warnings().get(0).startsWith("Skipped 2 row(s) with a missing value"));
    assertArrayEquals(new double[] {6}, log.users().get(0).snr());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-", "–", "n/a", "NA", "NaN", "-nan", "null", "-inf", "#N/A", "2147483647"})
  void skipsWhatLoggersWriteForNoValue(String mark) {
    for (String text : List.of("t,snr\n1,?\n2,6\n3,?", "snr,t\n?,1\n6,2\n?,3", "?\n6\n?")) {
      SnrLog log = read(text.replace("?", mark));
      assertArrayEquals(new double[] {6}, log.users().get(0).snr());
      assertTrue(log.warnings().get(0).startsWith("Skipped 2 "), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DL\t2\t20.5\nDL\t3\t21.5",
        "DL,3,20.5\nDL,4,21.5\n#eof",
        "3;1;20,5\n3;2;21,5",
        "  1  3   20.5\n 10  3   21.5",
        "Trial 3\n\nDL,0,-\nDL,0,20.5\nDL,1,21.5",
        "way,n,level\nDL,0,20.5\nDL,1,21.5",
        "% way n level\nDL 0 20.5\nDL 1 21.5",
        "0,1,2,3\n7,7,7,20.5\n7,7,7,21.5",
        "3,time\n20.5,0\n21.5,1"
      })
  void aColumnMayBeGivenByItsNumberUnlessOneHasThatName(String text) {
    SnrLog log = read(text, new SnrLog.Columns("3", null, null, null));
    assertArrayEquals(new double[] {20.5, 21.5}, log.users().get(0).snr());
  }

  @Test
  void theOtherColumnsMayBeNumberedToo() {
    SnrLog log = read("a 0 5\nb 0 6\na 0 7", new SnrLog.Columns("3", "2", "1", null));
    assertArrayEquals(new int[] {2}, log.users().get(0).blockSizes());
    assertRefused(1, "'?'", () -> read("a 0 ?\na 1 5", new SnrLog.Columns("3", null, null, null)));
    assertRefused(1, "'9'", () -> read("a 0 5", new SnrLog.Columns("9", null, null, null)));
  }

  @Test
  void blanksMayPartTheCells() {
    SnrLog log = read("# block  snr\n0   5\n# a note, 1\n0   7\n");
    assertArrayEquals(new double[] {5, 7}, log.users().get(0).snr());
    assertTrue(log.hasBlocks());
  }

  @Test
  void refusesUnreadableAndAbsurdValues() {
    assertEquals(List.of(3, 4, 5), faultLines(() -> read("block,snr\n1,-300\n1,ten\n1,300.1\n,?")));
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
          blocks.stream().flatMap(List::stream).mapToDouble(x -> x).toArray(), user.snr());
      assertArrayEquals(blocks.stream().mapToInt(List::size).toArray(), user.blockSizes());
    }
  }

  @Property(seed = "4", tries = 1500)
  void damageNeverCrashes(@ForAll long seed) {
    Random random = new Random(seed);
    String text = "user,block,snr\na,1,10.5\n\"b\",1,-3\na,2,-\na,2,7\n#eof\n";
    byte[] bytes =
        Inputs.damaged(
            text.substring(15 * random.nextInt(2)).replace(',', ",;\t ".charAt(random.nextInt(4))),
            random);
    SnrLog.Columns columns =
        random.nextBoolean() ? USUAL : new SnrLog.Columns("3", "2", null, null);
    assertSoundOrRefused(
        () -> {
          for (SnrLog.User user : read(bytes, columns).users()) {
            assertEquals(user.snr().length, IntStream.of(user.blockSizes()).sum());
            assertTrue(Arrays.stream(user.snr()).allMatch(snrDb -> Math.abs(snrDb) <= 300));
          }
        });
  }
}
