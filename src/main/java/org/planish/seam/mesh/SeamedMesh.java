package org.planish.seam.mesh;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
import org.planish.support.DisjointSets;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * An even mesh near a scan, in which each edge of a graph is a chain of the mesh's edges. Faces lie
 * between the lines; a piece is the faces that folds hold together. A triangle's corners are
 * numbered as the half-edges that leave them.
 */
public final class SeamedMesh {
  private final SeamGraph graph;
  private final MeshTopology topology;
  private final int[] labels;
  private final int[] nodeVertices;

  /** Items sorted into groups, which are numbered in the order of their first items. */
  public record Grouping(int count, int[] of) {
    /** A mesh with these groups of its corners as its vertices. */
    public Mesh parting(Mesh mesh) {
      double[] points = new double[3 * count];
      for (int corner = 0; corner < of.length; corner++) {
        mesh.vertex(mesh.triangles()[corner]).store(points, of[corner]);
      }
      return new Mesh(points, of);
    }

    /** The sets as groups. */
    public static Grouping of(DisjointSets sets) {
      int[] least = sets.leastOfEach();
      int[] groups = new int[least.length];
      int count = 0;
      for (int item = 0; item < least.length; item++) {
        groups[item] = least[item] == item ? count++ : groups[least[item]];
      }
      return new Grouping(count, groups);
    }
  }

  private SeamedMesh(SeamGraph graph, Mesh mesh, int[] labels, int[] nodeVertices) {
    this.graph = graph;
    this.labels = labels;
    this.nodeVertices = nodeVertices;
    topology = MeshTopology.of(mesh);
  }

  /**
   * Meshes a scan along a graph.
   *
   * @throws LineException if a line cannot be followed over the scan
   */
  public static SeamedMesh of(ScanSurface scan, SeamGraph graph, MeshSizing sizing) {
    return of(scan.locator(), graph, sizing, scan.blur());
  }

  /** A mesh as it is, without any line. */
  public static SeamedMesh uncut(Mesh mesh) {
    return new SeamedMesh(SeamGraph.EMPTY, mesh, new int[mesh.triangles().length], new int[0]);
  }

  /** This mesh along another graph, on a scan with the given noise. */
  public SeamedMesh along(SeamGraph other, MeshSizing sizing, double noise) {
    return of(MeshLocator.of(mesh()), other, sizing, noise);
  }

  private static SeamedMesh of(MeshLocator base, SeamGraph graph, MeshSizing sizing, double noise) {
    EditableMesh mesh = new EditableMesh(base.mesh());
    int[] nodes = LineEmbedding.embed(mesh, base, graph, sizing.spacing());
    Decimation.coarsen(mesh, graph, nodes, sizing, noise);
    int[] corners = new int[mesh.halfEdgeCount()];
    int[] labels = new int[corners.length];
    Arrays.setAll(corners, mesh::from);
    Arrays.setAll(labels, mesh::label);
    return part(graph, new Mesh(mesh.coordinates(), corners), labels, nodes, mesh.triangles());
  }

  /** Only some of the triangles. A line that has none left on one side is a border there. */
  public SeamedMesh keeping(IntPredicate triangle) {
    int[] kept = IntStream.range(0, mesh().triangleCount()).filter(triangle).toArray();
    return part(graph, mesh(), labels, nodeVertices, kept);
  }

  private static SeamedMesh part(
      SeamGraph graph, Mesh whole, int[] labels, int[] nodes, int[] triangles) {
    int[] numbers = new int[whole.vertexCount()];
    Arrays.fill(numbers, NONE);
    DoubleList points = new DoubleList();
    int[] corners = new int[3 * triangles.length];
    int[] keptLabels = new int[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int source = 3 * triangles[corner / 3] + corner % 3;
      int vertex = whole.triangles()[source];
      if (numbers[vertex] == NONE) {
        numbers[vertex] = points.size() / 3;
        points.add(whole.vertex(vertex).x(), whole.vertex(vertex).y(), whole.vertex(vertex).z());
      }
      corners[corner] = numbers[vertex];
      keptLabels[corner] = labels[source];
    }
    int[] keptNodes =
        IntStream.of(nodes).map(node -> node == NONE ? NONE : numbers[node]).toArray();
    return new SeamedMesh(graph, new Mesh(points.toArray(), corners), keptLabels, keptNodes);
  }

  public SeamGraph graph() {
    return graph;
  }

  public Mesh mesh() {
    return topology.mesh();
  }

  public MeshTopology topology() {
    return topology;
  }

  /** The vertex at a node of the graph; -1 if it is not on a triangle that was kept. */
  public int vertexOfNode(int node) {
    return nodeVertices[node];
  }

  /** The index of the graph's edge that a half-edge lies on; -1 for none. */
  public int graphEdge(int halfEdge) {
    return Math.abs(labels[halfEdge]) - 1;
  }

  /** Whether the sheet ends at a half-edge: on a border, a seam or a dart. */
  public boolean isOpen(int halfEdge) {
    return topology.isBorder(halfEdge)
        || (labels[halfEdge] != 0 && graph.edges().get(graphEdge(halfEdge)).course().cuts());
  }

  /** Whether a face ends at a half-edge: on a border or any line. */
  public boolean endsFace(int halfEdge) {
    return topology.isBorder(halfEdge) || labels[halfEdge] != 0;
  }

  /**
   * For each edge of the graph, the half-edges on its left from its start to its end; none where
   * that side was not kept.
   */
  public List<int[]> chains() {
    Map<Long, Integer> onward = new HashMap<>();
    for (int halfEdge = 0; halfEdge < labels.length; halfEdge++) {
      if (labels[halfEdge] > 0) {
        onward.put((long) topology.from(halfEdge) * labels.length + graphEdge(halfEdge), halfEdge);
      }
    }
    List<int[]> chains = new ArrayList<>();
    for (int edge = 0; edge < graph.edges().size(); edge++) {
      IntList chain = new IntList();
      long at = nodeVertices[graph.edges().get(edge).from()];
      for (Integer halfEdge; (halfEdge = onward.get(at * labels.length + edge)) != null; ) {
        chain.add(halfEdge);
        at = topology.to(halfEdge);
      }
      chains.add(chain.toArray());
    }
    return chains;
  }

  /** The piece of each triangle. */
  public Grouping pieces() {
    DisjointSets sets = new DisjointSets(mesh().triangleCount());
    for (int halfEdge = 0; halfEdge < labels.length; halfEdge++) {
      if (!isOpen(halfEdge)) {
        sets.join(halfEdge / 3, topology.opposite(halfEdge) / 3);
      }
    }
    return Grouping.of(sets);
  }

  /** The vertex of the pattern at each corner: a vertex on a cut has one for each side. */
  public Grouping flatVertices() {
    return wedges(topology, this::isOpen);
  }

  /** The vertex of a face at each corner: a vertex on any line has one for each side. */
  public Grouping faceVertices() {
    return wedges(topology, this::endsFace);
  }

  /** The mesh parted into such vertices. Its triangles and half-edges keep their numbers. */
  public Mesh parted(Grouping vertices) {
    return vertices.parting(mesh());
  }

  /** Groups the corners of any mesh into the vertices that it has once it is opened along walls. */
  public static Grouping wedges(MeshTopology topology, IntPredicate wall) {
    DisjointSets sets = new DisjointSets(topology.halfEdgeCount());
    for (int halfEdge = 0; halfEdge < topology.halfEdgeCount(); halfEdge++) {
      if (!wall.test(halfEdge)) {
        sets.join(halfEdge, next(topology.opposite(halfEdge)));
      }
    }
    return Grouping.of(sets);
  }
}
