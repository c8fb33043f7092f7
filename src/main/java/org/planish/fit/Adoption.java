package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.spline.FlatMap;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;
import org.planish.spline.TrimIndex;

/**
 * Gives a designed surface what a fit would have: parameters in about mm, points, a rough pattern.
 */
final class Adoption {
  private Adoption() {}

  static FittedSheet of(SplineSurface given, Trim givenTrim, int pointCount) {
    Vec2 speed = meanSpeed(given);
    SplineBasis old = given.basis();
    SplineBasis basis =
        new SplineBasis(old.u().scaled(speed.x()), old.v().scaled(speed.y()), old.weights());
    SplineSurface surface = new SplineSurface(basis, given.points());
    Trim trim = new Trim(givenTrim.loops().stream().map(loop -> scaled(loop, speed)).toList());
    SplineForm form = new SplineForm(surface, FlatMap.identity(basis));
    PieceMesh tiles = Tessellator.tessellate(form, trim, List.of(), 1e-3);
    Mesh mesh = tiles.formedMesh();
    List<int[]> loops = MeshTopology.of(mesh).borderLoops();
    double area = mesh.area();
    double size = Math.sqrt(area);
    ScanPoints near =
        ScanSampler.sample(mesh, loops, area, pointCount, at -> Vec2.at(tiles.parameters(), at));
    double[] uv = near.parameters();
    double[] positions = new double[3 * near.count()];
    for (int i = 0; i < near.count(); i++) {
      surface.position(uv[2 * i], uv[2 * i + 1]).store(positions, i);
    }

    ScanPoints points = new ScanPoints(positions, uv, near.innerCount(), near.loops());
    return new FittedSheet(
        surface, RoughPattern.of(surface, Region.of(trim, size)), trim, points, size, true, 0, 0);
  }

  private static Vec2 meanSpeed(SplineSurface surface) {
    TrimIndex domain = new TrimIndex(Trim.whole(surface.basis()));
    Quadrature points = Quadrature.inside(surface.basis(), domain, Quadrature.twoPoints());
    Vec2 speed = new Vec2(0, 0);
    for (int i = 0; i < points.count(); i++) {
      SurfacePoint point = surface.at(points.parameters()[2 * i], points.parameters()[2 * i + 1]);
      speed =
          speed.plus(new Vec2(point.du().length(), point.dv().length()).times(points.weights()[i]));
    }
    return speed;
  }

  private static double[] scaled(double[] loop, Vec2 factors) {
    double[] scaled = new double[loop.length];
    Arrays.setAll(scaled, i -> loop[i] * (i % 2 == 0 ? factors.x() : factors.y()));
    return scaled;
  }
}
