package org.hetsim.study.internal.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hetsim.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** Builds values for {@link JsonText}, and reads the JSON files of a result folder. */
public final class Json {
  /** The version of the result folder's format. */
  public static final int FORMAT = 3;

  private Json() {}

  /** Returns a map of alternating keys and values, in that order. */
  public static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return map;
  }

  /**
   * Reads a file that has a {@code format}.
   *
   * @throws BadInputException if it is missing, damaged or newer than this hetsim
   */
  public static <T> T read(Path file, Function<JsonObject, T> meaning) {
    try (Reader in = Files.newBufferedReader(file)) {
      JsonObject root = JsonParser.parseReader(in).getAsJsonObject();
      int format = whole(root, "format");
      if (format > FORMAT) {
        throw new BadInputException(
            file.toString(),
            0,
            "the results have format " + format + ", and this hetsim reads up to format " + FORMAT,
            "Use a newer hetsim.");
      }
      return meaning.apply(root);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          file.toString(),
          0,
          "there is no such file, so this is not a folder of finished results",
          "Check the path, or run the study to its end.");
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw new BadInputException(
          file.toString(),
          0,
          "the file cannot be read: " + e.getMessage(),
          "Restore it, or run the study again.");
    }
  }

  /** Returns a field that must be there. */
  public static JsonElement field(JsonElement object, String name) {
    JsonElement value = object.getAsJsonObject().get(name);
    if (value == null) {
      throw new JsonParseException("'" + name + "' is missing");
    }
    return value;
  }

  /** Returns a field that may be missing or null. */
  public static Optional<JsonElement> optional(JsonElement object, String name) {
    return Optional.ofNullable(object.getAsJsonObject().get(name))
        .filter(value -> !value.isJsonNull());
  }

  /** Returns a text that must be there. */
  public static String text(JsonElement object, String name) {
    return field(object, name).getAsString();
  }

  /** Returns a whole number that must be there. */
  public static int whole(JsonElement object, String name) {
    return field(object, name).getAsInt();
  }

  /** Returns the meaning of each item of a list that older formats lack. */
  public static <T> List<T> optionalList(
      JsonElement object, String name, Function<JsonElement, T> meaning) {
    return optional(object, name).isEmpty() ? List.of() : list(object, name, meaning);
  }

  /** Returns the meaning of each item of a list that must be there. */
  public static <T> List<T> list(
      JsonElement object, String name, Function<JsonElement, T> meaning) {
    JsonArray items = field(object, name).getAsJsonArray();
    return items.asList().stream().map(meaning).toList();
  }
}
