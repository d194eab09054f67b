package org.hetsim.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.study.internal.CompactJson;
import org.hetsim.study.internal.Json;
import org.jspecify.annotations.Nullable;

/**
 * The HTML file. All text passes through the template's escaping or through {@link CompactJson}.
 */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> SCRIPTS =
      List.of("figure.js", "plot.js", "heat.js", "scene.js", "map.js", "timeline.js", "main.js");

  private final String title;
  private final String facts;
  private final List<Section> sections = new ArrayList<>();

  /** The stored first replications, for the map and the time line. */
  final List<Object> scenes = new ArrayList<>();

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

  void writeTo(Writer out) throws IOException {
    List<Object> shown = new ArrayList<>();
    List<Object> charts = new ArrayList<>();
    for (Section section : sections) {
      if (!section.isEmpty()) {
        shown.add(section.model());
        section.charts.forEach(chart -> charts.add(chart.data()));
      }
    }
    StringWriter data = new StringWriter();
    CompactJson.write(Json.object("charts", charts, "scenes", scenes), data);
    StringBuilder scripts = new StringBuilder();
    for (String name : SCRIPTS) {
      scripts.append(resource(name));
    }
    Map<String, @Nullable Object> model = Json.object("title", title, "facts", facts);
    model.put("sections", shown);
    model.put("style", resource("report.css"));
    model.put("data", data.toString());
    model.put("notice", resource(ECHARTS + "NOTICE"));
    model.put("echarts", resource(ECHARTS + "dist/echarts.min.js"));
    model.put("scripts", scripts.toString());
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource("report.mustache"))
        .execute(model, out);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
