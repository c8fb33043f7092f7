package org.planish.pipeline.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.spline.Knots;

/**
 * Reads what {@link RecordWriter} wrote. Only the declared types of the records decide what is
 * built. A field that the file lacks is empty, zero or null, and one that the record lacks is
 * passed over, so adding a field needs no new format.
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

  @Nullable Object read(JsonElement json, Type type) throws IOException {
    if (type instanceof ParameterizedType generic) {
      return container(json, generic);
    }
    Class<?> plain = (Class<?>) type;
    boolean absent = json.isJsonNull();
    if (plain == double.class) {
      return absent ? 0.0 : json.getAsDouble();
    } else if (plain == int.class) {
      return absent ? 0 : json.getAsInt();
    } else if (plain == long.class) {
      return absent ? 0L : json.getAsLong();
    } else if (plain == boolean.class) {
      return !absent && json.getAsBoolean();
    } else if (plain == OptionalDouble.class) {
      return absent ? OptionalDouble.empty() : OptionalDouble.of(json.getAsDouble());
    }
    return absent ? null : present(json, plain);
  }

  private Object container(JsonElement json, ParameterizedType generic) throws IOException {
    Type item = generic.getActualTypeArguments()[0];
    if (generic.getRawType().equals(Optional.class)) {
      return Optional.ofNullable(read(json, item));
    }
    List<Object> list = new ArrayList<>();
    for (JsonElement element : json.isJsonNull() ? new JsonArray() : json.getAsJsonArray()) {
      list.add(Objects.requireNonNull(read(element, item)));
    }
    return list;
  }

  private Object present(JsonElement json, Class<?> type) throws IOException {
    if (type == String.class) {
      return json.getAsString();
    } else if (type == Double.class) {
      return json.getAsDouble();
    } else if (type == Integer.class) {
      return json.getAsInt();
    } else if (type == double[].class) {
      return doubles(json.getAsJsonObject());
    } else if (type == int[].class) {
      return ints(json.getAsJsonObject());
    } else if (type == Knots.class) {
      return Knots.of(doubles(json.getAsJsonObject()));
    } else if (type.isEnum()) {
      return named(type.getEnumConstants(), constant -> ((Enum<?>) constant).name(), json);
    }
    JsonObject fields = json.getAsJsonObject();
    return fields(
        fields,
        type.isSealed()
            ? named(
                type.getPermittedSubclasses(), Class::getSimpleName, fields.get(RecordFile.KIND))
            : type);
  }

  private Object fields(JsonObject json, Class<?> type) throws IOException {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    Set<String> inFileOrder = new LinkedHashSet<>(json.keySet());
    inFileOrder.addAll(names);
    inFileOrder.retainAll(names);
    @Nullable Object[] values = new Object[names.size()];
    for (String name : inFileOrder) {
      int index = names.indexOf(name);
      values[index] =
          read(
              json.has(name) ? json.get(name) : JsonNull.INSTANCE,
              components.get(index).getGenericType());
    }
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IOException("a " + type.getSimpleName() + " in it is not valid", e);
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
    if (offset < position || count < 0 || (long) count * bytesEach > size - offset) {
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

  private static <T> T named(T[] choices, Function<T, String> name, JsonElement json)
      throws IOException {
    for (T choice : choices) {
      if (name.apply(choice).equals(json.getAsString())) {
        return choice;
      }
    }
    throw new IOException("it holds something unknown to this release: " + json.getAsString());
  }
}
