package org.planish.pipeline.store;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a tree of records as JSON, and its arrays as plain bytes that the JSON points into. */
final class RecordWriter {
  private static final int CHUNK = 1 << 16;

  private final JsonWriter json;
  private final OutputStream arrays;
  private final ByteBuffer buffer = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();
  private long written;

  RecordWriter(JsonWriter json, OutputStream arrays) {
    this.json = json;
    this.arrays = arrays;
  }

  void write(@Nullable Object value) throws IOException {
    if (value == null) {
      json.nullValue();
    } else if (value instanceof String text) {
      json.value(text);
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.value(number.toString());
    } else if (value instanceof Number number) {
      json.value(number);
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object item : list) {
        write(item);
      }
      json.endArray();
    } else if (value instanceof double[] doubles) {
      doubles(doubles);
    } else if (value instanceof int[] ints) {
      ints(ints);
    } else {
      fields(value);
    }
  }

  private void fields(Object value) throws IOException {
    Class<?> type = value.getClass();
    json.beginObject();
    if (Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed)) {
      json.name(RecordFile.KIND).value(RecordFile.kind(type));
    }
    for (RecordComponent component : components.computeIfAbsent(type, Class::getRecordComponents)) {
      json.name(component.getName());
      try {
        component.getAccessor().setAccessible(true);
        write(component.getAccessor().invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    json.endObject();
  }

  private void doubles(double[] values) throws IOException {
    point(values.length, Double.BYTES);
    for (int from = 0; from < values.length; from += CHUNK / Double.BYTES) {
      int count = Math.min(CHUNK / Double.BYTES, values.length - from);
      buffer.asDoubleBuffer().put(values, from, count);
      arrays.write(buffer.array(), 0, count * Double.BYTES);
    }
  }

  private void ints(int[] values) throws IOException {
    point(values.length, Integer.BYTES);
    for (int from = 0; from < values.length; from += CHUNK / Integer.BYTES) {
      int count = Math.min(CHUNK / Integer.BYTES, values.length - from);
      buffer.asIntBuffer().put(values, from, count);
      arrays.write(buffer.array(), 0, count * Integer.BYTES);
    }
  }

  private void point(int count, int bytesEach) throws IOException {
    json.beginObject()
        .name(RecordFile.OFFSET)
        .value(written)
        .name(RecordFile.COUNT)
        .value(count)
        .endObject();
    written += (long) count * bytesEach;
  }
}
