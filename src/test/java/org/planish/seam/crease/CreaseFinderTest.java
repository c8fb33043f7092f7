package org.planish.seam.crease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planish.seam.crease.CreasedShapes.ball;
import static org.planish.seam.crease.CreasedShapes.cube;
import static org.planish.seam.crease.CreasedShapes.mapped;
import static org.planish.seam.crease.CreasedShapes.mitre;
import static org.planish.seam.crease.CreasedShapes.noisy;
import static org.planish.seam.crease.CreasedShapes.relief;
import static org.planish.seam.crease.CreasedShapes.solid;
import static org.planish.seam.crease.CreasedShapes.strip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;

class CreaseFinderTest {
  @Test
  void findsTheEdgesOfAModelledCube() {
    List<Crease> creases = finder(cube()).creases();
    assertThat(creases).hasSize(12).allMatch(crease -> crease.liesFlat() && crease.band() == 0);
    assertThat(creases).allMatch(crease -> Math.abs(crease.angle() - Math.PI / 2) < 1e-3);
    assertThat(ends(creases)).hasSize(8).allMatch(end -> fromCorner(end, 50) < 1e-3);
  }

  @Test
  void findsTheEdgesOfATetrahedronAndOfAnOctagonalTube() {
    double[] corners = {50, 50, 50, 50, -50, -50, -50, 50, -50, -50, -50, 50};
    List<Crease> creases =
        finder(new Mesh(corners, new int[] {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2})).creases();
    assertThat(creases).hasSize(6);
    assertThat(ends(creases)).hasSize(4).allMatch(end -> fromCorner(end, 50) < 1e-3);
    assertThat(degrees(TestMeshes.tube(100, 100, 300, 8, 40))).hasSize(8).containsOnly(45L);
  }

  @Test
  void sharpensTheEdgesAndCornersOfAScannedCube() {
    Mesh mesh =
        solid(d -> 100 / Math.max(Math.abs(d.x()), Math.max(Math.abs(d.y()), Math.abs(d.z()))));
    CreaseFinder finder = finder(noisy(mesh, 0.1));
    assertThat(finder.creases())
        .hasSize(12)
        .allMatch(crease -> crease.liesFlat() && crease.band() > 2);
    assertThat(ends(finder.creases())).hasSize(8).allMatch(end -> fromCorner(end, 100) < 0.7);
    assertThat(finder.tips()).isEmpty();
  }

  @Test
  void carriesTheSeamsOfABallToItsPoles() {
    for (int gores : new int[] {5, 8}) {
      List<Crease> creases = finder(noisy(ball(gores), 0.1)).creases();
      assertThat(creases).hasSize(gores).noneMatch(Crease::liesFlat);
      assertThat(ends(creases)).hasSize(2).allMatch(end -> Math.hypot(end.x(), end.y()) < 2);
    }
  }

  @Test
  void closesAMitreThatFadesAtItsSides() {
    List<Crease> creases = finder(noisy(mitre(20, 140), 0.2)).creases();
    assertThat(creases).hasSize(1).allMatch(crease -> crease.closed() && !crease.liesFlat());
    assertThat(worst(creases, point -> point.x())).isLessThan(1.2);
  }

  @Test
  void closesAMitreWhoseHalvesAreTooFaintByThemselves() {
    List<Crease> creases = finder(noisy(mitre(26, 56), 0.3)).creases();
    assertThat(creases).hasSize(1).allMatch(Crease::closed);
    // Noise moves the line in which two faces meet by this much at best; twice that is allowed.
    double vague = 0.3 / Math.sin(Math.toRadians(13));
    assertThat(worst(creases, point -> point.x())).isLessThan(2 * vague);
  }

  @Test
  void keepsFadingSeamsInTheirPlanes() {
    List<Crease> creases = finder(noisy(ball(12), 0.3)).creases();
    assertThat(creases).hasSize(12);
    ToDoubleFunction<Vec3> aside =
        p -> Math.hypot(p.x(), p.y()) * Math.IEEEremainder(Math.atan2(p.y(), p.x()), Math.PI / 6);
    assertThat(worst(creases, aside)).isLessThan(1);
  }

  @Test
  void findsTheEdgesOfAModelWithBluntCorners() {
    List<Crease> creases = finder(CreasedShapes.icosahedron()).creases();
    assertThat(creases).hasSize(30).allMatch(Crease::liesFlat);
    assertThat(ends(creases)).hasSize(12);
  }

