package org.hetsim.mobility.internal.files;

import static org.hetsim.input.internal.FileFaults.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hetsim.input.internal.ColumnNames;
import org.hetsim.input.internal.Table;
import org.jspecify.annotations.Nullable;

/** The column of a CSV trace that tells its nodes apart, if it has one. */
final class IdColumn {
  private static final String NAMES = "user|ue|vehicle|veh|person|device|track";
  private static final String SUFFIX = "(id|name|no|number)?";
  private static final ColumnNames ID = ColumnNames.matching("id|(node|" + NAMES + ")" + SUFFIX);

  /** In a drive test, which has these columns, the node is the base station. */
  private static final ColumnNames OF_DRIVE_TEST = ColumnNames.matching("lac|cgi|nodehex");

  private static final ColumnNames ID_IN_DRIVE_TEST =
      ColumnNames.matching("id|(" + NAMES + ")" + SUFFIX);
  private static final Pattern OTHER_ID = Pattern.compile("(?i:name|.*[ _.-]id)|.*[a-z]I[dD]");

  /** These name what a node passes or hears. */
  private static final ColumnNames OF_SURROUNDINGS =
      ColumnNames.matching(
          ".*(cell|site|sector|beam|[eg]nb|nodeb|bts|tower|station|operator|network|plmn|carrier"
              + "|band|lane|edge|road)(id)");

  private final Table table;
  private final @Nullable Field field;
  private final List<Integer> doubtful;
  private final Map<Integer, String> firstValues = new HashMap<>();

  IdColumn(Table table, Columns columns) {
    this.table = table;
    List<String> header = table.header();
    boolean said = columns.mentions(Columns.Role.ID);
    field =
        (said
                ? Field.named(table, columns, Columns.Role.ID)
                : Field.usual(
                    table, Columns.Role.ID, OF_DRIVE_TEST.isIn(header) ? ID_IN_DRIVE_TEST : ID))
            .orElse(null);
    doubtful =
        IntStream.range(0, said || field != null ? 0 : header.size())
            .filter(i -> OTHER_ID.matcher(header.get(i)).matches())
            .filter(i -> !OF_SURROUNDINGS.matches(header.get(i)))
            .boxed()
            .toList();
  }

  boolean exists() {
    return field != null;
  }

  /** Returns the row's id, which is the same for all rows if there is no such column. */
  String read() {
    for (int other : doubtful) {
      String value = table.text(other);
      if (!value.equals(firstValues.computeIfAbsent(other, key -> value))) {
        throw table.refuse(
            "the column " + quote(table.header().get(other)) + " may or may not tell nodes apart",
            "If it does, add "
                + Columns.example(Map.of(Columns.Role.ID, table.header().get(other)))
                + " beside 'file'. If all rows are of one node, add 'columns: {id: none}'.");
      }
    }
    if (field == null) {
      return "only";
    }
    List<Integer> parts = field.indexes();
    return parts.size() == 1
        ? table.label(parts.get(0))
        : parts.stream().map(table::label).collect(Collectors.joining("\t")).stripTrailing();
  }
}
