package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.AnyKnots;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.NurbsSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;
import org.planish.support.DoubleList;

/** Reads IGES's curves and B-spline surfaces, each moved by its own chain of matrices. */
final class IgesGeometry {
  static final int SPLINE_SURFACE = 128;

  private static final int CIRCULAR_ARC = 100;
  private static final int COMPOSITE_CURVE = 102;
  private static final int CONIC_ARC = 104;
  private static final int COPIOUS_DATA = 106;
  private static final int LINE = 110;
  private static final int POINT = 116;
  private static final int DIRECTION = 123;
  private static final int MATRIX = 124;
  private static final int SPLINE_CURVE = 126;
  private static final int DEEPEST_NESTING = 16;

  private final IgesSections file;

  IgesGeometry(IgesSections file) {
    this.file = file;
  }

  /** Where the entity's matrix, and the matrices of that, take a point. */
  UnaryOperator<Vec3> placement(IgesEntity entity) {
    return placement(entity.entry().transform(), entity.place());
  }

  /** The same for a matrix that is named at a place; 0 names none. */
  UnaryOperator<Vec3> placement(int first, Place from) {
    List<double[]> matrices = new ArrayList<>();
    for (int pointer = first; pointer != 0; ) {
      IgesEntity link = file.entity(pointer, from);
      if (link.entry().type() != MATRIX || matrices.size() == DEEPEST_NESTING) {
        throw from.damaged("its chain of matrices is broken, or runs in a circle");
      }
      matrices.add(link.reals(12));
      pointer = link.entry().transform();
    }
    return point -> {
      Vec3 moved = point;
      for (double[] matrix : matrices) {
        moved = new Vec3(row(matrix, 0, moved), row(matrix, 4, moved), row(matrix, 8, moved));
      }
      return moved;
    };
  }

  /** Reads a surface, and moves it on by the placement of the face that it belongs to. */
  NurbsSurface surface(IgesEntity entity, UnaryOperator<Vec3> facePlacement) {
    long countU = entity.count() + 1L;
    long countV = entity.count() + 1L;
    int degreeU = entity.count();
    int degreeV = entity.count();
    double[] knotsU = entity.skip(5).reals(countU + degreeU + 1);
    double[] knotsV = entity.reals(countV + degreeV + 1);
    double[] weights = weights(entity, countU * countV);
    double[] points = entity.reals(3L * weights.length);
    double[] range = entity.hasMore() ? entity.reals(4) : new double[4];
    UnaryOperator<Vec3> placement = placement(entity);
    for (int i = 0; i < weights.length; i++) {
      Vec3 moved = facePlacement.apply(placement.apply(Vec3.at(points, i)));
      if (!(moved.length() < 1e50)) {
        throw entity.place().damaged("its matrices move it out of range");
      }
      moved.store(points, i);
    }
    return new NurbsSurface(
        AnyKnots.of(degreeU, knotsU, range[0], range[1], entity.place()),
        AnyKnots.of(degreeV, knotsV, range[2], range[3], entity.place()),
        points,
        weights);
  }

  /** The point (116) or direction (123) that is named at the place. */
  Vec3 triple(int pointer, Place from) {
    IgesEntity entity = file.entity(pointer, from);
    if (entity.entry().type() != POINT && entity.entry().type() != DIRECTION) {
      throw entity.place().damaged("it is named as a point or direction, but is neither");
    }
    UnaryOperator<Vec3> placement = placement(entity);
    Vec3 moved = placement.apply(Vec3.at(entity.reals(3), 0));
    return entity.entry().type() == POINT ? moved : moved.minus(placement.apply(Vec3.ZERO));
  }

