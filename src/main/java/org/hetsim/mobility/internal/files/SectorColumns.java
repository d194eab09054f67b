package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;
import org.hetsim.mobility.internal.files.Columns.Role;

/** The columns of a site list that describe an antenna. Only those that are named are read. */
final class SectorColumns {
  private static final Map<Role, ColumnNames> USUAL =
      Map.of(
          Role.AZIMUTH,
              ColumnNames.matching(
                  ".*(a[zc][iy]mut|bearing|orientation).*|azi?(deg)?|dir(ection)?"),
          Role.HEIGHT,
              ColumnNames.matching(
                  ".*(height|hgt|haut|höhe|hoehe|altura|agl).*|ant(enna)?ht?|[hz](m)?"),
          Role.POWER,
              ColumnNames.matching(
                  ".*(power|pwr|eirp|leistung|puissance|potencia).*|(erp|ptx|tx)(dbm|dbw|w)?"),
          Role.TILT, ColumnNames.matching(".*tilt.*"));
  private static final ColumnNames RADIATED = ColumnNames.matching(".*eirp.*|(max)?erp.*");
  private static final double MAX_HEIGHT_METRES = 1e5;
  private static final double MAX_DBM = 250;

  private final Table table;
  private final Map<Role, Field> fields = new EnumMap<>(Role.class);

  SectorColumns(Table table, Columns columns) {
    this.table = table;
    for (Role role : List.of(Role.ID, Role.AZIMUTH, Role.HEIGHT, Role.POWER, Role.TILT)) {
      Field.named(table, columns, role).ifPresent(field -> fields.put(role, field));
    }
    Field power = fields.get(Role.POWER);
    if (power != null && !power.statesUnit()) {
      table
          .faults()
          .warn(
              "The column "
                  + quote(power.header())
                  + " is taken to be in dBm. Say its unit with"
                  + " 'power: {column: "
                  + Columns.yaml(power.header())
                  + ", unit: dBm}', or dBW, mW or W.");
    }
    if (power != null && RADIATED.matches(power.header())) {
      table
          .faults()
          .warn(
              "The column "
                  + quote(power.header())
                  + " seems to include the antenna's gain, which"
                  + " hetsim adds to it again. Give the antenna a gain of 0 dB, or name the power"
                  + " that goes into it.");
    }
  }

  /** Returns the headers that seem to describe an antenna, of the roles that were not mentioned. */
  static Map<Role, String> unread(List<String> header, Columns columns) {
    Map<Role, String> unread = new EnumMap<>(Role.class);
    USUAL.forEach(
        (role, names) ->
            header.stream()
                .filter(name -> !columns.mentions(role) && names.matches(name))
                .findFirst()
                .ifPresent(name -> unread.put(role, name)));
    return unread;
  }

  /** Returns the row's antenna, or nothing if the row is to be left out. */
  Optional<Site.Sector> read() {
    if (fields.isEmpty()) {
      return Optional.of(Site.Sector.PLAIN);
    }
    Field azimuth = fields.get(Role.AZIMUTH);
    if (azimuth != null && azimuth.isMissing()) {
      table.skip(
          "row(s) with no azimuth",
          "Put sites without sectors in a list and a group of their own.");
      return Optional.empty();
    }
    Field id = fields.get(Role.ID);
    Field height = fields.get(Role.HEIGHT);
    double heightMetres = number(Role.HEIGHT, MAX_HEIGHT_METRES);
    if (height != null && heightMetres < 0) {
      height.refuse(
          "is below the ground", "Give the height above the ground, or leave the cell empty.");
    }
    return Optional.of(
        new Site.Sector(
            id == null || id.isMissing() ? "" : id.text(" "),
            number(Role.AZIMUTH, 360),
            heightMetres,
            number(Role.POWER, MAX_DBM),
            number(Role.TILT, 90)));
  }

  private double number(Role role, double limit) {
    Field field = fields.get(role);
    if (field == null) {
      return Double.NaN;
    } else if (field.isMissing()) {
      table.skip("empty " + role.key() + "(s)", "Those rows take the group's.");
      return Double.NaN;
    }
    return field.number(limit);
  }
}
