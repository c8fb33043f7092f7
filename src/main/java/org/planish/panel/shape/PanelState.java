package org.planish.panel.shape;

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
 * A paneling while it is worked out. Its unknowns are three moves of each control point, and then
 * six steps for each cell, which move its exact shape if it has one, and else its Gauss axis.
 */
public final class PanelState {
  static final SplineBasis BEZIER = SplineBasis.of(Knots.uniform(4, 0, 1), Knots.uniform(4, 0, 1));

  private final Reference reference;
  private final Network network;
  private final Pose[] frames;
  private final double[] x;
  private final double[] net;
  private final GaussAxis[] axes;
  private final @Nullable ExactShape[] shapes;
  private final Targets[] targets;
  private PatchGrid grid = new PatchGrid(2);

  /** Free patches, close to the smooth reference at the grid's samples. */
  public PanelState(Reference reference, Network network, PatchGrid closeness) {
    this.reference = reference;
    this.network = network;
    frames = frames(network);
    net = network.start().clone();
    x = new double[net.length + Pose.UNKNOWNS * cellCount()];
    shapes = new ExactShape[network.cells().size()];
    axes = new GaussAxis[shapes.length];
    targets = new Targets[shapes.length];
    Pose any = Pose.of(Vec3.ZERO, new Vec3(0, 0, 1), new Vec3(0, 1, 0));
    Arrays.fill(axes, new GaussAxis(PanelType.FREE, any, 0, 0, false));
    aim(closeness, cell -> List.of(), false);
  }

  /** Each point's frame: z is the reference's normal, and within an edge x runs along it. */
  private static Pose[] frames(Network network) {
    double[] start = network.start();
    Vec3[] along = new Vec3[network.pointCount()];
    Arrays.fill(along, Vec3.ZERO);
    for (Network.Edge edge : network.edges()) {
      int[] points = edge.points();
      for (int k = 1; k < 3; k++) {
        along[points[k]] = Vec3.at(start, points[k + 1]).minus(Vec3.at(start, points[k - 1]));
      }
    }
    Pose[] frames = new Pose[along.length];
    for (int point = 0; point < frames.length; point++) {
      Vec3 normal = Vec3.at(network.normals(), point);
      frames[point] = Pose.of(Vec3.at(start, point), normal, normal.cross(along[point]));
    }
    return frames;
  }

  public Reference reference() {
    return reference;
  }

  public Network network() {
    return network;
  }

  public double[] x() {
    return x;
  }

  /** The x, y and z of each control point, as last settled. */
  public double[] net() {
    return net;
  }

  public Pose frame(int point) {
    return frames[point];
  }

  /** Some control points at any values of the unknowns. */
  public ControlPoints moved(int[] points, double[] unknowns) {
    return ControlPoints.of(frames, points, unknowns);
  }

  public int cellCount() {
    return network.cells().size();
  }

  public int[] points(int cell) {
    return network.cells().get(cell).points();
  }

  /** Where a cell's six steps start among the unknowns. */
  public int stepsOf(int cell) {
    return network.start().length + Pose.UNKNOWNS * cell;
  }

  public GaussAxis axis(int cell) {
    return axes[cell];
  }

  public void setAxis(int cell, GaussAxis axis) {
    axes[cell] = axis;
  }

  /** The exact shape that has taken the place of a cell's patch, if one has. */
  public @Nullable ExactShape shape(int cell) {
    return shapes[cell];
  }

  public void setShape(int cell, @Nullable ExactShape shape) {
    shapes[cell] = shape;
  }

  public PanelType type(int cell) {
    ExactShape shape = shapes[cell];
    return shape == null ? axes[cell].type() : shape.type();
  }

  public Targets targets(int cell) {
    return targets[cell];
  }

  /** The samples that the targets lie under. */
  public PatchGrid grid() {
    return grid;
  }

  /** Renews every cell's targets, from where its patch now lies. */
  public void aim(PatchGrid newGrid, IntFunction<List<Post>> rim, boolean onScan) {
    grid = newGrid;
    Parallel.forEach(
        targets.length,
        cell -> {
          Targets old = targets[cell];
          Targets under = Targets.under(this, cell, newGrid, rim.apply(cell), onScan);
          targets[cell] = shapes[cell] == null ? under : under.forShape();
          if (old != null && old.count() == targets[cell].count()) {
            System.arraycopy(old.multipliers(), 0, targets[cell].multipliers(), 0, old.count());
          }
        });
  }

  /** Takes the steps into the shapes and axes, and sets them back to zero. */
  public void settle() {
    for (int cell = 0; cell < shapes.length; cell++) {
      ExactShape shape = shapes[cell];
      if (shape == null) {
        axes[cell] = axes[cell].moved(x, stepsOf(cell));
      } else {
        shapes[cell] = shape.moved(x, stepsOf(cell));
      }
    }
    Arrays.fill(x, stepsOf(0), x.length, 0);
    for (int point = 0; point < frames.length; point++) {
      frames[point].origin().plus(frames[point].world(Vec3.at(x, point))).store(net, point);
    }
  }

  /** What brings the settled panels and curves back to where they are now. */
  public Runnable mark() {
    double[] oldX = x.clone();
    double[] oldNet = net.clone();
    GaussAxis[] oldAxes = axes.clone();
    @Nullable ExactShape[] oldShapes = shapes.clone();
    return () -> {
      System.arraycopy(oldX, 0, x, 0, x.length);
      System.arraycopy(oldNet, 0, net, 0, net.length);
      System.arraycopy(oldAxes, 0, axes, 0, axes.length);
      System.arraycopy(oldShapes, 0, shapes, 0, shapes.length);
    };
  }

  /** A cell's patch over the unit square. */
  public SplineSurface patch(int cell) {
    return new SplineSurface(BEZIER, moved(points(cell), x).xyz());
  }

  /** How far a cell's shape, or else its patch, is from each of its targets. */
  public double[] distances(int cell) {
    ExactShape shape = shapes[cell];
    Targets aims = targets[cell];
    if (shape != null) {
      return aims.distances(shape);
    }
    double[] distances = new double[grid.count()];
    for (int i = 0; i < distances.length; i++) {
      Vec3 point = Bezier.sum(net, points(cell), grid.values(i));
      distances[i] = Math.abs(point.minus(aims.points()[i]).dot(aims.normals()[i]));
    }
    return distances;
  }

  public Targets.Miss miss(int cell) {
    return targets[cell].miss(distances(cell));
  }
}
