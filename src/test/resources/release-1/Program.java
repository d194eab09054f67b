import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.hetsim.input.BadInputException;
import org.hetsim.kernel.SsjScheduler;
import org.hetsim.network.Network;
import org.hetsim.report.Report;
import org.hetsim.scenario.Scenario;
import org.hetsim.study.Results;
import org.hetsim.study.Study;
import umontreal.ssj.simevents.Simulator;

/** A user's program for 0.1.0. Its arguments are a jar of Models and a result folder. */
public final class Program {
  private static final String YAML =
      """
      replications: 2
      duration: 4 blocks
      channel: {noise: -100 dBm, path_loss: slope, shadowing: haze, fading: flat}
      macro_cells: {mbs: {}}
      macro_users:
        mu: {position: [900 m, 0 m], mobility: aside}
      small_cells:
        sbs: {position: [0 m, 100 m], sensing: {blocks: 2}, receiver: ideal, estimator: first}
      small_users:
        su: {position: [0 m, 110 m]}
      """;

  public static void main(String[] arguments) {
    Scenario scenario =
        Scenario.parse(YAML, Path.of(arguments[0]))
            .with("small_cells.sbs.policy", "{model: ramp, floor: -15 dBm}");
    Path folder = Path.of(arguments[1]);
    Results results = Study.of(scenario).threads(1).kernel("ssj").run(folder);
    say("macro_power", results.get("mu", "macro_power").mean().getAsDouble());
    say("power", Results.open(folder).get("base", 0, "sbs", "power").mean().getAsDouble());
    Report.write(folder);
    System.out.println("report " + Files.exists(folder.resolve("report.html")));

    Simulator host = new Simulator();
    host.init();
    Network network = scenario.install(SsjScheduler.on(host, TimeUnit.SECONDS), 0);
    network.estimates().listen(heard -> say(heard.macroUser(), heard.estimate().distanceMetres()));
    host.start();
    say("access", network.metric("sbs", "access").getAsDouble());

    try {
      scenario.with("duration", "soon");
    } catch (BadInputException e) {
      System.out.println("faults " + e.faults().size());
    }
  }

  private static void say(String name, double value) {
    System.out.println(String.format(Locale.ROOT, "%s %.2f", name, value));
  }
}
