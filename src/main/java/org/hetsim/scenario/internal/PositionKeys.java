package org.hetsim.scenario.internal;

import static org.hetsim.scenario.internal.Key.key;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.internal.files.Columns;
import org.hetsim.scenario.internal.Form.Fields;

/** The ways to write a {@code position}, and the {@code columns} of a file. */
final class PositionKeys {
  static final Fields TRACE_COLUMNS = columns("Columns of a trace", Columns.Role.ofTraces());

  private static final Fields DROP =
      Fields.titled(
          "Drop",
          key(PlacementReader.AROUND),
          key(PlacementReader.DISTANCE),
          key(PlacementReader.BEARING),
          key(PlacementReader.WITHIN),
          key(PlacementReader.OVER),
          key(PlacementReader.BEYOND),
          key(PlacementReader.APART),
          key(PlacementReader.LAYOUT),
          key(PlacementReader.DENSITY),
          key(PlacementReader.FROM),
          key(PlacementReader.TO));

  private static final Fields HEXAGONS =
      Fields.titled(
          "Hexagonal layout",
          key("layout", PlacementReader.LAYOUT.spec().help(), new Form.Word("hexagonal")),
          key(PlacementReader.RINGS),
          key(PlacementReader.SPACING),
          key(PlacementReader.REUSE),
          key(PlacementReader.WRAP_AROUND));

  private static final Fields FLATS =
      Fields.titled(
          "In flats", key(FlatsReader.INSIDE), key(FlatsReader.SHARE), key(FlatsReader.FLAT_OF));

  private static final Fields SITE_LIST =
      Fields.titled(
          "Site list",
          key(SiteListReader.FILE),
          key(SiteListReader.WITHIN),
          key(SiteListReader.MERGE),
          key(
              "columns",
              "Names a table's columns, by header or by number from 1.",
              columns("Columns of a site list", Columns.Role.ofSites())));

  static final Key POSITION =
      key(PlacementReader.POINT)
          .or(new Form.Plain(PlacementReader.POINTS))
          .or(DROP)
          .or(HEXAGONS)
          .or(FLATS)
          .or(SITE_LIST);

  private PositionKeys() {}

  private static Fields columns(String title, List<Columns.Role> roles) {
    List<Key> keys = new ArrayList<>();
    for (Columns.Role role : roles) {
      Key column = Key.text("column", "A header, or a number from 1.");
      List<Form> forms = new ArrayList<>(column.forms());
      List<Key> details = new ArrayList<>();
      if (role.hasParts()) {
        forms.add(new Form.Items(Form.TEXT));
      }
      details.add(new Key(column.name(), column.help(), List.copyOf(forms)));
      if (!role.units().isEmpty()) {
        details.add(
            key(
                Parameter.choice(
                    "unit", "The unit of its values.", role.units().toArray(String[]::new))));
      }
      if (!role.orders().isEmpty()) {
        details.add(
            key(
                Parameter.choice(
                    "order", "How its values are written.", role.orders().toArray(String[]::new))));
      }
      forms.add(new Fields("", List.of(), details));
      role.keys().forEach(name -> keys.add(new Key(name, role.help(), forms)));
    }
    return new Fields(title, List.of(), keys);
  }
}