  @Test
  void takesFacetsForFacesWhereACurveWouldMissThem() {
    ScanSurface tube = ScanSurface.of(TestMeshes.tube(100, 100, 200, 16, 1));
    assertThat(CreaseFinder.on(tube, 0.5).creases()).hasSize(16);
    assertThat(CreaseFinder.on(tube, 2).creases()).isEmpty();
  }

  @Test
  void findsTheRimsOfADrumOfFewPoints() {
    Mesh drum = solid(4, d -> 1 / Math.max(Math.hypot(d.x(), d.y()) / 150, Math.abs(d.z()) / 90));
    List<Crease> creases = finder(drum).creases();
    assertThat(creases).hasSize(2).allMatch(Crease::closed);
    assertThat(
            worst(creases, p -> Math.hypot(Math.hypot(p.x(), p.y()) - 150, Math.abs(p.z()) - 90)))
        .isLessThan(1);
  }

  @Test
  void findsAFoldOfFourDegreesFromBorderToBorder() {
    List<Crease> creases =
        finder(noisy(relief((x, y) -> 0.035 * Math.abs(x - 0.3 * y)), 0.03)).creases();
    assertThat(creases).hasSize(1).allMatch(Crease::liesFlat);
    assertThat(Math.toDegrees(creases.get(0).angle())).isCloseTo(4.2, within(0.4));
    assertThat(worst(creases, point -> point.x() - 0.3 * point.y())).isLessThan(1);
    assertThat(ends(creases)).allMatch(end -> Math.abs(Math.abs(end.y()) - 200) < 1);
  }

  @Test
  void tellsACurvedFoldFromASeam() {
    // Mirroring part of a cylinder in a plane stretches nothing.
    Vec3 mirror = new Vec3(0.4, 0, 1).unit();
    Mesh folded =
        mapped(
            relief((x, y) -> y * y / 900 - 20),
            point -> point.minus(mirror.times(2 * Math.max(0, point.dot(mirror)))));
    List<Crease> fold = finder(noisy(folded, 0.05)).creases();
    assertThat(fold).hasSize(1).allMatch(Crease::liesFlat);
    assertThat(worst(fold, mirror::dot)).isLessThan(0.5);
    List<Crease> keel = finder(relief((x, y) -> y * y / 900 + 0.4 * Math.abs(x))).creases();
    assertThat(keel).hasSize(1).noneMatch(Crease::liesFlat);
  }

  @Test
  void splitsCreasesWhereTheyCross() {
    List<Crease> creases =
        finder(noisy(relief((x, y) -> 0.3 * Math.abs(x) + 0.2 * Math.abs(y)), 0.05)).creases();
    assertThat(creases).hasSize(4);
    assertThat(ends(creases)).hasSize(5).anyMatch(end -> end.length() < 0.5);
  }

  @Test
  void endsACreaseThatDiesOut() {
    List<Crease> creases =
        finder(relief((x, y) -> Math.pow(Math.max(0, y), 2) / 1e5 * Math.abs(x))).creases();
    assertThat(creases).hasSize(1);
    assertThat(creases.get(0).points()).allMatch(point -> point.y() > 0 && Math.abs(point.x()) < 1);
  }

  @Test
  void keepsCloseFoldsApart() {
    Mesh rib = strip(8, 700, 0, 0, 55, 5, 0, 0, -110, 5, 0, 0, 55, 500, 0);
    assertThat(degrees(noisy(rib, 0.03))).containsExactly(55L, 55L, 110L);
    assertThat(degrees(strip(300, 90, 0, 0, 10, 90, 0, 0, -4, 90, 0, 0, 30, 90, 0)))
        .containsExactly(4L, 10L, 30L);
  }

  @Test
  void findsEveryFoldOfAnAccordion() {
    Mesh mesh = relief((x, y) -> 0.4 * Math.abs((x + 200) % 50 - 25));
    assertThat(finder(noisy(mesh, 0.05)).creases()).hasSize(15).allMatch(Crease::liesFlat);
  }

  @Test
  void keepsTheLengthAcrossARoundedPleat() {
    List<Crease> creases = finder(strip(5, 300, 0, 2, 180, 15, 0, 2, -180, 300, 0)).creases();
    assertThat(creases).hasSize(2).allMatch(crease -> crease.liesFlat() && crease.angle() > 3.1);
    assertThat(worst(creases, point -> Math.abs(point.x() - 292.5) - 8.5)).isLessThan(0.05);
  }

  @Test
  void leavesARoundedEdgeThatTheToleranceCannotSharpen() {
    ScanSurface scan = ScanSurface.of(strip(5, 300, 0, 3, 90, 300, 0));
    assertThat(CreaseFinder.on(scan, 2).creases()).hasSize(1);
    assertThat(CreaseFinder.on(scan, 0.2).creases()).isEmpty();
  }

