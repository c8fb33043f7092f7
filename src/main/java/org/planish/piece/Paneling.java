package org.planish.piece;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * What a paneling knows beyond its pieces. Lengths are in mm and angles in radians. A figure that a
 * panel's type does not have is NaN.
 *
 * @param panels in the order of the result's pieces, whose names are the panels' ids
 * @param moulds in the order of their numbers
 * @param rulings for a single panel, and empty otherwise
 */
public record Paneling(
    List<Panel> panels, List<Joint> joints, List<Mould> moulds, List<Ruling> rulings) {
  public Paneling {
    panels = List.copyOf(panels);
    joints = List.copyOf(joints);
    moulds = List.copyOf(moulds);
    rulings = List.copyOf(rulings);
  }

  /**
   * One panel. Its blank lies with the ruling through its middle along y, so it is rolled along x.
   *
   * @param radius the radius of bending at its middle; for a cylinder, everywhere
   * @param halfAngle the angle between the axis and the rulings of a cone or constant-slope panel
   * @param axisPoint a cone's apex, the point of a cylinder's axis nearest the panel, or else the
   *     panel's middle
   * @param axis the unit direction of the axis; the normal of a plane or free panel
   * @param blankLength the longer side of the smallest rectangle round the blank
   * @param deviation its largest distance from the scan
   * @param gap the widest at any of its joints
   * @param kink the sharpest at any of its joints
   * @param mould the number of its mould, from 1; 0 for a plane, which needs none
   * @param cost without its mould
   */
  public record Panel(
      PanelType type,
      double radius,
      double halfAngle,
      Vec3 axisPoint,
      Vec3 axis,
      double blankLength,
      double blankWidth,
      double area,
      double deviation,
      double gap,
      double kink,
      int mould,
      double cost,
      GaussArc gaussArc) {}

  /**
   * A panel's Gauss image: an arc of the circle in which the plane n . axis = offset cuts the unit
   * sphere. For a plane it is one point.
   *
   * @param points x, y and z of unit normals along the arc, in order; empty for a free panel
   */
  public record GaussArc(Vec3 axis, double offset, double[] points) {}

  /**
   * Where two panels meet.
   *
   * @param first the index of one panel
   * @param second the index of the other
   * @param points x, y and z along the joint, midway between the two edges
   * @param gap the most that the edges depart from lying level, the joint's width apart
   * @param kink the largest angle between the two panels' normals
   * @param opening how the edges stand to each other
   */
  public record Joint(
      int first, int second, double[] points, double gap, double kink, Opening opening) {
    /** A joint whose gap is known only as a whole. */
    public Joint(int first, int second, double[] points, double gap, double kink) {
      this(first, second, points, gap, kink, Opening.UNKNOWN);
    }

    /** Measures the joint between two edges, point against point, that should be a width apart. */
    public static Joint between(
        int one, int other, List<SurfacePoint> left, List<SurfacePoint> right, double width) {
      double[] points = new double[3 * left.size()];
      double[] across = new double[points.length];
      DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
      double step = 0;
      double gap = 0;
      double kink = 0;
      for (int i = 0; i < left.size(); i++) {
        left.get(i).position().plus(right.get(i).position()).times(0.5).store(points, i);
        Vec3 between = right.get(i).position().minus(left.get(i).position());
        between.store(across, i);
        Vec3 normal = left.get(i).normal().plus(right.get(i).normal()).unit();
        double apart = between.cross(normal).length();
        widths.accept(apart);
        step = Math.max(step, Math.abs(between.dot(normal)));
        gap = Math.max(gap, Math.hypot(between.dot(normal), apart - width));
        kink = Math.max(kink, left.get(i).normal().angleTo(right.get(i).normal()));
      }
      return new Joint(
          Math.min(one, other),
          Math.max(one, other),
          points,
          gap,
          kink,
          new Opening(step, widths.getMin(), widths.getMax(), width > 0 ? across : new double[0]));
    }
  }

  /**
   * The parts of a joint's gap. They are NaN in a run that was stored without them.
   *
   * @param step the most that one edge stands above the other
   * @param narrowest the least distance between the edges within the surface
   * @param across x, y and z of the step from one edge to the other, at each of the joint's points;
   *     empty if they were cut to touch
   */
  public record Opening(double step, double narrowest, double widest, double[] across) {
    public static final Opening UNKNOWN =
        new Opening(Double.NaN, Double.NaN, Double.NaN, new double[0]);
  }

  /**
   * A shape on which one or more panels are formed.
   *
   * @param panels how many it forms
   */
  public record Mould(
      int number, PanelType type, double radius, double halfAngle, int panels, double cost) {}

  /**
   * Two unit directions at a point of the optimised Bezier panel, which agree on a developable.
   *
   * @param induced the ruling that the plane of the Gauss image implies
   * @param computed the direction of least curvature
   * @param angle between the two lines
   */
  public record Ruling(Vec3 point, Vec3 induced, Vec3 computed, double angle) {}

  /** The cost of all panels and moulds, in the unit of the user's costs. */
  public double cost() {
    return panels.stream().mapToDouble(Panel::cost).sum()
        + moulds.stream().mapToDouble(Mould::cost).sum();
  }

  public double widestGap() {
    return joints.stream().mapToDouble(Joint::gap).max().orElse(0);
  }

  public double sharpestKink() {
    return joints.stream().mapToDouble(Joint::kink).max().orElse(0);
  }

  public long count(PanelType type) {
    return panels.stream().filter(panel -> panel.type() == type).count();
  }

  /** The joints of a result that is made of panels or strips; empty for any other. */
  public static Optional<List<Joint>> jointsOf(Result result) {
    if (result instanceof StripResult strips) {
      return Optional.of(strips.joints());
    }
    return result instanceof PanelResult panels
        ? Optional.of(panels.paneling().joints())
        : Optional.empty();
  }

  /**
   * The widest gap of a result. That of its seams serves unless they are joints, which may be meant
   * to be open.
   */
  public static double widestGap(Result result, double ofSeams) {
    return jointsOf(result)
        .map(joints -> joints.stream().mapToDouble(Joint::gap).max().orElse(0))
        .orElse(ofSeams);
  }

  /** Ribbons that fill open joints; without triangles if the edges were cut to touch. */
  public static Mesh ribbons(List<Joint> joints) {
    DoubleList points = new DoubleList();
    IntList corners = new IntList();
    for (Joint joint : joints) {
      double[] across = joint.opening().across();
      for (int i = 0; i < across.length / 3; i++) {
        int at = points.size() / 3;
        for (double half : new double[] {-0.5, 0.5}) {
          Vec3 edge = Vec3.at(joint.points(), i).plus(Vec3.at(across, i).times(half));
          points.add(edge.x(), edge.y(), edge.z());
        }
        if (i > 0) {
          IntStream.of(at - 2, at - 1, at, at, at - 1, at + 1).forEach(corners::add);
        }
      }
    }
    return new Mesh(points.toArray(), corners.toArray());
  }
}
