package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.piece.Contour;
import org.planish.piece.Hole;
import org.planish.piece.Piece;
import org.planish.piece.Result;

class ArcFitTest {
  private static final double NEAR = 0.006;

  /** A rectangle of 120 by 60 with corners of radius 8, as points. */
  private static double[] rounded(int firstEdge) {
    List<Contour.Edge> edges = new ArrayList<>();
    Vec2[] centres = {new Vec2(112, 8), new Vec2(112, 52), new Vec2(8, 52), new Vec2(8, 8)};
    for (int i = 0; i < 4; i++) {
      Vec2 out = new Vec2(8, 0).turned(i * Math.PI / 2);
      edges.add(
          new Contour.Edge(
              centres[i].plus(out.turned(-Math.PI / 2)), centres[i].plus(out), Math.PI / 2));
      edges.add(new Contour.Edge(centres[i].plus(out), centres[(i + 1) % 4].plus(out), 0));
    }
    Collections.rotate(edges, firstEdge);
    return new Contour(edges).polygon(0.002);
  }

  private static double[] ring(Vec2 centre, double radiusX, double radiusY, int corners) {
    double[] loop = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      Vec2 way = new Vec2(1, 0).turned(-2 * Math.PI * i / corners);
      centre.plus(new Vec2(radiusX * way.x(), radiusY * way.y())).store(loop, i);
    }
    return loop;
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.3, 0, 1", "0.2, 2, 3"})
  void kerfAndAllowanceAreInTheArcs(double kerf, double allowance, int firstEdge) {
    Piece piece =
        TestPieces.cylinder(0.01, rounded(firstEdge), ring(new Vec2(40, 30), 10, 10, 120));
    PatternOptions options =
        PatternOptions.DEFAULT.with(new PatternOptions.Edges(allowance, allowance, kerf));
    List<Line> cut = TestPieces.pattern(options, piece).blanks().get(0).lines(Operation.CUT);
    double growth = allowance + kerf / 2;
    List<Contour.Edge> outline = ArcFit.of(cut.get(0), 0);
    List<Contour.Edge> hole = ArcFit.of(cut.get(1), 0);

    assertThat(outline).hasSize(8);
    assertThat(outline.stream().filter(Contour.Edge::isArc))
        .hasSize(4)
        .allSatisfy(arc -> assertThat(arc.radius()).isCloseTo(8 + growth, within(0.02)));
    assertThat(outline.stream().mapToDouble(Contour.Edge::length).sum())
        .isCloseTo(296 + 2 * Math.PI * (8 + growth), within(0.03));
    assertThat(ArcFit.isCircle(hole)).isTrue();
    assertThat(hole.get(0).radius()).isCloseTo(10 - growth, within(NEAR));
  }

  @Test
  void aDiscIsACircleAndAPolygonKeepsItsCorners() {
    Line disc = new Line(Operation.SEW, ring(new Vec2(5, 5), 50, 50, 200), true);
    Line octagon = new Line(Operation.CUT, ring(new Vec2(5, 5), 4, 4, 8), true);

    assertThat(ArcFit.isCircle(ArcFit.of(disc, 0))).isTrue();
    assertThat(ArcFit.of(disc, 0).get(0).centre().distance(new Vec2(5, 5))).isLessThan(1e-6);
    assertThat(ArcFit.of(octagon, 0)).hasSize(8).noneMatch(Contour.Edge::isArc);
  }

  @Test
  void anyLineIsFollowedClosely() {
    Random random = new Random(4);
    for (int trial = 0; trial < 20; trial++) {
      double[] points =
          ring(new Vec2(0, 0), 5 + 200 * random.nextDouble(), 40, 20 + random.nextInt(500));
      double rough = trial % 3 * 0.004;
      Arrays.setAll(points, i -> points[i] + rough * random.nextGaussian());
      Line line = new Line(Operation.SEW, points, true);
      double[] fitted = new Contour(ArcFit.of(line, 0)).polygon(1e-4);
      Geometry arcs = Polygons.ring(fitted);

      for (int i = 0; i < line.count(); i++) {
        assertThat(arcs.distance(Polygons.FACTORY.createPoint(Polygons.coordinate(line.point(i)))))
            .isLessThan(NEAR);
      }
      assertThat(Polygons.of(List.of(fitted)).getArea())
          .isCloseTo(Polygons.of(List.of(points)).getArea(), within(0.03 * line.length()));
    }
  }

  @Test
  void holesAreListedAtTheirFinishedSizeWhereTheyAreCut() {
    Piece piece =
        TestPieces.flat(
            "a", rounded(0), ring(new Vec2(30, 20), 5, 5, 60), ring(new Vec2(80, 30), 15, 6, 80));
    PatternOptions options =
        PatternOptions.DEFAULT.with(new PatternOptions.Edges(0, 0, 1)).fromTheBack();
    Pattern pattern = TestPieces.pattern(options, piece);
    List<PlacedHole> holes = PlacedHole.of(Result.of(List.of(piece)), pattern, 0);

    assertThat(holes)
        .extracting(PlacedHole::kind)
        .containsExactly(Hole.Kind.ROUND, Hole.Kind.OTHER);
    assertThat(holes.get(0).width()).isCloseTo(10, within(NEAR));
    assertThat(holes.get(1).length()).isCloseTo(30, within(0.05));
    assertThat(
            holes
                .get(0)
                .centre()
                .distance(Bounds.around(pattern.blanks().get(0).cutLoops().get(1)).centre()))
        .isLessThan(0.02);
  }
}
