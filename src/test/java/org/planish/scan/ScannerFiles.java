package org.planish.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Writes small files in the formats of scanners, straight from their specifications. */
final class ScannerFiles {
  private ScannerFiles() {}

  static ByteBuffer little(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] floats(double... values) {
    ByteBuffer bytes = little(4 * values.length);
    DoubleStream.of(values).forEach(value -> bytes.putFloat((float) value));
    return bytes.array();
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** The JSON may have single quotes. */
  static byte[] glb(String json, byte[] buffer) {
    byte[] text = (json.replace('\'', '"') + " ".repeat(-json.length() & 3)).getBytes(UTF_8);
    ByteBuffer file = little(28 + text.length + buffer.length);
    file.put("glTF".getBytes(UTF_8)).putInt(2).putInt(file.capacity());
    file.putInt(text.length).put("JSON".getBytes(UTF_8)).put(text);
    return file.putInt(buffer.length).put("BIN\0".getBytes(UTF_8)).put(buffer).array();
  }

  /** Names and contents in turn; a content is text or bytes. */
  static byte[] zip(Object... entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(
            entries[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) entries[i + 1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] threeMf(Object model, Object... more) {
    String relations =
        "<Relationships><Relationship Target='/3D/a.model' Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>";
    return zip(
        Stream.concat(Stream.of("_rels/.rels", relations, "3D/a.model", model), Stream.of(more))
            .toArray());
  }

  static String model(String unit, String objects, String items) {
    return "<model unit='"
        + unit
        + "' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'"
        + " xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' requiredextensions='p'>"
        + "<resources>"
        + objects
        + "</resources><build>"
        + items
        + "</build></model>";
  }

  /**
   * Points in steps of 0.001 from (500000, 5400000, 100), all in one colour, with a projection
   * record.
   */
  static byte[] las(int minor, int format, int recordId, byte[] record, int[]... points) {
    int header = minor == 4 ? 375 : minor == 3 ? 235 : 227;
    int length = new int[] {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67}[format] + 3;
    int start = header + 54 + record.length;
    ByteBuffer file = little(start + length * points.length);
    file.put("LASF".getBytes(UTF_8))
        .put(24, (byte) 1)
        .put(25, (byte) minor)
        .putChar(94, (char) header);
    file.putInt(96, start).putInt(100, 1).put(104, (byte) format).putChar(105, (char) length);
    file.putInt(minor == 4 ? 247 : 107, points.length).position(131);
    DoubleStream.of(0.001, 0.001, 0.001, 500_000, 5_400_000, 100).forEach(file::putDouble);
    file.position(header + 2)
        .put("LASF_Projection\0".getBytes(UTF_8))
        .putChar((char) recordId)
        .putChar((char) record.length);
    file.put(header + 54, record);
    int colourAt = Map.of(2, 20, 3, 28, 5, 28, 7, 30, 8, 30, 10, 30).getOrDefault(format, 0);
    for (int i = 0; i < points.length; i++) {
      file.position(start + i * length)
          .putInt(points[i][0])
          .putInt(points[i][1])
          .putInt(points[i][2]);
      if (colourAt > 0) {
        file.position(start + i * length + colourAt)
            .putChar('\u1010')
            .putChar('\u6060')
            .putChar('\ud0d0');
      }
    }
    return file.array();
  }

  static byte[] packed(int bits, long... values) {
    BigInteger all = BigInteger.ZERO;
    for (int i = 0; i < values.length; i++) {
      all = all.or(BigInteger.valueOf(values[i]).shiftLeft(i * bits));
    }
    return Arrays.copyOf(
        BitSet.valueOf(reversed(all.toByteArray())).toByteArray(), (bits * values.length + 7) / 8);
  }

  private static byte[] reversed(byte[] bytes) {
    byte[] other = new byte[bytes.length];
    IntStream.range(0, bytes.length).forEach(i -> other[i] = bytes[bytes.length - 1 - i]);
    return other;
  }

  /** One scan of an E57 file: XML beside its points, the fields' XML, and each field's bytes. */
  record Sweep(String beside, int count, String prototype, byte[]... streams) {}

  /**
   * Without checksums. The streams come in two packets, cut inside values, with an empty packet
   * between.
   */
  static byte[] e57Content(Sweep... sweeps) {
    ByteBuffer file = little(1 << 16).position(48);
    StringBuilder xml =
        new StringBuilder(
            "<e57Root type='Structure' xmlns='http://www.astm.org/COMMIT/E57/2010-e57-v1.0'><data3D type='Vector'>");
    for (Sweep sweep : sweeps) {
      int start = file.position();
      file.putLong(1).putLong(0).putLong(physical(start + 32)).putLong(0);
      for (boolean first : new boolean[] {true, false}) {
        int packet = file.position();
        file.putInt(1).putChar((char) sweep.streams().length);
        List<byte[]> parts =
            Stream.of(sweep.streams())
                .map(
                    all ->
                        Arrays.copyOfRange(
                            all, first ? 0 : all.length / 3, first ? all.length / 3 : all.length))
                .toList();
        parts.forEach(part -> file.putChar((char) part.length));
        parts.forEach(file::put);
        file.position((file.position() + 3) & ~3)
            .putChar(packet + 2, (char) (file.position() - packet - 1));
        file.putChar((char) 2).putChar((char) 3);
      }
      file.putLong(start + 8, file.position() - start);
      xml.append(
          "<vectorChild type='Structure'>"
              + sweep.beside()
              + "<points type='CompressedVector' fileOffset='"
              + physical(start)
              + "' recordCount='"
              + sweep.count()
              + "'><prototype type='Structure'>"
              + sweep.prototype()
              + "</prototype></points></vectorChild>");
    }
    byte[] text = (xml + "</data3D></e57Root>").getBytes(UTF_8);
    int at = file.position();
    long size = (at + text.length + 1019) / 1020 * 1024L;
    file.put(text)
        .position(0)
        .put("ASTM-E57".getBytes(UTF_8))
        .putLong(1)
        .putLong(size)
        .putLong(physical(at))
        .putLong(text.length)
        .putLong(1024);
    return Arrays.copyOf(file.array(), at + text.length);
  }

  static byte[] paged(byte[] content) {
    ByteBuffer file = ByteBuffer.allocate((content.length + 1019) / 1020 * 1024);
    for (int at = 0; at < content.length; at += 1020) {
      byte[] page = Arrays.copyOfRange(content, at, at + 1020);
      CRC32C sum = new CRC32C();
      sum.update(page);
      file.put(page).putInt((int) sum.getValue());
    }
    return file.array();
  }

  private static long physical(int logical) {
    return logical + logical / 1020 * 4L;
  }

  /** Red and green above, blue and white below. */
  static byte[] quarters() throws IOException {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 2, 2, new int[] {0xff0000, 0x00ff00, 0x0000ff, 0xffffff}, 0, 2);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
