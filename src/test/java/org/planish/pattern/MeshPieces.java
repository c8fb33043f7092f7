package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.spline.Trim;

/** Pieces on a grid of triangles, whose shapes and areas are known exactly. */
public final class MeshPieces {
  public static final double SLANT = 100;

  private MeshPieces() {}

  /** A cone opened to its tip at the origin, whose pattern is a sector of so many radians. */
  public static Piece cone(double sector) {
    double sin = sector / (2 * Math.PI);
    return grid(
        20,
        60,
        (s, t) -> new Vec2(SLANT * s, 0).turned(sector * t),
        (s, t) -> {
          Vec2 round = new Vec2(sin, 0).turned(2 * Math.PI * t);
          return new Vec3(round.x(), round.y(), -Math.sqrt(1 - sin * sin)).times(SLANT * s);
        },
        column -> 0);
  }

  /** 200 by 100, with a right angle across its middle. */
  public static Piece folded() {
    return grid(
        8,
        4,
        (s, t) -> new Vec2(200 * s, 100 * t),
        (s, t) -> new Vec3(Math.min(200 * s, 100), 100 * t, Math.max(200 * s - 100, 0)),
        column -> column / 4);
  }

  /** A band that climbs gently, and whose pattern goes one and a half times round. */
  public static Piece winding() {
    BiFunction<Double, Double, Vec2> flat =
        (s, t) -> new Vec2(100 + 30 * s, 0).turned(3 * Math.PI * t);
    return grid(
        3,
        91,
        flat,
        (s, t) -> new Vec3(flat.apply(s, t).x(), flat.apply(s, t).y(), 20 * t),
        column -> 0);
  }

  /** A grid over the unit square; points that meet in the pattern are one. */
  private static Piece grid(
      int columns,
      int rows,
      BiFunction<Double, Double, Vec2> flat,
      BiFunction<Double, Double, Vec3> formed,
      IntUnaryOperator faceOfColumn) {
    Map<List<Object>, Integer> faceVertices = new HashMap<>();
    List<Vec2> points = new ArrayList<>();
    double[] inSpace = new double[3 * (columns + 1) * (rows + 1)];
    List<Integer> corners = new ArrayList<>();
    List<Integer> faceCorners = new ArrayList<>();
    for (int cell = 0; cell < columns * rows; cell++) {
      for (int[] triangle : new int[][] {{0, 1, 3}, {0, 3, 2}}) {
        List<Integer> own = new ArrayList<>();
        for (int corner : triangle) {
          double s = (cell % columns + corner % 2) / (double) columns;
          double t = (cell / columns + corner / 2) / (double) rows;
          Vec2 point = flat.apply(s, t).plus(new Vec2(0, 0));
          if (!points.contains(point)) {
            formed.apply(s, t).store(inSpace, points.size());
            points.add(point);
          }
          own.add(points.indexOf(point));
        }
        if (own.stream().distinct().count() == 3) {
          int face = faceOfColumn.applyAsInt(cell % columns);
          corners.addAll(own);
          own.forEach(
              v ->
                  faceCorners.add(
                      faceVertices.computeIfAbsent(List.of(face, v), key -> faceVertices.size())));
        }
      }
    }
    double[] pattern = Line.pairs(points);
    PieceMesh mesh =
        new PieceMesh(pattern, Arrays.copyOf(inSpace, 3 * points.size()), pattern, array(corners));
    List<double[]> loops =
        MeshTopology.of(mesh.formedMesh()).borderLoops().stream()
            .map(loop -> Line.pairs(IntStream.of(loop).mapToObj(points::get).toList()))
            .toList();
    return Piece.of("piece", new MeshForm(mesh, array(faceCorners)), new Trim(loops), mesh);
  }

  private static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
