package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.Draping;
import org.planish.seam.mesh.PieceTriangles;

/** Seams that split a piece which overlaps itself or is too large. */
final class BlankSplits {
  /** The lips of a closed slit overlap by rounding, by up to this share of a triangle's height. */
  private static final double ROUNDING = 1e-3;

  /**
   * Layers that are less than this share of the size apart on the scan are a flap, and get no seam.
   */
  private static final double FLAP = 0.12;

  private static final int SMOOTHINGS = 40;

  private final MeshTopology piece;
  private final double[] flat;

  private final double shortest;

  private BlankSplits(Mesh mesh, double[] flat, double shortest) {
    this.shortest = shortest;
    piece = MeshTopology.of(mesh);
    this.flat = flat;
  }

  /**
   * The seams for all pieces of a layout.
   *
   * @param flat x and y of each flat vertex of its kept mesh
   */
  static List<Course> of(CutLayout layout, double[] flat, PlanOptions.BlankSize blank) {
    List<Mesh> meshes = layout.pieces();
    List<PieceTriangles> pieces = PieceTriangles.of(layout.kept());
    List<SpaceCurve> lines = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      BlankSplits splits =
          new BlankSplits(
              meshes.get(k), pieces.get(k).gather(flat, 2), FLAP * layout.lines().scale().size());
      List<SpaceCurve> parting = splits.betweenLayers();
      lines.addAll(parting.isEmpty() ? splits.toFit(blank) : parting);
    }
    Draping draping = new Draping(layout.lines().scan(), layout.lines().border());
    return lines.stream()
        .map(
            line ->
                SeamLine.of(
                    SeamLine.Kind.SEAM,
                    false,
                    line.resampled(3 * layout.sizing().spacing()).points()))
        .flatMap(line -> draping.courses(line).stream())
        .toList();
  }

  /** Into how many parts a box must be cut along its width and along its height. */
  static int[] parts(EnclosingRectangle box, PlanOptions.BlankSize blank) {
    int[] lying = {parts(box.width(), blank.length()), parts(box.height(), blank.width())};
    int[] upright = {parts(box.width(), blank.width()), parts(box.height(), blank.length())};
    return blank.turns() && upright[0] * upright[1] <= lying[0] * lying[1] ? upright : lying;
  }

  private static int parts(double length, double most) {
    return Math.max(1, (int) Math.ceil(length / most));
  }

  private List<SpaceCurve> toFit(PlanOptions.BlankSize blank) {
    EnclosingRectangle box =
        blank.turns() ? EnclosingRectangle.smallest(flat) : EnclosingRectangle.turned(flat, 0);
    double[] placed = box.place(flat);
    int[] parts = parts(box, blank);
    List<SpaceCurve> lines = new ArrayList<>();
    for (int axis : new int[] {0, 1}) {
      for (int k = 1; k < parts[axis]; k++) {
        double level = (axis == 0 ? box.width() : box.height()) * k / parts[axis];
        lines.addAll(contours(vertex -> placed[2 * vertex + axis] - level));
      }
    }
    return lines;
  }

  /** Seams halfway between the two layers of an overlap, and so on in the parts that they leave. */
  private List<SpaceCurve> betweenLayers() {
    Mesh mesh = piece.mesh();
    for (int edge : IntStream.range(0, piece.halfEdgeCount()).filter(piece::isBorder).toArray()) {
      Vec2 point = Vec2.at(flat, piece.from(edge)).towards(Vec2.at(flat, piece.to(edge)), 0.5);
      for (int under :
          IntStream.range(0, mesh.triangleCount()).filter(t -> covers(t, point)).toArray()) {
        double[] side = CheapestPath.distances(piece, piece.from(edge));
        double way = side[piece.from(3 * under)];
        if (way > shortest && Double.isFinite(way)) {
          double[] other = CheapestPath.distances(piece, piece.from(3 * under));
          Arrays.setAll(side, v -> Double.isFinite(side[v]) ? side[v] - other[v] : way);
          smooth(side);
          List<SpaceCurve> lines = new ArrayList<>(contours(v -> side[v]));
          for (int sign : lines.isEmpty() ? new int[0] : new int[] {-1, 1}) {
            int[] triangles =
                IntStream.range(0, mesh.triangleCount())
                    .filter(
                        t ->
                            IntStream.range(3 * t, 3 * t + 3)
                                .allMatch(c -> sign * side[piece.from(c)] > 0))
                    .toArray();
            PieceTriangles part = PieceTriangles.of(triangles, mesh.triangles());
            lines.addAll(
                new BlankSplits(
                        new Mesh(part.gather(mesh.points(), 3), part.corners()),
                        part.gather(flat, 2),
                        shortest)
                    .betweenLayers());
          }
          return lines;
        }
      }
    }
    return List.of();
  }

  /** Evens out the zigzag of distances along edges. */
  private void smooth(double[] values) {
    for (int round = 0; round < SMOOTHINGS; round++) {
      double[] old = values.clone();
      for (int edge = 0; edge < piece.halfEdgeCount(); edge++) {
        double flow = (old[piece.to(edge)] - old[piece.from(edge)]) / 24;
        values[piece.from(edge)] += flow;
        values[piece.to(edge)] -= flow;
      }
    }
  }

  private boolean covers(int triangle, Vec2 point) {
    Vec2 a = Vec2.at(flat, piece.from(3 * triangle)).minus(point);
    Vec2 b = Vec2.at(flat, piece.from(3 * triangle + 1)).minus(point);
    Vec2 c = Vec2.at(flat, piece.from(3 * triangle + 2)).minus(point);
    return Math.min(a.cross(b), Math.min(b.cross(c), c.cross(a)))
        > ROUNDING * Math.abs(b.minus(a).cross(c.minus(a)));
  }

  /** The lines from border to border on which a function of the vertices is zero. */
  private List<SpaceCurve> contours(IntToDoubleFunction value) {
    IntPredicate enters =
        edge ->
            value.applyAsDouble(piece.from(edge)) < 0 && value.applyAsDouble(piece.to(edge)) >= 0;
    List<SpaceCurve> lines = new ArrayList<>();
    for (int start :
        IntStream.range(0, piece.halfEdgeCount())
            .filter(piece::isBorder)
            .filter(enters)
            .toArray()) {
      List<Vec3> points = new ArrayList<>(List.of(zero(start, value)));
      for (int edge = start; edge != MeshTopology.NONE; edge = piece.opposite(edge)) {
        edge =
            value.applyAsDouble(piece.to(MeshTopology.next(edge))) < 0
                ? MeshTopology.next(edge)
                : MeshTopology.previous(edge);
        points.add(zero(edge, value));
      }
      lines.add(SpaceCurve.through(points));
    }
    return lines.stream().filter(line -> line.length() > 0).toList();
  }

  private Vec3 zero(int edge, IntToDoubleFunction value) {
    double from = value.applyAsDouble(piece.from(edge));
    double share = from / (from - value.applyAsDouble(piece.to(edge)));
    return piece
        .mesh()
        .vertex(piece.from(edge))
        .times(1 - share)
        .plus(piece.mesh().vertex(piece.to(edge)).times(share));
  }
}