  /** The curve that is named at the place as one; a composite's parts' parameters follow on. */
  TrimCurve profile(int pointer, Place from) {
    List<TrimCurve> parts = curves(pointer, from);
    if (parts.size() == 1) {
      return parts.get(0);
    } else if (parts.isEmpty()) {
      throw from.damaged("the curve that it sweeps has no length");
    }
    DoubleList breaks = new DoubleList();
    breaks.add(0);
    double[] starts = new double[parts.size()];
    for (int i = 0; i < starts.length; i++) {
      double[] own = parts.get(i).breaks();
      starts[i] = breaks.get(breaks.size() - 1);
      for (int k = 1; k < own.length; k++) {
        breaks.add(starts[i] + own[k] - own[0]);
      }
    }
    return new TrimCurve(
        t -> {
          int found = Arrays.binarySearch(starts, t);
          int i = Math.max(0, found < 0 ? -found - 2 : found);
          return parts.get(i).at(parts.get(i).breaks()[0] + t - starts[i]);
        },
        breaks.toArray());
  }

  /** The curve that is named at the place, in parts if it is a composite. */
  List<TrimCurve> curves(int pointer, Place from) {
    return curves(pointer, from, 0);
  }

  private List<TrimCurve> curves(int pointer, Place from, int depth) {
    IgesEntity entity = file.entity(pointer, from);
    if (depth == DEEPEST_NESTING) {
      throw from.damaged("a composite curve contains itself");
    }
    List<TrimCurve> parts = new ArrayList<>();
    switch (entity.entry().type()) {
      case COMPOSITE_CURVE -> {
        for (int left = entity.count(); left > 0; left--) {
          parts.addAll(curves(entity.whole(), entity.place(), depth + 1));
        }
      }
      case SPLINE_CURVE -> parts.add(spline(entity));
      case IgesPolynomials.CURVE -> parts.add(IgesPolynomials.curve(entity));
      case LINE -> parts.add(TrimCurve.polyline(entity.reals(6)));
      case CIRCULAR_ARC -> parts.add(circle(entity.reals(7)));
      case CONIC_ARC -> parts.add(conic(entity));
      case COPIOUS_DATA -> parts.add(polyline(entity));
      case POINT -> {}
      default ->
          throw entity.place().unsupported(entity.entry().kind() + " is not read as a curve");
    }
    if (entity.entry().transform() != 0) {
      UnaryOperator<Vec3> placement = placement(entity);
      parts.replaceAll(part -> part.mapped(placement));
    }
    return parts;
  }

  private static TrimCurve spline(IgesEntity entity) {
    int count = entity.count() + 1;
    int degree = entity.count();
    double[] knots = entity.skip(4).reals(count + degree + 1L);
    double[] weights = weights(entity, count);
    double[] points = entity.reals(3L * count);
    double[] range = entity.hasMore() ? entity.reals(2) : new double[2];
    return TrimCurve.spline(
        AnyKnots.of(degree, knots, range[0], range[1], entity.place()), points, weights);
  }

  /** The numbers are z, then x and y of the centre, of the start and of the end. */
  private static TrimCurve circle(double[] numbers) {
    Vec3 centre = new Vec3(numbers[1], numbers[2], numbers[0]);
    Vec3 start = new Vec3(numbers[3], numbers[4], numbers[0]);
    double radius = start.distance(centre);
    return TrimCurve.arc(
        centre, radius, radius, start, new Vec3(numbers[5], numbers[6], numbers[0]));
  }

  /**
   * The conic is A x x + B x y + C y y + D x + E y + F = 0. One that lies askew is turned onto the
   * axes, and back.
   */
  private static TrimCurve conic(IgesEntity entity) {
    double[] n = entity.reals(11);
    double turn =
        Math.abs(n[1]) < 1e-9 * Math.max(Math.abs(n[0]), Math.abs(n[2]))
            ? 0
            : Math.atan2(n[1], n[0] - n[2]) / 2;
    Vec2 way = new Vec2(1, 0).turned(turn);
    double a = n[0] * way.x() * way.x() + n[1] * way.x() * way.y() + n[2] * way.y() * way.y();
    Vec2 linear = new Vec2(n[3], n[4]).turned(-turn);
    Vec2 start = new Vec2(n[7], n[8]).turned(-turn);
    Vec2 end = new Vec2(n[9], n[10]).turned(-turn);
    double[] square = {
      a,
      0,
      turn == 0 ? n[2] : n[0] + n[2] - a,
      linear.x(),
      linear.y(),
      n[5],
      n[6],
      start.x(),
      start.y(),
      end.x(),
      end.y()
    };
    return squareConic(square, entity).mapped(point -> Axes.WORLD.turned(point, turn));
  }

