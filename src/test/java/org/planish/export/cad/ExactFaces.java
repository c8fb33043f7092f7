package org.planish.export.cad;

import static org.planish.pattern.TestPieces.ELL;
import static org.planish.pattern.TestPieces.hole;
import static org.planish.pattern.TestPieces.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.TestPieces;
import org.planish.piece.Piece;
import org.planish.piece.SplineForm;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/** Pieces that do not stretch, so that the area of each is that of its trim. */
final class ExactFaces {
  private ExactFaces() {}

  /** A plane, two cylinders, two cones and three splines. */
  static List<Piece> all() {
    double[] lobed = new double[2 * 300];
    for (int i = 0; i < 300; i++) {
      double angle = Math.PI * i / 150;
      Vec2 radius = new Vec2(1 + 0.2 * Math.sin(5 * angle), 0).turned(angle);
      new Vec2(150 + 120 * radius.x(), 50 + 40 * radius.y()).store(lobed, i);
    }
    double[] slit = {0, 0, 300, 0, 300, 100, 150, 100, 150, 30, 149.8, 100, 0, 100};
    return List.of(
        TestPieces.flat("plane", ELL, hole(20, 20, 10)),
        TestPieces.cylinder(0.01, ELL, hole(20, 100, 10)),
        TestPieces.cylinder(-0.02, rectangle(-110, 0, 110, 80)),
        TestPieces.cone(1 / 150.0, 400, ELL),
        TestPieces.cone(-1 / 90.0, 120, rectangle(-100, -100, 100, 60), hole(0, 0, 30)),
        TestPieces.of("ogee", TestPieces.ogee(), rectangle(0, 0, 300, 100), hole(75, 50, 25)),
        TestPieces.of("lobed", TestPieces.ogee(), lobed),
        TestPieces.of("slit", TestPieces.ogee(), slit));
  }

  /** Cylinders and cones, 2.4 by 4 m, from nearly flat and nearly straight to plainly neither. */
  static List<Piece> nearlyDegenerate() {
    double[] outline = Arrays.stream(ELL).map(x -> 20 * x - 1000).toArray();
    List<Piece> pieces = new ArrayList<>();
    for (double far : new double[] {1e6, 4e8, 1e11}) {
      pieces.add(TestPieces.cylinder(1 / far, outline));
      pieces.add(TestPieces.cone(-1 / far, 5000, outline));
      pieces.add(TestPieces.cone(1 / 3000.0, far, outline));
      pieces.add(TestPieces.cone(1 / far, far, outline));
    }
    return pieces;
  }

  /** A quarter of a cylinder of radius 100 and height 80, as a rational spline. */
  static Piece rational() {
    double reach = 100 * (2 - Math.sqrt(2));
    double[][] arc = {{100, 0}, {100, reach}, {reach, 100}, {0, 100}};
    double[] points = new double[48];
    double[] weights = new double[16];
    for (int i = 0; i < 16; i++) {
      new Vec3(arc[i / 4][0], arc[i / 4][1], 80.0 * (i % 4) / 3).store(points, i);
      weights[i] = i / 4 % 3 == 0 ? 1 : (1 + Math.sqrt(2)) / 3;
    }
    Knots round = Knots.clamped(0, 50 * Math.PI);
    Knots up = Knots.clamped(0, 80);
    SplineForm form =
        new SplineForm(
            new SplineSurface(new SplineBasis(round, up, weights), points),
            FlatMap.identity(SplineBasis.of(round, up)));
    return TestPieces.of("rational", form, rectangle(0, 0, 50 * Math.PI, 80));
  }
}
