package org.planish.panel.mould;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.Costs;
import org.planish.panel.Making;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.spline.SurfacePoint;
import org.planish.support.Parallel;

/**
 * Makes the panels of an optimised paneling, and lists them with their joints, moulds and costs.
 */
public final class PanelSchedule {
  private final PanelState state;
  private final Tiling tiling;
  private final List<MadePanel> made;

  private final Making making;

  public PanelSchedule(
      PanelState state, Tiling tiling, double leastRadius, double sag, Making making) {
    this.state = state;
    this.tiling = tiling;
    this.making = making;
    double unit = state.reference().unit();
    NeutralLayer layer =
        making
            .layer()
            .apply(
                tiling.tiles().stream()
                    .mapToDouble(tile -> curvature(tile.cell()) / unit)
                    .toArray());
    List<JointEdges> edges = JointEdges.of(tiling, making.jointWidth());
    made =
        Parallel.map(
            tiling.tiles().size(),
            i -> {
              Tiling.Tile tile = tiling.tiles().get(i);
              ExactShape shape = state.shape(tile.cell());
              return shape == null
                  ? PatchPanel.make(state, tile, edges.get(i), layer)
                  : ExactPanel.make(shape, tile, leastRadius, sag, unit, edges.get(i), layer);
            });
  }

  private double curvature(int cell) {
    ExactShape shape = state.shape(cell);
    return shape == null ? state.patch(cell).at(0.5, 0.5).curvature().main() : shape.curvature();
  }

  public List<Piece> pieces() {
    return made.stream().map(MadePanel::piece).toList();
  }

  public Paneling paneling(Costs costs, List<Paneling.Ruling> rulings) {
    List<Paneling.Joint> joints =
        Parallel.map(tiling.joints().size(), joint -> measure(tiling.joints().get(joint)));
    double[] gaps = new double[made.size()];
    double[] kinks = new double[made.size()];
    for (Paneling.Joint joint : joints) {
      for (int panel : new int[] {joint.first(), joint.second()}) {
        gaps[panel] = Math.max(gaps[panel], joint.gap());
        kinks[panel] = Math.max(kinks[panel], joint.kink());
      }
    }
    int[] numbers = new int[made.size()];
    List<Paneling.Mould> moulds = Moulds.number(made, costs, numbers);
    List<Paneling.Panel> panels =
        Parallel.map(made.size(), i -> describe(i, gaps[i], kinks[i], numbers[i], costs));
    return new Paneling(panels, joints, moulds, rulings);
  }

  /** Measures on the finished forms, so that no figure rests on the optimiser's own samples. */
  private Paneling.Joint measure(Tiling.Joint joint) {
    return Paneling.Joint.between(
        joint.left(),
        joint.right(),
        edge(joint, joint.left(), 0.5),
        edge(joint, joint.right(), -0.5),
        making.jointWidth());
  }

  private List<SurfacePoint> edge(Tiling.Joint joint, int panel, double widthsToTheLeft) {
    return IntStream.range(0, joint.posts().size())
        .mapToObj(
            i -> made.get(panel).edge(joint.posts(), i, widthsToTheLeft * making.jointWidth()))
        .toList();
  }

  private Paneling.Panel describe(int index, double gap, double kink, int mould, Costs costs) {
    MadePanel panel = made.get(index);
    PieceMesh mesh = panel.piece().mesh();
    EnclosingRectangle blank = making.size().round(mesh.flat());
    return new Paneling.Panel(
        panel.type(),
        panel.radius(),
        panel.halfAngle(),
        panel.axisPoint(),
        panel.axis(),
        blank.width(),
        blank.height(),
        flatArea(mesh),
        deviation(panel.piece()),
        gap,
        kink,
        mould,
        costs.ofPanel(panel.type()),
        panel.arc());
  }

  private static double flatArea(PieceMesh mesh) {
    double twice = 0;
    int[] corners = mesh.triangles();
    for (int at = 0; at < corners.length; at += 3) {
      Vec2 first = Vec2.at(mesh.flat(), corners[at]);
      twice +=
          Vec2.at(mesh.flat(), corners[at + 1])
              .minus(first)
              .cross(Vec2.at(mesh.flat(), corners[at + 2]).minus(first));
    }
    return twice / 2;
  }

  /**
   * The farthest from the scan of a panel's vertices, and of the middles of its triangles' edges.
   */
  private double deviation(Piece piece) {
    Mesh mesh = piece.mesh().formedMesh();
    Reference reference = state.reference();
    double worst = 0;
    int[] corners = mesh.triangles();
    for (int i = 0; i < mesh.vertexCount() + corners.length; i++) {
      int at = i - mesh.vertexCount();
      int from = at < 0 ? i : corners[at];
      int to = at < 0 ? i : corners[at % 3 == 2 ? at - 2 : at + 1];
      if (from <= to) {
        Vec3 point = mesh.vertex(from).plus(mesh.vertex(to)).times(0.5 / reference.unit());
        worst = Math.max(worst, point.distance(reference.onScan(point)));
      }
    }
    return worst * reference.unit();
  }
}
