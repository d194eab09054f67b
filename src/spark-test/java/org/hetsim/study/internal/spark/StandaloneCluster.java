package org.hetsim.study.internal.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hetsim.study.internal.spark.Processes.Child;

/** Spark's own master and worker programs on loopback. Their class paths do not hold hetsim. */
final class StandaloneCluster {
  private static final Pattern STARTED = Pattern.compile("Starting Spark master at (\\S+)\\s");
  private static final String ON_LOOPBACK = "--host 127.0.0.1 --port 0 --webui-port 0";

  private final Processes processes;
  private final Child master;

  /** Starts a master, with no worker yet. */
  StandaloneCluster(Processes processes) throws Exception {
    this.processes = processes;
    master =
        processes.spark(
            "org.apache.spark.deploy.master.Master", List.of(ON_LOOPBACK.split(" ")), Map.of());
    master.await("leader", () -> master.err().contains("I have been elected leader"));
  }

  String url() throws IOException {
    Matcher match = STARTED.matcher(master.err());
    if (!match.find()) {
      throw new IllegalStateException(master.err());
    }
    return match.group(1);
  }

  /** Starts a worker with two cores. It starts its executors from an installation in a folder. */
  Child addWorker(Path home) throws Exception {
    install(home);
    Child worker =
        processes.spark(
            "org.apache.spark.deploy.worker.Worker",
            List.of((ON_LOOPBACK + " --cores 2 --memory 1g " + url()).split(" ")),
            Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.12",
                "JAVA_HOME", System.getProperty("java.home")));
    worker.await("registration", () -> worker.err().contains("Successfully registered"));
    return worker;
  }

  /** Makes an installation of one jar, which points to Spark's jars where they are. */
  private static void install(Path home) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(Processes.sparkClassPath().split(File.pathSeparator))
                .map(jar -> Path.of(jar).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectories(home.resolve("jars")).resolve("spark.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
