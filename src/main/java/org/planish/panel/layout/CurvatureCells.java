package org.planish.panel.layout;

import org.planish.geometry.Vec3;
import org.planish.panel.lattice.BendField;
import org.planish.panel.lattice.CellDemand;
import org.planish.panel.lattice.CrossField;
import org.planish.panel.lattice.Lattice;
import org.planish.panel.lattice.LatticeMap;
import org.planish.support.Parallel;

/**
 * Cells between the two families of smoothed lines of curvature, on a surface of any shape. The
 * lines run on from border to border or close, and draw together where the limits need smaller
 * panels.
 */
public final class CurvatureCells implements CellDemand {
  /** The size of the mesh that the lines are found on. */
  private static final int VERTICES_PER_CELL = 16;

  private static final int FEWEST_VERTICES = 1200;
  private static final int MOST_VERTICES = 8000;

  /** The field is smoothed as for no more cells than this, or every dent would be an umbilic. */
  private static final int FINEST_FIELD = 400;

  /** Curvatures are means over this share of a cell. */
  private static final double REACH = 0.25;

  /**
   * Principal directions are smoothed over a cell where a cell askew to them would warp so many
   * times too much.
   */
  private static final double ASKEW = 5;

  private static final double MOST_FIRMNESS = 100;

  /** A blank that is not square lies one way where the choice is at least this clear. */
  private static final double CLEAR = 0.6;

  private static final double NARROWER = 1.12;

  private final PostMesh mesh;
  private final CellLimits limits;
  private final BendField bending;
  private final CrossField field;
  private final double side;

  /** For each vertex, how clearly the blank's length lies along arm 0, from -1 to 1. */
  private final double[] lengthwise;

  /** For each vertex and arm, the density that panels have been found to need. */
  private final double[][] learnt;

  public CurvatureCells(Reference reference, CellLimits limits) {
    this.limits = limits;
    double area = reference.scan().area() / Math.pow(reference.unit(), 2);
    double width = limits.size().width();
    mesh =
        PostMesh.of(
            reference,
            (int)
                Math.max(
                    FEWEST_VERTICES,
                    Math.min(MOST_VERTICES, VERTICES_PER_CELL * area / (width * width))));
    learnt = new double[mesh.posts().size()][2];
    double cell = Math.max(Math.sqrt(area / FINEST_FIELD), Math.min(width, Math.sqrt(area) / 4));
    bending = new BendField(mesh.frames(), REACH * cell);
    side = Math.min(width, cell);
    field =
        new CrossField(
            mesh.frames(),
            bending,
            cell,
            vertex ->
                Math.min(
                    MOST_FIRMNESS,
                    Math.pow(bending.difference(vertex) * side * side / (ASKEW * warp()), 2)));
    lengthwise =
        limits.size().length() > width
            ? field.choice(vertex -> byBending(vertex, 1) - byBending(vertex, 0))
            : new double[mesh.posts().size()];
  }

  /** The cells. A few may be too large, and are to be halved. */
  public CellMesh cells() {
    Lattice lattice = LatticeMap.lattice(field, bending, this);
    CellMesh cells = new CellMesh(mesh.reference(), limits.flat());
    Parallel.map(lattice.spots().size(), i -> mesh.at(lattice.spots().get(i)))
        .forEach(cells::addNode);
    cells.addFaces(lattice.loops(), limits.size());
    return cells;
  }

  @Override
  public double warp() {
    return limits.warp(side);
  }

  @Override
  public double density(int vertex, int arm) {
    double share = Math.max(0, Math.min(1, (arm == 0 ? 1 : -1) * lengthwise[vertex] / CLEAR));
    return Math.max(
        share / limits.size().length() + (1 - share) / limits.size().width(),
        Math.max(learnt[vertex][arm], byBending(vertex, arm)));
  }

  /** Makes later cells narrower along a direction than a panel that has failed, where it lay. */
  public void narrow(CellPolygon panel, Vec3 direction) {
    double density = NARROWER / panel.extent(direction);
    double reach =
        panel.posts().stream()
            .mapToDouble(post -> post.point().distance(panel.middle()))
            .max()
            .orElse(0);
    for (int vertex = 0; vertex < learnt.length; vertex++) {
      if (mesh.posts().get(vertex).point().distance(panel.middle()) < 0.8 * reach) {
        int arm = field.nearestArm(vertex, direction);
        learnt[vertex][arm] = Math.max(learnt[vertex][arm], density);
      }
    }
  }

  private double byBending(int vertex, int arm) {
    return limits.density(
        bending.along(vertex, field.angle(vertex, arm)),
        bending.along(vertex, field.angle(vertex, 1 - arm)));
  }
}
