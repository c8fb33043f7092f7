package org.planish.export.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.spline.Curvature;

/** Writes the formed pieces as binary PLY, with curvature, strain and deviation at each vertex. */
public final class PlyWriter {
  private static final String VERTEX_PROPERTIES =
      """
      property double x
      property double y
      property double z
      property uchar red
      property uchar green
      property uchar blue
      property float gaussian_curvature
      property float mean_curvature
      property float strain
      property float major_strain
      property float minor_strain
      property float deviation
      property int piece
      """;
  private static final int VERTEX_BYTES = 3 * Double.BYTES + 3 + 6 * Float.BYTES + Integer.BYTES;
  private static final int FACE_BYTES = 1 + 3 * Integer.BYTES;

  private PlyWriter() {}

  /**
   * Writes the file.
   *
   * @param unit how many mm one unit of the file is
   */
  public static void write(
      List<Piece> pieces, Measures measures, Colouring colouring, double unit, OutputStream out)
      throws IOException {
    List<String> header =
        List.of(
            "ply",
            "format binary_little_endian 1.0",
            "comment Planish: one unit is " + Decimals.fixed(unit, 12) + " mm; strains in percent",
            "comment Coloured by " + colouring.legend(),
            "element vertex " + pieces.stream().mapToInt(p -> p.mesh().vertexCount()).sum(),
            VERTEX_PROPERTIES.strip(),
            "element face " + pieces.stream().mapToInt(p -> p.mesh().triangleCount()).sum(),
            "property list uchar int vertex_indices",
            "end_header\n");
    out.write(String.join("\n", header).getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < pieces.size(); i++) {
      out.write(vertices(pieces.get(i), i, measures.pieces().get(i), colouring, unit));
    }
    int first = 0;
    for (Piece piece : pieces) {
      int[] triangles = piece.mesh().triangles();
      byte[] bytes = new byte[piece.mesh().triangleCount() * FACE_BYTES];
      ByteBuffer faces = buffer(bytes);
      for (int i = 0; i < triangles.length; i += 3) {
        faces.put((byte) 3).putInt(first + triangles[i]);
        faces.putInt(first + triangles[i + 1]).putInt(first + triangles[i + 2]);
      }
      out.write(bytes);
      first += piece.mesh().vertexCount();
    }
  }

  private static byte[] vertices(
      Piece piece, int index, PieceMeasures measures, Colouring colouring, double unit) {
    PieceMesh mesh = piece.mesh();
    byte[] bytes = new byte[mesh.vertexCount() * VERTEX_BYTES];
    ByteBuffer out = buffer(bytes);
    double[] uv = mesh.parameters();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        out.putDouble(mesh.formed()[3 * vertex + axis] / unit);
      }
      int rgb = colouring.at(index, vertex);
      out.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
      Curvature curvature = piece.form().at(uv[2 * vertex], uv[2 * vertex + 1]).curvature();
      out.putFloat((float) (curvature.gaussian() * unit * unit));
      out.putFloat((float) (curvature.mean() * unit));
      out.putFloat((float) (100 * measures.vertexStrain().worst(vertex)));
      out.putFloat((float) (100 * measures.vertexStrain().major()[vertex]));
      out.putFloat((float) (100 * measures.vertexStrain().minor()[vertex]));
      out.putFloat((float) (measures.vertexDeviation()[vertex] / unit));
      out.putInt(index + 1);
    }
    return bytes;
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
