package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/** A scan with all the cuts made in it so far. Cuts are only ever added. */
final class SeamNetwork {
  /** Sets the spacing: the scale of the smallest thing that a plan sees. */
  private static final int PLAN_VERTICES = 1800;

  private final EditableMesh mesh;
  private final double spacing;
  private final KdTree border;
  private final boolean keepsDarts;

  /**
   * A patch as the network bounds it.
   *
   * @param key what stays the same as long as the patch does
   * @param seamEdges its cut edges, named as in {@link #name}
   * @param seamVertices the patch's own vertices at the start and the end of each of those
   */
  record Part(
      List<Long> key, Patch patch, List<Long> seamEdges, int[] seamVertices, List<Dart> darts) {}

  /** The parts, and the chains of edges along which they are joined. */
  record Layout(List<Part> parts, List<Chain> seams, List<List<Vec3>> seamPoints, BitSet mouths) {}

  /** A network in which cuts that end inside a piece are darts, or else mishaps to be undone. */
  SeamNetwork(EditableMesh mesh, double area, boolean keepsDarts) {
    this.keepsDarts = keepsDarts;
    this.mesh = mesh;
    spacing = Remesher.spacing(area, PLAN_VERTICES);
    Remesher.refine(mesh, spacing);
    List<Vec3> rim = new ArrayList<>();
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      if (mesh.opposite(halfEdge) < 0) {
        List<Vec3> edge = List.of(mesh.point(mesh.from(halfEdge)), mesh.point(mesh.to(halfEdge)));
        rim.addAll(Polyline.divided(edge, spacing / 8));
      }
    }
    border = KdTree.of(Polyline.toArray(rim));
  }

  /** A number for the edge from one vertex to another, which splitting others does not change. */
  static long name(int from, int to) {
    return (long) from << 32 | to;
  }

  /** A given line that stops within a spacing of a border or a cut is meant to reach it. */
  Course.End endAt(Vec3 point) {
    boolean reaches =
        border.nearestWithin(point.x(), point.y(), point.z(), spacing) >= 0
            || Arrays.stream(mesh.cutHalfEdges())
                .anyMatch(halfEdge -> mesh.point(mesh.from(halfEdge)).distance(point) < spacing);
    return reaches ? Course.End.EDGE : Course.End.FREE;
  }

  double spacing() {
    return spacing;
  }

  /** Whether a point lies on the scan's own border. */
  boolean isFreeEdge(Vec3 point) {
    return border.nearestWithin(point.x(), point.y(), point.z(), spacing / 6) >= 0;
  }

  void cut(List<Course> courses, Patch patch) {
    new Tracer(mesh, spacing).cut(courses, patch);
  }

  /** Parts a patch along edges, into the regions that a function gives to its points. */
  void cutAlongEdges(ToIntFunction<Vec3> regionAt, Patch patch) {
    // A tracing may have split its triangles since the patch was taken.
    for (int[] group : Patch.groups(mesh, mesh.triangles(), mesh::isCut)) {
      if (Arrays.binarySearch(group, patch.triangles()[0]) >= 0) {
        EdgeCutter.cut(mesh, group, regionAt);
      }
    }
  }

  Layout layout() {
    dropCrumbs();
    List<Chain> darts = new ArrayList<>();
    BitSet mouths = new BitSet();
    for (List<Chain> loose = loose(); !loose.isEmpty(); loose = loose()) {
      for (Chain chain : loose) {
        if (keepsDarts && Polyline.length(chain.points(mesh)) > spacing) {
          darts.add(chain);
          mouths.set(chain.last(), !isTip(chain.last()));
        }
      }
      loose.forEach(chain -> mark(chain, false));
    }
    List<Part> parts = Patch.allOf(mesh).stream().map(p -> part(p, darts, mouths)).toList();
    List<Chain> seams = Chain.allOf(mesh, mouths::get);
    darts.forEach(chain -> mark(chain, true));
    return new Layout(parts, seams, seams.stream().map(seam -> seam.points(mesh)).toList(), mouths);
  }

  private Part part(Patch patch, List<Chain> darts, BitSet mouths) {
    int[] cuts = Arrays.stream(mesh.cutHalfEdges()).filter(patch::holds).toArray();
    List<Long> edges = Arrays.stream(cuts).mapToObj(h -> name(mesh.from(h), mesh.to(h))).toList();
    int[] vertices =
        Arrays.stream(cuts)
            .flatMap(h -> IntStream.of(h, MeshTopology.next(h)))
            .map(patch::vertexAt)
            .toArray();
    List<Dart> own = new ArrayList<>();
    for (int k = darts.size() - 1; k >= 0; k--) {
      Chain chain = darts.get(k);
      if (patch.holds(chain.halfEdges()[0])) {
        own.add(new Dart(chain.points(mesh), mouths.get(chain.last())));
      }
    }
    List<Long> key = edges.isEmpty() ? List.of(-1L - patch.triangles()[0]) : edges;
    return new Part(key.stream().sorted().toList(), patch, edges, vertices, own);
  }

  /** The chains that end inside a piece, each from its tip. */
  private List<Chain> loose() {
    return Chain.allOf(mesh).stream()
        .filter(chain -> isTip(chain.first()) || isTip(chain.last()))
        .map(chain -> isTip(chain.first()) ? chain : chain.reversed(mesh))
        .toList();
  }

  private boolean isTip(int vertex) {
    return mesh.cutsAt(vertex).length == 1 && !mesh.onBorder(vertex);
  }

  /** Where cuts graze each other or a border, the crumb between them rejoins a neighbour. */
  private void dropCrumbs() {
    for (int[] group : Patch.groups(mesh, mesh.triangles(), mesh::isCut)) {
      double area = Arrays.stream(group).mapToDouble(t -> mesh.areaVector(3 * t).length()).sum();
      if (area < spacing * spacing / 2) {
        Chain.allOf(mesh).stream()
            .filter(chain -> borders(group, chain))
            .max(Comparator.comparingDouble(chain -> Polyline.length(chain.points(mesh))))
            .ifPresent(chain -> mark(chain, false));
      }
    }
  }

  private boolean borders(int[] group, Chain chain) {
    int edge = chain.halfEdges()[0];
    return Arrays.binarySearch(group, edge / 3) >= 0
        != Arrays.binarySearch(group, mesh.opposite(edge) / 3) >= 0;
  }

  private void mark(Chain chain, boolean cut) {
    Arrays.stream(chain.halfEdges()).forEach(halfEdge -> mesh.setCut(halfEdge, cut));
  }
}
