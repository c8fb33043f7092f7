package org.planish.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Corners;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Polygons;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;
import org.planish.support.Parallel;

/**
 * One panel or strip as a shop is told of it. Flat points are in mm from the lower left of the
 * rectangle round its blank, which lies with its length along x.
 */
public final class PanelOrder {
  /** An outline that turns by more at one point has a corner there. */
  private static final double CORNER = Math.toRadians(12);

  private final Piece piece;
  private final Paneling.@Nullable Panel panel;
  private final EnclosingRectangle box;
  private final Vec2 centroid;
  private final List<Neighbour> neighbours = new ArrayList<>();

  /** A corner on the blank, and in the scan's frame. */
  public record Corner(Vec2 flat, Vec3 formed) {}

  /**
   * The panel across a joint, with the joint's number, its middle on the blank, and the way out
   * there.
   */
  public record Neighbour(
      String name, int number, Paneling.Joint joint, Vec2 beside, Vec2 outward) {}

  private PanelOrder(Piece piece, Paneling.@Nullable Panel panel) {
    this.piece = piece;
    this.panel = panel;
    box =
        panel == null
            ? EnclosingRectangle.smallest(piece.mesh().flat())
            : new PanelSize(panel.blankLength() * (1 + 1e-9), panel.blankWidth() * (1 + 1e-9))
                .round(piece.mesh().flat());
    Polygon outline = Polygons.of(piece.trim().loops());
    Point mean = outline.getCentroid();
    centroid =
        Polygons.point(
            (panel != null || outline.contains(mean) ? mean : outline.getInteriorPoint())
                .getCoordinate());
  }

  /** Those of all panels or strips, in their order. */
  public static List<PanelOrder> of(Result result) {
    List<PanelOrder> orders =
        Parallel.map(
            result.pieces().size(),
            i ->
                new PanelOrder(
                    result.pieces().get(i),
                    result instanceof PanelResult panels
                        ? panels.paneling().panels().get(i)
                        : null));
    List<Paneling.Joint> joints = Paneling.jointsOf(result).orElse(List.of());
    for (int i = 0; i < joints.size(); i++) {
      Paneling.Joint joint = joints.get(i);
      orders.get(joint.first()).meet(orders.get(joint.second()), i + 1, joint);
      orders.get(joint.second()).meet(orders.get(joint.first()), i + 1, joint);
    }
    return orders;
  }

