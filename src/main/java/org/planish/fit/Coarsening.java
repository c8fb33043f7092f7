package org.planish.fit;

import java.util.Arrays;
import java.util.Optional;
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
