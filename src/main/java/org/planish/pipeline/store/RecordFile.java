package org.planish.pipeline.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.planish.support.InputException;

/**
 * One tree of records in a zip file: {@code values.json} names every field, and {@code arrays.bin}
 * holds the long arrays exactly, little-endian. The same values always give the same bytes.
 */
final class RecordFile {
  static final String KIND = "@kind";
  static final String OFFSET = "offset";
  static final String COUNT = "count";

  private static final String VALUES = "values.json";
  private static final String ARRAYS = "arrays.bin";
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int MOST_JSON_BYTES = 512 << 20;

  /** Arrays are written uncompressed; this leaves room for a file that was packed again. */
  private static final int MOST_PACKING = 50;

  private RecordFile() {}

  static void write(Record root, int format, Path file) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
      StringWriter text = new StringWriter();
      JsonWriter json =
          new JsonWriter(text).beginObject().name("format").value(format).name("value");
      // Coordinates hardly compress, and trying would take longer than the rest of a large run.
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(entry(ARRAYS));
      new RecordWriter(json, zip).write(root);
      json.endObject();
      zip.closeEntry();
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(entry(VALUES));
      zip.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  /**
   * Reads a file, migrates its values from their format on, and maps them.
   *
   * @throws InputException when it is damaged, or of a format beyond the last migration
   */
  static <T extends Record, R> R read(
      Class<T> type, List<Consumer<JsonObject>> migrations, Path file, Function<T, R> mapping) {
    int newestFormat = migrations.size() + 1;
    try (ZipFile zip = new ZipFile(file.toFile());
        CheckedInputStream values = open(zip, VALUES);
        CheckedInputStream arrays = open(zip, ARRAYS)) {
      String text = new String(values.readNBytes(MOST_JSON_BYTES), StandardCharsets.UTF_8);
      verify(zip, VALUES, values);
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      int format = json.get("format").getAsInt();
      if (format > newestFormat) {
        throw new InputException(
            file.toString(),
            "format " + format + " is newer than this Planish, which reads up to " + newestFormat,
            "Use a later release of Planish.");
      }
      long size = Math.min(zip.getEntry(ARRAYS).getSize(), MOST_PACKING * Files.size(file));
      JsonObject value = json.getAsJsonObject("value");
      migrations.subList(format - 1, migrations.size()).forEach(step -> step.accept(value));
      Object root = new RecordReader(arrays, size).read(value, type, "");
      arrays.transferTo(OutputStream.nullOutputStream());
      verify(zip, ARRAYS, arrays);
      return mapping.apply(type.cast(root));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      String reason =
          e instanceof IOException || e instanceof IllegalArgumentException
              ? " (" + e.getMessage() + ")"
              : "";
      throw new InputException(
          file.toString(),
          "the saved run is damaged" + reason,
          "Run the job.yaml beside it again.");
    }
  }

  /** What the file calls one kind of a sealed type. */
  static String kind(Class<?> type) {
    return type.getSimpleName().replaceFirst("Data$", "");
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_DATE);
    return entry;
  }

  private static CheckedInputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32());
  }

  private static void verify(ZipFile zip, String name, CheckedInputStream read) throws IOException {
    if (read.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
      throw new IOException("its checksum is wrong");
    }
  }
}