  private void meet(PanelOrder other, int number, Paneling.Joint joint) {
    SpaceCurve line =
        SpaceCurve.through(
            IntStream.range(0, joint.points().length / 3)
                .mapToObj(i -> Vec3.at(joint.points(), i))
                .toList());
    Vec3 middle = line.at(line.length() / 2);
    double[] uv = piece.trim().outline();
    List<Vec3> outline = formedOutline();
    IntUnaryOperator next = i -> (i + 1) % outline.size();
    int side =
        IntStream.range(0, outline.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        SpaceCurve.onSegment(
                                middle, outline.get(i), outline.get(next.applyAsInt(i)))
                            .distance(middle)))
            .orElseThrow();
    Vec2 from = onBlank(Vec2.at(uv, side));
    Vec2 to = onBlank(Vec2.at(uv, next.applyAsInt(side)));
    double share =
        SpaceCurve.shareOnSegment(middle, outline.get(side), outline.get(next.applyAsInt(side)));
    neighbours.add(
        new Neighbour(
            other.piece.name(),
            number,
            joint,
            from.towards(to, share),
            to.minus(from).unit().turned(-Math.PI / 2)));
  }

  public Piece piece() {
    return piece;
  }

  /** Empty for a strip, which has no type or mould. */
  public Optional<Paneling.Panel> panel() {
    return Optional.ofNullable(panel);
  }

  public boolean isFlat() {
    return panel != null && panel.type() == PanelType.PLANE;
  }

  public double area() {
    return Math.abs(Trim.signedArea(onBlank(piece.trim().outline())));
  }

  /** The angle from the piece's own pattern to the blank. */
  double turn() {
    return box.turn();
  }

  /** A strip at a point of its blank. */
  SurfacePoint formedAt(Vec2 onBlank) {
    Vec2 uv = onBlank.plus(box.min()).turned(-box.turn());
    return piece.form().at(uv.x(), uv.y());
  }

  public List<Neighbour> neighbours() {
    return Collections.unmodifiableList(neighbours);
  }

  /** The length and width of the rectangle. */
  public Vec2 size() {
    return box.max().minus(box.min());
  }

  private Vec2 onBlank(Vec2 uv) {
    return piece.form().flat(uv.x(), uv.y()).turned(box.turn()).minus(box.min());
  }

  /** The outline and then the holes. */
  public List<double[]> loops() {
    return piece.trim().loops().stream().map(this::onBlank).toList();
  }

  private double[] onBlank(double[] loop) {
    double[] flat = new double[loop.length];
    IntStream.range(0, loop.length / 2).forEach(i -> onBlank(Vec2.at(loop, i)).store(flat, i));
    return flat;
  }

  public List<Vec3> formedOutline() {
    double[] uv = piece.trim().outline();
    return IntStream.range(0, uv.length / 2)
        .mapToObj(i -> piece.form().position(uv[2 * i], uv[2 * i + 1]))
        .toList();
  }

  /** The corners, counter-clockwise. */
  public List<Corner> corners() {
    double[] uv = piece.trim().outline();
    double[] flat = onBlank(uv);
    return Arrays.stream(Corners.of(flat, CORNER))
        .mapToObj(
            i -> new Corner(Vec2.at(flat, i), piece.form().position(uv[2 * i], uv[2 * i + 1])))
        .toList();
  }

  public Vec2 middle() {
    return onBlank(centroid);
  }

  public Vec3 formedMiddle() {
    return piece.form().position(centroid.x(), centroid.y());
  }

  /** The normal at the middle. */
  public Vec3 normal() {
    return piece.form().at(centroid.x(), centroid.y()).normal();
  }

  /** Whether the face is the inside of the bend. */
  public boolean isHollow() {
    return piece.form().at(centroid.x(), centroid.y()).curvature().main() > 0;
  }

  /**
   * The angle from x to the direction of rolling at the middle, within a quarter turn either way.
   */
  public double rollAngle() {
    return Math.IEEEremainder(box.turn(), Math.PI);
  }

  /** Where a cone's straight lines meet in the plane of the blank; NaN for any other shape. */
  public Vec2 apex() {
    return piece.form() instanceof ConeForm cone
        ? new Vec2(0, -cone.slant() * (1 - cone.curvature() * cone.layer()))
            .turned(box.turn())
            .minus(box.min())
        : new Vec2(Double.NaN, Double.NaN);
  }

  /**
   * The rise of the bend: the least depth of the panel as seen along the straight line at its
   * middle. A strip is seen from its side.
   */
  public double bendDepth() {
    if (isFlat()) {
      return 0;
    }
    SurfacePoint at = piece.form().at(centroid.x(), centroid.y());
    Vec3 across =
        panel == null
            ? at.du().times(Math.cos(turn())).minus(at.dv().times(Math.sin(turn()))).unit()
            : at.curvature().mainDirection();
    double[] formed = piece.mesh().formed();
    double[] section = new double[2 * piece.mesh().vertexCount()];
    for (int i = 0; i < section.length / 2; i++) {
      Vec3 point = Vec3.at(formed, i).minus(at.position());
      new Vec2(point.dot(across), point.dot(at.normal())).store(section, i);
    }
    double[] hull = Polygons.hull(section);
    int count = hull.length / 2;
    return IntStream.range(0, count)
        .mapToObj(i -> Vec2.at(hull, (i + 1) % count).minus(Vec2.at(hull, i)))
        .mapToDouble(
            side -> EnclosingRectangle.turned(hull, -Math.atan2(side.y(), side.x())).height())
        .min()
        .orElse(0);
  }
}
