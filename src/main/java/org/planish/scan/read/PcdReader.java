package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.Rgb;
import org.planish.support.InputException;

/** Point Cloud Library files: text, binary or compressed. Cells without a point are passed over. */
final class PcdReader {
  private final Source source;
  private final PcdHeader header;
  private final MeshBuilder found = new MeshBuilder();
  private final int[] position;
  private final int[] normal;
  private final int colour;
  private final NumberType[] types;
  private final double[] row;

  private PcdReader(Source source) throws IOException {
    this.source = source;
    header = new PcdHeader(source);
    position = Stream.of("x", "y", "z").mapToInt(header::column).toArray();
    normal =
        Stream.of("x", "y", "z")
            .mapToInt(axis -> header.column("normal_" + axis, "n" + axis))
            .filter(column -> column >= 0)
            .toArray();
    types = header.columns.stream().map(PcdHeader.Column::type).toArray(NumberType[]::new);
    int packed = header.column("rgb", "rgba");
    colour = packed >= 0 && types[packed].bytes == 4 ? packed : -1;
    if (colour >= 0) {
      // Whatever its type is called, the field holds a byte for each channel.
      types[colour] = NumberType.UINT32;
    }
    row = new double[types.length];
  }

  static RawScan read(Source source) throws IOException {
    return new PcdReader(source).readBody();
  }

  private RawScan readBody() throws IOException {
    String storage = header.storage;
    switch (storage) {
      case "ascii" -> readText();
      case "binary" -> readBinary();
      case "binary_compressed" -> readCompressed();
      default ->
          throw Damage.at(
              source.name(), "DATA " + Damage.quoted(storage) + " is not a way to store PCD");
    }
    return found.build(
        source.name(), "PCD, " + storage.replace("ascii", "text").replace("binary_", ""));
  }

  private void readText() throws IOException {
    TextValues values = new TextValues(source, header.lines);
    readRows(values);
    if (values.hasNext()) {
      throw tooMany();
    }
  }

  private void readBinary() throws IOException {
    if (source.size() != Source.UNKNOWN_SIZE) {
      if (header.bytes + (long) header.points * header.pointBytes > source.size()) {
        throw tooFew();
      }
      found.expectPoints(header.points);
    }
    BinaryValues values = new BinaryValues(source, header.bytes, ByteOrder.LITTLE_ENDIAN);
    readRows(values);
    // The library fills its last page with zeros.
    while (values.hasNext()) {
      double padding = values.next(NumberType.UINT8);
      if (padding != 0 && padding != '\n' && padding != '\r') {
        throw tooMany();
      }
    }
  }

  private void readRows(Values values) throws IOException {
    try {
      for (int point = 0; point < header.points; point++) {
        for (int i = 0; i < row.length; i++) {
          row[i] = values.next(types[i]);
        }
        if (!values.atLineEnd()) {
          throw Damage.at(values.place(), "the line does not fit the header's FIELDS");
        }
        takeRow();
      }
    } catch (EOFException e) {
      throw tooFew();
    }
  }

  /** Unpacked, the body holds each field for all points before the next field. */
  private void readCompressed() throws IOException {
    ByteBuffer sizes = ByteBuffer.wrap(next(8)).order(ByteOrder.LITTLE_ENDIAN);
    int length = sizes.getInt(4);
    if (length != (long) header.points * header.pointBytes) {
      throw Damage.at(
          source.name(), "the compressed data is not as long as " + header.points + " points are");
    }
    ByteBuffer body =
        ByteBuffer.wrap(
                Lzf.unpack(next(sizes.getInt(0)), length)
                    .orElseThrow(
                        () -> Damage.at(source.name(), "the compressed data cannot be unpacked")))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int point = 0; point < header.points; point++) {
      for (int i = 0; i < row.length; i++) {
        PcdHeader.Column column = header.columns.get(i);
        row[i] =
            types[i].at(body, column.fieldStart() * header.points + column.fieldBytes() * point);
      }
      takeRow();
    }
  }

  private byte[] next(int count) throws IOException {
    byte[] bytes = source.stream().readNBytes(Math.max(0, count));
    if (bytes.length != count) {
      throw tooFew();
    }
    return bytes;
  }

  private void takeRow() {
    Vec3 point = triple(position);
    if (!Double.isFinite(point.x() + point.y() + point.z())) {
      return;
    }
    int index = found.addPoint(point.x(), point.y(), point.z());
    if (normal.length == 3) {
      found.addNormal(triple(normal));
    } else if (header.organised) {
      // A depth camera sees the face side.
      found.addNormal(header.viewpoint.minus(point).unit());
    }
    if (colour >= 0) {
      // As text it is either a whole number, or the float that has the same bits.
      double value = row[colour];
      boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p32;
      int bits = whole ? (int) (long) value : Float.floatToRawIntBits((float) value);
      found.colour.setVertex(index, Double.isNaN(value) ? Rgb.NONE : bits & Rgb.WHITE);
    }
  }

  private Vec3 triple(int[] columns) {
    return new Vec3(row[columns[0]], row[columns[1]], row[columns[2]]);
  }

  private InputException tooFew() {
    return source.cutShort(
        "before the last of the " + header.points + " points that its header counts");
  }

  private InputException tooMany() {
    return Damage.at(
        source.name(),
        "the file holds more than the " + header.points + " points that its header counts");
  }
}
