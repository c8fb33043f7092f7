package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.planish.geometry.Vec3;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.Piece;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.piece.Tradeoff;
import org.planish.spline.FlatMap;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;
import org.planish.support.Progress;

/** Pieces whose patterns, areas and bends are known exactly. */
public final class TestPieces {
  /** An L that stands upright with its foot to the right: its mass lies low and to the left. */
  public static final double[] ELL = {0, 0, 120, 0, 120, 40, 40, 40, 40, 200, 0, 200};

  public static final double ELL_AREA = 120 * 40 + 40 * 160;

  private static final Vec3 X = new Vec3(1, 2, 2).unit();
  private static final Vec3 Y = new Vec3(2, 1, -2).unit();
  private static final Vec3 ORIGIN = new Vec3(50, -20, 300);

  private TestPieces() {}

  public static Piece of(String name, Form form, double[]... loops) {
    Trim trim = new Trim(List.of(loops));
    return Piece.of(name, form, trim, Tessellator.tessellate(form, trim, List.of(), 2e-4, 4000));
  }

  public static Piece flat(String name, double[]... loops) {
    return of(name, new PlaneForm(ORIGIN, X, Y), loops);
  }

  public static Piece cylinder(double curvature, double[]... loops) {
    return of("cylinder", new CylinderForm(ORIGIN, X, Y, curvature), loops);
  }

  /** A cone whose apex lies at (0, -slant) in the pattern. */
  public static Piece cone(double curvature, double slant, double[]... loops) {
    return of("cone", new ConeForm(ORIGIN, X, Y, curvature, slant), loops);
  }

  /** A spline close to a map from the pattern, on even knots that are not clamped. */
  public static SplineForm spline(
      double width, double height, BiFunction<Double, Double, Vec3> map) {
    SplineBasis basis = SplineBasis.of(even(width), even(height));
    double[] points = new double[3 * basis.count()];
    int row = basis.v().count();
    double stepU = basis.u().anchor(1) - basis.u().anchor(0);
    double stepV = basis.v().anchor(1) - basis.v().anchor(0);
    for (int point = 0; point < basis.count(); point++) {
      double u = basis.u().anchor(point / row);
      double v = basis.v().anchor(point % row);
      Vec3 around = map.apply(u - stepU, v).plus(map.apply(u + stepU, v));
      around = around.plus(map.apply(u, v - stepV)).plus(map.apply(u, v + stepV));
      map.apply(u, v).times(10.0 / 6).minus(around.times(1.0 / 6)).store(points, point);
    }
    return new SplineForm(new SplineSurface(basis, points), FlatMap.identity(basis));
  }

  /** 300 by 100: a valley and then a mountain, each a quarter turn over 150 mm. */
  public static SplineForm ogee() {
    double radius = 300 / Math.PI;
    return spline(
        300,
        100,
        (u, v) -> {
          double back = (u - 150) / radius;
          double x = Math.signum(back) * (1 - Math.cos(back));
          return new Vec3(radius * x, v, radius * Math.sin(back));
        });
  }

  private static Knots even(double length) {
    double[] knots = new double[31];
    Arrays.setAll(knots, i -> length * (i - 3) / 24);
    return Knots.of(knots);
  }

  public static double[] rectangle(double left, double bottom, double right, double top) {
    return new Bounds(left, bottom, right, top).corners();
  }

  /** A clockwise polygon of 96 sides. */
  public static double[] hole(double x, double y, double radius) {
    double[] loop = new double[2 * 96];
    for (int i = 0; i < 96; i++) {
      loop[2 * i] = x + radius * Math.cos(-Math.PI * i / 48);
      loop[2 * i + 1] = y + radius * Math.sin(-Math.PI * i / 48);
    }
    return loop;
  }

  /** Two 300 by 200 rectangles, sewn along a long side; the first has a dart in its far side. */
  public static Result sewn() {
    Piece front =
        flat("front", new double[] {0, 0, 300, 0, 300, 200, 180, 200, 150, 80, 120, 200, 0, 200});
    Piece back = flat("back", rectangle(0, -200, 300, 0));
    double[] shared = {0, 0, 100, 0, 300, 0};
    Seam seam = new Seam(1, Seam.Kind.SEAM, new Seam.Side(0, shared), new Seam.Side(1, shared));
    Seam dart =
        new Seam(
            2,
            Seam.Kind.DART,
            new Seam.Side(0, new double[] {150, 80, 180, 200}),
            new Seam.Side(0, new double[] {150, 80, 120, 200}));
    return new SheetResult(
        List.of(front, back), List.of(seam, dart), List.of(), Tradeoff.NONE, List.of());
  }

  public static Pattern pattern(PatternOptions options, Piece... pieces) {
    return PatternMaker.make(Result.of(List.of(pieces)), options, Progress.NONE);
  }

  /** A pattern with every operation but the rolling direction, nested on one sheet. */
  public static Pattern busyPattern(String firstName) {
    Result sewn = sewn();
    Piece ogee = of("ogee", ogee(), rectangle(0, 0, 300, 100), hole(75, 50, 25));
    List<Piece> pieces = List.of(sewn.pieces().get(0).named(firstName), sewn.pieces().get(1), ogee);
    PatternOptions options =
        PatternOptions.DEFAULT
            .with(new PatternOptions.Edges(10, 10, 0.2))
            .with(new PatternOptions.Layout(new Stock(500, 700), 5, 5, Grain.TWO_WAY))
            .withBendStep(Math.toRadians(15));
    Result result = new SheetResult(pieces, sewn.seams(), List.of(), Tradeoff.NONE, List.of());
    return PatternMaker.make(result, options, Progress.NONE);
  }

  /** Two copies of a flat piece, sewn along each of the given sides. */
  public static Result sewnAlong(Piece piece, List<double[]> sides) {
    List<Seam> seams = new ArrayList<>();
    for (double[] side : sides) {
      seams.add(
          new Seam(
              seams.size() + 1, Seam.Kind.SEAM, new Seam.Side(0, side), new Seam.Side(1, side)));
    }
    return new SheetResult(List.of(piece, piece), seams, List.of(), Tradeoff.NONE, List.of());
  }
}
