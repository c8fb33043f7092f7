package org.planish.pipeline.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link RecordWriter} wrote. Only the declared types of the records decide what is
 * built. A field that the file lacks is an error, and so is null where the record allows none.
 */
final class RecordReader {
  private static final int CHUNK = 1 << 16;

  private final InputStream arrays;
  private final long size;
  private final ByteBuffer buffer = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
  private long position;

  /** The arrays are read in the order in which they were written; there are at most size bytes. */
  RecordReader(InputStream arrays, long size) {
    this.arrays = arrays;
    this.size = size;
  }

  /** Reads a value; {@code place} names it in errors, as in {@code result.pieces[2].name}. */
  Object read(JsonElement json, Type type, String place) throws IOException {
    if (type instanceof ParameterizedType generic) {
      List<Object> list = new ArrayList<>();
      for (JsonElement item : json.getAsJsonArray()) {
        list.add(read(item, generic.getActualTypeArguments()[0], place + "[" + list.size() + "]"));
      }
      return list;
    } else if (type.equals(double.class) || type.equals(Double.class)) {
      return json.getAsDouble();
    } else if (type.equals(int.class)) {
      return json.getAsInt();
    } else if (type.equals(long.class)) {
      return json.getAsLong();
    } else if (type.equals(boolean.class)) {
      return json.getAsBoolean();
    } else if (type.equals(String.class)) {
      return json.getAsString();
    } else if (type.equals(double[].class)) {
      return doubles(json.getAsJsonObject());
    } else if (type.equals(int[].class)) {
      return ints(json.getAsJsonObject());
    }
    JsonObject fields = json.getAsJsonObject();
    String prefix = place.isEmpty() ? "" : place + ".";
    return fields(fields, kind((Class<?>) type, fields, prefix), prefix);
  }

  private static Class<?> kind(Class<?> type, JsonObject json, String prefix) throws IOException {
    if (!type.isSealed()) {
      return type;
    }
    String name = field(json, RecordFile.KIND, false, prefix).getAsString();
    return Arrays.stream(type.getPermittedSubclasses())
        .filter(kind -> RecordFile.kind(kind).equals(name))
        .findAny()
        .orElseThrow(() -> new IOException("it holds something unknown to this release: " + name));
  }

  private static JsonElement field(JsonObject json, String name, boolean nullable, String prefix)
      throws IOException {
    if (!json.has(name) || (json.get(name).isJsonNull() && !nullable)) {
      throw new IOException("the field " + prefix + name + " is missing");
    }
    return json.get(name);
  }

  private Object fields(JsonObject json, Class<?> type, String prefix) throws IOException {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    Set<String> inFileOrder = new LinkedHashSet<>(json.keySet());
    inFileOrder.addAll(names);
    inFileOrder.retainAll(names);
    @Nullable Object[] values = new Object[names.size()];
    for (String name : inFileOrder) {
      RecordComponent component = components.get(names.indexOf(name));
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      JsonElement value = field(json, name, nullable, prefix);
      values[names.indexOf(name)] =
          value.isJsonNull() ? null : read(value, component.getGenericType(), prefix + name);
    }
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private double[] doubles(JsonObject pointer) throws IOException {
    double[] values = new double[seek(pointer, Double.BYTES)];
    for (int from = 0; from < values.length; from += CHUNK / Double.BYTES) {
      int count = Math.min(CHUNK / Double.BYTES, values.length - from);
      fill(count * Double.BYTES).asDoubleBuffer().get(values, from, count);
    }
    return values;
  }

  private int[] ints(JsonObject pointer) throws IOException {
    int[] values = new int[seek(pointer, Integer.BYTES)];
    for (int from = 0; from < values.length; from += CHUNK / Integer.BYTES) {
      int count = Math.min(CHUNK / Integer.BYTES, values.length - from);
      fill(count * Integer.BYTES).asIntBuffer().get(values, from, count);
    }
    return values;
  }

  /** Goes to an array's start, and returns its length once that is known to fit in the file. */
  private int seek(JsonObject pointer, int bytesEach) throws IOException {
    long offset = pointer.get(RecordFile.OFFSET).getAsLong();
    int count = pointer.get(RecordFile.COUNT).getAsInt();
    if ((offset < position && count > 0) || count < 0 || (long) count * bytesEach > size - offset) {
      throw new IOException("an array lies outside the file");
    }
    while (position < offset) {
      fill((int) Math.min(CHUNK, offset - position));
    }
    return count;
  }

  private ByteBuffer fill(int bytes) throws IOException {
    if (arrays.readNBytes(buffer.array(), 0, bytes) < bytes) {
      throw new EOFException("it is cut short");
    }
    position += bytes;
    return buffer;
  }
}
