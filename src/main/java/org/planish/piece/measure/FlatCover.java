package org.planish.piece.measure;

import java.util.Arrays;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.PieceMesh;

/**
 * How a piece's triangles cover the plane of its pattern.
 *
 * @param overlapArea the area that is covered again, counted for each further layer
 */
record FlatCover(double area, double border, int flipped, double overlapArea) {
  private static final int LINES_PER_EDGE = 4;
  private static final int MOST_LINES = 2000;

  /** An angle that no slit is likely to lie along, so that lines cross even a thin overlap. */
  private static final double TILT = 0.6180339887;

  /** The lips of a closed slit overlap by rounding; less than this share of the area is none. */
  private static final double ROUNDING = 1e-9;

  static FlatCover of(PieceMesh mesh) {
    int[] corners = mesh.triangles();
    double area = 0;
    double flippedArea = 0;
    int flipped = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double signed = signedArea(mesh, triangle);
      area += Math.abs(signed);
      if (signed <= 0 && mesh.formedMesh().area(triangle) > 0) {
        flipped++;
        flippedArea -= signed;
      }
    }
    MeshTopology topology = MeshTopology.of(mesh.formedMesh());
    Vec2[] ends = new Vec2[16];
    int count = 0;
    double border = 0;
    for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
      if (topology.isBorder(halfEdge)) {
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count++] = Vec2.at(mesh.flat(), topology.from(halfEdge)).turned(TILT);
        ends[count++] = Vec2.at(mesh.flat(), topology.to(halfEdge)).turned(TILT);
        border += ends[count - 1].distance(ends[count - 2]);
      }
    }
    // A fold of the pattern onto itself adds two layers and leaves the border's winding as it is.
    double overlap = woundAgain(Arrays.copyOf(ends, count)) + 2 * flippedArea;
    return new FlatCover(area, border, flipped, overlap > ROUNDING * area ? overlap : 0);
  }

  static double signedArea(PieceMesh mesh, int triangle) {
    Vec2 a = Vec2.at(mesh.flat(), mesh.triangles()[3 * triangle]);
    Vec2 b = Vec2.at(mesh.flat(), mesh.triangles()[3 * triangle + 1]);
    Vec2 c = Vec2.at(mesh.flat(), mesh.triangles()[3 * triangle + 2]);
    return b.minus(a).cross(c.minus(a)) / 2;
  }

  /** The area that the border winds round more than once, summed along parallel lines. */
  private static double woundAgain(Vec2[] ends) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Vec2 end : ends) {
      low = Math.min(low, end.y());
      high = Math.max(high, end.y());
    }
    int lines = Math.min(MOST_LINES, LINES_PER_EDGE * ends.length / 2);
    double spacing = (high - low) / lines;
    double[][] entries = new double[lines][0];
    double[][] exits = new double[lines][0];
    for (int i = 0; i < ends.length; i += 2) {
      Vec2 from = ends[i];
      Vec2 step = ends[i + 1].minus(from);
      int first = (int) Math.round((from.y() - low) / spacing);
      int last = (int) Math.round((ends[i + 1].y() - low) / spacing);
      double[][] crossings = last < first ? entries : exits;
      for (int line = Math.min(first, last); line < Math.max(first, last); line++) {
        double along = (low + (line + 0.5) * spacing - from.y()) / step.y();
        crossings[line] = Arrays.copyOf(crossings[line], crossings[line].length + 1);
        crossings[line][crossings[line].length - 1] = from.x() + along * step.x();
      }
    }
    double area = 0;
    for (int line = 0; line < lines; line++) {
      Arrays.sort(entries[line]);
      Arrays.sort(exits[line]);
      for (int k = 1; k < Math.min(entries[line].length, exits[line].length); k++) {
        area += spacing * Math.max(0, exits[line][k - 1] - entries[line][k]);
      }
    }
    return area;
  }
}
