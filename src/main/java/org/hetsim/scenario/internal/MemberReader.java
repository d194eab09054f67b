package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.scenario.internal.tree.Value;

/**
 * Reads a group's {@code members}: for some members, by number, the paths at which they differ from
 * the group. A path such as {@code small_cells.pico-3.bias} leads there.
 */
final class MemberReader {
  static final String KEY = "members";

  /** The keys that shape the group as a whole, or its rows in the results. */
  private static final List<String> OF_THE_GROUP =
      List.of("count", "position", "sectors", "channels", KEY);

  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");
  private static final Pattern MEMBER_PATH =
      Pattern.compile("-(" + NUMBER + ")\\.(.+)", Pattern.DOTALL);

  private MemberReader() {}

  /**
   * Where a path to a member leads.
   *
   * @param group the group's path
   * @param within the path inside the member
   */
  record Address(String group, String number, String within) {
    /** Returns the path of the member's map. */
    String member() {
      return group + "." + KEY + "." + number;
    }
  }

  /** Returns where a path leads, if it names no node of a scenario but a member of one. */
  static Optional<Address> address(String path, Value.Mapping tree) {
    for (Role role : Role.values()) {
      String start = role.section() + ".";
      if (!path.startsWith(start)) {
        continue;
      }
      Address found = null;
      for (String name : tree.entries(role.section()).keySet()) {
        String group = start + name;
        if (path.equals(group) || path.startsWith(group + ".")) {
          return Optional.empty();
        }
        Matcher match =
            MEMBER_PATH.matcher(path.startsWith(group) ? path.substring(group.length()) : "");
        found = match.matches() ? new Address(group, match.group(1), match.group(2)) : found;
      }
      return Optional.ofNullable(found);
    }
    return Optional.empty();
  }

  /**
   * The members that differ from their group, by number from 0.
   *
   * @param keys for each of a member's rows in a site list, or else just one
   */
  record Read(Map<Integer, Group> views, Map<Integer, List<Value.Mapping>> keys) {}

  /** Reads the members that have changes of their own, or from their group's site list. */
  static Read read(
      Section node,
      Group group,
      ListedSectors listed,
      BiFunction<Section, List<Assignment>, Group> reader) {
    NavigableMap<Integer, List<Assignment>> own = changes(node, group);
    for (int member = 0; member < listed.members(); member++) {
      own.putIfAbsent(member, List.of());
    }
    Read read = new Read(new HashMap<>(), new TreeMap<>());
    Set<String> warnings = node.binding.warnings;
    Set<String> ofGroup = new HashSet<>(warnings);
    int faultsBefore = node.binding.faultCount;
    for (Map.Entry<Integer, List<Assignment>> member : own.entrySet()) {
      if (member.getValue().isEmpty() && node.binding.faultCount > faultsBefore) {
        // What one row cannot have, the others cannot either.
        continue;
      }
      List<Group> sectors = new ArrayList<>();
      List<Value.Mapping> keys = new ArrayList<>();
      for (List<Assignment> changes : listed.changes(member.getKey(), member.getValue())) {
        Section section = section(node, group.memberName(member.getKey()), changes);
        sectors.add(reader.apply(section, changes));
        keys.add(section.given());
        // What holds for the whole group has been said of it.
        warnings.removeIf(
            text ->
                !ofGroup.contains(text) && ofGroup.contains(text.replace(section.path, node.path)));
      }
      read.views.put(member.getKey(), Group.ofSectors(sectors));
      read.keys.put(member.getKey(), keys);
    }
    return read;
  }

  /** Returns the changes of each member that has any, by its number from 0. */
  private static NavigableMap<Integer, List<Assignment>> changes(Section node, Group group) {
    NavigableMap<Integer, List<Assignment>> changes = new TreeMap<>();
    for (Map.Entry<String, Section> entry : node.named(KEY).entrySet()) {
      String number = entry.getKey();
      Section member = entry.getValue();
      List<Assignment> own = member.assignments();
      if (!group.numbered()
          || !NUMBER.matcher(number).matches()
          || Integer.parseInt(number) > group.count()) {
        member.fault(
            "'" + node.path + "-" + number + "' refers to no node",
            group.numbered()
                ? "The group's members have the numbers 1 to " + group.count() + "."
                : "Only a group, which has a count or a layout, has members.");
        continue;
      }
      changes.put(
          Integer.parseInt(number) - 1,
          Assignment.outerFirst(own.stream().filter(change -> !isRefused(change, node))));
    }
    return changes;
  }

  private static boolean isRefused(Assignment change, Section node) {
    String key = change.path().split("\\.", 2)[0];
    if (OF_THE_GROUP.contains(key)) {
      node.binding.add(
          change
              .value()
              .fault(
                  "the members of " + node.path + " cannot differ in '" + key + "'",
                  key.equals("position")
                      ? "Give the group a list of points, move the member with the script, or make"
                          + " it a node of its own."
                      : "Set it for the group, or make the member a node of its own."));
    }
    return OF_THE_GROUP.contains(key);
  }

  /** Returns one member's keys, to be read as the group's are. */
  private static Section section(Section node, String name, List<Assignment> changes) {
    Value.Mapping keys = node.given().with(KEY, null);
    for (Assignment change : changes) {
      keys = node.binding.apply(change, keys);
    }
    return new Section(
        node.binding, node.path.substring(0, node.path.indexOf('.') + 1) + name, keys);
  }
}
