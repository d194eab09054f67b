package org.hetsim.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;

/** The faults and warnings of one file, gathered so that the user can mend several at once. */
public final class FileFaults {
  /** Reading stops at this many faults. */
  static final int MAX_FAULTS = 20;

  private static final int MAX_QUOTED_CHARS = 60;

  private final String source;
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();

  private record Skipped(int count, int firstLine, String advice) {}

  FileFaults(String source) {
    this.source = source;
  }

  /** Notes a fault after which reading can go on; throws once there are too many. */
  public void add(int line, String cause, String mend) {
    faults.add(new Fault(source, line, cause, mend));
    if (faults.size() == MAX_FAULTS) {
      throw fatal(
          0, "reading stopped after " + MAX_FAULTS + " faults", "Mend these and run again.");
    }
  }

  /** Notes, in whole sentences, a doubt about a file that can still be read. */
  public void warn(String text) {
    warnings.add(text);
  }

  /**
   * Counts something that is left out, for one warning about all of its kind.
   *
   * @param things such as "row(s) with no position"
   * @param advice a sentence, or nothing
   */
  public void skip(int line, String things, String advice) {
    skipped.merge(
        things,
        new Skipped(1, line, advice),
        (so, next) -> new Skipped(so.count + 1, Math.min(so.firstLine, line), advice));
  }

  /** Returns the warnings so far. They do not name the file. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    skipped.forEach(
        (things, so) ->
            all.add(
                ("Skipped "
                        + so.count
                        + " "
                        + things
                        + (so.count == 1 ? ", on line " : ", the first on line ")
                        + so.firstLine
                        + ". "
                        + so.advice)
                    .strip()));
    all.addAll(warnings);
    return List.copyOf(all);
  }

  /** Returns the exception for a fault that ends the reading, with the faults noted before it. */
  public BadInputException fatal(int line, String cause, String mend) {
    List<Fault> all = inOrder();
    all.add(new Fault(source, line, cause, mend));
    return new BadInputException(all);
  }

  /** Returns the exception for a file that holds more of something than its limit. */
  public BadInputException tooMany(int line, long limit, String things, String mend) {
    return fatal(line, "the file has more than the limit of " + limit + " " + things, mend);
  }

  /** Throws if any fault was noted. */
  public void throwIfAny() {
    if (!faults.isEmpty()) {
      throw new BadInputException(inOrder());
    }
  }

  /** Returns a piece of the input, shortened and on one line, for use in a message. */
  public static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  private List<Fault> inOrder() {
    List<Fault> sorted = new ArrayList<>(faults);
    sorted.sort(Comparator.comparingInt(Fault::line));
    return sorted;
  }
}
