package org.hetsim.input;

import java.io.Serializable;

/**
 * One thing wrong with a user's input.
 *
 * @param source the file or flag that holds it
 * @param line its line, counted from 1, or 0 when it has none
 * @param cause what is wrong
 * @param mend what to do about it
 */
public record Fault(String source, int line, String cause, String mend) implements Serializable {
  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + ": " + cause + "\n  " + mend;
  }
}
