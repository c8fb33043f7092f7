package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * Fits a scan on the knots and weights of a designed surface that lies near it. The design gives
 * the scan's points their first parameters, and the scan gives the outline.
 */
public final class StartFit {
  private static final int POINTS = 20_000;
  private static final int ROUNDS = 4;

  /** Both are shares of the scan's size. */
  private static final double FARTHEST_START = 0.25;

  private static final double FARTHEST_OVERHANG = 0.01;

  private StartFit() {}

  /**
   * Fits one open sheet.
   *
   * @param start with its face on the same side as the mesh's
   * @throws InputException if the start lies far from the scan, or does not reach round it
   */
  public static FittedSheet fit(Mesh mesh, SplineSurface start, String place) {
    List<int[]> loops = MeshTopology.of(mesh).borderLoops();
    if (loops.isEmpty()) {
      throw new InputException(
          place, "the scan is not an open sheet", "Crop it, or give no start.");
    }
    double area = mesh.area();
    double size = Math.sqrt(area);
    FittedSheet design = Adoption.of(start, Trim.whole(start.basis()), POINTS);
    FirstParameters first = FirstParameters.of(mesh, loops, area);
    ScanPoints unfolded = ScanSampler.sample(mesh, loops, area, POINTS, first::ofVertex);
    Feet feet = unfolded.at(nearest(design.points(), unfolded)).feetOn(design.surface(), 8);
    check(feet, size, place);
    SplineBasis basis = design.surface().basis();
    for (int round = 0; round < ROUNDS; round++) {
      ScanPoints points = feet.points();
      double[] weights = new double[points.count()];
      Arrays.setAll(weights, points::weight);
      SplineSurface nearer =
          PointFit.fit(
              basis,
              points.parameters(),
              points.positions(),
              weights,
              Smoothing.of(basis, size, 1));
      feet = points.feetOn(nearer, 2);
    }
    Trim trim = TrimBuilder.of(feet.points(), size);
    FlatMap flat = RoughPattern.of(feet.surface(), Region.of(trim, size));
    return new FittedSheet(
        feet.surface(), flat, trim, feet.points(), size, true, feet.rms(), ROUNDS);
  }

  private static double[] nearest(ScanPoints onDesign, ScanPoints onScan) {
    KdTree tree = KdTree.of(onDesign.positions());
    double[] parameters = new double[2 * onScan.count()];
    for (int i = 0; i < onScan.count(); i++) {
      int nearest = tree.nearest(Vec3.at(onScan.positions(), i));
      Vec2.at(onDesign.parameters(), nearest).store(parameters, i);
    }
    return parameters;
  }

  /** A point beyond the surface's edge has its foot on that edge, and stands off it sideways. */
  private static void check(Feet feet, double size, String place) {
    if (feet.rms() > FARTHEST_START * size) {
      throw new InputException(
          place,
          "the surface lies about " + Words.length(feet.rms()) + " from the scan",
          "Export it in the scan's frame and unit.");
    }
    ScanPoints points = feet.points();
    double overhang = 0;
    for (int i = points.innerCount(); i < points.count(); i++) {
      Vec2 uv = Vec2.at(points.parameters(), i);
      Vec3 offset = Vec3.at(points.positions(), i).minus(feet.surface().position(uv.x(), uv.y()));
      overhang = Math.max(overhang, offset.cross(Vec3.at(feet.normals(), i)).length());
    }
    if (overhang > FARTHEST_OVERHANG * size) {
      throw new InputException(
          place,
          "the scan reaches " + Words.length(overhang) + " beyond the surface's edge",
          "Extend the surface, or crop the scan.");
    }
  }
}
