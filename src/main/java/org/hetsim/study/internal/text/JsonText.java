package org.hetsim.study.internal.text;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.hetsim.attribute.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, arrays of doubles, parsed JSON and plain values as JSON. A number that is not
 * finite becomes null.
 */
public final class JsonText {
  private final JsonWriter json;

  private JsonText(Writer out) {
    json = new JsonWriter(out);
  }

  /** Writes for people to read. */
  public static void indented(Object value, Writer out) throws IOException {
    JsonText text = new JsonText(out);
    text.json.setIndent("  ");
    text.add(value);
    out.write('\n');
  }

  /** Writes without white space, escaped so that it can stand inside an HTML script element. */
  public static void compact(Object value, Writer out) throws IOException {
    JsonText text = new JsonText(out);
    text.json.setHtmlSafe(true);
    text.add(value);
  }

  private void add(@Nullable Object value) throws IOException {
    if (value instanceof Double number) {
      number(number);
    } else if (value instanceof double[] numbers) {
      json.beginArray();
      for (double number : numbers) {
        number(number);
      }
      json.endArray();
    } else if (value instanceof Iterable<?> items) {
      json.beginArray();
      for (Object item : items) {
        add(item);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.beginObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.name((String) field.getKey());
        add(field.getValue());
      }
      json.endObject();
    } else if (value instanceof JsonElement parsed) {
      parsed(parsed);
    } else if (value instanceof Number || value instanceof Boolean || value == null) {
      json.jsonValue(String.valueOf(value));
    } else {
      json.value(value.toString());
    }
  }

  private void parsed(JsonElement element) throws IOException {
    if (element.isJsonObject()) {
      add(element.getAsJsonObject().asMap());
    } else if (element.isJsonPrimitive() && element.getAsJsonPrimitive().isString()) {
      json.value(element.getAsString());
    } else {
      json.jsonValue(element.isJsonNull() ? "null" : element.getAsString());
    }
  }

  private void number(double value) throws IOException {
    json.jsonValue(Double.isFinite(value) ? Numbers.text(value) : "null");
  }
}
