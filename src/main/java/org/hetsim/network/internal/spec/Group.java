package org.hetsim.network.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Stationary;
import org.jspecify.annotations.Nullable;

/**
 * A node of the scenario, or a group of alike ones.
 *
 * @param numbered whether the members are called name-1, name-2 and so on
 * @param cell the node or group that it belongs to, if the scenario says
 * @param members by member from 0, for those that differ from the rest: the group as it is for them
 * @param ownSectors in a member's view, if a site list describes several of its sectors: the group
 *     as it is for each
 */
public record Group(
    String name,
    Role role,
    int count,
    boolean numbered,
    Placement placement,
    Mobility mobility,
    double heightMetres,
    boolean active,
    @Nullable String cell,
    Settings settings,
    Map<Integer, Group> members,
    List<Group> ownSectors) {
  /** Makes a group whose members are all alike. */
  public Group(
      String name,
      Role role,
      int count,
      boolean numbered,
      Placement placement,
      Mobility mobility,
      double heightMetres,
      boolean active,
      @Nullable String cell,
      Settings settings) {
    this(
        name,
        role,
        count,
        numbered,
        placement,
        mobility,
        heightMetres,
        active,
        cell,
        settings,
        Map.of(),
        List.of());
  }

  /** Returns this with another number of members. */
  public Group withCount(int number) {
    return new Group(
        name,
        role,
        number,
        numbered,
        placement,
        mobility,
        heightMetres,
        active,
        cell,
        settings,
        members,
        ownSectors);
  }

  /**
   * Returns this with members that have settings, a height, a mobility or a presence of their own.
   */
  public Group withMembers(Map<Integer, Group> differing) {
    return new Group(
        name,
        role,
        count,
        numbered,
        placement,
        mobility,
        heightMetres,
        active,
        cell,
        settings,
        Map.copyOf(differing),
        ownSectors);
  }

  /** Returns a member's view, given the view of each of its sectors. */
  public static Group ofSectors(List<Group> sectors) {
    Group first = sectors.get(0);
    return sectors.size() == 1
        ? first
        : new Group(
            first.name,
            first.role,
            first.count,
            first.numbered,
            first.placement,
            first.mobility,
            first.heightMetres,
            first.active,
            first.cell,
            first.settings,
            Map.of(),
            List.copyOf(sectors));
  }

  /** Returns a member's view as it is for one of its sectors, counted from 0. */
  public Group sector(int sector) {
    return ownSectors.isEmpty() ? this : ownSectors.get(sector);
  }

  /** Returns where a sector faces, anticlockwise from the x axis. */
  public double bearingDegrees(int sector) {
    return sector(sector).settings instanceof Settings.Cell own
        ? own.service().bearingDegrees() + (ownSectors.isEmpty() ? 360.0 * sector / sectors() : 0)
        : 0;
  }

  /** Returns how many users or cells it has in all, with each sector as one. */
  public long size() {
    long size = (long) count * sectors();
    for (Group member : members.values()) {
      size += member.sectors() - sectors();
    }
    return size;
  }

  /** Returns the group as it is for one member, counted from 0. */
  public Group member(int member) {
    return members.isEmpty() ? this : members.getOrDefault(member, this);
  }

  /** Returns whether something holds for it, or for one of the members that differ. */
  public boolean anyMember(Predicate<Group> holds) {
    return members.isEmpty() ? holds.test(this) : views().anyMatch(holds);
  }

  /** Returns whether it moves without a script. */
  public boolean moves() {
    return !(mobility instanceof Stationary) || placement instanceof Placement.Traced;
  }

  /** Returns whether it is of cells that can sleep. */
  public boolean sleeps() {
    return settings instanceof Settings.Cell own && own.sleep() != null;
  }

  /** Returns whether it is of cells whose energy is counted. */
  public boolean hasEnergy() {
    return settings instanceof Settings.Cell own && own.service().energy() != null;
  }

  /** Returns the group itself, and then as it is for each member or sector that differs. */
  public Stream<Group> views() {
    return Stream.concat(
        Stream.of(this),
        new TreeMap<>(members)
            .values().stream()
                .flatMap(
                    one -> one.ownSectors.isEmpty() ? Stream.of(one) : one.ownSectors.stream()));
  }

  /**
   * Returns how many cells a member is: 1 unless it is a site with sectors. Those of a site list
   * differ in this, so ask the {@link #member}.
   */
  public int sectors() {
    if (!ownSectors.isEmpty()) {
      return ownSectors.size();
    }
    return settings instanceof Settings.Cell cell ? cell.service().sectors() : 1;
  }

  /** Returns the key under which it stands in the scenario. */
  public String path() {
    return role.section() + "." + name;
  }

  /** Returns the name of a site's sector, counted from 0. */
  public static String sectorName(String site, int sectors, int sector) {
    return sectors == 1 ? site : site + "/" + (sector + 1);
  }

  /** Returns the name of a member, counted from 0. */
  public String memberName(int member) {
    return memberName(name, numbered, member);
  }

  /** Returns the name of a member of any group, counted from 0. */
  public static String memberName(String name, boolean numbered, int member) {
    return numbered ? name + "-" + (member + 1) : name;
  }
}
