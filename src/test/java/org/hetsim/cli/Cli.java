package org.hetsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs the command line in this JVM. */
record Cli(int status, String out, String err) {
  static Cli run(Object... arguments) {
    return withInput("", arguments);
  }

  static Cli withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err));
    int status =
        Main.execute(
            terminal, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Asserts that the command succeeded. */
  Cli done() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts that the command refused its input with these words and no stack trace. */
  void refused(String... words) {
    assertEquals(2, status, out + err);
    assertFalse(err.contains("\tat "), err);
    for (String word : words) {
      assertTrue(err.contains(word), err);
    }
  }
}
