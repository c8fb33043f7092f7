package org.planish.panel.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;
import org.planish.support.IntList;

class CurvatureCellsTest {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final int STEPS = 48;

  /**
   * A surface of revolution from its profile's radius and height, without the quads that a test
   * picks.
   */
  private static Mesh revolved(
      DoubleFunction<Vec2> profile, boolean closed, Predicate<Vec3> opening) {
    int rings = closed ? STEPS : STEPS + 1;
    double[] points = new double[3 * rings * STEPS];
    for (int i = 0; i < rings * STEPS; i++) {
      Vec2 at = profile.apply(Math.floorDiv(i, STEPS) / (double) STEPS);
      Vec2 round = new Vec2(at.x(), 0).turned(2 * Math.PI * i / STEPS);
      new Vec3(round.x(), round.y(), at.y()).store(points, i);
    }
    IntList corners = new IntList();
    for (int i = 0; i < STEPS * STEPS; i++) {
      int next = i - i % STEPS + (i + 1) % STEPS;
      int above = (i + STEPS) % (rings * STEPS);
      if (!opening.test(Vec3.at(points, i))) {
        corners.add(i, next, above);
        corners.add(next, (next + STEPS) % (rings * STEPS), above);
      }
    }
    return new Mesh(points, corners.toArray())
        .part(IntStream.range(0, corners.size() / 3).toArray());
  }

  private static CellMesh cells(Mesh mesh, double side) {
    Reference reference = new Reference(mesh, null, 50);
    PanelSize size = PanelSize.of(side, side).times(1 / reference.unit());
    return new CurvatureCells(reference, new CellLimits(size, ANY, ANY, ANY, false, 0.01)).cells();
  }

  /** Corners less edges plus cells, less the holes within cells. */
  private static long eulerCharacteristic(CellMesh cells) {
    Network network = cells.network();
    long corners =
        network.edges().stream()
            .flatMap(edge -> Stream.of(edge.points()[0], edge.points()[3]))
            .distinct()
            .count();
    Tiling tiling =
        Tiling.of(cells.reference(), network, network.start(), 1, (cell, share, largest) -> false);
    return corners
        - network.edges().size()
        + tiling.tiles().stream().mapToInt(tile -> 2 - tile.loops().size()).sum();
  }

  @Test
  void aTorusGetsFlatQuadsBetweenItsCircles() {
    CellMesh cells =
        cells(
            revolved(
                t -> new Vec2(300, 0).turned(2 * Math.PI * t).plus(new Vec2(800, 0)),
                true,
                point -> false),
            400);
    assertThat(eulerCharacteristic(cells)).isZero();
    assertThat(cells.network().edges()).noneMatch(Network.Edge::isBorder);
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      assertThat(cells.polygon(cell).corners()).hasSize(4);
      assertThat(cells.polygon(cell).warp() * cells.reference().unit()).isLessThan(4);
      assertThat(PanelSize.of(400, 400).use(cells.polygon(cell).flat()) * cells.reference().unit())
          .isBetween(0.4, 1.05);
    }
  }

  @Test
  void aTubeKeepsALargeOpeningAndASmallOne() {
    Mesh tube =
        revolved(
            t -> new Vec2(400, 1600 * t),
            false,
            point ->
                point.distance(new Vec3(400, 0, 800)) < 220
                    || point.distance(new Vec3(-400, 0, 500)) < 10);
    assertThat(MeshTopology.of(tube).borderLoops()).hasSize(4);
    assertThat(eulerCharacteristic(cells(tube, 300))).isEqualTo(-2);
  }
}
