package org.planish.flatten;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;

/**
 * Splits chosen triangles of a piece in four, with new corners on the true surface. Neighbours are
 * split through their longest edge first (Rivara, 1984), so the mesh stays whole and free of
 * slivers.
 */
final class MeshSplitter {
  private final PieceMesh mesh;
  private final MeshTopology topology;
  private final int[] longest;

  /** For each half-edge, the vertex at its middle; zero where it is not split. */
  private final int[] middles;

  private int vertexCount;

  private MeshSplitter(PieceMesh mesh) {
    this.mesh = mesh;
    topology = MeshTopology.of(mesh.formedMesh());
    middles = new int[mesh.triangles().length];
    vertexCount = mesh.vertexCount();
    longest = new int[mesh.triangleCount()];
    for (int edge = 0; edge < middles.length; edge++) {
      if (edge % 3 == 0 || length(edge) > length(longest[edge / 3])) {
        longest[edge / 3] = edge;
      }
    }
  }

  static PieceMesh split(PieceMesh mesh, SplineForm form, boolean[] chosen) {
    MeshSplitter splitter = new MeshSplitter(mesh);
    for (int edge = 0; edge < 3 * chosen.length; edge++) {
      if (chosen[edge / 3]) {
        splitter.mark(edge);
      }
    }
    return splitter.build(form);
  }

  private double length(int edge) {
    return Vec2.at(mesh.flat(), topology.from(edge))
        .distance(Vec2.at(mesh.flat(), topology.to(edge)));
  }

  private void mark(int edge) {
    if (middles[edge] > 0) {
      return;
    }
    middles[edge] = vertexCount++;
    if (!topology.isBorder(edge)) {
      middles[topology.opposite(edge)] = middles[edge];
      mark(longest[topology.opposite(edge) / 3]);
    }
    mark(longest[edge / 3]);
  }

  private PieceMesh build(SplineForm form) {
    double[] uv = Arrays.copyOf(mesh.parameters(), 2 * vertexCount);
    double[] formed = Arrays.copyOf(mesh.formed(), 3 * vertexCount);
    double[] flat = Arrays.copyOf(mesh.flat(), 2 * vertexCount);
    for (int edge = 0; edge < middles.length; edge++) {
      if (middles[edge] > 0 && topology.opposite(edge) < edge) {
        Vec2 middle =
            Vec2.at(uv, topology.from(edge)).plus(Vec2.at(uv, topology.to(edge))).times(0.5);
        middle.store(uv, middles[edge]);
        form.position(middle.x(), middle.y()).store(formed, middles[edge]);
        form.flat(middle.x(), middle.y()).store(flat, middles[edge]);
      }
    }
    IntStream.Builder triangles = IntStream.builder();
    for (int base : longest) {
      int next = MeshTopology.next(base);
      int previous = MeshTopology.previous(base);
      if (middles[base] == 0) {
        add(triangles, base, topology.to(next));
      } else {
        add(triangles, next, middles[base]);
        add(triangles, previous, middles[base]);
      }
    }
    return new PieceMesh(uv, formed, flat, triangles.build().toArray());
  }

  /** Adds the triangle over a half-edge, or the two over its halves. */
  private void add(IntStream.Builder triangles, int edge, int apex) {
    if (middles[edge] == 0) {
      triangles.add(topology.from(edge)).add(topology.to(edge)).add(apex);
    } else {
      triangles.add(topology.from(edge)).add(middles[edge]).add(apex);
      triangles.add(middles[edge]).add(topology.to(edge)).add(apex);
    }
  }
}
