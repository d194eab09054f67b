package org.hetsim.study.internal;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.hetsim.attribute.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Writes long runs of numbers as JSON without white space. Text is escaped so that the result can
 * stand inside an HTML script element.
 */
public final class CompactJson {
  private final JsonWriter json;

  private CompactJson(Writer out) {
    json = new JsonWriter(out);
    json.setHtmlSafe(true);
  }

  /**
   * Writes maps, lists, arrays of doubles, parsed JSON and plain values. A number that is not
   * finite becomes null.
   */
  public static void write(Object value, Writer out) throws IOException {
    new CompactJson(out).add(value);
  }

  private void add(@Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.value(text);
    } else if (value instanceof Double number) {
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
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value((Number) value);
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
