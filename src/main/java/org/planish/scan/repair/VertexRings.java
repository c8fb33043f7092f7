package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/** What lies round each vertex of a clean mesh. */
final class VertexRings {
  private final MeshTopology topology;

  /** A half-edge that leaves each vertex: on the border, the border's. */
  private final int[] first;

  VertexRings(MeshTopology topology) {
    this.topology = topology;
    first = new int[topology.mesh().vertexCount()];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      first[topology.from(edge)] = edge;
    }
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (topology.isBorder(edge)) {
        first[topology.from(edge)] = edge;
      }
    }
  }

  boolean isOnBorder(int vertex) {
    return topology.isBorder(first[vertex]);
  }

  /** The half-edges that leave the vertex, one in each of its triangles, counter-clockwise. */
  int[] edges(int vertex) {
    IntList edges = new IntList(6);
    int edge = first[vertex];
    do {
      edges.add(edge);
      edge = topology.opposite(previous(edge));
    } while (edge != NONE && edge != first[vertex]);
    return edges.drain();
  }

  int[] neighbours(int vertex) {
    int[] edges = edges(vertex);
    int[] neighbours = new int[edges.length + (isOnBorder(vertex) ? 1 : 0)];
    neighbours[neighbours.length - 1] = topology.to(next(edges[edges.length - 1]));
    for (int i = 0; i < edges.length; i++) {
      neighbours[i] = topology.to(edges[i]);
    }
    return neighbours;
  }

  Vec3 normal(int vertex) {
    Vec3 sum = Vec3.ZERO;
    for (int edge : edges(vertex)) {
      sum = sum.plus(topology.mesh().areaVector(edge / 3));
    }
    return sum.unit();
  }
}
