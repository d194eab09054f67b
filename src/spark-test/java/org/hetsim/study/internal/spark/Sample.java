package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** A study with an input file, a plugin in each of the three forms, a sweep and variants. */
final class Sample {
  /** The arguments that run it, from the folder that it is written to. */
  static final String RUN =
      "run study.yaml --plugin Gated.java --plugin quiet.jar --plugin dice.py";

  private static final String SCENARIO =
      """
      replications: 1100
      duration: 20 blocks
      macro_cells:
        mbs: {position: [0 m, 0 m]}
      macro_users:
        car: {mobility: {model: trace, file: data/cars.csv}}
      small_cells:
        sbs:
          position: [100 m, 0 m]
          sensing: {blocks: 10}
          policy: {model: gated}
      sweep:
        small_cells.sbs.max_power: [-20 dBm, 20 dBm]
      variants:
        open: {}
        gated: {small_cells.sbs.policy: {model: gated, mode: wait}}
        quiet: {small_cells.sbs.policy: quiet}
        dice: {small_cells.sbs.policy: dice}
      """;

  /**
   * In the mode {@code wait}, a process that has the property {@code gate} leaves its id in that
   * folder and stops in mid-unit until the gate opens. In the mode {@code fail} it throws.
   */
  private static final String GATED =
      """
      import java.io.File;
      import java.util.concurrent.locks.LockSupport;
      import org.hetsim.attribute.*;
      import org.hetsim.policy.*;

      public class Gated implements PolicyModel {
        static final Parameter<String> MODE = Parameter.of("mode", String.class, "").orElse("go");
        static final String GATE = System.getProperty("gate");

        static class Own extends RuntimeException {}

        public Declaration declaration() {
          return Declaration.of("gated", "For tests.", OutageTarget.OUTAGE, MODE);
        }

        public Policy create(Arguments arguments) {
          OutageTarget target = OutageTarget.of(arguments);
          String mode = arguments.get(MODE);
          return now -> {
            if (mode.equals("fail")) {
              throw new Own();
            }
            if (mode.equals("wait") && GATE != null) {
              for (int i = 0; i < 3000 && !new File(GATE, "open").exists(); i++) {
                new File(GATE, "" + ProcessHandle.current().pid()).mkdir();
                LockSupport.parkNanos(50_000_000);
              }
            }
            return now.ringPowerDbm(target) - mode.length();
          };
        }
      }
      """;

  private static final String QUIET =
      """
      import org.hetsim.attribute.*;
      import org.hetsim.policy.*;

      public class Quiet implements PolicyModel {
        public Declaration declaration() {
          return Declaration.of("quiet", "For tests.");
        }

        public Policy create(Arguments arguments) {
          return now -> -30;
        }
      }
      """;

  private static final String DICE =
      """
      from hetsim import Policy

      class Dice(Policy):
          name = "dice"

          def power_dbm(self, now):
              return -30 + now.random.normal()
      """;

  private Sample() {}

  static void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("study.yaml"), SCENARIO);
    Files.writeString(
        Files.createDirectory(folder.resolve("data")).resolve("cars.csv"),
        "time,id,x,y\n0,van,200,100\n1,van,220,100\n0,taxi,-300,-200\n1,taxi,-280,-210\n");
    Files.writeString(folder.resolve("Gated.java"), GATED);
    Files.writeString(folder.resolve("dice.py"), DICE);
    Path build = Files.createDirectory(folder.resolve("build"));
    Path source = Files.writeString(build.resolve("Quiet.java"), QUIET);
    String[] options = {"-proc:none", "-cp", Processes.JAR.toString(), source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("quiet.jar")))) {
      jar.putNextEntry(new ZipEntry("Quiet.class"));
      Files.copy(build.resolve("Quiet.class"), jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/org.hetsim.attribute.Model"));
      jar.write("Quiet\n".getBytes(StandardCharsets.UTF_8));
    }
  }
}
