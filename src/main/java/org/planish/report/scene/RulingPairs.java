package org.planish.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling.Ruling;
import org.planish.piece.Piece;
import org.planish.piece.measure.Measures;
import org.planish.report.draw.Viewpoint;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;
import org.planish.spline.TrimIndex;

/**
 * The paper's induced rulings, beside the computed ones. The induced one lies at right angles to
 * the Gauss image of a patch round the point; the computed one is the direction of least curvature
 * at the point itself. On a developable they are the same.
 */
public final class RulingPairs {
  private static final int ACROSS = 9;
  private static final int RING = 8;

  private RulingPairs() {}

  /**
   * A single panel's own, from its target plane, or else those of patches spread over the result.
   */
  public static List<Ruling> of(Scene scene, List<Seeds> seeds) {
    if (scene.findings().result() instanceof PanelResult paneled) {
      return paneled.paneling().rulings();
    }
    Measures measures = scene.findings().measures();
    double spacing = Math.sqrt(measures.formedArea()) / ACROSS;
    List<Ruling> rulings = new ArrayList<>();
    PointGrid taken = new PointGrid(spacing);
    for (int index = 0; index < seeds.size(); index++) {
      Piece piece = scene.findings().pieces().get(index);
      for (Vec2 seed : seeds.get(index).points()) {
        Vec3 place = piece.form().position(seed.x(), seed.y());
        if (!taken.isNear(place, 0.85 * spacing)) {
          Optional<Ruling> ruling =
              at(piece, seeds.get(index).trim(), seed, spacing / 3, 0.02 / scene.diagonal());
          if (ruling.isPresent()) {
            rulings.add(ruling.get());
            taken.add(place);
          }
        }
      }
    }
    return rulings;
  }

  private static Optional<Ruling> at(
      Piece piece, TrimIndex trim, Vec2 seed, double radius, double leastCurvature) {
    SurfacePoint point = piece.form().at(seed.x(), seed.y());
    Curvature curvature = point.curvature();
    if (!(Math.abs(curvature.main()) > leastCurvature)) {
      return Optional.empty();
    }
    Vec3 normal = point.normal();
    Vec3 first = point.du().unit();
    Vec3[] image = new Vec3[RING];
    for (int i = 0; i < RING; i++) {
      double angle = 2 * Math.PI * i / RING;
      Vec3 out = first.times(Math.cos(angle)).plus(normal.cross(first).times(Math.sin(angle)));
      Vec2 near = seed.plus(point.parameterStep(out.times(radius)));
      if (!trim.contains(near.x(), near.y())) {
        return Optional.empty();
      }
      image[i] = piece.form().at(near.x(), near.y()).normal();
    }
    Vec3 induced = normal.cross(Viewpoint.widestAcross(normal, image));
    double angle = induced.angleTo(curvature.minorDirection());
    return Optional.of(
        new Ruling(
            point.position(),
            induced,
            curvature.minorDirection(),
            Math.min(angle, Math.PI - angle)));
  }
}
