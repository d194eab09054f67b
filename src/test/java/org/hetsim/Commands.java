package org.hetsim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** hetsim in a process of its own, with its streams in the files {@code out} and {@code err}. */
public final class Commands {
  private Commands() {}

  /** Starts a command in a folder, with further variables in its environment. */
  public static Process start(Path folder, Map<String, String> variables, String arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.hetsim.cli.Main"));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().putAll(variables);
    return builder.start();
  }

  /** Returns whether a process runs. One that only waits to be reaped does not. */
  public static boolean runs(long pid) {
    try {
      return !Files.readString(Path.of("/proc/" + pid + "/stat")).contains(") Z ");
    } catch (IOException gone) {
      return false;
    }
  }

  /** Returns whether a process still runs after ample time to end. */
  public static boolean outlives(long pid) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
    while (runs(pid) && System.nanoTime() < deadline) {
      Thread.sleep(20);
    }
    return runs(pid);
  }
}