  private static TrimCurve squareConic(double[] n, IgesEntity entity) {
    Vec3 start = new Vec3(n[7], n[8], n[6]);
    Vec3 end = new Vec3(n[9], n[10], n[6]);
    double largest = Math.max(Math.abs(n[0]), Math.abs(n[2]));
    if (!(largest > 0)) {
      throw entity.place().damaged("a conic is a line");
    } else if (n[0] * n[2] <= 0 || Math.min(Math.abs(n[0]), Math.abs(n[2])) < 1e-14 * largest) {
      return openConic(n);
    }
    Vec3 centre = new Vec3(-n[3] / (2 * n[0]), -n[4] / (2 * n[2]), n[6]);
    double level = n[0] * centre.x() * centre.x() + n[2] * centre.y() * centre.y() - n[5];
    if (!(level / n[0] > 0 && level / n[2] > 0)) {
      throw entity.place().damaged("an ellipse has no size");
    }
    return TrimCurve.arc(centre, Math.sqrt(level / n[0]), Math.sqrt(level / n[2]), start, end);
  }

  /** A parabola, or a branch of a hyperbola, is the graph of a function across its axis. */
  private static TrimCurve openConic(double[] n) {
    boolean parabola = Math.abs(n[0] * n[2]) < 1e-14 * (n[0] * n[0] + n[2] * n[2]);
    boolean opensAlongX =
        parabola
            ? Math.abs(n[0]) < Math.abs(n[2])
            : (n[3] * n[3] / n[0] + n[4] * n[4] / n[2] - 4 * n[5]) * n[0] > 0;
    int along = opensAlongX ? 0 : 1;
    double a = n[2 * along];
    double d = n[3 + along];
    double side = Math.signum(2 * a * n[7 + along] + d);
    double from = n[8 - along];
    double to = n[10 - along];
    return new TrimCurve(
            t -> {
              double rest = n[2 - 2 * along] * t * t + n[4 - along] * t + n[5];
              double s =
                  parabola ? -rest / d : (side * Math.sqrt(d * d - 4 * a * rest) - d) / (2 * a);
              return opensAlongX ? new Vec3(s, t, n[6]) : new Vec3(t, s, n[6]);
            },
            new double[] {from, to})
        .ascending();
  }

  /** Pairs at a common z, triples, or triples that each have a vector after them. */
  private static TrimCurve polyline(IgesEntity entity) {
    int kind = entity.whole();
    double[] points = new double[3 * entity.count()];
    if (points.length < 6 || kind < 1 || kind > 3) {
      throw entity.place().damaged("a polyline has no length");
    }
    double z = kind == 1 ? entity.real() : 0;
    for (int i = 0; i < points.length / 3; i++) {
      new Vec3(entity.real(), entity.real(), kind == 1 ? z : entity.real()).store(points, i);
      entity.skip(kind == 3 ? 3 : 0);
    }
    return TrimCurve.polyline(points);
  }

  private static double[] weights(IgesEntity entity, long count) {
    double[] weights = entity.reals(count);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = entity.place().weight(weights[i]);
    }
    return weights;
  }

  private static double row(double[] matrix, int start, Vec3 point) {
    return new Vec3(matrix[start], matrix[start + 1], matrix[start + 2]).dot(point)
        + matrix[start + 3];
  }
}
