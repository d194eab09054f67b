package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.study.internal.store.Outline;

/** What the page calls a study's variants, points and swept paths. */
record CaseNames(Outline outline) {
  boolean hasVariants() {
    return outline.variants().size() > 1;
  }

  /** Returns a swept path without its section, such as {@code mu.position.distance}. */
  String axisName(int axis) {
    return outline
        .axes()
        .get(axis)
        .path()
        .replaceFirst("^((macro|small)_(cells|users)|users)\\.", "");
  }

  String axisLabel(int axis) {
    String unit = outline.axes().get(axis).unit();
    return axisName(axis) + (unit == null || unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Returns the fewest last parts of a swept path that tell it from the others. */
  private String shortName(int axis) {
    String name = axisName(axis);
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      String end = name.substring(dot);
      if (outline.axes().stream().filter(other -> other.path().endsWith(end)).count() == 1) {
        return end.substring(1);
      }
    }
    return name;
  }

  /** Returns a point's value on an axis, with its unit. */
  String value(int point, int axis) {
    return outline.axes().get(axis).withUnit(outline.cells(point).get(axis));
  }

  /** Returns a point's swept values in words, but for one axis; −1 leaves none out. */
  String pointLabel(int point, int except) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < outline.axes().size(); axis++) {
      if (axis != except) {
        parts.add((shortName(axis) + " = " + value(point, axis)).strip());
      }
    }
    return String.join(", ", parts);
  }

  /** Returns a case in words; nothing if it is the only one. */
  String caseLabel(int caseIndex) {
    return Facets.join(
        hasVariants() ? outline.variant(caseIndex) : "", pointLabel(outline.point(caseIndex), -1));
  }

  /** Returns a chart's line that belongs to a case. */
  <T> Facets.Line<T> line(int caseIndex, String setting, String node, T content) {
    String variant = hasVariants() ? outline.variant(caseIndex) : "";
    return new Facets.Line<>(caseIndex / outline.points(), variant, setting, node, content);
  }

  /** Returns the headings of the columns that tell cases apart. */
  List<String> caseHeadings() {
    List<String> headings = new ArrayList<>();
    for (int axis = 0; axis < outline.axes().size(); axis++) {
      headings.add(axisLabel(axis));
    }
    if (hasVariants()) {
      headings.add("Variant");
    }
    return headings;
  }

  /** Starts a row with the cells under {@link #caseHeadings}. */
  List<Table.Cell> caseCells(int caseIndex) {
    List<Table.Cell> cells = new ArrayList<>();
    outline.cells(outline.point(caseIndex)).forEach(cell -> cells.add(Table.Cell.label(cell)));
    if (hasVariants()) {
      cells.add(Table.Cell.label(outline.variant(caseIndex)));
    }
    return cells;
  }
}
