package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/** The processes that a test starts in its folder. Closing kills them and their descendants. */
final class Processes implements AutoCloseable {
  static final Path JAR = Path.of("target/hetsim.jar").toAbsolutePath();

  private static final Path LAUNCHER = Path.of("hetsim").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final long MOST_SECONDS = 180;

  /** A small heap, and the one compiler that is quick to warm up. */
  private static final List<String> MODEST = List.of("-Xmx512m", "-XX:TieredStopAtLevel=1");

  /** What the processes have as their temporary folder. */
  final Path temporary;

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  /** A process, with the files that take its output. */
  record Child(Process process, Path outFile, Path errFile) {
    String out() throws IOException {
      return Files.readString(outFile);
    }

    String err() throws IOException {
      return Files.readString(errFile);
    }

    Child endsWith(int status) throws IOException, InterruptedException {
      assertTrue(process.waitFor(MOST_SECONDS, TimeUnit.SECONDS), "it still runs:\n" + err());
      assertEquals(status, process.exitValue(), err());
      return this;
    }

    /** Waits for something that must happen while the process lives. */
    void await(String what, Callable<Boolean> happened) throws Exception {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
      while (!happened.call()) {
        assertTrue(process.isAlive() && System.nanoTime() < deadline, "no " + what + ":\n" + err());
        Thread.sleep(50);
      }
    }
  }

  Processes(Path folder) throws IOException {
    this.folder = folder;
    temporary = Files.createDirectories(folder.resolve("tmp"));
  }

  /** Returns the jars of Spark and of hetsim's libraries, without hetsim itself. */
  static String sparkClassPath() throws IOException {
    return Files.readString(Path.of("target/spark/classpath")).strip();
  }

  /** Starts {@code ./hetsim}. */
  Child launcher(String javaOptions, String arguments) throws IOException {
    return start(
        List.of("bash", LAUNCHER.toString()),
        List.of(arguments.split(" ")),
        Map.of("JAVA_OPTS", String.join(" ", MODEST) + " -Djava.io.tmpdir=tmp " + javaOptions));
  }

  /** Starts the runnable jar alone. */
  Child jar(String arguments) throws IOException {
    List<String> command = java();
    command.addAll(List.of("-jar", JAR.toString()));
    return start(command, List.of(arguments.split(" ")), Map.of());
  }

  /** Starts one of Spark's programs on loopback, with the libraries of an installation first. */
  Child spark(String mainClass, List<String> arguments, Map<String, String> variables)
      throws IOException {
    String old = Path.of("target/spark/old-libraries").toAbsolutePath() + File.separator + "*";
    List<String> command = java();
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(List.of("-cp", old + File.pathSeparator + sparkClassPath(), mainClass));
    Map<String, String> all = new HashMap<>(variables);
    all.put("SPARK_LOCAL_IP", "127.0.0.1");
    all.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    return start(command, arguments, all);
  }

  private List<String> java() {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Djava.io.tmpdir=" + temporary));
    command.addAll(MODEST);
    return command;
  }

  private Child start(List<String> command, List<String> arguments, Map<String, String> variables)
      throws IOException {
    Path logs = Files.createDirectories(folder.resolve("logs"));
    Path out = logs.resolve(started.size() + ".out");
    Path err = logs.resolve(started.size() + ".err");
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command));
    builder.command().addAll(arguments);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("SPARK_.*|DESMOJ_JAR"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    started.add(process);
    process.getOutputStream().close();
    return new Child(process, out, err);
  }

  @Override
  public void close() {
    for (Process process : started) {
      // The id of a process that has ended may by now be a stranger's.
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
