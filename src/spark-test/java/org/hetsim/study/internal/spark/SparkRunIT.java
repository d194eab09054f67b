package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.hetsim.study.internal.spark.Processes.Child;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs on Spark, as users start them, against runs in one process. */
class SparkRunIT {
  private static final String ON_SPARK = Sample.RUN + " --out spark --spark ";
  private static final String LOCALLY = Sample.RUN + " --out local";

  @TempDir private Path folder;
  private Processes processes;
  private Path gate;

  @BeforeEach
  void writeStudy() throws IOException {
    Sample.writeTo(folder);
    gate = Files.createDirectory(folder.resolve("gate"));
    processes = new Processes(folder);
  }

  @AfterEach
  void endProcesses() {
    processes.close();
  }

  @Test
  void theLauncherGivesTheLocalResultsOverSeveralRoundsAndLeavesNothingElse() throws Exception {
    String rounds =
        " --replications 20 --set precision.metric=sbs.measured_snr --set"
            + " precision.half_width=0.3dB";
    Child local = processes.jar(LOCALLY + rounds).endsWith(0);
    Set<String> before = names(folder);

    Child spark = processes.launcher("", ON_SPARK + "local[2]" + rounds).endsWith(0);

    assertSameTables();
    assertFalse(Files.readAllLines(folder.resolve("spark/summary.csv")).get(1).endsWith(",20"));
    assertEquals(local.err(), spark.err());
    assertEquals(Set.of(), names(processes.temporary));
    before.add("spark");
    assertEquals(before, names(folder));
  }

  @Test
  void sparkSubmitGivesTheLocalResultsBesideOlderLibraries() throws Exception {
    List<String> arguments = new ArrayList<>(List.of("--master", "local[2]"));
    arguments.addAll(
        List.of("--conf", "spark.serializer=org.apache.spark.serializer.KryoSerializer"));
    arguments.add(Processes.JAR.toString());
    arguments.addAll(List.of((ON_SPARK + "local[2] --verbose").split(" ")));

    Child spark =
        processes.spark("org.apache.spark.deploy.SparkSubmit", arguments, Map.of()).endsWith(0);

    processes.jar(LOCALLY).endsWith(0);
    assertSameTables();
    assertFalse(spark.err().contains("SparkContext"), spark.err());
  }

  @Test
  void killingOneOfTwoExecutorsInMidUnitChangesNoByte() throws Exception {
    StandaloneCluster cluster = new StandaloneCluster(processes);
    Child worker = cluster.addWorker(folder.resolve("installation"));
    String settings =
        String.join(
            " -Dspark.",
            "-Dspark.log.level=WARN",
            "executor.cores=1",
            "executor.memory=512m",
            "executor.defaultJavaOptions=-XX:TieredStopAtLevel=1",
            "executor.extraJavaOptions=-Dgate=" + gate);
    Child driver = processes.launcher(settings, ON_SPARK + cluster.url());
    driver.await("two executors at the gate", () -> names(gate).size() == 2);
    driver.await("stored unit", () -> Files.size(folder.resolve("spark/store/units.bin")) > 0);
    List<ProcessHandle> executors =
        worker
            .process()
            .children()
            .filter(child -> names(gate).contains("" + child.pid()))
            .toList();
    assertEquals(2, executors.size());

    assertTrue(executors.get(0).destroyForcibly());
    executors.get(0).onExit().get(30, TimeUnit.SECONDS);
    assertTrue(driver.process().isAlive());
    assertFalse(Files.exists(folder.resolve("spark/summary.csv")));
    Files.createFile(gate.resolve("open"));

    driver.endsWith(0);
    assertTrue(driver.err().matches("(?s).*Lost task .*ExecutorLostFailure.*"), driver.err());
    processes.jar(LOCALLY).endsWith(0);
    assertSameTables();
  }

  @Test
  void aKilledDriversWorkIsReusedWithoutSpark() throws Exception {
    Child driver = processes.launcher("-Dgate=gate", ON_SPARK + "local[1]");
    driver.await("task at the gate", () -> !names(gate).isEmpty());
    driver.await("stored unit", () -> Files.size(folder.resolve("spark/store/units.bin")) > 0);
    driver.process().destroyForcibly();
    driver.endsWith(137);

    processes.jar(Sample.RUN + " --out spark").endsWith(0);

    String record = Files.readString(folder.resolve("spark/run.json"));
    assertTrue(record.matches("(?s).*\"replications_reused\": [1-9].*"), record);
    processes.jar(LOCALLY).endsWith(0);
    assertSameTables();
  }

  @Test
  void aPluginsFailureReadsAsInALocalRun() throws Exception {
    String failing = " --set small_cells.sbs.policy.mode=fail";
    Child local = processes.jar(LOCALLY + failing).endsWith(2);

    Child spark = processes.launcher("", ON_SPARK + "local[2]" + failing).endsWith(2);

    assertTrue(local.err().contains("Gated.java:21: the policy 'gated' threw"), local.err());
    assertEquals(local.err(), spark.err());
  }

  @Test
  void aClusterWithoutWorkersIsGivenUp() throws Exception {
    String master = new StandaloneCluster(processes).url();

    Child driver = processes.launcher("-Dspark.hetsim.executorWait=1s", ON_SPARK + master);

    assertTrue(driver.endsWith(2).err().contains("has given no executor"), driver.err());
    assertFalse(driver.err().contains("\tat "), driver.err());
  }

  @Test
  void theJarAloneHasNoSparkAndSaysWhatToType() throws Exception {
    Child driver = processes.jar(ON_SPARK + "local").endsWith(2);

    assertTrue(driver.err().contains("./hetsim run ... --spark MASTER"), driver.err());
    assertFalse(Files.exists(folder.resolve("spark")));
    try (ZipFile jar = new ZipFile(Processes.JAR.toFile())) {
      assertFalse(jar.stream().anyMatch(entry -> entry.getName().startsWith("org/apache/spark")));
    }
  }

  private void assertSameTables() throws IOException {
    for (String name :
        List.of(
            "summary.csv",
            "nodes.csv",
            "comparison.csv",
            "replications.csv",
            "histograms.csv",
            "percentiles.csv")) {
      assertArrayEquals(
          Files.readAllBytes(folder.resolve("local").resolve(name)),
          Files.readAllBytes(folder.resolve("spark").resolve(name)),
          name);
    }
  }

  private static Set<String> names(Path parent) {
    return Stream.of(parent.toFile().list()).collect(Collectors.toSet());
  }
}
