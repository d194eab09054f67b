package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hetsim.study.internal.store.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests of the built jars, in processes of their own. */
class RunnableJarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheJarElsewhere() throws IOException {
    Files.copy(Path.of("target/hetsim.jar"), folder.resolve("copy.jar"));
    Files.copy(Path.of("scenarios/coexistence.yaml"), folder.resolve("study.yaml"));
  }

  private Process start(String log, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-jar",
                "copy.jar"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(log).toFile())
        .start();
  }

  private String finish(int status, String... arguments) throws IOException, InterruptedException {
    int exit = start("log", arguments).waitFor();
    String log = Files.readString(folder.resolve("log"));
    assertEquals(status, exit, log);
    return log;
  }

  @Test
  void aRunThatIsKilledFiveTimesEqualsOneThatIsNot() throws IOException, InterruptedException {
    finish(0, "run", "study.yaml", "--replications", "6000", "--out", "whole");
    String[] command = {
      "run", "study.yaml", "--replications", "6000", "--threads", "1", "--out", "killed"
    };
    File units = folder.resolve("killed/store/units.bin").toFile();
    for (int kill = 0; kill < 5; kill++) {
      long before = units.length();
      Process process = start("killed.log", command);
      while (process.isAlive() && units.length() <= before) {
        Thread.sleep(2);
      }
      assertTrue(process.isAlive(), "the run ended before it could be killed");
      if (kill == 0) {
        Cli.run("run", folder.resolve("study.yaml"), "--out", folder.resolve("killed"), "--force")
            .refused("another");
      }
      process.destroyForcibly().waitFor();
      assertFalse(Files.exists(folder.resolve("killed/summary.csv")));
    }
    assertTrue(finish(0, command).contains("reused"));
    assertEquals(
        -1,
        Files.mismatch(folder.resolve("whole/summary.csv"), folder.resolve("killed/summary.csv")));
  }

  @Test
  void theDefaultFolderIsNamedByTheStudyAndResumes() throws IOException, InterruptedException {
    assertTrue(
        finish(0, "run", "study.yaml", "--replications", "2")
            .matches("(?s).*output.coexistence-[0-9a-f]{8}\n"));
    assertTrue(
        finish(0, "run", "study.yaml", "--replications", "3")
            .contains("reused 2 stored replications; 1 to run"));
  }

  @Test
  void whatCannotRunIsRefusedWithAMend() throws IOException, InterruptedException {
    assertTrue(finish(2, "run", "study.yaml", "--kernel", "desmoj").contains("DESMOJ_JAR="));
    assertTrue(
        finish(2, "run", "study.yaml", "--set", "small_cells.sbs.count=5000").contains("-Xmx"));
    assertFalse(Files.exists(folder.resolve("output")));
  }

  @Test
  void theLibraryJarHoldsOnlyHetsim() throws IOException {
    try (ZipFile jar = new ZipFile("target/hetsim-" + Version.text() + ".jar")) {
      List<String> files =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      assertTrue(files.contains("org/hetsim/study/Study.class"));
      assertEquals(
          List.of(),
          files.stream()
              .filter(name -> name.contains("log4j") || !name.matches("(org/hetsim|META-INF)/.*"))
              .toList());
    }
  }
}
