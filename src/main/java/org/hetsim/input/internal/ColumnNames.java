package org.hetsim.input.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names that a column may have. Case, spaces and punctuation do not count, so "SNR (dB)" is
 * "snr_db". The whole name must match, so "x (km)" is never taken for "x".
 */
public final class ColumnNames {
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Predicate<String> exact;
  private final Predicate<String> loose;

  private ColumnNames(Predicate<String> exact, Predicate<String> loose) {
    this.exact = exact;
    this.loose = loose;
  }

  /** Matches names against a regular expression over lower-case letters and digits. */
  public static ColumnNames matching(String regex) {
    Predicate<String> pattern = Pattern.compile(regex).asMatchPredicate();
    return new ColumnNames(name -> false, name -> pattern.test(key(name)));
  }

  /** Matches a name that the user gave. A column spelt exactly so wins over similar ones. */
  public static ColumnNames given(String given) {
    String key = key(given);
    return new ColumnNames(given::equals, name -> !key.isEmpty() && key.equals(key(name)));
  }

  /** Returns whether a header has such a column. */
  public boolean isIn(List<String> header) {
    return !indexesIn(header).isEmpty();
  }

  /** Returns whether one column has such a name. */
  public boolean matches(String name) {
    return exact.test(name) || loose.test(name);
  }

  List<Integer> indexesIn(List<String> header) {
    Predicate<String> test = header.stream().anyMatch(exact) ? exact : loose;
    return IntStream.range(0, header.size()).filter(i -> test.test(header.get(i))).boxed().toList();
  }

  private static String key(String name) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return DECORATION.matcher(folded).replaceAll("");
  }
}
