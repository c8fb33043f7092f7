package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.planish.flatten.StrainBounds;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.Draping;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.DerivativeChecker;
import org.planish.solve.Problem;
import org.planish.solve.Term;

/** The sewing solve's derivatives, against finite differences. */
class SewingTermsTest {
  private static final ScanSurface SCAN =
      ScanSurface.of(
          TestMeshes.sheet(12, 12, (u, v) -> new Vec3(100 * u, 100 * v, 20 * u * v + 9 * u * u)));

  private static SheetShape shaken() {
    ScanBorder border = ScanBorder.of(SCAN);
    SeamLine dart =
        SeamLine.of(SeamLine.Kind.DART, false, List.of(new Vec3(50, 0, 2), new Vec3(50, 60, 8)));
    Course drawn = new Draping(SCAN, border).courses(dart).get(0);
    LineSet lines =
        LineSet.of(SCAN, border, List.of(new Course(dart, drawn.curve(), 0.5, 0)), List.of());
    SheetShape shape =
        new SheetShape(SeamedMesh.of(SCAN, lines.graph(), MeshSizing.of(1e4, 40, 1)), new BitSet());
    shape.unfold(0.3, Map.of());
    Random random = new Random(1);
    Arrays.setAll(shape.x, i -> 0.4 * random.nextGaussian());
    return shape;
  }

  @Test
  void strainHasTheRightGradient() {
    SheetShape shape = shaken();
    TriangleStrainTerm term = new TriangleStrainTerm("strain", shape.sheet().mesh(), shape.maps);
    term.bind(new StrainBounds(-0.01, 0.02, 0.005, 0.008));
    term.shift(new Random(2).doubles(5L * shape.maps.length, -0.01, 0.01).toArray());
    DerivativeChecker.checkGradient(term, shape.x);
  }

  @Test
  void seamLengthsHaveTheRightDerivatives() {
    SheetShape shape = shaken();

    SeamFitTerm term = new SeamFitTerm(shape.unknowns, new CoverFit(0.1, 0.03, List.of()));
    term.shift(DoubleStream.generate(() -> 0.01).limit(term.blockCount()).toArray());
    assertThat(term.blockCount()).isPositive();
    DerivativeChecker.check(term, shape.x);
  }

  @Test
  void dartsHaveTheRightDerivatives() {
    SheetShape shape = shaken();
    SlitTerm term = new SlitTerm(shape.unknowns, new double[shape.x.length], true);
    term.shift(DoubleStream.generate(() -> 1).limit(term.blockCount()).toArray());
    assertThat(new Problem(shape.x.length).energy(term, shape.x)).isPositive();
    DerivativeChecker.check(term, shape.x);
  }

  @Test
  void closenessFairnessAndCreasesHaveTheRightDerivatives() {
    SheetShape shape = shaken();
    HingeTerm hinges = new HingeTerm(shape.unknowns);
    hinges.restOn(shape.faces());
    for (Term term :
        List.of(
            hinges,
            new ScanDistanceTerm(shape.unknowns, SCAN),
            new LineFairnessTerm(shape.unknowns),
            new PatternTurnTerm(shape))) {
      assertThat(term.blockCount()).isPositive();
      DerivativeChecker.check(term, shape.x);
    }
  }

  @Test
  void theCurvatureOfAMeshIsThatOfItsCylinder() {
    MeshCurvature curvature = MeshCurvature.of(TestMeshes.tube(80, 80, 100, 40, 8));
    for (int vertex = 0; vertex < curvature.mesh().vertexCount(); vertex++) {
      assertThat(Math.abs(curvature.curvature(vertex).main()))
          .isCloseTo(1 / 80.0, withinPercentage(3));
      assertThat(curvature.curvature(vertex).minor()).isCloseTo(0, within(3e-4));
    }
  }

  @Test
  void crowdingHasTheRightDerivatives() {
    SeamedMesh sheet = shaken().sheet();
    BitSet free = new BitSet();
    free.set(0, sheet.mesh().vertexCount() / 2);
    SheetUnknowns unknowns = new SheetUnknowns(sheet, free);
    double[] x = new Random(3).doubles(unknowns.count(), -8, 8).toArray();
    CrowdingTerm term = new CrowdingTerm(unknowns);
    assertThat(new Problem(x.length).energy(term, x)).isPositive();
    DerivativeChecker.check(term, x);
  }
}
