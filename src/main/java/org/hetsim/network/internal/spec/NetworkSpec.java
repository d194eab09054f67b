package org.hetsim.network.internal.spec;

import java.util.List;

/**
 * One variant at one point of a sweep.
 *
 * @param groups by role, and within a role in the scenario's order
 * @param script in the order of time
 */
public record NetworkSpec(
    long seed,
    Frame frame,
    int blocks,
    Channel channel,
    double marginDb,
    double hysteresisDb,
    List<Group> groups,
    List<Action> script) {

  /** Returns the groups of one kind. */
  public List<Group> groups(Role role) {
    return groups.stream().filter(group -> group.role() == role).toList();
  }

  /** Returns the number of nodes of one kind. */
  public long count(Role role) {
    return groups(role).stream().mapToLong(Group::count).sum();
  }
}
