package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.spline.SurfacePoint;
import org.planish.support.Parallel;

/**
 * One edge of a seam, as it lies in its piece's own pattern.
 *
 * @param seam its index in the result; negative for a joint between panels, or a free edge
 * @param points x, y pairs; point k meets point k of the other side
 * @param along how far along the seam each point is in space: the same on both sides
 */
record SeamSide(
    int seam, String number, boolean dart, boolean first, double[] points, double[] along) {
  private static final int PROJECTION_STEPS = 3;

  /** The sides that each piece has, of seams and of joints between panels. */
  static List<List<SeamSide>> byPiece(Result result) {
    List<List<SeamSide>> sides = new ArrayList<>();
    result.pieces().forEach(piece -> sides.add(new ArrayList<>()));
    for (int index = 0; index < result.seams().size(); index++) {
      Seam seam = result.seams().get(index);
      double[] along = along(result.pieces().get(seam.first().piece()), seam.first().parameters());
      if (along[along.length - 1] > 0) {
        for (boolean first : new boolean[] {true, false}) {
          Seam.Side side = first ? seam.first() : seam.second();
          double[] points = flat(result.pieces().get(side.piece()), side.parameters());
          boolean dart = seam.kind() == Seam.Kind.DART;
          sides
              .get(side.piece())
              .add(
                  new SeamSide(index, Integer.toString(seam.number()), dart, first, points, along));
        }
      }
    }

    List<Paneling.Joint> joints =
        result instanceof PanelResult paneled ? paneled.paneling().joints() : List.of();
    List<List<SeamSide>> pairs =
        Parallel.map(joints.size(), i -> ofJoint(i + 1, joints.get(i), result.pieces()));
    for (int i = 0; i < joints.size(); i++) {
      for (SeamSide side : pairs.get(i)) {
        sides.get(side.first() ? joints.get(i).first() : joints.get(i).second()).add(side);
      }
    }
    return sides;
  }

  /** A stretch of a free edge. */
  static SeamSide free(List<Vec2> points) {
    double[] along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    return new SeamSide(-1, "", false, false, Line.pairs(points), along);
  }

  boolean isFree() {
    return number.isEmpty();
  }

  /** Whether the material lies on its left. */
  boolean runsWith(FlatRegion finished) {
    FlatRegion.Edge edge = finished.nearestEdge(at(0.55));
    return edge.end().minus(edge.start()).dot(heading(0.55)) > 0;
  }

  double distance(Vec2 point) {
    return new Line(Operation.SEW, points, false).nearest(point).distance(point);
  }

  private static List<SeamSide> ofJoint(int number, Paneling.Joint joint, List<Piece> panels) {
    double[] points = joint.points();
    double[] along = new double[points.length / 3];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + Vec3.at(points, i).distance(Vec3.at(points, i - 1));
    }
    if (along.length < 2 || along[along.length - 1] == 0) {
      return List.of();
    }
    Piece first = panels.get(joint.first());
    Piece second = panels.get(joint.second());
    String text = Integer.toString(number);
    return List.of(
        new SeamSide(-1, text, false, true, flat(first, onBorder(first, points)), along),
        new SeamSide(-1, text, false, false, flat(second, onBorder(second, points)), along));
  }

  /** The parameters of the panel's border where it passes each point of a joint. */
  private static double[] onBorder(Piece panel, double[] points) {
    PieceMesh mesh = panel.mesh();
    int nearest = 0;
    Vec3 start = Vec3.at(points, 0);
    for (int vertex = 1; vertex < mesh.vertexCount(); vertex++) {
      double distance = Vec3.at(mesh.formed(), vertex).distance(start);
      nearest = distance < Vec3.at(mesh.formed(), nearest).distance(start) ? vertex : nearest;
    }
    FlatRegion trim = new FlatRegion(panel.trim().loops());
    Vec2 uv = Vec2.at(mesh.parameters(), nearest);
    double[] parameters = new double[points.length / 3 * 2];
    for (int i = 0; i < points.length / 3; i++) {
      for (int step = 0; step < PROJECTION_STEPS; step++) {
        SurfacePoint here = panel.form().at(uv.x(), uv.y());
        uv = uv.plus(here.parameterStep(Vec3.at(points, i).minus(here.position())));
      }
      uv = trim.nearestEdge(uv).nearestPoint(uv);
      uv.store(parameters, i);
    }
    return parameters;
  }

  private static double[] along(Piece piece, double[] uv) {
    double[] along = new double[uv.length / 2];
    for (int i = 1; i < along.length; i++) {
      along[i] =
          along[i - 1]
              + piece
                  .form()
                  .position(uv[2 * i], uv[2 * i + 1])
                  .distance(piece.form().position(uv[2 * i - 2], uv[2 * i - 1]));
    }
    return along;
  }

  private static double[] flat(Piece piece, double[] uv) {
    double[] points = new double[uv.length];
    for (int i = 0; i < uv.length / 2; i++) {
      piece.form().flat(uv[2 * i], uv[2 * i + 1]).store(points, i);
    }
    return points;
  }

  /** Where a dart's sides are one, as shares of its length: it has two tips if it lies inside. */
  List<Double> tips(SeamSide other) {
    return at(1).distance(other.at(1)) < 1e-9 * length() ? List.of(0.0, 1.0) : List.of(0.0);
  }

  double length() {
    return along[along.length - 1];
  }

  /** The point at a share of the length. */
  Vec2 at(double share) {
    int segment = segment(share);
    double part = (share * length() - along[segment]) / (along[segment + 1] - along[segment]);
    Vec2 start = Vec2.at(points, segment);
    return start.plus(Vec2.at(points, segment + 1).minus(start).times(part));
  }

  /** The unit direction at a share of the length. */
  Vec2 heading(double share) {
    int segment = segment(share);
    return Vec2.at(points, segment + 1).minus(Vec2.at(points, segment)).unit();
  }

  private int segment(double share) {
    int found = Arrays.binarySearch(along, share * length());
    int segment = Math.max(0, Math.min(along.length - 2, found < 0 ? -found - 2 : found));
    while (segment + 2 < along.length && along[segment + 1] == along[segment]) {
      segment++;
    }
    while (along[segment + 1] == along[segment]) {
      segment--;
    }
    return segment;
  }
}
