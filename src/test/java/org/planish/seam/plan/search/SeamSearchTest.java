package org.planish.seam.plan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** The search and its estimate, without the sewing solve. */
class SeamSearchTest {
  private static final Mesh CAP = Shapes.cap(12).mesh();

  @Test
  void theEstimateForACapIsItsKnownLeastStrain() {
    assertThat(search(CAP, Shapes.capLeastStrain(), 0, false).load()).isBetween(0.75, 1.15);
  }

  @Test
  void aRolledSheetNeedsNothing() {
    Mesh rolled =
        TestMeshes.sheet(
            40, 20, (u, v) -> new Vec3(100 * Math.sin(3 * u), 200 * v, 100 * Math.cos(3 * u)));
    assertThat(search(rolled, 0.001, 0.1, true).load()).isLessThan(0.2);
  }

  @Test
  void aDomeWithoutDartsIsHalvedThroughItsTop() {
    SeamSearch search = planned(search(CAP, 0.013, 0.1, false));
    assertThat(search.pieces()).isEqualTo(2);
    assertThat(search.load()).isLessThanOrEqualTo(1);
    assertThat(search.cuts())
        .singleElement()
        .satisfies(
            cut -> {
              Vec3 middle = cut.curve().at(cut.curve().length() / 2);
              assertThat(Math.hypot(middle.x(), middle.y())).isLessThan(15);
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aBallGetsTheSameGoresInAnyPoseAndMeshing(double turn) {
    PlanSurface ball = PlanSurfaces.of(ball(turn == 0 ? 4 : 5, turn), 900);
    SeamSearch.Goal goal = new SeamSearch.Goal(0.0156, 1.35, 0.2, true, 40);
    List<SeamSearch.Cut> cuts = Gores.of(ball, goal, 1, Optional.empty()).orElseThrow().cuts();
    assertThat(cuts).hasSize(8);
    assertThat(cuts.stream().mapToDouble(cut -> cut.curve().length()).sum())
        .isCloseTo(8 * Math.PI * 150, withinPercentage(2));
  }

  @Test
  void aHalfNeedsWhatItsWholeDoes() {
    SeamSearch whole = search(CAP, 0.01, 0.2, false);
    assertThat(whole.mirrored(new Mirror(new Vec3(0, 1, 0), 0)).load())
        .isCloseTo(whole.load(), withinPercentage(5));
  }

  @Test
  void aClosedShapeIsOpenedWithinTheMostPieces() {
    SeamSearch search =
        new SeamSearch(
            PlanSurfaces.of(ball(3, 0), 200), new SeamSearch.Goal(0.001, 0.1, 0.2, false, 3));
    assertThat(search.load()).isInfinite();
    assertThat(planned(search).pieces()).isBetween(2, 3);
    assertThat(search.load()).isFinite();
    assertThat(search.strainNeeded()).isGreaterThan(10 * 0.001);
  }

  @Test
  void aSaddleGetsSeamsAndNoDarts() {
    Mesh saddle =
        TestMeshes.sheet(24, 24, (u, v) -> new Vec3(200 * u, 200 * v, 240 * (u - 0.5) * (v - 0.5)));
    SeamSearch search =
        planned(search(saddle, 0.01, 0.1, true).mirrored(new Mirror(new Vec3(1, -1, 0).unit(), 0)));
    assertThat(search.cuts()).isNotEmpty().noneMatch(SeamSearch.Cut::dart);
    assertThat(search.load()).isLessThan(1.02);
  }

  @Test
  void aMirrorIsFoundInAnyPoseAndOnlyWhereThereIsOne() {
    assertThat(PlanSurfaces.of(hill(0), 400).mirror(Optional.empty(), 1))
        .hasValueSatisfying(
            mirror ->
                assertThat(Math.abs(mirror.normal().dot(posed(new Vec3(0, 1, 0), 1))))
                    .isGreaterThan(0.9999));
    assertThat(PlanSurfaces.of(hill(30), 400).mirror(Optional.empty(), 1)).isEmpty();
  }

  /** An octahedron, divided so many times and blown up to a radius of 150. */
  private static Mesh ball(int divisions, double turn) {
    Map<Vec3, Integer> numbers = new LinkedHashMap<>();
    List<Vec3> corners = new ArrayList<>();
    for (int k = 0; k < 8; k++) {
      Vec3 x = new Vec3(k % 2 * 2 - 1, 0, 0);
      Vec3 y = new Vec3(0, k / 2 % 2 * 2 - 1, 0);
      Vec3 z = new Vec3(0, 0, k / 4 * 2 - 1);
      corners.addAll(x.cross(y).dot(z) > 0 ? List.of(x, y, z) : List.of(x, z, y));
    }
    for (int round = 0; round < divisions; round++) {
      List<Vec3> finer = new ArrayList<>();
      for (int k = 0; k < corners.size(); k += 3) {
        Vec3 ab = corners.get(k).plus(corners.get(k + 1)).unit();
        Vec3 bc = corners.get(k + 1).plus(corners.get(k + 2)).unit();
        Vec3 ca = corners.get(k + 2).plus(corners.get(k)).unit();
        finer.addAll(
            List.of(
                corners.get(k),
                ab,
                ca,
                ab,
                corners.get(k + 1),
                bc,
                ca,
                bc,
                corners.get(k + 2),
                ab,
                bc,
                ca));
      }
      corners = finer;
    }
    int[] triangles =
        corners.stream()
            .mapToInt(corner -> numbers.computeIfAbsent(corner, unseen -> numbers.size()))
            .toArray();
    double[] points = new double[3 * numbers.size()];
    numbers.forEach((corner, number) -> posed(corner.times(150), turn).store(points, number));
    return new Mesh(points, triangles);
  }

  /** A bump towards one end of a plate, and off its middle line by so much. */
  private static Mesh hill(double off) {
    return TestMeshes.sheet(
        45,
        30,
        (u, v) -> {
          double distance = Math.hypot(300 * u - 100, 200 * v - 100 - off);
          return posed(new Vec3(300 * u, 200 * v, 60 * Math.exp(-distance * distance / 3000)), 1);
        });
  }

  private static Vec3 posed(Vec3 point, double turn) {
    Vec2 first = new Vec2(point.x(), point.y()).turned(turn);
    Vec2 second = new Vec2(first.y(), point.z()).turned(0.7 * turn);
    return new Vec3(first.x(), second.x(), second.y());
  }

  private static SeamSearch planned(SeamSearch search) {
    search.improve(Progress.NONE);
    return search;
  }

  private static SeamSearch search(Mesh mesh, double strain, double shift, boolean darts) {
    return new SeamSearch(
        PlanSurfaces.of(mesh, 400), new SeamSearch.Goal(strain, shift, 0.2, darts, 40));
  }
}
