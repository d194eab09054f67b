package org.hetsim.study.internal.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code --spark}.
 *
 * @param loopback the address for the driver, when nothing of the cluster is off this machine
 */
record Master(String url, @Nullable String loopback) {
  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(, *[1-9]\\d{0,3})?])?");
  private static final Pattern MANAGED = Pattern.compile("yarn|k8s://\\S+");
  private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\w:.]+]):(\\d{1,5})");
  private static final int MOST_PORT = 65_535;

  /** For all of a cluster's addresses together. */
  private static final int CONNECT_MILLIS = 3000;

  /** Reads a master, and tries a standalone one: Spark would take a minute to give it up. */
  static Master find(String url) {
    if (LOCAL.matcher(url).matches()) {
      return new Master(url, InetAddress.getLoopbackAddress().getHostAddress());
    }
    if (MANAGED.matcher(url).matches()) {
      return new Master(url, null);
    }
    List<InetSocketAddress> addresses = addresses(url);
    List<InetSocketAddress> open = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    String loopback = null;
    for (InetSocketAddress address : addresses) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.getHostString(), address.getPort()),
            Math.max(1, CONNECT_MILLIS / addresses.size()));
        if (open.isEmpty() && socket.getInetAddress().isLoopbackAddress()) {
          loopback = address.getHostString();
        }
        open.add(address);
      } catch (IOException e) {
        failures.add(e instanceof UnknownHostException ? "no such host" : e.getMessage());
      }
    }
    if (open.isEmpty()) {
      throw new BadInputException(
          "--spark",
          0,
          "the master " + url + " cannot be reached (" + String.join("; ", failures) + ")",
          "Check that it runs, and copy its URL from the top of its web page.");
    }
    Master master = new Master(url, loopback);
    MasterProbe.requireAnswer(master, open);
    return master;
  }

  /** A standalone cluster may have several masters, of which one leads. */
  private static List<InetSocketAddress> addresses(String url) {
    if (!url.startsWith(STANDALONE)) {
      throw malformed(url);
    }
    List<InetSocketAddress> addresses = new ArrayList<>();
    for (String text : url.substring(STANDALONE.length()).split(",", -1)) {
      Matcher match = ADDRESS.matcher(text);
      int port = match.matches() ? Integer.parseInt(match.group(2)) : 0;
      if (port < 1 || port > MOST_PORT) {
        throw malformed(url);
      }
      addresses.add(InetSocketAddress.createUnresolved(match.group(1), port));
    }
    return addresses;
  }

  private static BadInputException malformed(String url) {
    return new BadInputException(
        "--spark",
        0,
        "'" + url + "' is not a Spark master",
        "Write 'local[*]', 'local[N]', spark://HOST:PORT, yarn or k8s://URL.");
  }

  /** Returns whether the tasks run in the driver's own process. */
  boolean isLocal() {
    return url.startsWith("local");
  }

  /** Returns whether YARN or Kubernetes starts the executors. */
  boolean isManaged() {
    return MANAGED.matcher(url).matches();
  }
}
