package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.Comparator;
import org.planish.seam.Course;
import org.planish.geometry.EnclosingRectangle;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import java.util.Optional;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.piece.SeamLine;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
/** Seams, straight in the pattern, that split a piece which overlaps itself or is too large. */
public final class BlankSplits {
  /** The lips of a closed slit overlap by rounding, by up to this share of a triangle's height. */
  private static final double ROUNDING = 1e-3;

  private final MeshTopology piece;
  private final double[] flat;

  private BlankSplits(Mesh mesh, double[] flat) {
    piece = MeshTopology.of(mesh);
    this.flat = flat;
  }

  /**
   * The seams for all pieces of a layout, each of which adds a piece.
   *
   * @param flat x and y of each flat vertex of its kept mesh
   */
  public static List<Course> of(CutLayout layout, double[] flat, PlanOptions.BlankSize blank) {
    List<Mesh> meshes = layout.pieces();
    List<PieceTriangles> pieces = PieceTriangles.of(layout.kept());
    List<SpaceCurve> lines = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      BlankSplits splits = new BlankSplits(meshes.get(k), pieces.get(k).gather(flat, 2));
      lines.addAll(splits.betweenLayers().map(List::of).orElseGet(() -> splits.toFit(blank)));
    }
    return lines.stream().map(line -> Course.planned(SeamLine.Kind.SEAM, line, layout.lines().scale())).toList();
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
    EnclosingRectangle box = blank.turns() ? EnclosingRectangle.smallest(flat) : EnclosingRectangle.turned(flat, 0);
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

  /** A seam across the middle of the way from one layer of an overlap to the other. */
  private Optional<SpaceCurve> betweenLayers() {
    Mesh mesh = piece.mesh();
    for (int edge : IntStream.range(0, piece.halfEdgeCount()).filter(piece::isBorder).toArray()) {
      Vec2 point = Vec2.at(flat, piece.from(edge)).towards(Vec2.at(flat, piece.to(edge)), 0.5);
      for (int under : IntStream.range(0, mesh.triangleCount()).filter(t -> covers(t, point)).toArray()) {
        int[] way = CheapestPath.between(piece, new int[] {piece.from(edge)}, v -> v == piece.from(3 * under), mesh::edgeLength);
        if (way.length > 4) {
          SpaceCurve path = SpaceCurve.through(IntStream.of(way).mapToObj(v -> new Vec3(flat[2 * v], flat[2 * v + 1], 0)).toList());
          Vec3 middle = path.at(path.length() / 2);
          Vec3 heading = path.heading(path.length() / 2, path.length() / 6);
          Vec3 onScan = SpaceCurve.through(IntStream.of(way).mapToObj(mesh::vertex).toList()).at(path.length() / 2);
          return contours(v -> new Vec3(flat[2 * v], flat[2 * v + 1], 0).minus(middle).dot(heading)).stream()
              .min(Comparator.comparingDouble(line -> line.nearestBetween(onScan, 0, line.length()).distance()));
        }
      }
    }
    return Optional.empty();
  }

  private boolean covers(int triangle, Vec2 point) {
    Vec2 a = Vec2.at(flat, piece.from(3 * triangle)).minus(point);
    Vec2 b = Vec2.at(flat, piece.from(3 * triangle + 1)).minus(point);
    Vec2 c = Vec2.at(flat, piece.from(3 * triangle + 2)).minus(point);
    return Math.min(a.cross(b), Math.min(b.cross(c), c.cross(a))) > ROUNDING * Math.abs(b.minus(a).cross(c.minus(a)));
  }

  /** The lines from border to border on which a function of the vertices is zero. */
  private List<SpaceCurve> contours(IntToDoubleFunction value) {
    IntPredicate enters = edge -> value.applyAsDouble(piece.from(edge)) < 0 && value.applyAsDouble(piece.to(edge)) >= 0;
    List<SpaceCurve> lines = new ArrayList<>();
    for (int start : IntStream.range(0, piece.halfEdgeCount()).filter(piece::isBorder).filter(enters).toArray()) {
      List<Vec3> points = new ArrayList<>(List.of(zero(start, value)));
      for (int edge = start; edge != MeshTopology.NONE; edge = piece.opposite(edge)) {
        edge = value.applyAsDouble(piece.to(MeshTopology.next(edge))) < 0 ? MeshTopology.next(edge) : MeshTopology.previous(edge);
        points.add(zero(edge, value));
      }
      lines.add(SpaceCurve.through(points));
    }
    return lines.stream().filter(line -> line.length() > 0).toList();
  }

  private Vec3 zero(int edge, IntToDoubleFunction value) {
    double from = value.applyAsDouble(piece.from(edge));
    double share = from / (from - value.applyAsDouble(piece.to(edge)));
    return piece.mesh().vertex(piece.from(edge)).times(1 - share).plus(piece.mesh().vertex(piece.to(edge)).times(share));
  }
}
