package org.planish.fit;

import java.util.Arrays;
import java.util.Optional;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

/** Fits a sheet over parameters and a trim that it has already, on few and even knots. */
public final class Coarsening {
  /** The smoothing to try, from supple to stiff. */
  private static final double[] STIFFNESSES = {1e-3, 0.03, 1};

  private Coarsening() {}

  /** The fit on spans of a share of its size, unless the sheet has folds or that fit pinches. */
  public static Optional<FittedSheet> of(FittedSheet sheet, double span) {
    SplineBasis fine = sheet.surface().basis();
    if (fine.u().kinks().length + fine.v().kinks().length > 0) {
      return Optional.empty();
    }
    double size = sheet.size();
    double length = span * Math.max(size, (fine.u().end() - fine.u().start()) / 4);
    SplineBasis basis = SplineBasis.of(even(fine.u(), length), even(fine.v(), length));
    return unpinched(basis, sheet.points(), sheet.trim(), size, STIFFNESSES);
  }

  /**
   * The most supple fit without a pinch, on a few spans over the points' own parameters. A sheet
   * that is doubled over, like a hem, has none, and is laid out flat instead.
   */
  static FittedSheet stiff(ScanPoints points, Trim trim, double size) {
    EnclosingRectangle box = EnclosingRectangle.turned(points.parameters(), 0);
    double margin = 0.02 * size;
    SplineBasis basis =
        SplineBasis.of(
            even(Knots.uniform(4, box.min().x() - margin, box.max().x() + margin), size / 8),
            even(Knots.uniform(4, box.min().y() - margin, box.max().y() + margin), size / 8));
    return unpinched(basis, points, trim, size, 1e-3, 0.03, 1, 30, 1e3, 1e5)
        .orElseGet(() -> sheet(flat(basis, points), points, trim, size));
  }

  /** The parameters' own plane, put among the points and along their greater spread. */
  private static SplineSurface flat(SplineBasis basis, ScanPoints points) {
    int count = points.innerCount();
    Vec3 centre = Vec3.ZERO;
    Vec2 middle = new Vec2(0, 0);
    for (int i = 0; i < count; i++) {
      centre = centre.plus(Vec3.at(points.positions(), i).times(1.0 / count));
      middle = middle.plus(Vec2.at(points.parameters(), i).times(1.0 / count));
    }
    Vec3 alongU = Vec3.ZERO;
    Vec3 alongV = Vec3.ZERO;
    for (int i = 0; i < count; i++) {
      Vec3 offset = Vec3.at(points.positions(), i).minus(centre);
      Vec2 step = Vec2.at(points.parameters(), i).minus(middle);
      alongU = alongU.plus(offset.times(step.x()));
      alongV = alongV.plus(offset.times(step.y()));
    }
    Vec3 first = alongU.unit();
    Vec3 second = first.cross(alongV).cross(first).unit();
    double[] uv = FlatMap.identity(basis).points();
    double[] net = new double[3 * basis.count()];
    for (int i = 0; i < basis.count(); i++) {
      Vec2 step = Vec2.at(uv, i).minus(middle);
      centre.plus(first.times(step.x())).plus(second.times(step.y())).store(net, i);
    }
    return new SplineSurface(basis, net);
  }

  private static FittedSheet sheet(
      SplineSurface surface, ScanPoints points, Trim trim, double size) {
    double rms = points.feetOn(surface, 1).rms();
    return new FittedSheet(
        surface, FlatMap.identity(surface.basis()), trim, points, size, false, rms, 1);
  }

  private static Optional<FittedSheet> unpinched(
      SplineBasis basis, ScanPoints points, Trim trim, double size, double... stiffnesses) {
    Region region = Region.of(trim, size);
    double[] weights = new double[points.count()];
    Arrays.setAll(weights, points::weight);
    double[] stiffness = new double[basis.count()];
    for (double each : stiffnesses) {
      Arrays.fill(stiffness, each);
      SplineSurface surface =
          PointFit.fit(
              basis,
              points.parameters(),
              points.positions(),
              weights,
              Smoothing.of(basis, size, 1, stiffness));
      if (Pinches.of(surface, region).length == 0) {
        return Optional.of(sheet(surface, points, trim, size));
      }
    }
    return Optional.empty();
  }

  private static Knots even(Knots over, double span) {
    int spans = (int) Math.ceil((over.end() - over.start()) / span);
    return Knots.uniform(spans + 3, over.start(), over.end());
  }
}
