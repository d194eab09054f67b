package org.hetsim.study.internal.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.Utils;
import org.hetsim.input.BadInputException;

/** A connection to Spark, set up for hetsim's work. The user's Spark settings win. */
final class Cluster implements AutoCloseable {
  private static final String WAIT_KEY = "spark.hetsim.executorWait";
  private static final Duration WAIT_BEFORE_WARNING = Duration.ofSeconds(30);
  static final String CHECK_MASTER =
      "Check the Spark settings, and that this is the master's port and not its web page's."
          + " For a cluster of another Spark version, use its spark-submit.";

  final JavaSparkContext context;

  private final Master master;
  private final Duration mostWait;
  private boolean warned;

  /** Connects, and sends the executors the jars that spark-submit has not sent. */
  Cluster(Master master, String name, Collection<Path> jars) {
    this.master = master;
    try {
      SparkConf settings = settings(master, name);
      mostWait = Duration.ofSeconds(settings.getTimeAsSeconds(WAIT_KEY, "10min"));
      context = new JavaSparkContext(settings);
    } catch (Exception | LinkageError e) {
      throw notStarted(master, e);
    }
    if (!master.isLocal() && !Boolean.getBoolean("SPARK_SUBMIT")) {
      jars.forEach(jar -> context.addJar(jar.toUri().toString()));
    }
  }

  /**
   * Refuses a Java on which Spark cannot start. Hadoop's look-up of the user is tried, and not the
   * version compared, because a newer Hadoop does without the call that JDK 23 disabled.
   */
  static void requireFitJava(Callable<?> findUser) {
    try {
      findUser.call();
    } catch (UnsupportedOperationException e) {
      var refusal =
          new BadInputException(
              "--spark",
              0,
              "this Spark cannot run on Java "
                  + Runtime.version().feature()
                  + ": its Hadoop library calls Subject.getSubject, which Java 23 and newer refuse",
              "Point JAVA_HOME at JDK 17 or 21, or run without --spark.");
      refusal.initCause(e);
      throw refusal;
    } catch (Exception e) {
      throw refusal("Spark cannot tell who the user is", e, "Check the Hadoop settings.");
    }
  }

  static SparkConf settings(Master master, String name) {
    String loopback = master.loopback();
    if (loopback != null) {
      // Spark would else search the network interfaces and ask DNS for this machine's name.
      Utils.setCustomHostname(loopback);
    }
    SparkConf settings =
        new SparkConf()
            .setMaster(master.url())
            .setAppName(System.getProperty("spark.app.name", "hetsim") + ": " + name)
            // Kryo, which clusters often choose, cannot read records.
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // The driver keeps this history even without a web page.
            .setIfMissing("spark.ui.retainedJobs", "20")
            .setIfMissing("spark.ui.retainedStages", "20")
            .setIfMissing("spark.ui.retainedTasks", "200");
    if (loopback != null) {
      settings.setIfMissing("spark.driver.host", loopback);
      settings.setIfMissing("spark.driver.bindAddress", settings.get("spark.driver.host"));
    }
    return settings;
  }

  static BadInputException notStarted(Master master, Throwable failure) {
    String mend;
    if (failure instanceof LinkageError || master.isManaged()) {
      mend = "Start hetsim with the cluster's spark-submit, and check its settings.";
    } else if (master.isLocal()) {
      mend = "Check the Spark settings. Spark needs a heap of 512 MB.";
    } else {
      mend = CHECK_MASTER;
    }
    return refusal("Spark did not start on " + master.url(), failure, mend);
  }

  /** Returns the error for a job that Spark has given up. */
  BadInputException gaveUp(Throwable failure) {
    return refusal(
        "Spark gave up the work on " + master.url(),
        failure,
        "See the executors' logs; they need Java 17 to 22. The same command goes on from the"
            + " work that is stored.");
  }

  /** Spark's messages hold whole stack traces, which are left to {@code --verbose}. */
  private static BadInputException refusal(String what, Throwable failure, String mend) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    var refusal =
        new BadInputException(
            "--spark", 0, what + ": " + message.lines().findFirst().orElse(""), mend);
    refusal.initCause(failure);
    return refusal;
  }

  /** Spark stops itself when no master answers, and a job sent at that moment never ends. */
  void requireRunning() {
    if (context.sc().isStopped()) {
      throw new BadInputException(
          "--spark", 0, "Spark has stopped on " + master.url(), CHECK_MASTER);
    }
  }

  /** Returns whether anything can run a task now. Spark lists the driver among the executors. */
  boolean hasExecutors() {
    return master.isLocal() || context.sc().statusTracker().getExecutorInfos().length > 1;
  }

  /** Warns of a long wait for executors, and ends one that is too long. Spark never would. */
  void waited(Duration time) {
    String cause = master.url() + " has given no executor for " + time.toSeconds() + " s";
    String mend =
        "Check that its workers have free cores and memory, and can reach this machine. "
            + WAIT_KEY
            + " sets how long to wait.";
    if (time.compareTo(mostWait) > 0) {
      throw new BadInputException("--spark", 0, cause, mend);
    }
    if (!warned && time.compareTo(WAIT_BEFORE_WARNING) > 0) {
      warned = true;
      SparkLog.warn(cause + ". " + mend);
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
