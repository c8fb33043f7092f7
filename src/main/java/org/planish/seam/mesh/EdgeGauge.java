package org.planish.seam.mesh;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.BitSet;
import java.util.List;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.Course;
import org.planish.seam.SeamGraph;
import org.planish.support.IntList;

/**
 * Judges the edges and triangles of a mesh that is being coarsened. Each vertex sums the normals of
 * the scan that it stands for, which averages the noise away. On a crease a vertex has none.
 */
final class EdgeGauge {
  private final EditableMesh mesh;
  private final double[] points;
  private final double[] sums;
  private final double[] normals;
  private final BitSet onCrease = new BitSet();
  private final BitSet inBand;
  private final double noise;
  private double spacing;
  private double shortest;
  private double turn;

  EdgeGauge(EditableMesh mesh, SeamGraph graph, int[] nodeVertices, double noise) {
    this.mesh = mesh;
    this.noise = noise;
    points = mesh.coordinates();
    sums = new double[3 * mesh.vertexCount()];
    normals = new double[sums.length];
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      int label = Math.abs(mesh.label(halfEdge));
      if (label > 0 && graph.edges().get(label - 1).course().crease()) {
        onCrease.set(mesh.from(halfEdge));
      }
    }
    for (int node = 0; node < nodeVertices.length; node++) {
      if (graph.nodes().get(node).coneTip()) {
        onCrease.set(nodeVertices[node]);
      }
    }
    inBand = inBands(graph);
    sumNormals();
  }

  /** The vertices on a crease, and those in its band, where normals belong to neither face. */
  private BitSet inBands(SeamGraph graph) {
    BitSet within = (BitSet) onCrease.clone();
    IntList queue = new IntList();
    onCrease.stream().forEach(queue::add);
    List<Course> banded =
        graph.edges().stream().map(SeamGraph.Edge::course).filter(c -> c.band() > 0).toList();
    BitSet seen = (BitSet) onCrease.clone();
    for (int head = 0; head < queue.size(); head++) {
      for (int edge : mesh.fan(queue.get(head))) {
        int other = mesh.to(edge);
        Vec3 point = mesh.point(other);
        if (!seen.get(other)
            && banded.stream()
                .anyMatch(c -> c.curve().nearestWithin(point, c.band()).isPresent())) {
          within.set(other);
          queue.add(other);
        }
        seen.set(other);
      }
    }
    return within;
  }

  private void sumNormals() {
    for (int first = 0; first < mesh.halfEdgeCount(); first += 3) {
      int[] corners = {mesh.from(first), mesh.to(first), mesh.apex(first)};
      if (!inBand.get(corners[0]) && !inBand.get(corners[1]) && !inBand.get(corners[2])) {
        Vec3 area = mesh.areaVector(first);
        for (int vertex : corners) {
          sums[3 * vertex] += area.x();
          sums[3 * vertex + 1] += area.y();
          sums[3 * vertex + 2] += area.z();
        }
      }
    }
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3.at(sums, vertex).unit().store(normals, vertex);
    }
  }

  /** Sets the goal, with bends followed so many times less closely than it asks. */
  void aimAt(MeshSizing sizing, double laxity) {
    spacing = sizing.spacing();
    shortest = Math.min(spacing, laxity * sizing.shortest());
    turn = laxity * sizing.turn();
  }

  /** Lets one vertex stand for another too. */
  void merge(int gone, int kept) {
    if (!onCrease.get(kept)) {
      Vec3 sum = Vec3.at(sums, kept).plus(Vec3.at(sums, gone));
      sum.store(sums, kept);
      sum.unit().store(normals, kept);
    }
  }

  /** Takes away a normal that is not to be trusted. */
  void forgetNormal(int vertex) {
    Vec3.ZERO.store(sums, vertex);
    Vec3.ZERO.store(normals, vertex);
  }

  /** Whether a length is less than any bend asks for. */
  boolean isTiny(double length) {
    return length < shortest;
  }

  /** The length between two vertices, as a share of what an edge should have there. */
  double measure(int a, int b) {
    double length = Math.sqrt(squaredDistance(points, a, b));
    if (!hasNormal(a) || !hasNormal(b)) {
      return length / spacing;
    }
    double turned = Math.sqrt(squaredDistance(normals, a, b)) - 1.5 * noise / length;
    return Math.max(length / spacing, turned > 0 ? Math.min(turned / turn, length / shortest) : 0);
  }

  /**
   * One for an equilateral triangle that faces as the scan does, and negative for one that faces
   * away. Where its corners have no normals, the given direction stands in.
   */
  double quality(int a, int b, int c, Vec3 facing) {
    double ux = points[3 * b] - points[3 * a];
    double uy = points[3 * b + 1] - points[3 * a + 1];
    double uz = points[3 * b + 2] - points[3 * a + 2];
    double vx = points[3 * c] - points[3 * a];
    double vy = points[3 * c + 1] - points[3 * a + 1];
    double vz = points[3 * c + 2] - points[3 * a + 2];
    double x = normals[3 * a] + normals[3 * b] + normals[3 * c] + 1e-3 * facing.x();
    double y = normals[3 * a + 1] + normals[3 * b + 1] + normals[3 * c + 1] + 1e-3 * facing.y();
    double z = normals[3 * a + 2] + normals[3 * b + 2] + normals[3 * c + 2] + 1e-3 * facing.z();
    double area = x * (uy * vz - uz * vy) + y * (uz * vx - ux * vz) + z * (ux * vy - uy * vx);
    double squares =
        ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz - ux * vx - uy * vy - uz * vz;
    return Math.sqrt(3) * area / (squares * Math.sqrt(x * x + y * y + z * z) + Double.MIN_NORMAL);
  }

  /** The unit normal of the triangles round a half-edge's start, up to the nearest lines. */
  Vec3 facing(int halfEdge) {
    Vec3 sum = Vec3.ZERO;
    int at = halfEdge;
    do {
      sum = sum.plus(mesh.areaVector(at));
      int last = MeshTopology.previous(at);
      at = mesh.isFeature(last) ? NONE : mesh.opposite(last);
    } while (at != NONE && at != halfEdge);
    for (int back = halfEdge; at == NONE && !mesh.isFeature(back); ) {
      back = MeshTopology.next(mesh.opposite(back));
      sum = sum.plus(mesh.areaVector(back));
    }
    return sum.unit();
  }

  /** Whether a half-edge's triangle faces as the scan does at its apex, which shows a true rim. */
  boolean facesAsScanned(int halfEdge) {
    return mesh.areaVector(halfEdge).unit().dot(Vec3.at(normals, mesh.apex(halfEdge))) > 0.5;
  }

  /** Whether a vertex lies beside a crease, where the scan belongs to neither face. */
  boolean isBesideCrease(int vertex) {
    return inBand.get(vertex) && !onCrease.get(vertex);
  }

  /** The x, y and z of the scan's normal at each vertex, or zeros. */
  double[] normals() {
    return normals;
  }

  /** Whether the scan's normal is known at a vertex. */
  boolean hasNormal(int vertex) {
    return normals[3 * vertex] != 0 || normals[3 * vertex + 1] != 0 || normals[3 * vertex + 2] != 0;
  }

  private static double squaredDistance(double[] xyz, int a, int b) {
    double x = xyz[3 * a] - xyz[3 * b];
    double y = xyz[3 * a + 1] - xyz[3 * b + 1];
    double z = xyz[3 * a + 2] - xyz[3 * b + 2];
    return x * x + y * y + z * z;
  }
}
