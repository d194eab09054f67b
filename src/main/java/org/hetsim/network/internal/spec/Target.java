package org.hetsim.network.internal.spec;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a name in a scenario refers to.
 *
 * @param group its index among all groups
 * @param from its first member
 * @param to one past its last member
 */
public record Target(int group, int from, int to) {
  private static final Pattern MEMBER = Pattern.compile("(.*)-([1-9]\\d{0,8})", Pattern.DOTALL);

  /** Finds a group, or else a group's member. */
  public static Optional<Target> find(List<Group> groups, String name) {
    for (int g = 0; g < groups.size(); g++) {
      if (groups.get(g).name().equals(name)) {
        return Optional.of(new Target(g, 0, groups.get(g).count()));
      }
    }
    return findMember(groups, name);
  }

  /** Finds a group's member. */
  public static Optional<Target> findMember(List<Group> groups, String name) {
    Matcher match = MEMBER.matcher(name);
    if (match.matches()) {
      int number = Integer.parseInt(match.group(2));
      for (int g = 0; g < groups.size(); g++) {
        Group group = groups.get(g);
        if (group.numbered() && number <= group.count() && group.name().equals(match.group(1))) {
          return Optional.of(new Target(g, number - 1, number));
        }
      }
    }
    return Optional.empty();
  }
}
