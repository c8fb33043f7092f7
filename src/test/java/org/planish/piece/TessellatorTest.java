package org.planish.piece;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

class TessellatorTest {
  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Y = new Vec3(0, 1, 0);

  /** From the singular values of each triangle's map; fails on a flipped triangle. */
  private static double worstStrain(PieceMesh mesh) {
    double worst = 0;
    int[] t = mesh.triangles();
    for (int i = 0; i < t.length; i += 3) {
      Vec2 p = Vec2.at(mesh.flat(), t[i + 1]).minus(Vec2.at(mesh.flat(), t[i]));
      Vec2 q = Vec2.at(mesh.flat(), t[i + 2]).minus(Vec2.at(mesh.flat(), t[i]));
      Vec3 a = Vec3.at(mesh.formed(), t[i + 1]).minus(Vec3.at(mesh.formed(), t[i]));
      Vec3 b = Vec3.at(mesh.formed(), t[i + 2]).minus(Vec3.at(mesh.formed(), t[i]));
      if (p.cross(q) <= 0) {
        return Double.POSITIVE_INFINITY;
      }
      Vec3 dx = a.times(q.y()).minus(b.times(p.y())).times(1 / p.cross(q));
      Vec3 dy = b.times(p.x()).minus(a.times(q.x())).times(1 / p.cross(q));
      double mean = (dx.dot(dx) + dy.dot(dy)) / 2;
      double spread = Math.hypot((dx.dot(dx) - dy.dot(dy)) / 2, dx.dot(dy));
      worst = Math.max(worst, Math.max(Math.sqrt(mean + spread) - 1, 1 - Math.sqrt(mean - spread)));
    }
    return worst;
  }

  private static Trim raggedDisc(long seed) {
    Random random = new Random(seed);
    double[] angles = random.doubles(600, 0, 2 * Math.PI).sorted().toArray();
    double[] loop = new double[2 * angles.length];
    for (int i = 0; i < angles.length; i++) {
      new Vec2(90 + Math.pow(0.1, seed) * 5 * random.nextDouble(), 0)
          .turned(angles[i])
          .store(loop, i);
    }
    return new Trim(List.of(loop));
  }

  /** A profile in x and z, swept along y. */
  private static Form swept(Knots along, DoubleFunction<Vec2> profile) {
    SplineBasis basis = SplineBasis.of(along, Knots.uniform(4, -100, 100));
    double[] points = new double[3 * basis.count()];
    for (int point = 0; point < basis.count(); point++) {
      Vec2 at = profile.apply(along.anchor(point / 4));
      new Vec3(at.x(), basis.v().anchor(point % 4), at.y()).store(points, point);
    }
    return new SplineForm(new SplineSurface(basis, points), FlatMap.identity(basis));
  }

  @Test
  void aNearlyClosedCylinderIsNotTakenForItsChord() {
    Trim trim = new Trim(List.of(new double[] {-150, 0, 150, 0, 150, 80, -150, 80}));
    PieceMesh mesh =
        Tessellator.tessellate(new CylinderForm(Vec3.ZERO, X, Y, -0.02), trim, List.of(), 2e-4);
    assertThat(mesh.formedMesh().area()).isBetween(0.999 * 300 * 80, 300.0 * 80);
  }

  @Test
  void exactDevelopablesShowLessThanTheErrorOnRaggedTrims() {
    List<Form> forms =
        List.of(
            new CylinderForm(Vec3.ZERO, X, Y, -1 / 60.0),
            new ConeForm(Vec3.ZERO, X, Y, 1 / 80.0, 150),
            new ConeForm(Vec3.ZERO, X, Y, 1 / 80.0, 5000));
    for (Form form : forms) {
      for (int seed = 0; seed < 4; seed++) {
        PieceMesh mesh = Tessellator.tessellate(form, raggedDisc(seed), List.of(), 2e-4);
        assertThat(worstStrain(mesh)).as("%s, seed %d", form, seed).isLessThan(2.05e-4);
        assertThat(mesh.triangleCount()).isLessThan(10_000);
      }
    }
  }

  @Test
  void aRolledSplineShowsLittleMoreThanItsOwnStrain() {
    // Control points on this circle give a spline of unit speed on a circle of radius 50.
    double[] knots = new double[107];
    Arrays.setAll(knots, i -> 2 * (i - 53));
    double radius = 50 * 3 / (2 + Math.cos(0.04));
    Form form = swept(Knots.of(knots), u -> new Vec2(radius, 0).turned(u / 50));
    for (int seed = 0; seed < 4; seed++) {
      PieceMesh mesh = Tessellator.tessellate(form, raggedDisc(seed), List.of(), 2e-4);
      assertThat(worstStrain(mesh)).isLessThan(2.05e-4);
      assertThat(mesh.triangleCount()).isLessThan(15_000);
    }
  }

  @Test
  void noTriangleCrossesAFoldOrCrowdsBesideIt() {
    Form form = swept(Knots.clamped(-100, 100, 0, 0, 0), u -> new Vec2(0.6 * u, 0.8 * Math.abs(u)));
    Fold fold = new Fold(new double[] {0, -100, 0, 100}, 1);
    PieceMesh mesh = Tessellator.tessellate(form, raggedDisc(1), List.of(fold), 2e-4);
    assertThat(worstStrain(mesh)).isLessThan(1e-5);
    assertThat(mesh.triangleCount()).isLessThan(4000);
  }

  @Test
  void planesAndSmallPanelsTakeFewTriangles() {
    Trim blank = Trim.rectangle(-100, -100, 100, 100);
    Form plane = new PlaneForm(Vec3.ZERO, X, Y);
    Form cylinder = new CylinderForm(Vec3.ZERO, X, Y, 1 / 1000.0);
    assertThat(Tessellator.tessellate(plane, blank, List.of(), 2e-4).triangleCount()).isEqualTo(2);
    assertThat(Tessellator.tessellate(cylinder, blank, List.of(), 2e-4).triangleCount())
        .isLessThanOrEqualTo(12);
  }
}
