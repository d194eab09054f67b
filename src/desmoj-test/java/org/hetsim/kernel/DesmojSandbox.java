package org.hetsim.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import desmoj.core.simulator.Experiment;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects what a test prints, and puts DESMO-J's process-wide epsilon back afterwards. */
final class DesmojSandbox implements BeforeEachCallback, AfterEachCallback {
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @Override
  public void beforeEach(ExtensionContext context) {
    PrintStream collector = new PrintStream(printed, true, UTF_8);
    System.setOut(collector);
    System.setErr(collector);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    setEpsilon(TimeUnit.MICROSECONDS);
    System.setOut(out);
    System.setErr(err);
  }

  /** Sets the epsilon and drops DESMO-J's warning that earlier tests made time objects. */
  void setEpsilon(TimeUnit epsilon) {
    Experiment.setEpsilon(epsilon);
    printed.reset();
  }

  String printed() {
    return printed.toString(UTF_8);
  }
}
