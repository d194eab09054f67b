package org.hetsim.study.internal.snapshot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import org.hetsim.study.internal.text.Json;

/**
 * Reads fields of the stored snapshot, and throws {@link JsonParseException} at one of the wrong
 * kind.
 */
final class Fields {
  private Fields() {}

  static void require(boolean holds, String name) {
    if (!holds) {
      throw new JsonParseException("'" + name + "' is not as hetsim wrote it");
    }
  }

  static double number(JsonElement object, String name) {
    JsonElement value = Json.field(object, name);
    require(isNumber(value), name);
    return value.getAsDouble();
  }

  /** Returns the length of a list of numbers. */
  static int numbers(JsonElement object, String name) {
    JsonArray values = items(object, name);
    for (JsonElement value : values) {
      require(isNumber(value), name);
    }
    return values.size();
  }

  static int index(JsonElement value, int size, String name) {
    require(isNumber(value), name);
    int index = value.getAsInt();
    require(index == value.getAsDouble() && index >= 0 && index < size, name);
    return index;
  }

  static boolean flag(JsonElement object, String name) {
    require(Json.field(object, name).getAsJsonPrimitive().isBoolean(), name);
    return Json.field(object, name).getAsBoolean();
  }

  static void text(JsonElement object, String name) {
    require(Json.field(object, name).getAsJsonPrimitive().isString(), name);
  }

  static JsonArray items(JsonElement object, String name) {
    return Json.field(object, name).getAsJsonArray();
  }

  static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  static boolean isNumberOrNull(JsonElement value) {
    return value.isJsonNull() || isNumber(value);
  }
}
