package org.planish.sew;

import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;

/**
 * Trims the small flaps of a scan's border that lie on their own piece in the pattern, such as a
 * fin or a curled corner. They are too small for a seam. What is lost counts as distance from the
 * scan.
 */
final class Flaps {
  /**
   * A piece loses at most this share of the whole area. If that is not enough, it loses nothing.
   */
  private static final double MOST = 3e-3;

  /** Triangles overlap by rounding, by up to this share of their sides. */
  private static final double ROUNDING = 1e-4;

  private final SeamedMesh sheet;
  private final int[] corners;
  private final double[] flat;
  private final BitSet trimmed = new BitSet();
  private final BitSet stuck = new BitSet();

  private Flaps(Sewing sewing) {
    sheet = sewing.sheet();
    corners = sheet.flatVertices().of();
    flat = sewing.flat();
    PieceTriangles.of(sheet).forEach(piece -> peel(piece.triangles()));
  }

  /** The triangles at the border that lie on their own piece, and that trimming does not remove. */
  static BitSet stuck(Sewing sewing) {
    return new Flaps(sewing).stuck;
  }

  /** The sewing without its flaps; itself if it has none. */
  static Sewing trimmed(Sewing sewing) {
    Flaps flaps = new Flaps(sewing);

    if (flaps.trimmed.isEmpty()) {
      return sewing;
    }
    SeamedMesh kept = flaps.sheet.keeping(triangle -> !flaps.trimmed.get(triangle));
    SeamedMesh.Grouping twins = kept.flatVertices();
    double[] formed = new double[kept.mesh().points().length];
    double[] flat = new double[2 * twins.count()];
    for (int old = 0, corner = 0; old < flaps.corners.length; old++) {
      if (!flaps.trimmed.get(old / 3)) {
        Vec3.at(sewing.formed(), flaps.sheet.topology().from(old))
            .store(formed, kept.topology().from(corner));
        flaps.at(old).store(flat, twins.of()[corner++]);
      }
    }
    return new Sewing(
        kept,
        formed,
        flat,
        sewing.layer(),
        sewing.distances(),
        sewing.strainUse(),
        sewing.history(),
        sewing.state());
  }

  private void peel(int[] piece) {
    if (IntStream.of(piece).noneMatch(triangle -> freeEdges(triangle) > 0)) {
      return;
    }
    STRtree index = new STRtree();
    BitSet onBorder = new BitSet();
    IntStream.of(piece).forEach(triangle -> index.insert(bounds(triangle), triangle));
    IntStream.of(piece)
        .flatMap(t -> IntStream.range(3 * t, 3 * t + 3))
        .filter(sheet::isOpen)
        .forEach(edge -> onBorder.set(corners[edge]));
    double room = MOST * sheet.mesh().area();
    while (true) {
      int[] lying =
          IntStream.of(piece)
              .filter(t -> !trimmed.get(t) && freeEdges(t) > 0 && overlaps(t, index))
              .toArray();
      Optional<Integer> outermost =
          IntStream.of(lying)
              .filter(t -> comesOff(t, onBorder))
              .boxed()
              .min(
                  Comparator.<Integer>comparingInt(t -> -freeEdges(t))
                      .thenComparingDouble(sheet.mesh()::area));
      if (lying.length == 0) {
        return;
      }
      room -= outermost.map(sheet.mesh()::area).orElse(Double.POSITIVE_INFINITY);
      if (room < 0) {
        IntStream.of(lying).forEach(stuck::set);
        IntStream.of(piece).forEach(trimmed::clear);
        return;
      }
      trimmed.set(outermost.orElseThrow());
      IntStream.range(0, 3).forEach(k -> onBorder.set(corners[3 * outermost.orElseThrow() + k]));
    }
  }

  private boolean isFree(int edge) {
    return sheet.topology().isBorder(edge) || trimmed.get(sheet.topology().opposite(edge) / 3);
  }

  private int freeEdges(int triangle) {
    return (int) IntStream.range(3 * triangle, 3 * triangle + 3).filter(this::isFree).count();
  }

  /** Whether a triangle can go without parting its piece or shortening a line. */
  private boolean comesOff(int triangle, BitSet onBorder) {
    int free = freeEdges(triangle);
    return free < 3
        && IntStream.range(3 * triangle, 3 * triangle + 3)
            .noneMatch(
                edge ->
                    sheet.graphEdge(edge) >= 0
                        || (free == 1 && isFree(edge) && onBorder.get(corners[previous(edge)])));
  }

  private boolean overlaps(int triangle, STRtree index) {
    for (Object near : index.query(bounds(triangle))) {
      int other = (Integer) near;
      if (other != triangle
          && !trimmed.get(other)
          && !parts(triangle, other)
          && !parts(other, triangle)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a side of one triangle has all of another outside it. */
  private boolean parts(int triangle, int other) {
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      Vec2 side = at(next(edge)).minus(at(edge));
      double deepest = Double.NEGATIVE_INFINITY;
      for (int corner = 3 * other; corner < 3 * other + 3; corner++) {
        deepest = Math.max(deepest, side.cross(at(corner).minus(at(edge))));
      }
      if (deepest < ROUNDING * side.dot(side)) {
        return true;
      }
    }
    return false;
  }

  private Envelope bounds(int triangle) {
    Envelope bounds = new Envelope();
    IntStream.range(3 * triangle, 3 * triangle + 3)
        .forEach(k -> bounds.expandToInclude(at(k).x(), at(k).y()));
    return bounds;
  }

  private Vec2 at(int corner) {
    return Vec2.at(flat, corners[corner]);
  }
}
