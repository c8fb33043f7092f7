package org.planish.piece;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/** Long developable strips. Their seams are joints, which may stand open. */
public final class StripResult extends SewnResult {
  private final double jointWidth;
  private final List<Paneling.Joint> joints;

  /** Takes pieces and seams that are cut back already for joints of a width in mm. */
  public StripResult(SheetResult strips, double jointWidth) {
    super(
        strips.pieces(),
        strips.seams(),
        strips.drawing(),
        strips.discarded(),
        strips.histories(),
        strips.warnings());
    this.jointWidth = jointWidth;
    joints =
        strips.seams().stream()
            .sorted(Comparator.comparingInt(Seam::number))
            .map(this::joint)
            .toList();
  }

  private Paneling.Joint joint(Seam seam) {
    List<SurfacePoint> first = edge(seam.first());
    List<SurfacePoint> second = edge(seam.second());
    for (int i = 0; i < first.size(); i++) {
      // A butt cuts one side shorter than the other, which is no part of the width.
      Vec3 along =
          first
              .get(Math.min(first.size() - 1, i + 1))
              .position()
              .minus(first.get(Math.max(0, i - 1)).position())
              .unit();
      SurfacePoint at = second.get(i);
      Vec3 opposite =
          at.position().minus(along.times(at.position().minus(first.get(i).position()).dot(along)));
      second.set(i, new SurfacePoint(opposite, at.du(), at.dv(), Vec3.ZERO, Vec3.ZERO, Vec3.ZERO));
    }
    return Paneling.Joint.between(
        seam.first().piece(), seam.second().piece(), first, second, jointWidth);
  }

  private List<SurfacePoint> edge(Seam.Side side) {
    List<SurfacePoint> points = new ArrayList<>();
    double[] uv = side.parameters();
    for (int i = 0; i < uv.length; i += 2) {
      points.add(pieces().get(side.piece()).form().at(uv[i], uv[i + 1]));
    }
    return points;
  }

  public double jointWidth() {
    return jointWidth;
  }

  /** The seams in the order of their numbers, measured as joints. */
  public List<Paneling.Joint> joints() {
    return joints;
  }

  @Override
  public StripResult redrawn(List<Piece> named, List<Seam> numbered, SeamDrawing other) {
    return new StripResult(super.redrawn(named, numbered, other), jointWidth);
  }

  @Override
  public String noun() {
    return "strip";
  }
}
