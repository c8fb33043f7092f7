package org.planish.studio;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;

/** Builds what is sent to the page, and reads its points. */
final class Json {
  private static final Gson GSON = new Gson();

  private Json() {}

  /** An object of keys and values in turn. */
  static JsonObject object(@Nullable Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add(String.valueOf(keysAndValues[i]), of(keysAndValues[i + 1]));
    }
    return object;
  }

  static JsonElement of(@Nullable Object value) {
    if (value instanceof Vec3 point) {
      return of(List.of(point.x(), point.y(), point.z()));
    }
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(of(item)));
      return array;
    }
    return value instanceof JsonElement element ? element : GSON.toJsonTree(value);
  }

  /** The list under a key; empty if there is none. */
  static List<JsonElement> list(JsonElement object, String key) {
    return object instanceof JsonObject keys && keys.get(key) instanceof JsonArray array
        ? array.asList()
        : List.of();
  }

  /** The text under a key; empty if there is none. */
  static String text(JsonElement object, String key) {
    return object instanceof JsonObject keys && keys.get(key) instanceof JsonPrimitive text
        ? text.getAsString()
        : "";
  }

  static Vec3 point(JsonElement xyz) {
    JsonArray parts = xyz.getAsJsonArray();
    return new Vec3(
        parts.get(0).getAsDouble(), parts.get(1).getAsDouble(), parts.get(2).getAsDouble());
  }

  /** Points in mm, as single-precision offsets from an origin, in a unit of so many mm. */
  static String packed(double[] xyz, Vec3 origin, double unit) {
    double[] from = {origin.x(), origin.y(), origin.z()};
    return packed(
        IntStream.range(0, xyz.length)
            .map(i -> Float.floatToIntBits((float) ((xyz[i] - from[i % 3]) / unit)))
            .toArray());
  }

  /** Words of 32 bits in Base64, which the page turns into a typed array without parsing. */
  static String packed(int[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
