package org.planish.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.solve.MeshUnfolding;
import org.planish.spline.Curvature;
import org.planish.spline.Knots;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.TrimIndex;

/**
 * New parameters for a scan's points, in which its bends run along the knots. A fit ripples along a
 * tight bend that slants across its knots, and ripples are strain that the sheet does not have. The
 * first parameters come from a coarse stand-in that cuts across such bends, so the fit is unfolded
 * anew before it is turned.
 */
final class FlatParameters {

  /** Bends have one direction, or two square ones, if their directions agree to this share. */
  private static final double LEAST_AGREEMENT = 0.9;

  private final SplineSurface surface;
  private final double[] us;
  private final double[] vs;

  /** The middles of the grid's cells that are on the sheet, with their areas. */
  private final List<Cell> cells = new ArrayList<>();

  private record Cell(
      int corner, Vec2 middle, double area, SurfacePoint point, Curvature curvature) {}

  private FlatParameters(Feet feet) {
    surface = feet.surface();
    us = halved(surface.basis().u());
    vs = halved(surface.basis().v());
    BitSet used = new BitSet();
    for (int i = 0; i < feet.points().count(); i++) {
      used.set(cornerAt(Vec2.at(feet.points().parameters(), i)));
    }
    TrimIndex trim = new TrimIndex(TrimBuilder.raw(feet.points()));
    for (int i = 0; i + 1 < us.length; i++) {
      for (int j = 0; j + 1 < vs.length; j++) {
        Vec2 middle = new Vec2(us[i] + us[i + 1], vs[j] + vs[j + 1]).times(0.5);
        if (used.get(i * vs.length + j) || trim.contains(middle.x(), middle.y())) {
          SurfacePoint point = surface.at(middle.x(), middle.y());
          double area = (us[i + 1] - us[i]) * (vs[j + 1] - vs[j]);
          cells.add(new Cell(i * vs.length + j, middle, area, point, point.curvature()));
        }
      }
    }
  }

  /** The points at their new parameters; nothing unless the bends all run one way. */
  static Optional<ScanPoints> of(Feet feet) {
    FlatParameters grid = new FlatParameters(feet);
    if (Double.isNaN(grid.slant(at -> at))) {
      return Optional.empty();
    }
    double[] flat = MeshUnfolding.unfold(grid.mesh());
    double slant = grid.slant(at -> grid.interpolate(flat, at));
    if (Double.isNaN(slant)) {
      return Optional.empty();
    }
    double[] uv = feet.points().parameters().clone();
    for (int i = 0; i < uv.length / 2; i++) {
      grid.interpolate(flat, Vec2.at(uv, i)).store(uv, i);
    }
    double[] border = feet.points().at(uv).borderParameters();
    EnclosingRectangle box = EnclosingRectangle.turned(border, -slant);
    if (box.width() < box.height()) {
      box = EnclosingRectangle.turned(border, Math.PI / 2 - slant);
    }
    return Optional.of(feet.points().at(box.place(uv)));
  }

  private Mesh mesh() {
    double[] points = new double[3 * us.length * vs.length];
    for (int at = 0; at < us.length * vs.length; at++) {
      surface.position(us[at / vs.length], vs[at % vs.length]).store(points, at);
    }
    IntStream.Builder triangles = IntStream.builder();
    for (Cell cell : cells) {
      int far = cell.corner() + vs.length + 1;
      triangles.add(cell.corner()).add(far - 1).add(far);
      triangles.add(cell.corner()).add(far).add(cell.corner() + 1);
    }
    return new Mesh(points, triangles.build().toArray());
  }

  /** The angle from the axes to the bends, once mapped to a plane; NaN if the bends fan out. */
  private double slant(UnaryOperator<Vec2> toPlane) {
    Vec2 sum = new Vec2(0, 0);
    double weights = 0;
    for (Cell cell : cells) {
      Vec2 step =
          cell.point()
              .parameterStep(cell.curvature().mainDirection())
              .times(1e-6 * Math.sqrt(cell.area()));
      Vec2 across = toPlane.apply(cell.middle().plus(step)).minus(toPlane.apply(cell.middle()));
      double weight = cell.area() * Math.pow(cell.curvature().main(), 2);
      // Four times the angle is the same for directions that are square to each other.
      sum = sum.plus(new Vec2(weight, 0).turned(4 * Math.atan2(across.y(), across.x())));
      weights += weight;
    }
    return sum.length() > LEAST_AGREEMENT * weights ? Math.atan2(sum.y(), sum.x()) / 4 : Double.NaN;
  }

  private Vec2 interpolate(double[] flat, Vec2 at) {
    int corner = cornerAt(at);
    int i = corner / vs.length;
    int j = corner % vs.length;
    double a = (at.x() - us[i]) / (us[i + 1] - us[i]);
    double b = (at.y() - vs[j]) / (vs[j + 1] - vs[j]);
    Vec2 low = Vec2.at(flat, corner).times(1 - b).plus(Vec2.at(flat, corner + 1).times(b));
    Vec2 high =
        Vec2.at(flat, corner + vs.length)
            .times(1 - b)
            .plus(Vec2.at(flat, corner + vs.length + 1).times(b));
    return low.times(1 - a).plus(high.times(a));
  }

  private int cornerAt(Vec2 at) {
    return KnotRefiner.span(us, at.x()) * vs.length + KnotRefiner.span(vs, at.y());
  }

  private static double[] halved(Knots knots) {
    double[] breaks = knots.breaks();
    return IntStream.range(0, 2 * breaks.length - 1)
        .mapToDouble(i -> (breaks[i / 2] + breaks[(i + 1) / 2]) / 2)
        .toArray();
  }
}
