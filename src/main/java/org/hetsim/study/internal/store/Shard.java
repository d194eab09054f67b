package org.hetsim.study.internal.store;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.input.BadInputException;

/**
 * One of {@code count} runs that share out a study's replications.
 *
 * @param number counted from 1
 */
public record Shard(int number, int count) {
  /** The whole study. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher match = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (match.matches()) {
      Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard",
        0,
        "'" + text + "' is not a shard",
        "Write I/N with I from 1 to N, such as 2/8.");
  }

  /** Returns its first replication. */
  int from(int replications) {
    return (int) ((long) replications * (number - 1) / count);
  }

  /** Returns one past its last replication. */
  int to(int replications) {
    return (int) ((long) replications * number / count);
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
