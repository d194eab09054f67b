package org.hetsim.network.internal.spec;

import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.internal.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A node of the scenario, or a group of alike ones.
 *
 * @param numbered whether the members are called name-1, name-2 and so on
 * @param cell the node or group that it belongs to, if the scenario says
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
    Settings settings) {

  /** Returns this with another number of members. */
  public Group withCount(int members) {
    return new Group(
        name, role, members, numbered, placement, mobility, heightMetres, active, cell, settings);
  }

  /** Returns how many cells each member is: 1 unless it is a site with sectors. */
  public int sectors() {
    return settings instanceof Settings.Cell cell ? cell.service().sectors() : 1;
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
