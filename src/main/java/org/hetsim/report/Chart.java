package org.hetsim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hetsim.study.Result;
import org.hetsim.study.internal.text.Digits;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** What {@code plot.js} draws: two axes, and one or more views that the reader chooses from. */
final class Chart {
  /** The shade of a value that is given or derived rather than simulated. */
  static final int INK = -1;

  private static final int MOST_VIEWS = 80;
  private static final int MOST_POINTS = 20_000;
  private static final int MOST_MARKS = 4;

  /** Values that differ by less than this share differ by rounding. */
  static final double SAME = 1e-8;

  private final String id;
  private final String title;
  private final String caption;
  private final Axis x;
  private final Axis y;
  private final List<View> views = new ArrayList<>();
  private int points;
  private int dropped;
  private boolean dull;

  /** How an axis is laid out. */
  enum Scale {
    /** Linear, around the data. */
    FREE,
    /** Linear, and reaching 0. */
    ZERO,
    LOG,
    /** Logarithmic if the data are positive and span a wide factor, else linear and reaching 0. */
    ZERO_OR_LOG,
    /** From 0 to 100 %. */
    SHARE,
    /** From 0.01 to 100 %, logarithmic. */
    LOG_SHARE,
    /** Named rows. A chart whose x axis has them is turned on its side. */
    ROWS
  }

  /** How a series is drawn. */
  enum Style {
    /** Marked points on a line, with a band for their intervals. */
    CURVE,
    LINE,
    DASHED,
    /** Marked points with bars for their intervals. */
    POINTS,
    /** The same, joined by a line. */
    PATH,
    /** A distribution: a line through points, with a band for the intervals of their x. */
    SPREAD
  }

  /**
   * An axis.
   *
   * @param unit as in result files, where that tells what values it usually has; else empty
   */
  record Axis(String label, Scale scale, String unit) {
    Axis(String label, Scale scale) {
      this(label, scale, "");
    }

    Object data() {
      return Json.object(
          "label",
          label,
          "scale",
          scale.name().toLowerCase(Locale.ROOT),
          "least",
          unit.isEmpty() || unit.startsWith("dB") ? Double.NaN : 0,
          "most",
          unit.equals("fraction") ? 100 : Double.NaN);
    }
  }

  /** One line or set of points. */
  static final class Series {
    private final Map<String, @Nullable Object> data;

    private Series(String name, Style style, int shade, List<double[]> points) {
      data = Json.object("name", name, "style", style.name().toLowerCase(Locale.ROOT));
      data.putAll(Json.object("shade", shade, "mark", Math.max(0, shade), "measure", ""));
      data.putAll(Json.object("points", points, "labels", List.of()));
    }

    /** Says whose metric it shows, such as {@code mu.outage}. */
    Series of(String measure) {
      data.put("measure", measure);
      return this;
    }

    /** Gives it another symbol and dash than those that go with its shade. */
    Series marked(int mark) {
      data.put("mark", mark);
      return this;
    }

    /** Gives it words for each point. */
    Series labelled(List<String> labels) {
      data.put("labels", labels);
      return this;
    }
  }

  /** One set of series. */
  static final class View {
    final List<String> rows = new ArrayList<>();

    /** The part of the x axis to show, where the data reach far beyond it. */
    double fromX = Double.NaN;

    double toX = Double.NaN;

    private final String label;
    private final List<Object> series = new ArrayList<>();
    private final Map<Double, Object> marks = new TreeMap<>();
    private final List<List<double[]>> drawn = new ArrayList<>();
    private int points;

    View(String label) {
      this.label = label;
    }

    /** Adds a series. A point is x and y, then y's interval if it has one, and then x's. */
    Series add(String name, Style style, int shade, List<double[]> values) {
      Series one = new Series(name, style, shade, values);
      if (!values.isEmpty()) {
        series.add(one.data);
        points += values.size();
        drawn.add(values);
      }
      return one;
    }

    /** Adds a line as {@link Facets} has named and coloured it. */
    Series add(Facets.Entry<?> entry, Style style, List<double[]> values) {
      return add(entry.name(), style, entry.shade(), values).marked(entry.mark());
    }

    /** Returns whether its points differ in x (0) or y (1). */
    private boolean varies(int axis) {
      double first = drawn.get(0).get(0)[axis];
      for (List<double[]> values : drawn) {
        for (double[] point : values) {
          if (Math.abs(point[axis] - first) > SAME * Math.abs(first)) {
            return true;
          }
        }
      }
      return false;
    }

    /** Draws a line across the chart at a value of the axis "x" or "y". Too many are left out. */
    void mark(String axis, double value, String text) {
      marks.put(value, Json.object("axis", axis, "value", value, "text", text));
    }

    private Object data() {
      Map<String, @Nullable Object> data = Json.object("label", label, "series", series);
      data.put("marks", marks.size() > MOST_MARKS ? List.of() : marks.values());
      data.put("rows", rows);
      data.put("range", new double[] {fromX, toX});
      return data;
    }
  }

  Chart(String id, String title, String caption, Axis x, Axis y) {
    this.id = id;
    this.title = title;
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  /** Returns a row's mean and interval, in the page's unit, as a point. */
  static double[] point(double x, Result row) {
    String unit = row.unit();
    return new double[] {
      x,
      Digits.shown(row.mean(), unit),
      Digits.shown(row.ciLow(), unit),
      Digits.shown(row.ciHigh(), unit)
    };
  }

  /** Adds a finished view, if it has anything to draw and the chart has room. */
  void add(View view) {
    if (views.size() == MOST_VIEWS || points > MOST_POINTS) {
      dropped++;
    } else if (view.points > 0) {
      views.add(view);
      points += view.points;
    }
  }

  /** Empties it if no view has two different values of y. */
  Chart unlessFlat() {
    dull |= views.stream().noneMatch(view -> view.varies(1));
    return this;
  }

  /** Empties it if no view has two different values of x. */
  Chart unlessUpright() {
    dull |= views.stream().noneMatch(view -> view.varies(0));
    return this;
  }

  boolean isEmpty() {
    return views.isEmpty() || dull;
  }

  Object model() {
    String more =
        dropped == 0
            ? ""
            : " " + dropped + " more views are left out; the CSV files have their data.";
    return Json.object("id", id, "title", title, "caption", caption + more);
  }

  Object data() {
    List<Object> shown = views.stream().map(View::data).toList();
    return Json.object("id", id, "x", x.data(), "y", y.data(), "views", shown);
  }
}
