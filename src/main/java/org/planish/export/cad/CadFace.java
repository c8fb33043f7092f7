package org.planish.export.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planish.export.text.Decimals;
import org.planish.geometry.Box;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.SelfCrossings;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.spline.Trim;

/**
 * A piece or a part of one, as CAD programs want it: an exact surface, bounded by a few smooth
 * edges that are each known both in space and among the surface's parameters.
 */
public final class CadFace {
  /** How far an edge may lie from the trim's polygon, as a share of the piece's diagonal. */
  private static final double SMOOTHING = 5e-5;

  /** How far an edge's two curves may lie apart: this many mm, or this share of a small piece. */
  private static final double AGREEMENT = 1e-3;

  private static final double AGREEMENT_SHARE = 2e-6;

  private static final int MOST_POINTS = 32;

  private final String name;
  private final BaseSurface base;
  private final double size;
  private final List<List<Edge>> loops = new ArrayList<>();

  /** Two curves that agree at every parameter. */
  record Edge(CubicPath onSurface, CubicPath inSpace) {}

  private CadFace(
      String name, BaseSurface base, Function<Vec2, Vec3> form, Trim trim, double size) {
    this.name = name;
    this.base = base;
    this.size = size;
    for (double[] loop : trim.loops()) {
      List<Edge> edges =
          TrimRuns.of(form, SelfCrossings.clipped(loop), 4 * tolerance()).stream()
              .flatMap(this::parts)
              .map(this::edge)
              .toList();
      if (!edges.isEmpty()) {
        loops.add(edges);
      }
    }
  }

  /** The pieces' faces in order, without any that is no larger than the formats' tolerance. */
  public static List<CadFace> of(List<Piece> pieces) {
    return pieces.stream().flatMap(CadFace::faces).filter(face -> !face.loops.isEmpty()).toList();
  }

  private static Stream<CadFace> faces(Piece piece) {
    double size = Box.around(piece.mesh().formed()).diagonal();
    if (piece.form() instanceof MeshForm mesh) {
      return MeshPatches.of(mesh, size).stream()
          .map(
              patch ->
                  new CadFace(
                      piece.name(),
                      new BaseSurface.Spline(patch.surface()),
                      uv -> patch.surface().position(uv.x(), uv.y()),
                      patch.trim(),
                      size));
    }
    BaseSurface base = BaseSurface.of(piece.form(), piece.trim().outline());
    return Stream.of(
        new CadFace(
            piece.name(), base, uv -> piece.form().position(uv.x(), uv.y()), piece.trim(), size));
  }

  String name() {
    return name;
  }

  BaseSurface base() {
    return base;
  }

  /** The diagonal of its piece's box. */
  double size() {
    return size;
  }

  /** The outline and then the holes, with the material on the left seen from the face side. */
  List<List<Edge>> loops() {
    return loops;
  }

  /** The distance in mm within which the face's vertices, edges and surface agree. */
  double tolerance() {
    return Math.min(AGREEMENT, AGREEMENT_SHARE * size);
  }

  /** The places after the point that its coordinates need. */
  int places() {
    return Decimals.places(tolerance(), 5);
  }

  /**
   * CAD kernels integrate along each edge with a fixed rule, and misjudge the area by long ones.
   */
  private Stream<List<TrimRuns.Point>> parts(List<TrimRuns.Point> run) {
    if (run.size() <= MOST_POINTS || !(base instanceof BaseSurface.Spline)) {
      return Stream.of(run);
    }
    int middle = run.size() / 2;
    return Stream.concat(parts(run.subList(0, middle + 1)), parts(run.subList(middle, run.size())));
  }

  private Edge edge(List<TrimRuns.Point> run) {
    double[] along = new double[run.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + run.get(i).position().distance(run.get(i - 1).position());
    }
    DoubleFunction<Vec3> polygon =
        t -> {
          int found = Arrays.binarySearch(along, t);
          int i = Math.max(0, Math.min(along.length - 2, found < 0 ? -found - 2 : found));
          Vec2 from = run.get(i).uv();
          double share = (t - along[i]) / (along[i + 1] - along[i]);
          Vec2 st = base.parameters(from.plus(run.get(i + 1).uv().minus(from).times(share)));
          return new Vec3(st.x(), st.y(), 0);
        };
    CubicPath onSurface =
        new CubicPath(
            new CubicPath.Source(
                polygon, along, (a, b) -> lifted(a).distance(lifted(b)), SMOOTHING * size));
    CubicPath inSpace =
        new CubicPath(
            new CubicPath.Source(
                t -> lifted(onSurface.at(t)), onSurface.breaks(), Vec3::distance, tolerance() / 2));
    return new Edge(onSurface, inSpace);
  }

  private Vec3 lifted(Vec3 parameters) {
    return base.position(parameters.x(), parameters.y());
  }
}
