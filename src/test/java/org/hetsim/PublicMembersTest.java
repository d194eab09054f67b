package org.hetsim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public API to its lists. Each release has a file of what it added, which never changes.
 * What is not yet released stands in {@code next.txt}, which takes the version's name at a release.
 */
class PublicMembersTest {
  private static final Path LISTS = Path.of("src/test/resources/public-members");
  private static final Path NEXT = LISTS.resolve("next.txt");
  private static final String ABSTRACT = ": abstract ";
  private static final SortedSet<String> FOUND = PublicMembers.ofThisBuild();

  private static SortedSet<String> released() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    try (Stream<Path> files = Files.list(LISTS)) {
      for (Path file : files.filter(file -> !file.equals(NEXT)).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }

  private static List<String> breaks(SortedSet<String> released, Set<String> found) {
    List<String> breaks = new ArrayList<>();
    for (String line : released) {
      // An abstract method may gain a default.
      if (!found.contains(line) && !found.contains(line.replace(ABSTRACT, ": "))) {
        breaks.add("gone or changed: " + line);
      }
    }
    for (String line : found) {
      String type = line.substring(0, line.indexOf(':'));
      if (line.contains(ABSTRACT)
          && !released.contains(line)
          && !released.subSet(type + ":", type + ";").isEmpty()) {
        breaks.add("needs a default: " + line);
      }
    }
    return breaks;
  }

  @Test
  void whatIsReleasedStillLinks() throws IOException {
    assertTrue(released().contains("study.Study: static study.Study of(scenario.Scenario)"));
    assertEquals(List.of(), breaks(released(), FOUND));
  }

  @Test
  void eachNewMemberIsADecision() throws IOException {
    SortedSet<String> added = new TreeSet<>(FOUND);
    added.removeAll(released());
    if (Boolean.getBoolean("members.write")) {
      Files.writeString(NEXT, added.isEmpty() ? "" : String.join("\n", added) + "\n");
    }
    List<String> listed = Files.exists(NEXT) ? Files.readAllLines(NEXT) : List.of();
    assertEquals(
        List.of(),
        Stream.concat(
                added.stream().filter(line -> !listed.contains(line)).map(line -> "+ " + line),
                listed.stream().filter(line -> !added.contains(line)).map(line -> "- " + line))
            .toList(),
        "If users need these changes, list them:"
            + " mvn -Dquick test -Dtest=PublicMembersTest -Dmembers.write=true");
  }

  @Test
  void aChangedSignatureAndANewAbstractMethodAreBreaksButANewDefaultIsNot() {
    SortedSet<String> released =
        new TreeSet<>(Set.of("A: interface", "A: abstract int f()", "A: int g(int)"));
    assertEquals(
        List.of(),
        breaks(
            released,
            Set.of("A: interface", "A: int f()", "A: int g(int)", "AB: abstract int h()")));
    assertEquals(
        List.of("gone or changed: A: int g(int)", "needs a default: A: abstract int h()"),
        breaks(
            released,
            Set.of(
                "A: interface", "A: abstract int f()", "A: int g(long)", "A: abstract int h()")));
  }
}
