package org.planish.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Reference;
import org.planish.piece.PanelType;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * A paneling while it is worked out. Its unknowns are x, y and z of each control point, and then
 * six steps for each cell, which move its exact shape if it has one, and else its Gauss axis.
 */
final class Cover {
  private static final SplineBasis BEZIER =
      SplineBasis.of(Knots.uniform(4, 0, 1), Knots.uniform(4, 0, 1));

  private final Reference reference;
  private final Network network;
  private final double[] x;
  private final GaussAxis[] axes;
  private final @Nullable Shape[] shapes;
  private final Targets[] targets;
  private PatchGrid grid = new PatchGrid(2);

  /** A cover of free patches, close to the smooth reference at the grid's samples. */
  Cover(Reference reference, Network network, PatchGrid closeness) {
    this.reference = reference;
    this.network = network;
    x = Arrays.copyOf(network.start(), network.start().length + Pose.UNKNOWNS * cellCount());
    shapes = new Shape[network.cells().size()];
    axes = new GaussAxis[shapes.length];
    targets = new Targets[shapes.length];
    Pose any = Pose.of(Vec3.ZERO, new Vec3(0, 0, 1), new Vec3(0, 1, 0));
    Arrays.fill(axes, new GaussAxis(PanelType.FREE, any, 0, 0, false));
    aim(closeness, cell -> List.of(), false);
  }

  Reference reference() {
    return reference;
  }

  Network network() {
    return network;
  }

  double[] x() {
    return x;
  }

  int cellCount() {
    return network.cells().size();
  }

  int[] points(int cell) {
    return network.cells().get(cell).points();
  }

  /** Where a cell's six steps start among the unknowns. */
  int stepsOf(int cell) {
    return network.start().length + Pose.UNKNOWNS * cell;
  }

  GaussAxis axis(int cell) {
    return axes[cell];
  }

  void setAxis(int cell, GaussAxis axis) {
    axes[cell] = axis;
  }

  /** The exact shape that has taken the place of a cell's patch, if one has. */
  @Nullable Shape shape(int cell) {
    return shapes[cell];
  }

  void setShape(int cell, @Nullable Shape shape) {
    shapes[cell] = shape;
  }

  PanelType type(int cell) {
    Shape shape = shapes[cell];
    return shape == null ? axes[cell].type() : shape.type();
  }

  Targets targets(int cell) {
    return targets[cell];
  }

  /** The samples that the targets lie under. */
  PatchGrid grid() {
    return grid;
  }

  /** Renews every cell's targets, from where its patch now lies. */
  void aim(PatchGrid newGrid, IntFunction<List<Post>> rim, boolean onScan) {
    grid = newGrid;
    Parallel.forEach(
        targets.length,
        cell -> targets[cell] = Targets.under(this, cell, newGrid, rim.apply(cell), onScan));
  }

  /** Takes the steps into the shapes and axes, and sets them back to zero. */
  void settle() {
    for (int cell = 0; cell < shapes.length; cell++) {
      Shape shape = shapes[cell];
      if (shape == null) {
        axes[cell] = axes[cell].moved(x, stepsOf(cell));
      } else {
        shapes[cell] = shape.moved(x, stepsOf(cell));
      }
    }
    Arrays.fill(x, stepsOf(0), x.length, 0);
  }

  /** A cell's patch over the unit square. */
  SplineSurface patch(int cell) {
    double[] net = new double[48];
    for (int k = 0; k < 16; k++) {
      Vec3.at(x, points(cell)[k]).store(net, k);
    }
    return new SplineSurface(BEZIER, net);
  }

  /** How far a cell's shape, or else its patch, is from its targets. */
  Targets.Miss miss(int cell) {
    Shape shape = shapes[cell];
    Targets aims = targets[cell];
    if (shape != null) {
      return aims.miss(shape);
    }
    return aims.miss(
        grid.count(),
        i ->
            Bezier.sum(x, points(cell), grid.values(i))
                .minus(aims.points()[i])
                .dot(aims.normals()[i]));
  }
}
