package org.planish.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Tiling;
import org.planish.piece.History;
import org.planish.piece.PanelSize;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Finished panels, which may or may not keep their limits. The tiles are in the pieces' order.
 *
 * @param distances each panel's greatest distance from the scan, or the scan's from it
 */
record PanelTrial(
    List<Piece> pieces,
    Paneling paneling,
    List<History> histories,
    Tiling tiling,
    double[] distances) {
  /** Of a denser scan, only about so many vertices and middles of edges are measured. */
  private static final int MOST_PROBES = 20_000;

  static PanelTrial of(
      List<Piece> pieces,
      Paneling paneling,
      List<History> histories,
      Tiling tiling,
      Mesh scan,
      PanelOptions options) {
    double[] distances =
        paneling.panels().stream().mapToDouble(Paneling.Panel::deviation).toArray();
    if (Double.isFinite(options.limits().tolerance())) {
      DoubleList points = new DoubleList();
      IntList corners = new IntList();
      IntList owners = new IntList();
      for (int panel = 0; panel < pieces.size(); panel++) {
        PieceMesh mesh = pieces.get(panel).mesh();
        int first = points.size() / 3;
        Arrays.stream(mesh.formed()).forEach(points::add);
        for (int corner : mesh.triangles()) {
          corners.add(first + corner);
          owners.add(panel);
        }
      }
      MeshLocator panels = MeshLocator.of(new Mesh(points.toArray(), corners.toArray()));
      double open = options.making().jointWidth() / 2;
      for (Vec3 probe : probes(scan)) {
        MeshLocator.Hit hit = panels.closest(probe);
        int panel = owners.get(3 * hit.triangle());
        distances[panel] = Math.max(distances[panel], hit.distance() - Math.sqrt(2) * open);
      }
    }
    return new PanelTrial(pieces, paneling, histories, tiling, distances);
  }

  private static List<Vec3> probes(Mesh scan) {
    List<Vec3> probes = new ArrayList<>();
    int stride = 1 + 4 * scan.vertexCount() / MOST_PROBES;
    for (int vertex = 0; vertex < scan.vertexCount(); vertex += stride) {
      probes.add(scan.vertex(vertex));
    }
    int[] corners = scan.triangles();
    for (int edge = 0; edge < corners.length; edge += stride) {
      int to = corners[MeshTopology.next(edge)];
      if (corners[edge] < to) {
        probes.add(scan.vertex(corners[edge]).plus(scan.vertex(to)).times(0.5));
      }
    }
    return probes;
  }

  /** The greatest distance, gap and kink, and the largest blank, each as a share of its limit. */
  double[] uses(PanelOptions options) {
    double[] worst = new double[4];
    for (int panel = 0; panel < pieces.size(); panel++) {
      double[] uses = uses(panel, options);
      Arrays.setAll(worst, k -> Math.max(worst[k], uses[k]));
    }
    return worst;
  }

  private double[] uses(int index, PanelOptions options) {
    Paneling.Panel panel = paneling.panels().get(index);
    PanelOptions.Limits limits = options.limits();
    return new double[] {
      distances[index] / limits.tolerance(),
      panel.gap() / limits.gap(),
      panel.kink() / limits.kink(),
      blankUse(index, options)
    };
  }

  double blankUse(int index, PanelOptions options) {
    Paneling.Panel panel = paneling.panels().get(index);
    PanelSize size = options.making().size();
    return Math.max(panel.blankLength() / size.length(), panel.blankWidth() / size.width());
  }

  boolean keeps(PanelOptions options) {
    return excess(options) == 0;
  }

  /** By how much the limits are passed, summed as shares of each. */
  double excess(PanelOptions options) {
    return Arrays.stream(uses(options)).map(use -> Math.max(0, use - 1)).sum();
  }

  /** Whether this passes no limit by more than another does. */
  boolean isNoWorseThan(PanelTrial other, PanelOptions options) {
    double[] ours = uses(options);
    double[] theirs = other.uses(options);
    return IntStream.range(0, ours.length).allMatch(k -> ours[k] <= Math.max(1, theirs[k]));
  }
}
