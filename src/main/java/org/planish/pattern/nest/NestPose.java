package org.planish.pattern.nest;

import java.util.List;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;

/** A shape at one turn, as convex parts, with the lower left corner of its box at the origin. */
final class NestPose {
  /** Numbers for each part in {@link #boxes}: least and most of x, y and both diagonals. */
  static final int BOX = 8;

  /** Numbers for each side in {@link #sides}: its start, its outward normal, and their product. */
  static final int SIDE = 5;

  static final double DIAGONAL = Math.sqrt(0.5);

  /** Among the poses of its shape, and among those of all shapes in a batch. */
  final int index;

  final int number;
  final double turn;

  /** Where the box's corner lay before it was moved to the origin. */
  final Vec2 corner;

  /** The centre of mass, from the corner. */
  final Vec2 centre;

  final double width;
  final double height;

  /** The fourth root of the hull's area, by which an overlap of large shapes counts for more. */
  final double bulk;

  final double[] boxes;
  final double[][] sides;

  /**
   * About the radius of the largest circle in each part, times how slender the whole shape is: a
   * strip that lies in another shape along its length would else cost far less than its area.
   */
  final double[] radii;

  NestPose(int index, int number, double turn, double[] hull, Vec2 middle, List<double[]> parts) {
    EnclosingRectangle extent = EnclosingRectangle.turned(hull, turn);
    this.index = index;
    this.number = number;
    this.turn = turn;
    corner = extent.min();
    centre = middle.turned(turn).minus(corner);
    width = extent.width();
    height = extent.height();
    bulk = Math.sqrt(Math.sqrt(Math.abs(Trim.signedArea(hull))));
    double slenderness = Math.pow(perimeter(hull) / (4 * bulk * bulk), 2);
    boxes = new double[BOX * parts.size()];
    sides = new double[parts.size()][];
    radii = new double[parts.size()];
    for (int part = 0; part < sides.length; part++) {
      add(part, parts.get(part));
      radii[part] *= slenderness;
    }
  }

  private void add(int part, double[] loop) {
    int count = loop.length / 2;
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double[] own = new double[SIDE * count];
    int box = BOX * part;
    for (int axis = 0; axis < BOX; axis += 2) {
      boxes[box + axis] = Double.POSITIVE_INFINITY;
      boxes[box + axis + 1] = Double.NEGATIVE_INFINITY;
    }

    for (int i = 0; i < count; i++) {
      double x = cos * loop[2 * i] - sin * loop[2 * i + 1] - corner.x();
      double y = sin * loop[2 * i] + cos * loop[2 * i + 1] - corner.y();
      Vec2 along = Vec2.at(loop, (i + 1) % count).minus(Vec2.at(loop, i));
      double length = along.length();
      double normalX = (sin * along.x() + cos * along.y()) / length;
      double normalY = (sin * along.y() - cos * along.x()) / length;
      own[SIDE * i] = x;
      own[SIDE * i + 1] = y;
      own[SIDE * i + 2] = normalX;
      own[SIDE * i + 3] = normalY;
      own[SIDE * i + 4] = normalX * x + normalY * y;

      // A part may stand out of the true shape's box, but the material in it does not.
      widen(box, Math.max(0, Math.min(width, x)));
      widen(box + 2, Math.max(0, Math.min(height, y)));
      widen(box + 4, DIAGONAL * (x + y));
      widen(box + 6, DIAGONAL * (x - y));
    }
    sides[part] = own;
    radii[part] = 2 * Math.abs(Trim.signedArea(loop)) / perimeter(loop);
  }

  private static double perimeter(double[] loop) {
    double sum = 0;
    for (int i = 0, count = loop.length / 2; i < count; i++) {
      sum += Vec2.at(loop, i).distance(Vec2.at(loop, (i + 1) % count));
    }
    return sum;
  }

  private void widen(int range, double value) {
    boxes[range] = Math.min(boxes[range], value);
    boxes[range + 1] = Math.max(boxes[range + 1], value);
  }
}
