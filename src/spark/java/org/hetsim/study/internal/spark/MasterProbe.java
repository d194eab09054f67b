package org.hetsim.study.internal.spark;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.rpc.RpcEnv;
import org.hetsim.input.BadInputException;
import scala.Option;

/**
 * Asks an open port whether it is a master, as Spark's driver first does. The driver itself asks
 * three times, 20 s apart, and these numbers are no settings.
 */
final class MasterProbe {
  private static final String WAIT_KEY = "spark.hetsim.masterWait";

  private MasterProbe() {}

  /** Returns as soon as one of the addresses has answered as a master, leading or not. */
  static void requireAnswer(Master master, List<InetSocketAddress> addresses) {
    long seconds;
    RpcEnv client;
    try {
      SparkConf settings = Cluster.settings(master, "probe");
      seconds = settings.getTimeAsSeconds(WAIT_KEY, "6s");
      client = environment(settings, true);
    } catch (LinkageError e) {
      // These classes are Spark's internals. Where they differ, the driver finds out by itself.
      return;
    } catch (Exception e) {
      throw Cluster.notStarted(master, e);
    }
    List<Callable<Object>> questions =
        addresses.stream().map(address -> question(client, address)).toList();
    ExecutorService askers = Executors.newCachedThreadPool();
    try {
      askers.invokeAny(questions, seconds, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw noMaster(master, "it answers as something else", Cluster.CHECK_MASTER, e);
    } catch (TimeoutException e) {
      String mend = Cluster.CHECK_MASTER + " " + WAIT_KEY + " sets how long to wait.";
      throw noMaster(master, "it has not answered as one in " + seconds + " s", mend, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      askers.shutdownNow();
      client.shutdown();
    }
  }

  /** Makes Spark's messaging, with the user's authentication. A client listens on no port. */
  static RpcEnv environment(SparkConf settings, boolean client) {
    var security =
        new SecurityManager(
            settings, Option.empty(), SecurityManager.$lessinit$greater$default$3());
    return RpcEnv.create(
        "hetsim", settings.get("spark.driver.host", "localhost"), 0, settings, security, client);
  }

  private static Callable<Object> question(RpcEnv client, InetSocketAddress address) {
    String uri = "spark://Master@" + address.getHostString() + ":" + address.getPort();
    return () -> client.setupEndpointRefByURI(uri);
  }

  private static BadInputException noMaster(Master master, String why, String mend, Exception e) {
    var refusal =
        new BadInputException("--spark", 0, master.url() + " is no Spark master: " + why, mend);
    refusal.initCause(e);
    return refusal;
  }
}
