package org.hetsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Times whole processes, taken in turn, and prints their medians and ratios. Run it from the
 * project's root, with the names of the parts to run, or none for all.
 */
public final class WholeProcess {
  private static final Path WORK = Path.of("target", "benchmark");
  private static final String SENSING = "scenarios/sensing.yaml";
  private static final String CITY = "scenarios/city.yaml";
  private static final String DENSE = "scenarios/dense.yaml";
  private static final int ROUNDS = Integer.getInteger("rounds", 5);

  private WholeProcess() {}

  /** A command, its heap if it is hetsim, and the seconds that its runs took. */
  private record Job(String name, String heap, List<String> command, List<Double> seconds) {
    Job(String name, String heap, String... command) {
      this(name, heap, new ArrayList<>(List.of(command)), new ArrayList<>());
    }

    static Job study(String name, String heap, String scenario, int threads, String... sets) {
      Job job = new Job(name, heap, "./hetsim", "run", scenario, "--force");
      job.command.addAll(List.of("--threads", "" + threads, "--out", job.folder().toString()));
      for (String set : sets) {
        job.command.addAll(List.of("--set", set));
      }
      return job;
    }

    Path folder() {
      return WORK.resolve(name.replaceAll("\\W+", "-"));
    }

    Path log() {
      return Path.of(folder() + ".log");
    }

    boolean run() throws InterruptedException {
      var builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log().toFile());
      builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
      // NumPy's matrix products get one thread, as hetsim does.
      builder.environment().put("OPENBLAS_NUM_THREADS", "1");
      long start = System.nanoTime();
      try {
        return builder.start().waitFor() == 0 && seconds.add((System.nanoTime() - start) / 1e9);
      } catch (IOException noSuchProgram) {
        return false;
      }
    }

    double median() {
      List<Double> sorted = seconds.stream().sorted().toList();
      return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
  }

  /** Runs the benchmark. */
  public static void main(String[] parts) throws IOException, InterruptedException {
    Files.createDirectories(WORK);
    require(new Job("build", "256m", "./hetsim", "--version"));
    for (String part :
        parts.length > 0
            ? List.of(parts)
            : List.of(
                "peers", "long", "dense", "power", "lte", "threads", "network", "length",
                "growth")) {
      switch (part) {
        case "peers" -> peers(10_000);
        case "long" -> peers(50_000);
        case "dense" -> dense();
        case "power" -> power();
        case "lte" -> lte();
        case "threads" -> threads();
        case "network" -> network();
        case "length" -> length();
        case "growth" -> growth();
        default -> {
          System.err.println(
              "error: the parts are peers, long, dense, power, lte, threads, network, length and"
                  + " growth.");
          System.exit(2);
        }
      }
    }
  }

  private static void peers(int replications) throws IOException, InterruptedException {
    List<Job> peers = new ArrayList<>();
    String program = WORK.resolve("ns3_sensing").toString();
    String compile = "g++ -O2 -std=c++17 src/bench/peers/ns3_sensing.cc -lns3-core -o " + program;
    if (new Job("compile", "", compile.split(" ")).run()) {
      peers.add(new Job("ns-3", "", program, "" + replications));
    } else {
      System.out.println("ns-3 is left out: it needs g++ and Debian's libns3-dev.");
    }
    numpy("numpy_sensing.py", "" + replications).ifPresent(peers::add);
    Job hetsim = Job.study("hetsim", "256m", SENSING, 1, "replications=" + replications);
    Job check = new Job("hetsim check", "256m", "./hetsim", "check", SENSING);
    time(Stream.concat(peers.stream(), Stream.of(hetsim, check)).toArray(Job[]::new));
    for (Job peer : peers) {
      ratio(peer, hetsim);
    }
  }

  private static Optional<Job> numpy(String script, String... arguments)
      throws InterruptedException {
    if (new Job("import", "", "python3", "-c", "import numpy").run()) {
      Job job = new Job("NumPy", "", "python3", "src/bench/peers/" + script);
      job.command.addAll(List.of(arguments));
      return Optional.of(job);
    }
    System.out.println("NumPy is left out: python3 cannot import it.");
    return Optional.empty();
  }

  /** Ten times the links: the square root of ten times as many cells and users. */
  private static void dense() throws IOException, InterruptedException {
    Optional<Job> peer = numpy("numpy_dense.py", "30");
    Job dense = Job.study("dense", "1g", DENSE, 1, "replications=30");
    Job tenfold =
        Job.study(
            "10x links",
            "1g",
            DENSE,
            1,
            "replications=30",
            "macro_cells.site.position.rings=4",
            "macro_users.phone.count=1830",
            "small_cells.pico.count=600",
            "small_users.guest.count=1200");
    time(Stream.concat(peer.stream(), Stream.of(dense, tenfold)).toArray(Job[]::new));
    peer.ifPresent(numpy -> ratio(numpy, dense));
    ratio(tenfold, dense);
    perLink(dense, tenfold);
  }

  private static void power() throws IOException, InterruptedException {
    power("full", "{}", 1500);
    power("wmmse", "{controller: wmmse}", 600);
  }

