package org.hetsim.study.internal.snapshot;

import static org.hetsim.study.internal.snapshot.Fields.flag;
import static org.hetsim.study.internal.snapshot.Fields.index;
import static org.hetsim.study.internal.snapshot.Fields.isNumber;
import static org.hetsim.study.internal.snapshot.Fields.items;
import static org.hetsim.study.internal.snapshot.Fields.number;
import static org.hetsim.study.internal.snapshot.Fields.numbers;
import static org.hetsim.study.internal.snapshot.Fields.require;
import static org.hetsim.study.internal.snapshot.Fields.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import org.hetsim.study.internal.text.Json;

/**
 * Checks the stored tables from which the page shades a scene's map. This is their form.
 *
 * <ul>
 *   <li>{@code budgets}: see {@link BudgetTables}. A kind's {@code loss_db} is at distances that
 *       grow from {@code from_m} by {@code per_decade} steps in a factor of 10. Its antenna is a
 *       {@code gain_db} or an index into the file's {@code patterns}. {@code coverage} says whether
 *       best server and geometry SINR are worth a map.
 *   <li>{@code interference}: see {@link InterferenceTables}. Each state of a law has a {@code
 *       share} and a {@code loss_db} at such distances, and {@code gain_above}: the chance that
 *       shadowing and fading pass {@code gain_from_db} + i × {@code gain_step_db}.
 *   <li>{@code town}, only where there are buildings: see {@link TownTables}. The two kinds of
 *       table leave them out.
 * </ul>
 */
final class TableShape {
  private TableShape() {}

  /** Checks the antennas' patterns of a file. */
  static void checkPatterns(JsonArray patterns) {
    for (JsonElement pattern : patterns) {
      JsonArray gains = pattern.getAsJsonArray();
      require(gains.size() == BudgetTables.ELEVATIONS * BudgetTables.AZIMUTHS, "patterns");
      for (JsonElement gain : gains) {
        require(isNumber(gain), "patterns");
      }
    }
  }

  static void checkBudgets(JsonElement tables, int cells, int patterns) {
    List.of("user_height_m", "user_wall_db", "noise_dbm").forEach(name -> number(tables, name));
    flag(tables, "both_tiers");
    JsonArray kinds = items(tables, "kinds");
    require(numbers(tables, "kind_of_cell") == cells, "kind_of_cell");
    items(tables, "kind_of_cell").forEach(kind -> index(kind, kinds.size(), "kind_of_cell"));
    for (JsonElement kind : kinds) {
      require(number(kind, "from_m") > 0 && number(kind, "per_decade") > 0, "kinds");
      require(numbers(kind, "loss_db") > 1, "loss_db");
      number(kind, "rise_m");
      if (kind.getAsJsonObject().has("pattern")) {
        index(Json.field(kind, "pattern"), patterns, "pattern");
      } else {
        number(kind, "gain_db");
      }
    }
  }

  static void checkTown(JsonElement town) {
    flag(town, "femto_law");
    for (JsonElement building : items(town, "buildings")) {
      text(building, "name");
      List.of("x_m", "y_m", "floors", "inner_wall_db", "outer_wall_db")
          .forEach(name -> number(building, name));
      index(Json.field(building, "columns"), 1000, "columns");
      index(Json.field(building, "rows"), 1000, "rows");
    }
  }

  static void checkInterference(JsonElement tables, int smallCells) {
    number(tables, "user_height_m");
    require(number(tables, "tolerated_mw") >= 0, "tolerated_mw");
    JsonArray laws = items(tables, "laws");
    require(numbers(tables, "law_of_small_cell") == smallCells, "law_of_small_cell");
    items(tables, "law_of_small_cell").forEach(law -> index(law, laws.size(), "law_of_small_cell"));
    checkLaws(laws);
    if (tables.getAsJsonObject().has("laws_within_a_flat")) {
      require(items(tables, "laws_within_a_flat").size() == laws.size(), "laws_within_a_flat");
      checkLaws(items(tables, "laws_within_a_flat"));
    }
  }

  private static void checkLaws(JsonArray laws) {
    for (JsonElement law : laws) {
      require(number(law, "from_m") > 0 && number(law, "per_decade") > 0, "laws");
      require(!items(law, "states").isEmpty(), "states");
      for (JsonElement state : items(law, "states")) {
        int distances = numbers(state, "loss_db");
        require(distances > 1 && numbers(state, "share") == distances, "loss_db");
        number(state, "gain_from_db");
        require(
            number(state, "gain_step_db") > 0 && numbers(state, "gain_above") > 1, "gain_above");
      }
    }
  }
}
