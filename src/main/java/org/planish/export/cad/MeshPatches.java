package org.planish.export.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.planish.export.cad.MeshRegion.Node;
import org.planish.fit.CloseFit;
import org.planish.geometry.MeshTopology;
import org.planish.piece.MeshForm;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

/**
 * Covers a mesh piece with trimmed splines over its pattern coordinates, one for each smooth face.
 * Darts are closed first. A face is split at the tip of each narrow slit, and halved while its
 * pattern lies over itself or no spline follows it.
 */
final class MeshPatches {
  /** How far a spline may pass from a vertex, as a share of the piece's diagonal. */
  static final double DISTANCE = 2e-4;

  /** Bounds the work on a crumpled piece, whose last parts are then written as they come. */
  private static final int MOST_HALVINGS = 6;

  /** The middles of the triangles only keep the spline from swinging between the vertices. */
  private static final double MIDDLE_WEIGHT = 0.02;

  private final double distance;
  private final List<Patch> patches = new ArrayList<>();

  record Patch(SplineSurface surface, Trim trim) {}

  private MeshPatches(double distance) {
    this.distance = distance;
  }

  /** The patches of a piece whose diagonal is so many mm. */
  static List<Patch> of(MeshForm form, double size) {
    MeshPatches cover = new MeshPatches(DISTANCE * size);
    MeshRegion.of(form).forEach(region -> cover.add(region.sewn().orElse(region), 0));
    return cover.patches;
  }

  private void add(MeshRegion region, int halvings) {
    List<MeshRegion> parted = region.throughATip().map(region::split).orElse(List.of());
    if (parted.size() > 1) {
      parted.forEach(part -> add(part, halvings));
      return;
    }
    boolean last = halvings == MOST_HALVINGS;
    Optional<CloseFit> fit =
        last || region.isSimple() ? Optional.of(CloseFit.of(goals(region))) : Optional.empty();
    if (fit.isPresent() && (last || fit.get().close())) {
      patches.add(new Patch(fit.get().surface(), new Trim(region.loops())));
    } else {
      region.split(region.halving()).forEach(part -> add(part, halvings + 1));
    }
  }

  private CloseFit.Goals goals(MeshRegion region) {
    List<Node> nodes = new ArrayList<>(region.nodes());
    MeshTopology topology = region.topology();
    BitSet border = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (topology.isBorder(edge)) {
        border.set(topology.from(edge));
      }
      if (edge % 3 == 0) {
        Node side = nodes.get(topology.from(edge)).towards(nodes.get(topology.to(edge)), 0.5);
        nodes.add(side.towards(nodes.get(topology.to(edge + 1)), 1.0 / 3));
      }
    }
    int count = nodes.size();
    CloseFit.Goals goals =
        new CloseFit.Goals(
            new double[2 * count],
            new double[3 * count],
            new double[count],
            new double[count],
            border);
    for (int i = 0; i < count; i++) {
      Node node = nodes.get(i);
      node.flat().store(goals.uv(), i);
      node.formed().store(goals.positions(), i);
      goals.weights()[i] = i < region.nodes().size() ? 1 : MIDDLE_WEIGHT;
      goals.distances()[i] = distance + node.slack();
    }
    return goals;
  }
}
