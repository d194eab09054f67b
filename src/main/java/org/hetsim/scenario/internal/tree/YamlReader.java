package org.hetsim.scenario.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hetsim.input.Fault;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from the parser's events, so that limits apply before anything grows. */
public final class YamlReader {
  /** The largest scenario file. */
  public static final int MOST_BYTES = 8 << 20;

  static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private static final int MOST_DEPTH = 32;
  private static final int MOST_VALUES = 500_000;
  private static final int MOST_ALIASES = 100_000;

  private final String source;
  private final boolean hasLines;
  private final Iterator<Event> events;
  private final Consumer<Fault> faults;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int aliases;
  private int deepest;

  private record Anchored(Value value, int values, int depth) {}

  private YamlReader(String text, String source, boolean hasLines, Consumer<Fault> faults) {
    this.source = source;
    this.hasLines = hasLines;
    this.faults = faults;
    events =
        new Parse(LoadSettings.builder().setCodePointLimit(MOST_BYTES).build())
            .parseString(text)
            .iterator();
  }

  /**
   * Reads a document.
   *
   * @param hasLines false for a flag's value, whose faults have no line
   * @param faults gets those that reading can go on after; the others are thrown
   */
  public static Value read(
      String written, String source, boolean hasLines, Consumer<Fault> faults) {
    String text =
        written
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u2009', ' ')
            .replace("\u200b", "");
    // YAML allows a tab wherever it is no indentation, but this parser takes it in few places.
    text = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : withInnerSpaces(text);
    try {
      return new YamlReader(text, source, hasLines, faults).document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
      Origin origin = new Origin(source, hasLines ? line : 0);
      String code = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
      if (code.contains("\t")) {
        throw origin.refuse(
            "this line has a tab in its indentation, which YAML does not allow",
            "Use spaces in place of tabs.");
      }
      int column = e.getProblemMark().map(Mark::getColumn).orElse(-1);
      int found = column < 0 ? 0 : code.codePoints().skip(column).findFirst().orElse(0);
      if (found == ']' || found == '}') {
        throw origin.refuse(
            "the bracket '" + (char) found + "' in column " + (column + 1) + " has no match",
            "Remove it, or look for a bracket before it that is missing or of the other kind.");
      }
      int began = e.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
      throw origin.refuse(
          "this is not valid YAML: " + e.getProblem(),
          "Check the indentation, brackets and quotes"
              + (hasLines && began != line ? " from line " + began + "." : "."));
    } catch (YamlEngineException e) {
      throw new Origin(source, 0)
          .refuse("this is not valid YAML: " + e.getMessage(), "Save it as plain UTF-8 text.");
    }
  }

  /** Turns tabs into spaces, except those that indent a key or a value. */
  private static String withInnerSpaces(String text) {
    if (!text.contains("\t")) {
      return text;
    }
    StringBuilder spaced = new StringBuilder(text.length());
    for (String line : text.split("\n", -1)) {
      String code = line.stripLeading();
      int indent = code.isEmpty() || code.startsWith("#") ? 0 : line.length() - code.length();
      spaced.append(line, 0, indent).append(line.substring(indent).replace('\t', ' ')).append('\n');
    }
    return spaced.substring(0, text.length());
  }

  private Value document() {
    Value root = null;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        Value value = value(event, origin(event), 1);
        if (root != null && !(value instanceof Value.Nothing)) {
          throw origin(event)
              .refuse("a second document starts here", "Keep one scenario in a file.");
        }
        root = root == null ? value : root;
      }
    }
    return root == null ? new Value.Nothing(new Origin(source, 0)) : root;
  }

  private Origin origin(Event event) {
    return new Origin(
        source, hasLines ? event.getStartMark().map(Mark::getLine).orElse(-1) + 1 : 0);
  }

  private Value value(Event event, Origin origin, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw origin.refuse(
            "the alias *" + alias.getAlias() + " has no anchor before it",
            "Define the anchor first.");
      }
      if (++aliases > MOST_ALIASES) {
        throw origin.refuse(
            "there are more than the limit of " + MOST_ALIASES + " aliases", "Use groups.");
      }
      grow(anchored.values(), depth + anchored.depth(), origin);
      return anchored.value();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    grow(1, depth, origin);
    Value value;
    if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), origin);
      boolean empty = scalar.isPlain() && NULLS.contains(scalar.getValue());
      value = empty ? new Value.Nothing(origin) : new Value.Scalar(origin, scalar.getValue());
    } else {
      refuseTag(((CollectionStartEvent) event).getTag(), origin);
      value = event instanceof MappingStartEvent ? mapping(origin, depth) : sequence(origin, depth);
    }
    Anchored anchored = new Anchored(value, values - valuesBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private void grow(int added, int depth, Origin origin) {
    values += added;
    deepest = Math.max(deepest, depth);
    if (depth > MOST_DEPTH) {
      throw origin.refuse(
          "this is nested deeper than the limit of " + MOST_DEPTH + " levels",
          "Check the brackets.");
    }
    if (values > MOST_VALUES) {
      throw origin.refuse(
          "with its aliases expanded, the file has more than the limit of "
              + MOST_VALUES
              + " values",
          "Use fewer aliases, and groups or a position file for many nodes.");
    }
  }

  private void refuseTag(Optional<String> tag, Origin origin) {
    if (tag.isPresent() && !tag.get().matches("tag:yaml.org,2002:(str|int|float|bool|map|seq)")) {
      faults.accept(
          origin.fault("the tag '" + tag.get() + "' has no meaning in a scenario", "Remove it."));
    }
  }

  private Value sequence(Origin origin, int depth) {
    List<Value> items = new ArrayList<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      items.add(value(event, origin(event), depth + 1));
    }
    return new Value.Sequence(origin, items);
  }

  /** Of a list of maps the earlier wins, and the keys written beside it win over all. */
  private void merge(Value value, Map<String, Value> entries) {
    for (Value item : value.items()) {
      if (item instanceof Value.Mapping map) {
        map.entries().forEach(entries::putIfAbsent);
      } else {
        faults.accept(
            value.fault("'<<' merges only maps", "Write '<<: *name' or '<<: [*first, *second]'."));
      }
    }
  }

  private Value mapping(Origin origin, int depth) {
    Map<String, Value> entries = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      Origin place = origin(event);
      if (!(event instanceof ScalarEvent scalar)) {
        throw place.refuse("this key is not plain text", "Write 'name: value'.");
      }
      String key = scalar.getValue();
      Value value = value(events.next(), place, depth + 1);
      Integer first = lines.putIfAbsent(key, place.line());
      if (first != null) {
        faults.accept(
            place.fault(
                "the key '"
                    + key
                    + "' is given twice"
                    + (hasLines ? ", first on line " + first : ""),
                "Keep one of them."));
      } else if (key.equals("<<")) {
        merge(value, entries);
      } else {
        entries.put(key, value);
      }
    }
    return new Value.Mapping(origin, entries);
  }
}