  private static void power(String rule, String variant, int replications)
      throws IOException, InterruptedException {
    Optional<Job> peer = numpy("numpy_power.py", "" + replications, rule);
    Job hetsim =
        Job.study(
            rule,
            "512m",
            "scenarios/power-control/power-control.yaml",
            1,
            "replications=" + replications,
            "variants={" + rule + ": " + variant + "}");
    time(Stream.concat(peer.stream(), Stream.of(hetsim)).toArray(Job[]::new));
    peer.ifPresent(numpy -> ratio(numpy, hetsim));
  }

  /** ns-3 takes 0.15 s to attach its users, so its cost is that of a further half second. */
  private static void lte() throws IOException, InterruptedException {
    Job hetsim =
        Job.study(
            "hetsim 30 s",
            "512m",
            "scenarios/link/lte-uma.yaml",
            1,
            "replications=1",
            "duration=30 s",
            "macro_cells.site.position.rings=1",
            "users.ue.count=210");
    String program = WORK.resolve("ns3_lte").toString();
    String compile =
        "g++ -O2 -std=c++17 src/bench/peers/ns3_lte.cc -lns3-core -lns3-lte -lns3-mobility"
            + " -lns3-network -o "
            + program;
    if (!new Job("compile", "", compile.split(" ")).run()) {
      System.out.println("ns-3 is left out: it needs g++ and Debian's libns3-dev.");
      time(hetsim);
      return;
    }
    Job start = new Job("ns-3 0.15 s", "", program, "0.15");
    Job peer = new Job("ns-3 0.65 s", "", program, "0.65");
    time(start, peer, hetsim);
    print(
        "ns-3 / hetsim = %.0f for each simulated second",
        (peer.median() - start.median()) / 0.5 / (hetsim.median() / 30));
  }

  private static void perLink(Job... jobs) throws IOException {
    for (Job job : jobs) {
      String record = Files.readString(job.folder().resolve("run.json"));
      double links =
          Double.parseDouble(record.replaceAll("(?s).*\"link_subblocks\": (\\d+).*", "$1"));
      print("%s: %.3g link-subblocks at %.2f ns", job.name, links, 1e9 * job.median() / links);
    }
  }

  private static void threads() throws IOException, InterruptedException {
    Job one = Job.study("one thread", "256m", SENSING, 1, "replications=120000");
    Job two = Job.study("two threads", "256m", SENSING, 2, "replications=120000");
    time(one, two);
    ratio(one, two);
  }

  private static void network() throws IOException, InterruptedException {
    Job city = Job.study("city", "256m", CITY, 1);
    Job tenfold =
        Job.study(
            "10x users and channels",
            "512m",
            CITY,
            1,
            "macro_users.phone.count=700",
            "small_users.guest.count=560",
            "macro_cells.site.channels=50");
    Job large =
        Job.study(
            "19 + 570 + 190 nodes",
            "512m",
            CITY,
            1,
            "replications=1",
            "macro_cells.site.position.rings=2",
            "macro_users.phone.count=570",
            "small_cells.pico.count=190",
            "small_users.guest.count=380");
    time(city, tenfold, large);
    ratio(tenfold, city);
    perLink(city, tenfold, large);
  }

  private static void length() throws IOException, InterruptedException {
    String scenario = "scenarios/coexistence.yaml";
    Job plain = Job.study("coexistence", "256m", scenario, 1, "replications=3000");
    Job more = Job.study("10x replications", "256m", scenario, 1, "replications=30000");
    Job longer =
        Job.study("10x duration", "256m", scenario, 1, "replications=3000", "duration=80 s");
    time(plain, more, longer);
    ratio(more, plain);
    ratio(longer, plain);
  }

  /** Each study as it is, with ten times the users on the same cells, and ten times as long. */
  private static void growth() throws IOException, InterruptedException {
    growth(
        "underlay/guard",
        "variants={guard: {}}",
        "duration=9000 blocks",
        "macro_users.phone.count=2100",
        "macro_users.visitor.count=420",
        "small_users.guest.count=420");
    growth(
        "indoor/flats",
        "variants={guard: {}}",
        "duration=5000 blocks",
        "users.neighbour.count=1400",
        "users.walker.count=700");
    growth("link/lte-uma", "variants={lte: {}}", "duration=20 s", "users.ue.count=5700");
  }

  private static void growth(String study, String variant, String longer, String... moreUsers)
      throws IOException, InterruptedException {
    String scenario = "scenarios/" + study + ".yaml";
    Job plain = Job.study(study, "512m", scenario, 1, variant, "replications=1");
    Job users = Job.study("10x users", "2g", scenario, 1, variant, "replications=1");
    Stream.of(moreUsers).forEach(set -> users.command.addAll(List.of("--set", set)));
    Job duration =
        Job.study("10x duration", "512m", scenario, 1, variant, "replications=1", longer);
    time(plain, users, duration);
    perLink(plain, users, duration);
  }

  private static void time(Job... jobs) throws IOException, InterruptedException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Job job : jobs) {
        require(job);
      }
    }
    for (Job job : jobs) {
      print(
          "%-24s median %6.2f s, from %.2f to %.2f s",
          job.name, job.median(), Collections.min(job.seconds), Collections.max(job.seconds));
    }
  }

  private static void require(Job job) throws IOException, InterruptedException {
    if (!job.run()) {
      throw new IOException(job.command + " failed. See " + job.log());
    }
  }

  private static void ratio(Job slower, Job faster) {
    print("%s / %s = %.2f", slower.name, faster.name, slower.median() / faster.median());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
