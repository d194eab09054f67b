package org.hetsim.scenario.internal.tree;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** Returns a mend that names the nearest choice, and lists them all when they are few. */
  public static String suggest(String typed, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "There is nothing to choose from here; remove it.";
    }
    String word = typed.substring(0, Math.min(typed.length(), 100)).toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(choices, Comparator.comparingInt(choice -> distance(word, choice)));
    String all =
        choices.size() > MOST_LISTED ? "" : " Choose from: " + String.join(", ", choices) + ".";
    return "Did you mean '" + nearest + "'?" + (choices.size() == 1 ? "" : all);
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
