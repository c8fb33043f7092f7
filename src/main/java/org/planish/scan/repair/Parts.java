package org.planish.scan.repair;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;

/** The connected parts of a clean mesh. */
public final class Parts {
  /** A part with less than this share of the largest one's area is a speck. */
  private static final double SPECK = 0.01;

  private static final int FEW_FACES = 30;

  /** A mesh with fewer faces was modelled, and has no dust. */
  private static final int MODELLED_FACES = 400;

  /** One part, with its share of the whole area. */
  public record Part(int id, int triangles, double area, double share) {}

  private final int[] ofTriangle;
  private final List<Part> byId;
  private final List<Part> byArea;

  Parts(MeshTopology topology) {
    Mesh mesh = topology.mesh();
    MeshTopology.Parts parts = topology.parts();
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
    byId =
        IntStream.range(0, areas.length)
            .mapToObj(id -> new Part(id, sizes[id], areas[id], areas[id] / total))
            .toList();
    byArea = byId.stream().sorted(Comparator.comparingDouble(Part::area).reversed()).toList();
  }

  /** Largest first. */
  public List<Part> byArea() {
    return byArea;
  }

  public Part of(int triangle) {
    return byId.get(ofTriangle[triangle]);
  }

  public boolean isSpeck(Part part) {
    return part.area() < SPECK * byArea.get(0).area();
  }

  /**
   * The specks that look made: open, with a clean edge, and more than the few faces that a scanner
   * leaves floating.
   */
  public static Set<Part> madeSpecks(WorkingMesh working) {
    Parts parts = working.parts();
    Part largest = parts.byArea.get(0);
    if (!parts.isSpeck(parts.byArea.get(parts.byArea.size() - 1))) {
      return Set.of();
    }
    double face = largest.area() / largest.triangles();
    Map<Part, Boolean> clean = new HashMap<>();
    for (Loop loop : Loop.all(working.topology())) {
      Part part = parts.of(loop.edges()[0] / 3);
      boolean ample =
          part.triangles() >= FEW_FACES
              || part.area() > FEW_FACES * face
              || (largest.triangles() < MODELLED_FACES && part.triangles() > 1);
      clean.merge(part, ample && !Outlines.isRagged(loop), Boolean::logicalAnd);
    }
    return clean.keySet().stream()
        .filter(clean::get)
        .filter(parts::isSpeck)
        .collect(Collectors.toSet());
  }

  /** Drops the parts that are not wanted, and counts them. */
  public static void keep(WorkingMesh working, Predicate<Part> wanted) {
    Parts parts = working.parts();
    BitSet unwanted = new BitSet();
    for (Part part : parts.byId) {
      if (!wanted.test(part)) {
        unwanted.set(part.id());
        working.count(parts.isSpeck(part) ? Fix.SPECKS : Fix.OTHER_PARTS, 1);
      }
    }
    if (!unwanted.isEmpty()) {
      BitSet dropped = new BitSet();
      for (int triangle = 0; triangle < parts.ofTriangle.length; triangle++) {
        dropped.set(triangle, unwanted.get(parts.ofTriangle[triangle]));
      }
      working.dropTriangles(dropped);
      working.dropUnusedVertices();
    }
  }

  /** Drops the specks that other repairs have cut off. */
  public static void dropCrumbs(WorkingMesh working) {
    Parts parts = working.parts();
    working.uncounted(() -> keep(working, part -> !parts.isSpeck(part)));
  }
}