  @Test
  void findsNothingOnSmoothShapes() {
    List<Mesh> shapes =
        List.of(
            noisy(relief((x, y) -> 0.0), 0.3),
            noisy(solid(d -> 150), 0.3),
            noisy(relief((x, y) -> 30 * Math.sin(x / 25) * Math.cos(y / 60)), 0.1),
            noisy(strip(5, 300, 0, 10, 90, 300, 0), 0.05),
            solid(4, d -> 150),
            noisy(
                solid(4, d -> 1 / Math.hypot(Math.hypot(d.x() / 250, d.y() / 150), d.z() / 70)),
                0.3),
            TestMeshes.tube(100, 100, 200, 24, 1),
            TestMeshes.tube(100, 60, 200, 24, 20),
            TestMeshes.tube(100, 100, 200, 96, 4),
            TestMeshes.torus(100, 40, 32, 16));
    for (Mesh shape : shapes) {
      assertThat(finder(shape).creases()).as("shape %d", shapes.indexOf(shape)).isEmpty();
      assertThat(finder(shape).tips()).as("shape %d", shapes.indexOf(shape)).isEmpty();
    }
  }

  @Test
  void findsATipThatNoVertexSitsOn() {
    for (double slope : new double[] {-1.5, -0.5, 0.2}) {
      CreaseFinder finder = finder(noisy(relief((x, y) -> slope * Math.hypot(x, y)), 0.1));
      assertThat(finder.creases()).isEmpty();
      assertThat(finder.tips()).as("slope %s", slope).hasSize(1);
      assertThat(finder.tips().get(0).length()).isLessThan(1.5);
    }
  }

  @Test
  void settlesALineWhereItFollowsACrease() {
    CreaseFinder finder = finder(noisy(relief((x, y) -> 0.3 * Math.abs(x)), 0.1));
    List<Vec3> drawn = new ArrayList<>();
    for (int y = 150; y >= -150; y--) {
      double x = 3 + Math.sin(y / 20.0) + Math.max(0, -y) / 2.0;
      drawn.add(new Vec3(x, y, 0.3 * x));
    }
    List<Vec3> settled = finder.settle(drawn, false).orElseThrow().points();
    assertThat(settled.get(0).distance(new Vec3(0, 150, 0))).isLessThan(0.3);
    assertThat(settled).allMatch(point -> point.y() < 0 || Math.hypot(point.x(), point.z()) < 0.3);
    assertThat(settled).last().isEqualTo(drawn.get(300));
    assertThat(finder.settle(drawn.subList(200, 300), false)).isEmpty();
    List<Vec3> across = List.of(new Vec3(-50, 0, 15), Vec3.ZERO, new Vec3(50, 0, 15));
    assertThat(finder.settle(across, false)).isEmpty();
  }

  @Test
  void doesNotDependOnThePose() {
    Mesh mesh = noisy(mitre(30, 140), 0.1);
    UnaryOperator<Vec3> move = point -> CreasedShapes.turned(point).plus(new Vec3(900, -2000, 50));
    List<Vec3> here = finder(mesh).creases().get(0).points();
    List<Vec3> there = finder(mapped(mesh, move)).creases().get(0).points();
    assertThat(there).hasSameSizeAs(here);
    for (int i = 0; i < here.size(); i++) {
      assertThat(move.apply(here.get(i)).distance(there.get(i))).isLessThan(0.01);
    }
  }

  private static CreaseFinder finder(Mesh mesh) {
    return CreaseFinder.on(ScanSurface.of(mesh), Double.POSITIVE_INFINITY);
  }

  private static List<Long> degrees(Mesh mesh) {
    return finder(mesh).creases().stream()
        .map(crease -> Math.round(Math.toDegrees(crease.angle())))
        .sorted()
        .toList();
  }

  private static Set<Vec3> ends(List<Crease> creases) {
    Set<Vec3> ends = new HashSet<>();
    for (Crease crease : creases) {
      ends.add(crease.points().get(0));
      ends.add(crease.points().get(crease.points().size() - 1));
    }
    return ends;
  }

  private static double fromCorner(Vec3 point, double half) {
    return new Vec3(Math.abs(point.x()), Math.abs(point.y()), Math.abs(point.z()))
        .distance(new Vec3(half, half, half));
  }

  private static double worst(List<Crease> creases, ToDoubleFunction<Vec3> error) {
    return creases.stream()
        .flatMap(crease -> crease.points().stream())
        .mapToDouble(error)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
