package org.hetsim.scenario.internal.tree;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 20;
  private static final int MOST_LISTED_WITHOUT_GUESS = 40;
  private static final int LEAST_PART_CHARS = 3;

  private Spelling() {}

  /** Returns a mend that names the nearest choice if any is near, and lists the choices if few. */
  public static String suggest(String typed, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "There is nothing to choose from here; remove it.";
    }
    String word = lower(typed);
    Optional<String> nearest =
        choices.stream()
            .filter(choice -> isNear(word, lower(choice)))
            .min(Comparator.comparingInt(choice -> distance(word, lower(choice))));
    if (nearest.isEmpty()) {
      return "Choose from: "
          + String.join(", ", choices.stream().limit(MOST_LISTED_WITHOUT_GUESS).toList())
          + (choices.size() > MOST_LISTED_WITHOUT_GUESS ? ", and others." : ".");
    }
    boolean lists = choices.size() > 1 && choices.size() <= MOST_LISTED;
    return "Did you mean '"
        + nearest.get()
        + "'?"
        + (lists ? " Choose from: " + String.join(", ", choices) + "." : "");
  }

  private static String lower(String name) {
    return name.substring(0, Math.min(name.length(), 100)).toLowerCase(Locale.ROOT);
  }

  /** Two names are near if they share two thirds of their letters, or one holds the other. */
  private static boolean isNear(String a, String b) {
    return 3 * distance(a, b) <= a.length() + b.length()
        || (Math.min(a.length(), b.length()) >= LEAST_PART_CHARS
            && (a.contains(b) || b.contains(a)));
  }

  /** The number of insertions and deletions, which favours a name that contains the typed one. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int k = 1; k < row.length; k++) {
        int next = a.charAt(i) == b.charAt(k - 1) ? diagonal : Math.min(row[k], row[k - 1]) + 1;
        diagonal = row[k];
        row[k] = next;
      }
    }
    return row[b.length()];
  }
}
