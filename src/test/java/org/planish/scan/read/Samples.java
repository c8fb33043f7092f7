package org.planish.scan.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** A rectangle of 2 x 3 in every format, written out by hand from the formats' descriptions. */
final class Samples {
  static final String OBJ =
      "v 0 0 0\nv 2 0 0\nv 2 3 0\nv 0 3 0\nvn 0 0 1\ng a\nf 1//1 2//1 -2 -1\n";
  static final String OFF =
      "# note\nCOFF\n4 1 0\n0 0 0 1 1 1\n2 0 0 1 1 1\n2 3 0 1 1 1\n0 3 0 1 1 1\n4 0 1 2 3 9 9 9\n";
  static final String PLY_HEADER =
      """
      ply
      format ascii 1.0
      element vertex 4
      property float x
      comment between properties
      property float y
      property float z
      element face 1
      property list uchar int vertex_index
      end_header
      """;
  static final String PLY_POINTS = "0 0 0\n2 0 0\n2 3 0\n0 3 0\n";
  static final String PLY = PLY_HEADER + PLY_POINTS + "4 0 1 2 3\n";
  static final String STRIP =
      PLY_HEADER.replace("face", "tristrips") + PLY_POINTS + "8 0 1 1 -1 0 1 3 2\n";
  static final String GRID =
      PLY_HEADER.replace("element face 1", "obj_info num_cols 3\nelement range_grid 6")
          + PLY_POINTS
          + "1 0\n1 1\n0\n1 3\n1 2\n0\n";
  static final String STL =
      """
      solid one
       facet normal 0 0 1
        outer loop
         vertex 0 0 0
         vertex 2.0E+00 0 0
         vertex 2 3 0
        endloop
       endfacet
      endsolid one
      SOLID two
      FACET NORMAL nan nan nan OUTER LOOP VERTEX -0 0 0 VERTEX 2 3 0 VERTEX 0 3 0 ENDLOOP ENDFACET
      ENDSOLID
      """;
  static final String CSV = "id;X [mm];Y [mm];Z [mm]\n1;0,0;0;0\n2;2,0;0;0\n3;2;3;0\n4;0;3;0\n";

  private static final float[] POINTS = {0, 0, 0, 2, 0, 0, 2, 3, 0, 0, 3, 0};

  private Samples() {}

  /** Files with faces, by name. */
  static Map<String, byte[]> meshes() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("a.obj", OBJ.getBytes(US_ASCII));
    files.put("a.off", OFF.getBytes(US_ASCII));
    files.put("text.ply", PLY.getBytes(US_ASCII));
    files.put("strip.ply", STRIP.getBytes(US_ASCII));
    files.put("little.ply", binaryPly(ByteOrder.LITTLE_ENDIAN, "\n"));
    files.put("big.PLY", binaryPly(ByteOrder.BIG_ENDIAN, "\r\n"));
    files.put("text.stl", STL.getBytes(US_ASCII));
    files.put("binary.Stl", binaryStl(ByteOrder.LITTLE_ENDIAN));
    files.put("packed.stl.gz", gzip(binaryStl(ByteOrder.LITTLE_ENDIAN)));
    files.put("packed.PLY.GZ", gzip(binaryPly(ByteOrder.BIG_ENDIAN, "\n")));
    return files;
  }

  /** The first byte of its body is a line feed. */
  static byte[] binaryPly(ByteOrder order, String lineEnd) {
    String format =
        order.equals(ByteOrder.BIG_ENDIAN) ? "binary_big_endian" : "binary_little_endian";
    String header =
        PLY_HEADER
            .replace("ascii", format)
            .replace("vertex 4\n", "vertex 4\nproperty uchar flags\n");
    ByteBuffer out = ByteBuffer.allocate(1000).order(order);
    out.put(header.replace("\n", lineEnd).getBytes(US_ASCII));
    for (int i = 0; i < POINTS.length; i += 3) {
      out.put((byte) '\n').putFloat(POINTS[i]).putFloat(POINTS[i + 1]).putFloat(POINTS[i + 2]);
    }
    out.put((byte) 4).putInt(0).putInt(1).putInt(2).putInt(3);
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Its header starts as a text file's would. */
  static byte[] binaryStl(ByteOrder order) {
    ByteBuffer out = ByteBuffer.allocate(184).order(order);
    out.put("solid facet".getBytes(US_ASCII)).position(80).putInt(2);
    for (int[] facet : new int[][] {{0, 1, 2}, {0, 2, 3}}) {
      out.position(out.position() + 12);
      for (int v : facet) {
        out.putFloat(POINTS[3 * v]).putFloat(POINTS[3 * v + 1]).putFloat(POINTS[3 * v + 2]);
      }
      out.putShort((short) 0);
    }
    return out.array();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
