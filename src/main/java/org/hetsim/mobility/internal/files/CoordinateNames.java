package org.hetsim.mobility.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Decimals;
import org.hetsim.input.internal.Table;
import org.hetsim.mobility.internal.files.Columns.Role;

/** Finds the columns of coordinates where the scenario does not name them. */
final class CoordinateNames {
  private static final String IN_METRES = "((in)?(m|metres|meters))?";
  private static final String IN_DEGREES = "((in)?(deg|degrees)|dd|wgs84)?";
  private static final ColumnNames X = ColumnNames.matching(axis("x", "easting"));
  private static final ColumnNames Y = ColumnNames.matching(axis("y", "northing"));
  private static final ColumnNames LATITUDE =
      ColumnNames.matching("(gps)?(lat|latitude)" + IN_DEGREES);
  private static final ColumnNames LONGITUDE =
      ColumnNames.matching("(gps)?(lon|long|lng|longitude)" + IN_DEGREES);
  private static final Pattern LAT = Pattern.compile("latitud[eo]?|latitudine|lat");
  private static final Pattern LON = Pattern.compile("longitud[eo]?|longitudine|long|lon|lng");
  private static final ColumnNames POINT =
      ColumnNames.matching(
          ".*(coord|geo|point|position|location|latl|lon(g|gitude)?lat|lnglat|latitudel).*|pos|loc|gps|xy");

  private static final String MINUTES = "(.* )?(m|mn|min|minutes?)( .*)?";
  private static final String SECONDS = "(.* )?(s|sc|sec|seconds?)( .*)?";
  private static final String DEGREES = "(.* )?(d|dg|deg|degrees?)( .*)?";
  private static final String HEMISPHERE =
      "(.* )?(ns|ew|we|n s|e w|dir|direction|hemi?|hemisphere|ref)( .*)?";

  private CoordinateNames() {}

  /**
   * Two columns whose names differ only in lat and lon.
   *
   * @param rest the other words of their names
   */
  private record Pair(int north, int east, String rest) {}

  /** Returns whether a header has the plain names of both coordinates. */
  static boolean areIn(List<String> header) {
    return hasMetres(header) || hasDegrees(header);
  }

  /** Returns whether a header has names such as site_lat and site_lon. Data may say those too. */
  static boolean arePairedIn(List<String> header) {
    return header.stream().noneMatch(cell -> Decimals.looksNumeric(cell) || cell.contains(":"))
        && !pairs(header).isEmpty();
  }

  /** Returns whether a row has a cell that holds a whole position. */
  static boolean hasPoint(List<String> row) {
    return row.stream().anyMatch(cell -> PointCell.parse(cell).isPresent());
  }

  /** Returns the columns of a first row's positions. Two bare numbers need a telling header. */
  static List<Integer> points(List<String> header, List<String> row) {
    return IntStream.range(0, Math.min(header.size(), row.size()))
        .filter(
            i ->
                PointCell.parse(row.get(i))
                    .filter(
                        point ->
                            point.form() != PointCell.Form.BARE || POINT.matches(header.get(i)))
                    .isPresent())
        .boxed()
        .toList();
  }

  /** Returns x and y, or longitude and latitude, or one field that holds both. */
  static List<Field> find(Table table) {
    List<String> header = table.header();
    if (hasMetres(header) && hasDegrees(header)) {
      throw table.refuse(
          "there are both x and y, and latitude and longitude",
          "Choose one pair beside 'file', as in 'columns: {x: x, y: y}'.");
    } else if (hasMetres(header)) {
      return List.of(
          Field.usual(table, Role.X, X).orElseThrow(), Field.usual(table, Role.Y, Y).orElseThrow());
    }
    List<Pair> pairs = pairs(header);
    List<Pair> parts = parts(pairs);
    if (parts.isEmpty() && hasDegrees(header)) {
      parts.add(
          new Pair(
              table.column(LATITUDE, "latitude", Field.choose(Role.LATITUDE)),
              table.column(LONGITUDE, "longitude", Field.choose(Role.LONGITUDE)),
              ""));
    } else if (parts.isEmpty() && !pairs.isEmpty()) {
      List<Pair> whole = pairs.stream().filter(pair -> !pair.rest.matches(HEMISPHERE)).toList();
      parts.add(only(table, whole.isEmpty() ? pairs : whole));
    } else if (parts.isEmpty()) {
      return List.of(point(table));
    }
    return List.of(
        angle(table, Role.LONGITUDE, parts.stream().map(Pair::east).toList()),
        angle(table, Role.LATITUDE, parts.stream().map(Pair::north).toList()));
  }

