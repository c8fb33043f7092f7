package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.sew.SewnRun.line;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.Job;
import org.planish.pipeline.Shaper;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** The sewing solve, on simulated things whose patterns are known. */
class SewingTest {
  @TempDir Path folder;

  /** Two lengths of tube of radius 50, mitred at 40 degrees. The triangles straddle the mitre. */
  private static Vec3 elbow(double along, double round) {
    double turn = Math.toRadians(80) * along;
    double off = turn - Math.toRadians(along < 0.5 ? 20 : 60);
    double out = (150 + 50 * Math.cos(2 * Math.PI * round)) / Math.cos(off);
    return new Vec3(out * Math.cos(turn), out * Math.sin(turn), 50 * Math.sin(2 * Math.PI * round));
  }

  private static Vec3 dome(double x, double y) {
    return new Vec3(x, y, -(x * x + y * y) / 500);
  }

  private static Mesh dome() {
    return TestMeshes.sheet(50, 50, (u, v) -> dome(200 * u - 100, 200 * v - 100));
  }

  @Test
  void aSeamBesideACreaseSettlesOnItAndTheTubesOpenAlongRulings() {
    Mesh scan = SewnRun.noisy(TestMeshes.grid(71, 100, false, true, SewingTest::elbow), 0.03, 1);
    String seams = "lines:\n" + line("kind: seam, closed: true", 24, t -> elbow(0.506, t));
    SewnRun run =
        SewnRun.of(
                folder,
                scan,
                seams,
                "material steel thickness 1mm scanned-side middle tolerance 1mm")
            .isSound();
    double area = 4 * Math.PI * 50 * 150 * Math.tan(Math.toRadians(20));
    assertThat(run.flatAreas()).containsExactly(new double[] {area, area}, within(0.003 * area));
    assertThat(run.worstStrain()).isLessThan(5e-4);
    assertThat(run.result().seams()).hasSize(3);
    assertThat(run.sides()[0]).isCloseTo(100 * Math.PI, withinPercentage(0.2));
  }

  @Test
  void aThickSheetIsFlattenedInItsNeutralLayer() {
    Mesh scan = TestMeshes.tube(100, 100, 150, 180, 20);
    SewnRun run =
        SewnRun.of(
            folder,
            scan,
            "",
            "material steel thickness 4mm scanned-side outside k-factor 0.5 tolerance 1mm");
    assertThat(run.isSound().sides()[0]).isCloseTo(2 * Math.PI * 98, withinPercentage(0.05));
    assertThat(run.worstStrain()).isLessThan(1e-3);
  }

  @Test
  void theLeastRadiusIsKept() {
    Mesh scan =
        TestMeshes.sheet(100, 20, (u, v) -> new Vec3(300 * u, 200 * v, 8 * Math.sin(12 * u)));
    String seams =
        "lines:\n" + line("kind: seam", 30, t -> new Vec3(300 * t, 80, 8 * Math.sin(12 * t)));
    SewnRun run = SewnRun.of(folder, scan, seams, "max-strain 0.2% min-radius 110mm").isSound();
    assertThat(run.measures().bendRadii().least()).isBetween(110.0, 120.0);
    assertThat(run.measures().deviation().max()).isLessThan(2.5);
  }

  @Test
  void curvedDartsFromASeamAndInsideAPieceOpenAndRelieveADome() {
    String seam = line("kind: seam", 9, t -> dome(-55, 200 * t - 100));
    String darts =
        line("kind: dart", 5, t -> dome(-55 + 90 * t, -30 - 15 * Math.sin(3 * t)))
            + line("kind: dart", 5, t -> dome(-20 + 95 * t, 30 + 10 * Math.sin(3 * t)));
    SewnRun plain = SewnRun.of(folder, dome(), "lines:\n" + seam, "max-strain 0.5%").isSound();
    SewnRun darted =
        SewnRun.of(folder, dome(), "lines:\n" + seam + darts, "max-strain 0.5%").isSound();
    assertThat(darted.result().pieces()).hasSize(2);
    assertThat(darted.result().seams())
        .map(Seam::kind)
        .containsExactly(Seam.Kind.SEAM, Seam.Kind.SEAM, Seam.Kind.DART, Seam.Kind.DART);
    assertThat(darted.result().pieces().get(0).trim().holes()).hasSize(1);
    assertThat(darted.worstStrain()).isLessThan(0.005);
    assertThat(darted.measures().deviation().rms())
        .isLessThan(0.7 * plain.measures().deviation().rms());
  }

  @Test
  void aDartInASaddleDoesNotOverlap() {
    Mesh scan =
        TestMeshes.sheet(30, 30, (u, v) -> new Vec3(200 * u, 200 * v, 60 * (u - 0.5) * (v - 0.5)));
    String seams = "lines:\n" + line("kind: dart", 2, t -> new Vec3(100, 100 * t, 0));
    assertThat(SewnRun.of(folder, scan, seams, "max-strain 1%").isSound().worstStrain())
        .isLessThan(0.01);
  }

  @Test
  void aWholeConeOpensToASector() {
    Mesh frustum = TestMeshes.tube(60, 0, 80, 96, 30);
    int[] corners = frustum.triangles().clone();
    int tip =
        IntStream.range(0, frustum.vertexCount())
            .filter(v -> frustum.vertex(v).z() > 79.9)
            .min()
            .orElseThrow();
    Arrays.setAll(corners, k -> frustum.vertex(corners[k]).z() > 79.9 ? tip : corners[k]);
    Mesh scan =
        TestMeshes.without(new Mesh(frustum.points(), withoutCollapsed(corners)), point -> false);
    SewnRun run = SewnRun.of(folder, scan, "", "material paper tolerance 0.5mm").isSound();
    assertThat(run.flatAreas()[0]).isCloseTo(Math.PI * 60 * 100, withinPercentage(0.2));
    assertThat(run.sides())
        .containsExactly(new double[] {200, 100 + 100 * Math.sin(Math.toRadians(18))}, within(0.5));
  }

