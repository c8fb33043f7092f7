package org.planish.export.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;
import org.planish.export.text.TextOutput;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;

/** Writes the pieces as OBJ groups, with the flat positions as texture coordinates. */
public final class ObjWriter {
  /** Enough that rounding adds no strain that matters, even to a sliver. */
  private static final int DIGITS_OF_A_PIECE = 12;

  private ObjWriter() {}

  /**
   * Writes the file. The flat pieces lie as in the pattern, but are always seen from the face.
   *
   * @param unit how many mm one unit of the file is
   */
  public static void write(List<Piece> pieces, Pattern pattern, double unit, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream);
    out.text("# Planish: v is formed, vt is flat. One unit is ").fixed(unit, 12).text(" mm.\n");
    List<String> groups =
        Names.distinctWords(
            pieces.stream().map(Piece::name).toList(), Character::isLetterOrDigit, 64);
    double top = pattern.bounds().top();
    int first = 1;
    for (int i = 0; i < pieces.size(); i++) {
      PieceMesh mesh = pieces.get(i).mesh();
      int places = Decimals.places(Bounds.around(mesh.flat()).diagonal() / unit, DIGITS_OF_A_PIECE);
      double[] flat = pattern.blanks().get(i).placement().apply(mesh.flat());
      for (int y = 1; pattern.mirrored() && y < flat.length; y += 2) {
        flat[y] = top - flat[y];
      }
      out.text("g ").text(groups.get(i)).ascii('\n');
      points(out, "v", mesh.formed(), 3, unit, places);
      points(out, "vt", flat, 2, unit, places);
      faces(out, mesh.triangles(), first);
      first += mesh.vertexCount();
    }
    out.flush();
  }

  private static void points(
      TextOutput out, String keyword, double[] points, int dimension, double unit, int places)
      throws IOException {
    for (int i = 0; i < points.length; i += dimension) {
      out.text(keyword);
      for (int axis = 0; axis < dimension; axis++) {
        out.ascii(' ').fixed(points[i + axis] / unit, places);
      }
      out.ascii('\n');
    }
  }

  private static void faces(TextOutput out, int[] triangles, int first) throws IOException {
    for (int i = 0; i < triangles.length; i += 3) {
      out.ascii('f');
      for (int corner = 0; corner < 3; corner++) {
        int vertex = first + triangles[i + corner];
        out.ascii(' ').whole(vertex).ascii('/').whole(vertex);
      }
      out.ascii('\n');
    }
  }
}
