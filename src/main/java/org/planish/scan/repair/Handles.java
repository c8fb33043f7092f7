package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.support.DisjointSets;

/**
 * Removes tiny handles: finds short loops that do not part the surface, cuts the faces along them
 * away, and bridges both ends.
 *
 * <p>A tree-cotree decomposition gives each edge a random label such that the labels round a loop
 * cancel just when it parts the surface. Few edges have a label, and every handle has one of them.
 */
public final class Handles {
  private static final int ROUNDS = 6;

  /** A body is a sheet if its mean thickness is below this share of the root of its area. */
  private static final double THICKEST_SHEET = 0.05;

  /** A vertex that a search has reached, with the labels on its way there. */
  private record Step(int vertex, double distance, int labels, @Nullable Step before) {}

  /** A loop round a handle. Loops with the same labels go round the same one. */
  private record Girth(BitSet vertices, int labels) {}

  private final MeshTopology topology;
  private final Mesh mesh;
  private final VertexRings rings;
  private final int[] label;
  private final BitSet searched = new BitSet();

  private Handles(MeshTopology topology) {
    this.topology = topology;
    mesh = topology.mesh();
    rings = new VertexRings(topology);
    label = new int[topology.halfEdgeCount()];
    labelEdges();
  }

  /** Removes the handles of a clean mesh that are at most about the size across. */
  public static void remove(WorkingMesh working, double size) {
    int before = genus(working);
    int left = before;
    for (int round = 0; round < ROUNDS && left > 0 && size > 0; round++) {
      BitSet girths = new Handles(working.topology()).shortGirths(2 * size);
      if (girths.isEmpty()) {
        break;
      }
      cutAndBridge(working, girths);
      left = genus(working);
    }
    working.count(Fix.HANDLES, Math.max(0, before - left));
  }

  /** Whether a mesh is a thin body scanned all round, whose handles are the holes made in it. */
  public static boolean areHolesInASheet(WorkingMesh working) {
    Mesh mesh = working.mesh();
    double area = mesh.area();
    double border =
        working.topology().borderHalfEdges().stream()
            .flatMapToInt(IntStream::of)
            .mapToDouble(mesh::edgeLength)
            .sum();
    if (border > Math.sqrt(area)) {
      return false;
    }
    double volume = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      volume += mesh.corner(triangle, 0).minus(mesh.vertex(0)).dot(mesh.areaVector(triangle)) / 3;
    }
    return 2 * Math.abs(volume) / area < THICKEST_SHEET * Math.sqrt(area);
  }

  /** The number of handles of a clean mesh, from Euler's formula. */
  public static int genus(WorkingMesh working) {
    int borderEdges = 0;
    int loops = 0;
    for (int[] loop : working.topology().borderHalfEdges()) {
      borderEdges += loop.length;
      loops++;
    }
    Mesh mesh = working.mesh();
    int euler = mesh.vertexCount() - (mesh.triangleCount() + borderEdges) / 2;
    return (2 * working.parts().byArea().size() - loops - euler) / 2;
  }

  private static void cutAndBridge(WorkingMesh working, BitSet girths) {
    boolean[] wasBorder = working.topology().borderVertices();
    working.dropTriangles(working.trianglesAt(girths));
    working.uncounted(() -> Manifold.make(working));
    Holes.bridge(
        working,
        loop ->
            IntStream.range(0, loop.size())
                .map(loop::vertex)
                .noneMatch(vertex -> vertex < wasBorder.length && wasBorder[vertex]),
        loop -> 0);
    working.dropUnusedVertices();
    Parts.dropCrumbs(working);
  }

  private void labelEdges() {
    int[] order = new int[mesh.triangleCount()];
    int[] wayBack = new int[order.length];
    BitSet crossed = spanFaces(order, wayBack);
    DisjointSets joined = new DisjointSets(mesh.vertexCount());
    for (int edge = 0; edge < label.length; edge++) {
      if (topology.isBorder(edge)) {
        joined.join(topology.from(edge), topology.to(edge));
      }
    }
    for (int edge = 0; edge < label.length; edge++) {
      if (topology.opposite(edge) > edge
          && !crossed.get(edge)
          && !joined.join(topology.from(edge), topology.to(edge))) {
        setLabel(edge, (int) (Welder.scramble(edge) >>> 32));
      }
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int edge = wayBack[order[i]];
      if (edge != NONE) {
        setLabel(edge, label[next(edge)] ^ label[previous(edge)]);
      }
    }
  }

  /** Grows a tree of faces in each part, and gives the half-edges that it crosses. */
  private BitSet spanFaces(int[] order, int[] wayBack) {
    BitSet reached = new BitSet();
    BitSet crossed = new BitSet();
    int size = 0;
    for (int i = 0, root = 0; i < order.length; i++) {
      if (i == size) {
        root = reached.nextClearBit(root);
        reached.set(root);
        wayBack[root] = NONE;
        order[size++] = root;
      }
      for (int edge = 3 * order[i]; edge < 3 * order[i] + 3; edge++) {
        int across = topology.opposite(edge);
        if (across != NONE && !reached.get(across / 3)) {
          reached.set(across / 3);
          wayBack[across / 3] = across;
          order[size++] = across / 3;
          crossed.set(edge);
          crossed.set(across);
        }
      }
    }
    return crossed;
  }

  private void setLabel(int edge, int value) {
    label[edge] = value;
    label[topology.opposite(edge)] = value;
  }

  private BitSet shortGirths(double length) {
    BitSet vertices = new BitSet();
    Set<Integer> handles = new HashSet<>();
    for (int edge = 0; edge < label.length; edge++) {
      if (label[edge] != 0 && !searched.get(topology.from(edge))) {
        Girth girth = girthNear(topology.from(edge), length);
        if (girth != null
            && !girth.vertices().intersects(vertices)
            && handles.add(girth.labels())) {
          vertices.or(girth.vertices());
        }
      }
    }
    return vertices;
  }

  /** Searches outwards until two ways to one vertex differ in their labels. */
  private @Nullable Girth girthNear(int start, double length) {
    Map<Integer, Step> reached = new HashMap<>();
    PriorityQueue<Step> front = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    front.add(new Step(start, 0, 0, null));
    while (!front.isEmpty()) {
      Step step = front.remove();
      Step other = reached.putIfAbsent(step.vertex(), step);
      if (other != null) {
        if (other.labels() != step.labels()) {
          return girth(step, other);
        }
        continue;
      }
      if (step.distance() < 0.15 * length) {
        searched.set(step.vertex());
      }
      for (int edge : rings.edges(step.vertex())) {
        int to = topology.to(edge);
        double distance = step.distance() + mesh.vertex(to).distance(mesh.vertex(step.vertex()));
        if (distance <= 0.65 * length) {
          front.add(new Step(to, distance, step.labels() ^ label[edge], step));
        }
      }
    }
    return null;
  }

  /** Both ways from where they fork. */
  private static Girth girth(Step one, Step other) {
    BitSet vertices = new BitSet();
    Step a = one.before();
    Step b = other;
    while (a != null && b != null) {
      vertices.set(a.vertex());
      vertices.set(b.vertex());
      if (a.vertex() == b.vertex()) {
        break;
      } else if (a.distance() > b.distance()) {
        a = a.before();
      } else {
        b = b.before();
      }
    }
    return new Girth(vertices, one.labels() ^ other.labels());
  }
}