  private static int[] withoutCollapsed(int[] corners) {
    return IntStream.range(0, corners.length / 3)
        .mapToObj(triangle -> Arrays.copyOfRange(corners, 3 * triangle, 3 * triangle + 3))
        .filter(triangle -> IntStream.of(triangle).distinct().count() == 3)
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  @Test
  void foldsAreFoundAtAnySpacingAndKeepTheBlanksLength() {
    double[] lengths = {200, 6, 6, 150, 100};
    double[] turns = {50, -100, 50, 6};
    Mesh scan =
        TestMeshes.sheet(
            231, 20, (u, v) -> folded(462 * u, lengths, turns).plus(new Vec3(0, 200 * v, 0)));
    SewnRun run = SewnRun.of(folder, scan, "", "material paper tolerance 0.5mm").isSound();
    assertThat(run.sides()).containsExactly(new double[] {462, 200}, within(0.05));
    assertThat(
            run.result().pieces().get(0).folds().stream()
                .mapToDouble(f -> Math.toDegrees(f.angle()))
                .sorted()
                .toArray())
        .containsExactly(new double[] {-100, 6, 50, 50}, within(0.3));
  }

  private static Vec3 folded(double along, double[] lengths, double[] turns) {
    Vec3 point = Vec3.ZERO;
    double left = along;
    double heading = 0;
    for (int k = 0; k < lengths.length; k++) {
      double step = Math.max(0, Math.min(left, lengths[k]));
      point = point.plus(new Vec3(Math.cos(heading), 0, Math.sin(heading)).times(step));
      left -= step;
      heading += k < turns.length ? Math.toRadians(turns[k]) : 0;
    }
    return point;
  }

  @Test
  void aSheetThatWindsOverItselfGivesItsRing() {
    double rise = 150 / (2 * Math.PI);
    Mesh scan =
        TestMeshes.sheet(
            12,
            120,
            (u, v) -> {
              Vec2 plan = new Vec2(50 + 50 * u, 0).turned(2 * Math.PI * v);
              return new Vec3(plan.x(), plan.y(), 150 * v);
            });
    SewnRun run = SewnRun.of(folder, scan, "", "max-strain 1% tolerance 0.5mm").isSound();
    double inner = Math.hypot(50, rise);
    double outer = Math.hypot(100, rise);
    assertThat(run.sides()[0]).isCloseTo(2 * 50 * outer / (outer - inner), withinPercentage(1));
    assertThat(run.measures().deviation().max()).isLessThan(0.2);
  }

  @Test
  void theSidesOfANarrowSlitMoveApart() {
    Mesh tongues =
        TestMeshes.sheet(
            60,
            101,
            (u, v) -> {
              double turn = Math.max(0, u - 0.4) * (v < 0.5 ? 1.2 : -1.2);
              double x = Math.min(u, 0.4) * 300 + 250 * Math.sin(Math.abs(turn));
              return new Vec3(x, 202 * v, Math.signum(turn) * 250 * (1 - Math.cos(turn)));
            });
    Mesh scan =
        TestMeshes.without(tongues, point -> point.x() > 120 && Math.abs(point.y() - 101) < 1);
    SewnRun run = SewnRun.of(folder, scan, "", "max-strain 0.1% tolerance 0.3mm").isSound();
    assertThat(run.sides()).containsExactly(new double[] {300, 202}, within(0.1));
    assertThat(run.measures().deviation().max()).isLessThan(0.2);
  }

  @Test
  void withMethodNoneTheShapeStaysAndThePatternCanBeOnlyStretched() {
    String seams = "lines:\n" + line("kind: seam", 9, t -> dome(0, 200 * t - 100));
    SewnRun run = SewnRun.of(folder, dome(), seams, "stretch-only true").isSound();
    assertThat(run.measures().deviation().max()).isLessThan(0.1);
    assertThat(run.measures().strain().compression().max()).isZero();
    SewnRun even = SewnRun.of(folder, dome(), seams, "method none");
    assertThat(run.worstStrain()).isCloseTo(2 * even.worstStrain(), withinPercentage(15));
  }

  @Test
  void aSolveAfterALineHasMovedStartsFromTheLast() {
    DoubleFunction<Job> job =
        x ->
            SewnRun.job(
                folder,
                "lines:\n" + line("kind: seam", 3, t -> dome(t == 0.5 ? x : 0, 200 * t - 100)),
                "max-strain 0.3%");
    Scan scan = Scan.of("simulated", dome(), 0);
    Shaper shaper = Shaper.of(scan);
    shaper.shape(job.apply(0), Progress.NONE);
    Result warm = shaper.shape(job.apply(3), Progress.NONE);
    Result cold = job.apply(3).shape(scan, Progress.NONE);
    SewnRun run = new SewnRun(scan, warm, Measures.of(scan.mesh(), warm)).isSound();
    assertThat(run.worstStrain()).isLessThan(0.003);
    assertThat(run.measures().deviation().rms())
        .isCloseTo(Measures.of(scan.mesh(), cold).deviation().rms(), withinPercentage(10));
    assertThat(warm.histories().get(0).iterations())
        .hasSizeLessThan(cold.histories().get(0).iterations().size());
  }
}
