package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hetsim.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line under a Log4j configuration of the user's. */
class UserLogIT {
  /** The fixed power is above the limit, which gives a warning. */
  private static final String RUN =
      "run study.yaml --quiet --replications 2 --out results --set small_cells.sbs.policy=fixed"
          + " --set small_cells.sbs.policy.power=30dBm";

  @TempDir Path folder;

  private void configure(String appender, String attribute) throws Exception {
    Files.writeString(
        folder.resolve("log.xml"),
        """
        <Configuration>
          <Appenders>
            <%1$s name="mine" %2$s><PatternLayout pattern="[%%level %%c] %%m%%n"/></%1$s>
          </Appenders>
          <Loggers><Root level="debug"><AppenderRef ref="mine"/></Root></Loggers>
        </Configuration>
        """
            .formatted(appender, attribute));
  }

  private String standardError(int status, String arguments) throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"), Files.readString(Path.of("scenarios/coexistence.yaml")));
    Map<String, String> option = Map.of("JDK_JAVA_OPTIONS", "-Dlog4j2.configurationFile=log.xml");
    int exit = Commands.start(folder, option, arguments).waitFor();
    String err = Files.readString(folder.resolve("err"));
    assertEquals(status, exit, err);
    return err;
  }

  @Test
  void aFileGetsWarningsAndErrorsAndTheTerminalKeepsThem() throws Exception {
    configure("File", "fileName='hetsim.log'");

    assertTrue(standardError(0, RUN).contains("warning: "));
    assertTrue(standardError(2, "check absent.yaml").contains("error: absent.yaml"));

    String log = Files.readString(folder.resolve("hetsim.log"));
    assertTrue(log.contains("[WARN org.hetsim.cli] "), log);
    assertTrue(log.contains("[ERROR org.hetsim.cli] absent.yaml"), log);
  }

  @Test
  void aConsoleTakesThePlaceOfHetsimsOwnLines() throws Exception {
    configure("Console", "target='SYSTEM_ERR'");

    String err = standardError(0, RUN);

    assertTrue(err.contains("[WARN org.hetsim.cli] ") && !err.contains("warning: "), err);
  }

  @Test
  void aMissingFileLosesNoWarning() throws Exception {
    String err = standardError(0, RUN);

    assertTrue(err.contains("no appender in 'log.xml'") && err.contains("max_power"), err);
  }
}
