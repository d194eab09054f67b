package org.hetsim.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;

/** The faults found in one file, gathered so that the user can mend several at once. */
public final class FileFaults {
  /** Reading stops at this many faults. */
  static final int MAX_FAULTS = 20;

  private static final int MAX_QUOTED_CHARS = 60;

  private final String source;
  private final List<Fault> faults = new ArrayList<>();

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
