package org.planish.scan.repair;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;

/** The connected parts of a tidy mesh, largest first. */
public final class Parts {
  /** A part with less than this share of the area is a speck. */
  private static final double SPECK = 0.01;

  /** One part, with the id that its triangles carry. */
  public record Part(int id, int triangles, double area, double share) {
    public boolean isSpeck() {
      return share < SPECK;
    }
  }

  private final int[] ofTriangle;
  private final List<Part> byArea;

  public Parts(Draft draft) {
    Mesh mesh = draft.mesh();
    MeshTopology.Parts parts = draft.topology().parts();
    ofTriangle = parts.ofTriangle();
    double[] areas = new double[parts.count()];
    int[] sizes = new int[parts.count()];
    double sum = 0;
    for (int triangle = 0; triangle < ofTriangle.length; triangle++) {
      double area = mesh.area(triangle);
      areas[ofTriangle[triangle]] += area;
      sizes[ofTriangle[triangle]]++;
      sum += area;
    }
    double total = sum;
    byArea =
        IntStream.range(0, areas.length)
            .mapToObj(id -> new Part(id, sizes[id], areas[id], areas[id] / total))
            .sorted(Comparator.comparingDouble(Part::area).reversed())
            .toList();
  }

  public List<Part> byArea() {
    return byArea;
  }

  /** The triangles outside the part. */
  public BitSet outside(Part part) {
    BitSet outside = new BitSet();
    for (int triangle = 0; byArea.size() > 1 && triangle < ofTriangle.length; triangle++) {
      if (ofTriangle[triangle] != part.id()) {
        outside.set(triangle);
      }
    }
    return outside;
  }

  /** Drops every other part from the draft that these were found in, and counts them. */
  public void keepOnly(Draft draft, Part part) {
    for (Part other : byArea) {
      if (other.id() != part.id()) {
        draft.count(other.isSpeck() ? Fix.SPECKS : Fix.OTHER_PARTS, 1);
      }
    }
    if (draft.dropTriangles(outside(part)) > 0) {
      draft.dropUnusedVertices();
    }
  }

  /** Drops the crumbs that other repairs have cut off. */
  public static void keepLargest(Draft draft) {
    Parts parts = new Parts(draft);
    if (parts.byArea.size() > 1) {
      draft.uncounted(() -> parts.keepOnly(draft, parts.byArea.get(0)));
    }
  }
}
