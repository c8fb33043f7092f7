package org.planish.fit;

import java.util.List;
import java.util.Optional;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.spline.FlatMap;
import org.planish.spline.GridSize;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;
import org.planish.spline.TrimIndex;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Fits a trimmed bicubic B-spline to a scanned sheet. */
public final class SurfaceFitter {
  private static final int POINTS = 20_000;
  private static final int POINTS_PER_CONTROL_POINT = 12;

  /** Creases are laid on a fit with even knot spans of this share of the size. */
  private static final double CREASE_SPAN = 1.0 / 44;

  private static final double[] NO_FOLDS = {};

  private SurfaceFitter() {}

  /**
   * Fits one open, connected and oriented mesh, which may have holes and slits.
   *
   * @throws InputException if the mesh is closed, has no area, or overlaps itself when laid flat
   */
  public static FittedSheet fit(Mesh mesh, FitOptions options, Progress progress) {
    List<int[]> loops = MeshTopology.of(mesh).borderLoops();
    double area = mesh.area();
    if (loops.isEmpty() || !(area > 0)) {
      throw new InputException(
          "the scan", "it is not an open sheet", "Allow seams with --cuts auto, or crop it.");
    }
    double size = Math.sqrt(area);
    GridSize net = options.net();
    int count =
        net == null
            ? POINTS
            : Math.max(POINTS, POINTS_PER_CONTROL_POINT * net.longer() * net.shorter());
    ScanPoints points = unfolded(mesh, loops, area, count);
    NetSearch search = new NetSearch(size, options, progress);
    Feet smooth =
        net == null ? search.adaptive(points, NO_FOLDS, NO_FOLDS) : search.even(points, net);
    boolean hasTightBends = net == null && mayHideCreases(smooth.surface().basis(), size);
    Optional<Feet> warped =
        hasTightBends && options.keepsFolds()
            ? alongCreases(smooth, points, options, search, size)
            : Optional.empty();

    boolean refits = hasTightBends && warped.isEmpty();
    Optional<Feet> turned = refits ? alongBends(smooth, search) : Optional.empty();
    if (refits && turned.isEmpty() && !options.keepsFolds() && options.leastRadius() > 0) {
      warped = alongCreases(smooth, points, options, search, size);
    }
    Feet feet = warped.orElseGet(() -> search.polished(turned.orElse(smooth), 2));
    SplineBasis basis = feet.surface().basis();
    Trim trim = TrimBuilder.of(feet.points(), size);
    FlatMap flat =
        warped.isEmpty()
            ? FlatMap.identity(basis)
                .moved(
                    turned.isEmpty() ? 0 : EnclosingRectangle.smallest(trim.outline()).turn(),
                    new Vec2(0, 0))
            : RoughPattern.of(feet.surface(), Region.of(trim, size));
    progress.report("Fitting", 1, 1);
    return new FittedSheet(
        feet.surface(), flat, trim, feet.points(), size, net != null, feet.rms(), search.solves());
  }

  private static ScanPoints unfolded(Mesh mesh, List<int[]> loops, double area, int count) {
    FirstParameters first = FirstParameters.of(mesh, loops, area);
    ScanPoints points = ScanSampler.sample(mesh, loops, area, count, first::ofVertex);
    return points.at(
        EnclosingRectangle.smallest(points.borderParameters()).place(points.parameters()));
  }

  /** Takes a designed surface as it is, to be optimised on its own knots and weights. */
  public static FittedSheet adopt(SplineSurface surface, Trim trim) {
    return Adoption.of(surface, trim, POINTS);
  }

  /** A crease draws knots to itself, so a net of long spans has none. */
  private static boolean mayHideCreases(SplineBasis basis, double size) {
    for (double[] breaks : List.of(basis.u().breaks(), basis.v().breaks())) {
      for (int span = 1; span < breaks.length; span++) {
        if (breaks[span] - breaks[span - 1] < size / 12) {
          return true;
        }
      }
    }
    return false;
  }

  /** The fit on unfolded parameters, if it is closer, or about as close on fewer knots. */
  private static Optional<Feet> alongBends(Feet first, NetSearch search) {
    int points = first.surface().basis().count();
    return FlatParameters.of(first)
        .map(unfolded -> search.adaptive(unfolded, NO_FOLDS, NO_FOLDS))
        .filter(
            feet ->
                feet.rms()
                    < (feet.surface().basis().count() < points
                        ? Math.max(1.15 * first.rms(), search.goal())
                        : first.rms()));
  }

  /**
   * The fit whose knots follow the creases, if there are any and it is about as close as the smooth
   * one. They become folds, or else tight bends.
   */
  private static Optional<Feet> alongCreases(
      Feet smooth, ScanPoints unfolded, FitOptions options, NetSearch search, double size) {
    if (options.creases().isEmpty()) {
      return Optional.empty();
    }
    boolean asFolds = options.keepsFolds();
    double span = CREASE_SPAN * size;
    Feet fine = search.spanned(unfolded, span, NO_FOLDS, NO_FOLDS);
    ScanPoints points = fine.points();
    TrimIndex trim = new TrimIndex(TrimBuilder.raw(points));
    return FoldWarp.straightening(
            Ridge.along(options.creases(), fine), trim, points.borderParameters(), span)
        .map(
            warp ->
                search.adaptive(
                    points.at(warp.apply(points.parameters())),
                    asFolds ? warp.knots(0) : NO_FOLDS,
                    asFolds ? warp.knots(1) : NO_FOLDS))
        .map(feet -> search.polished(feet, 4))
        .filter(
            feet ->
                feet.rms() < Math.max((asFolds ? 1.15 : 1) * smooth.rms(), 0.3 * search.goal()));
  }
}