  private static Field point(Table table) {
    List<Integer> found = points(table.header(), table.firstCells());
    // Portals give one place twice: as a shape, and as two bare numbers.
    List<Integer> clear =
        found.stream()
            .filter(
                i ->
                    PointCell.parse(table.firstCells().get(i)).orElseThrow().form()
                        != PointCell.Form.BARE)
            .toList();
    if (found.size() != 1 && clear.size() != 1) {
      throw table.refuse(
          (found.isEmpty() ? "no column holds" : "several columns hold") + " coordinates",
          "Name them beside 'file', as in 'columns: {lat: NAME, lon: NAME}' or 'columns:"
              + " {position: NAME}'. The columns are "
              + table.columnList()
              + ".");
    }
    return Field.at(table, Role.POSITION, (clear.size() == 1 ? clear : found).get(0));
  }

  private static Pair only(Table table, List<Pair> pairs) {
    table.only(
        pairs.stream().map(Pair::north).toList(),
        "latitude",
        "Choose beside 'file', with 'columns: {lat: NAME, lon: NAME}'. A list such as [2, 3,"
            + " 4, 5] names degrees, minutes, seconds and hemisphere.");
    return pairs.get(0);
  }

  /** Returns the degrees, the minutes and perhaps the seconds, if each has its own columns. */
  private static List<Pair> parts(List<Pair> pairs) {
    List<Pair> parts = new ArrayList<>();
    for (String part : List.of(DEGREES, MINUTES, SECONDS)) {
      List<Pair> found = pairs.stream().filter(pair -> pair.rest.matches(part)).toList();
      if (found.size() != 1) {
        break;
      }
      parts.add(found.get(0));
    }
    return parts.size() > 1 ? parts : new ArrayList<>();
  }

  /** Adds the column of hemispheres, without which the south and the west would be misread. */
  private static Field angle(Table table, Role role, List<Integer> parts) {
    boolean north = role == Role.LATITUDE;
    List<Integer> all = new ArrayList<>(parts);
    List<String> first = table.firstCells();
    for (int i = 0; i < Math.min(first.size(), table.namedWidth()); i++) {
      String words = String.join(" ", Scale.words(table.header().get(i)));
      boolean named =
          words.matches(north ? "(.* )?n ?s( .*)?" : "(.* )?(e ?w|w ?e)( .*)?")
              || (north ? LAT : LON).matcher(words).find();
      if (named && first.get(i).matches(north ? "[NS]" : "[EWO]")) {
        all.add(i);
        break;
      }
    }
    return new Field(table, role, all, null);
  }

  private static List<Pair> pairs(List<String> header) {
    List<Optional<String>> north = header.stream().map(name -> rest(name, LAT)).toList();
    List<Optional<String>> east = header.stream().map(name -> rest(name, LON)).toList();
    Predicate<Integer> both = i -> north.get(i).isPresent() && east.get(i).isPresent();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      int twin = north.get(i).isPresent() ? east.indexOf(north.get(i)) : -1;
      if (twin >= 0 && !(both.test(i) && twin == i)) {
        pairs.add(new Pair(i, twin, north.get(i).orElseThrow()));
      }
    }
    return pairs;
  }

  /** Returns a name's words without the last that is the coordinate's. */
  private static Optional<String> rest(String name, Pattern coordinate) {
    String words = String.join(" ", Scale.words(name));
    Optional<String> rest = Optional.empty();
    for (Matcher found = coordinate.matcher(words); found.find(); ) {
      String without = words.substring(0, found.start()) + " " + words.substring(found.end());
      rest = Optional.of(without.strip().replaceAll(" +", " "));
    }
    return rest;
  }

  private static boolean hasMetres(List<String> header) {
    return X.isIn(header) && Y.isIn(header);
  }

  private static boolean hasDegrees(List<String> header) {
    return LATITUDE.isIn(header) && LONGITUDE.isIn(header);
  }

  private static String axis(String letter, String word) {
    String qualifier = "(pos|position|coord|coordinate)?";
    return "(" + qualifier + letter + qualifier + "|" + word + ")" + IN_METRES;
  }
}
