package org.hetsim.attribute.internal;

import org.hetsim.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** A plugin threw, or returned something that is no answer. */
public final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int line;

  /** Records what went wrong, and the plugin's file and line if they are known. */
  public PluginFailure(String source, int line, String what, @Nullable Throwable cause) {
    super(what, cause);
    this.source = source;
    this.line = line;
  }

  /** Returns the error for the user. */
  public BadInputException during(String when) {
    var error =
        new BadInputException(
            source, line, getMessage() + ", in " + when, "Mend the plugin and run again.");
    error.initCause(this);
    return error;
  }
}
