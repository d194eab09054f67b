package org.hetsim.scenario.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree so that it reads back the same. */
public final class YamlWriter {
  private final List<Event> events = new ArrayList<>();

  private YamlWriter() {}

  /** Returns a document, with maps and lists of plain values on one line each. */
  public static String document(Value root) {
    return new YamlWriter().write(root, false);
  }

  /** Returns a value on one line. */
  public static String line(Value value) {
    return value instanceof Value.Scalar scalar
        ? scalar.text()
        : new YamlWriter().write(value, true).strip();
  }

  private String write(Value root, boolean flow) {
    events.add(new StreamStartEvent());
    events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    add(root, flow);
    events.add(new DocumentEndEvent(false));
    events.add(new StreamEndEvent());
    DumpSettings settings =
        DumpSettings.builder().setSplitLines(false).setWidth(Integer.MAX_VALUE).build();
    return new Present(settings).emitToString(events.iterator());
  }

  private void add(Value value, boolean flow) {
    if (value instanceof Value.Mapping map) {
      events.add(
          new MappingStartEvent(
              Optional.empty(), Optional.empty(), true, style(flow, map.entries().values())));
      map.entries()
          .forEach(
              (key, entry) -> {
                text(key);
                add(entry, flow);
              });
      events.add(new MappingEndEvent());
    } else if (value instanceof Value.Sequence list) {
      events.add(
          new SequenceStartEvent(
              Optional.empty(), Optional.empty(), true, style(flow, list.items())));
      list.items().forEach(item -> add(item, flow));
      events.add(new SequenceEndEvent());
    } else if (value instanceof Value.Scalar scalar) {
      text(scalar.text());
    } else {
      scalar("null", ScalarStyle.PLAIN);
    }
  }

  private static FlowStyle style(boolean flow, Collection<Value> children) {
    for (Value child : children) {
      if (!flow && (child instanceof Value.Mapping || child instanceof Value.Sequence)) {
        return FlowStyle.BLOCK;
      }
    }
    return FlowStyle.FLOW;
  }

  private void text(String text) {
    scalar(
        text,
        YamlReader.NULLS.contains(text) || text.contains("\n")
            ? ScalarStyle.DOUBLE_QUOTED
            : ScalarStyle.PLAIN);
  }

  private void scalar(String text, ScalarStyle style) {
    events.add(
        new ScalarEvent(
            Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
  }
}
