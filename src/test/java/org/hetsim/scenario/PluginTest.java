package org.hetsim.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.hetsim.Fixtures;
import org.hetsim.input.BadInputException;
import org.hetsim.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
  private static final Path SCENARIO = Path.of("scenarios/coexistence.yaml");

  @TempDir Path folder;

  /** The body starts on line 5. */
  private Path plugin(String kind, String body) throws IOException {
    return Files.writeString(
        folder.resolve("Mine.java"),
        "import org.hetsim.attribute.*; import org.hetsim.channel.*; import"
            + " org.hetsim.estimation.*;\n"
            + "import org.hetsim.mobility.*; import org.hetsim.policy.*; import"
            + " org.hetsim.random.*;\n"
            + ("public class Mine implements " + kind + "Model {\n")
            + "  public Declaration declaration() { return Declaration.of(\"mine\", \"A test.\");"
            + " }\n"
            + ("  public " + kind + " create(Arguments arguments) { " + body + " }\n}\n"));
  }

  private static Results run(Path plugin, String path) {
    return Fixtures.run(
        Scenario.read(SCENARIO, plugin).with("replications", "2").with(path, "mine"));
  }

  @Test
  void aPolicyKeepsStateThroughAReplicationAndNoLonger() throws IOException {
    Path plugin = plugin("Policy", "int[] calls = {0}; return now -> -calls[0]++;");
    assertEquals(
        -99.5, Fixtures.mean(run(plugin, "small_cells.sbs.policy").get("sbs", "power")), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Estimator|small_cells.sbs.estimator|return (window, known) -> new Estimate(300, 1, 400, false);|sbs|estimation_bias|0.2
          PathLoss|channel.macro_to_small.path_loss|return link -> 900;|sbs|weak_estimates|1
          Mobility|macro_users.mu.mobility|return start -> new Trajectory() { public Point at(double s) { return start.position(); } public boolean presentAt(double s) { return s < 4; } };|sbs|power|20
          """)
  void otherKindsUseTheSameDoor(
      String kind, String path, String body, String node, String metric, double expected)
      throws IOException {
    assertEquals(expected, Fixtures.mean(run(plugin(kind, body), path).get(node, metric)), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Policy|small_cells.sbs.policy|return now -> oops;|Mine.java:5: the plugin does not compile
          Policy|small_cells.sbs.policy|return now -> 1 / (now.seconds() > 5 ? 0 : 1);|Mine.java:5: the policy 'mine' threw java.lang.ArithmeticException: / by zero, in replication 0 at 5.02 s
          Policy|small_cells.sbs.policy|return now -> Double.NaN;|the policy 'mine' returned NaN from powerDbm(), in replication 0 at 4 s
          Policy|small_cells.sbs.policy|throw new IllegalArgumentException("no good");|no good
          Estimator|small_cells.sbs.estimator|return (w, k) -> new Estimate(Double.NaN, 0, 1, false);|the estimator 'mine' threw
          Estimator|small_cells.sbs.estimator|return (w, k) -> null;|returned null from estimate(), in replication 0 at 4 s
          PathLoss|channel.path_loss|return link -> Double.NaN;|the path_loss 'mine' returned NaN
          Mobility|macro_users.mu.mobility|return start -> s -> new Point(s > 1 ? Double.NaN : 50, 0);|at 1.02 s
          Fading|channel.fading|return new Fading() { public void draw(RandomStream r, double a, double b, double[] g) { g[0] = -1; } public double cdf(double g) { return 1; } };|drew the gain -1
          Shadowing|channel.shadowing|return new Shadowing() { public double gainDb(RandomStream r, double m, PathLoss.Clutter c) { return 1 / 0.0; } public double sigmaDb(PathLoss.Clutter c) { return 1; } public boolean redrawnEachBlock() { return true; } };|the shadowing 'mine' returned Infinity
          """)
  void aFailingPluginIsNamed(String kind, String path, String body, String expected)
      throws IOException {
    Path plugin = plugin(kind, body);
    String message = assertThrows(BadInputException.class, () -> run(plugin, path)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aJarWorksAndItsParametersAreCheckedAndSwept() throws IOException {
    String classPath = System.getProperty("java.class.path");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                "scenarios/plugins/Backoff.java"));
    Path jar = folder.resolve("backoff.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Backoff.class"));
      Files.copy(folder.resolve("Backoff.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/org.hetsim.attribute.Model"));
      out.write("Backoff\n".getBytes(StandardCharsets.UTF_8));
    }
    Scenario scenario =
        Scenario.read(SCENARIO, jar)
            .with("replications", "2")
            .with("small_cells.sbs.policy", "backoff");
    assertTrue(
        assertThrows(
                BadInputException.class,
                () -> scenario.with("small_cells.sbs.policy.margin", "3 m"))
            .getMessage()
            .contains("wrong unit"));
    Results results =
        Fixtures.run(scenario.with("sweep", "{small_cells.sbs.policy.margin: [1 dB, 5 dB]}"));
    assertEquals(
        4,
        Fixtures.mean(results.get("base", 0, "sbs", "power"))
            - Fixtures.mean(results.get("base", 1, "sbs", "power")),
        1e-7);
  }
}
