package org.hetsim.report;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.study.internal.text.Json;
import org.hetsim.study.internal.text.JsonText;
import org.hetsim.study.internal.text.WholeFile;
import org.jspecify.annotations.Nullable;

/** The HTML file. All text passes through the template's escaping or through {@link JsonText}. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> SCRIPTS =
      List.of(
          "figure.js",
          "saving.js",
          "plot.js",
          "heat.js",
          "town.js",
          "coverage.js",
          "scene.js",
          "shading.js",
          "viewport.js",
          "map.js",
          "handovers.js",
          "timeline.js",
          "command.js",
          "main.js");

  private final String title;
  private final String facts;
  private final List<Section> sections = new ArrayList<>();

  /** The stored first replications, for the map and the time line. */
  final List<Object> scenes = new ArrayList<>();

  /** The antennas' tables that the scenes share. */
  Iterable<?> patterns = List.of();

  /** The paragraphs of the scenario's opening comment. */
  List<String> comment = List.of();

  /** What was simulated, in a sentence or two. */
  String account = "";

  Page(String title, String facts) {
    this.title = title;
    this.facts = facts;
  }

  /** Adds a section. One that stays empty is left out. */
  Section section(String id, String heading) {
    Section section = new Section(id, heading);
    sections.add(section);
    return section;
  }

  void writeTo(OutputStream bytes) throws IOException {
    List<Object> shown = new ArrayList<>();
    List<Object> charts = new ArrayList<>();
    for (Section section : sections) {
      if (!section.isEmpty()) {
        shown.add(section.model());
        section.charts.forEach(chart -> charts.add(chart.data()));
      }
    }
    StringWriter data = new StringWriter();
    JsonText.compact(Json.object("charts", charts, "scenes", scenes, "patterns", patterns), data);
    Map<String, @Nullable Object> model = Json.object("title", title, "facts", facts);
    model.put("comment", comment);
    model.put("account", account);
    model.put("sections", shown);
    model.put("data", data.toString());
    model.put("notice", text(ECHARTS + "NOTICE"));
    model.put("style", copying(List.of("report.css"), bytes));
    model.put("echarts", copying(List.of(ECHARTS + "dist/echarts.min.js"), bytes));
    model.put("scripts", copying(SCRIPTS, bytes));
    Writer out = WholeFile.writer(bytes);
    try {
      Mustache.compiler()
          .withCollector(new MapsOnly())
          .emptyStringIsFalse(true)
          .compile(text("report.mustache"))
          .execute(model, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    out.flush();
  }

  /**
   * The model is maps and lists. The usual collector would also search it by reflection, slowly.
   */
  private static final class MapsOnly extends BasicCollector {
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
      return new HashMap<>();
    }
  }

  /** Copies resources as bytes: decoding and encoding ECharts would be half of a report's time. */
  private static Mustache.Lambda copying(List<String> names, OutputStream bytes) {
    return (fragment, out) -> {
      out.flush();
      for (String name : names) {
        bytes.write(resource(name));
      }
    };
  }

  private static String text(String name) throws IOException {
    return new String(resource(name), StandardCharsets.UTF_8);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }
}
