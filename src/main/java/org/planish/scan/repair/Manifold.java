package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.Arrays;
import java.util.BitSet;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Makes a mesh an oriented manifold: drops doubled faces, winds each part as most of its area is
 * wound, and gives every fan of faces at a vertex a vertex of its own.
 */
final class Manifold {
  private final WorkingMesh working;
  private final Mesh mesh;
  private final int[] corners;
  private final int[] mate;
  private final BitSet turned = new BitSet();

  /** A face at each edge where the winding cannot be made to agree, as round a Moebius strip. */
  private final BitSet twisted = new BitSet();

  private Manifold(WorkingMesh working, int[] mate) {
    this.working = working;
    this.mate = mate;
    mesh = working.mesh();
    corners = mesh.triangles();
  }

  /** Says whether there were doubled faces, which may have hidden open edges from welding. */
  static boolean make(WorkingMesh working) {
    working.trianglesChanged();
    EdgeMates edges = new EdgeMates(working.mesh());
    int doubled = working.dropTriangles(edges.doubledFaces());
    working.count(Fix.DOUBLED_FACES, doubled);
    edges = doubled > 0 ? new EdgeMates(working.mesh()) : edges;
    int cuts = edges.crowdedEdges() + new Manifold(working, edges.pair()).mend().cardinality();
    working.count(Fix.SPLIT_EDGES, cuts);
    // A cut of a single edge leaves both its ends joined. There, only dropping a face helps.
    while (cuts > 0) {
      edges = new EdgeMates(working.mesh());
      cuts = working.dropTriangles(edges.surplusFaces());
      edges = cuts > 0 ? new EdgeMates(working.mesh()) : edges;
      cuts += working.dropTriangles(new Manifold(working, edges.pair()).mend());
    }
    return doubled > 0;
  }

  private BitSet mend() {
    if (!isWoundOneWay()) {
      int[] wayBack = new int[mesh.triangleCount()];
      int[] clashes = wind(wayBack);
      if (clashes.length > 0) {
        // The clashes lie wherever the search met itself, which makes a poor seam.
        double length = Arrays.stream(clashes).mapToDouble(mesh::edgeLength).sum();
        cut(ShortestOpening.across(mesh, mate, ringThrough(clashes[0], wayBack), length));
        cut(wind(wayBack));
      }
    }
    DoubleList copies = splitFans();
    turned.stream().forEach(working::turnOver);
    working.add(copies, new IntList(), new IntList());
    working.count(Fix.TURNED_FACES, turned.cardinality());
    working.count(Fix.SPLIT_VERTICES, copies.size() / 3);
    return twisted;
  }

  private boolean isWoundOneWay() {
    for (int edge = 0; edge < corners.length; edge++) {
      if (mate[edge] > edge && corners[edge] == corners[mate[edge]]) {
        return false;
      }
    }
    return true;
  }

  private void cut(int[] edges) {
    for (int edge : edges) {
      if (mate[edge] != NONE) {
        mate[mate[edge]] = NONE;
        mate[edge] = NONE;
        twisted.set(edge / 3);
      }
    }
  }

  private BitSet ringThrough(int clash, int[] wayBack) {
    BitSet ring = new BitSet();
    for (int side : new int[] {clash, mate[clash]}) {
      ring.flip(side);
      for (int edge = wayBack[side / 3]; edge != NONE; edge = wayBack[edge / 3]) {
        ring.flip(edge);
        ring.flip(mate[edge]);
      }
    }
    return ring;
  }

  /**
   * Chooses the faces to turn, and returns the edges at which windings still clash.
   *
   * @param wayBack gets the half-edge from which each face was reached
   */
  private int[] wind(int[] wayBack) {
    IntList clashes = new IntList();
    turned.clear();
    boolean[] reached = new boolean[mesh.triangleCount()];
    boolean[] against = new boolean[reached.length];
    int[] queue = new int[reached.length];
    for (int seed = 0; seed < reached.length; seed++) {
      if (reached[seed]) {
        continue;
      }
      int size = 0;
      queue[size++] = seed;
      reached[seed] = true;
      wayBack[seed] = NONE;
      double balance = 0;
      for (int i = 0; i < size; i++) {
        int triangle = queue[i];
        balance += against[triangle] ? -mesh.area(triangle) : mesh.area(triangle);
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          int other = mate[edge];
          if (other == NONE) {
            continue;
          }
          boolean otherAgainst = against[triangle] != (corners[edge] == corners[other]);
          if (!reached[other / 3]) {
            reached[other / 3] = true;
            wayBack[other / 3] = edge;
            against[other / 3] = otherAgainst;
            queue[size++] = other / 3;
          } else if (against[other / 3] != otherAgainst && edge < other) {
            clashes.add(edge);
          }
        }
      }
      for (int i = 0; i < size; i++) {
        if (against[queue[i]] != (balance < 0)) {
          turned.set(queue[i]);
        }
      }
    }
    return clashes.drain();
  }

  /** Renumbers the corners of every fan but the first at a vertex; gives the new vertices. */
  private DoubleList splitFans() {
    boolean[] visited = new boolean[corners.length];
    boolean[] taken = new boolean[mesh.vertexCount()];
    DoubleList copies = new DoubleList();
    IntList fan = new IntList();
    for (int corner = 0; corner < corners.length; corner++) {
      if (visited[corner]) {
        continue;
      }
      int vertex = corners[corner];
      fan.clear();
      fan.add(corner);
      visited[corner] = true;
      walk(vertex, corner, visited, fan);
      walk(vertex, previous(corner), visited, fan);
      if (taken[vertex]) {
        for (int i = 0; i < fan.size(); i++) {
          corners[fan.get(i)] = taken.length + copies.size() / 3;
        }
        Vec3 place = mesh.vertex(vertex);
        copies.add(place.x(), place.y(), place.z());
      }
      taken[vertex] = true;
    }
    return copies;
  }

  /** Goes round the vertex from face to face, leaving by the given edge first. */
  private void walk(int vertex, int firstEdge, boolean[] visited, IntList fan) {
    for (int entry = mate[firstEdge]; entry != NONE; ) {
      boolean startsHere = corners[entry] == vertex;
      int corner = startsHere ? entry : next(entry);
      if (visited[corner]) {
        return;
      }
      visited[corner] = true;
      fan.add(corner);
      entry = mate[startsHere ? previous(entry) : corner];
    }
  }
}
