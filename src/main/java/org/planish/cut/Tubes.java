package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * Tells the ends of a tube from holes in a sheet, and finds the seams that open it. A rim is an end
 * when it would gape, and letting it gape takes most of the strain away.
 */
final class Tubes {
  private static final double LEAST_GAPE = 0.12;

  /** From this gape on a shape looks like a tube. Below it, it must be a cone to be opened. */
  private static final double WIDE_GAPE = 2;

  private static final double RELIEF_OF_A_TUBE = 3;
  private static final double RELIEF_OF_A_CONE = 60;

  /** A rim shorter than this share of the outline is a pinhole. */
  private static final double PINHOLE = 0.02;

  private static final int COARSE_VERTICES = 1500;

  private Tubes() {}

  /** The rims that might be ends, by a quick look at the borders alone. */
  static List<Rim> gaping(List<Rim> rims) {
    return rims.stream()
        .skip(1)
        .filter(rim -> Math.abs(rim.gape()) > LEAST_GAPE)
        .filter(rim -> rim.length() > PINHOLE * rims.get(0).length())
        .toList();
  }

  /** The rims of a coarse mesh, other than the first, that a seam must reach. */
  static List<Rim> ends(EditableMesh coarse, List<Rim> rims, Budget budget) {
    List<Rim> ends = new ArrayList<>(gaping(rims));
    if (ends.isEmpty()) {
      return ends;
    }
    List<Rim> holes = rims.subList(1, rims.size());
    boolean wide = ends.stream().anyMatch(rim -> rim.gape() > WIDE_GAPE);
    StrainEstimate estimate = new StrainEstimate(coarse, holes, vertex -> false, budget);
    double open = estimate.energy(verticesOf(ends));
    if (estimate.energy(new BitSet()) < (wide ? RELIEF_OF_A_TUBE : RELIEF_OF_A_CONE) * open
        || estimate.load(new BitSet()).share() < 1) {
      return List.of();
    }
    for (int k = ends.size() - 1; k >= 0 && ends.size() > 1; k--) {
      Rim rim = ends.remove(k);
      if (estimate.energy(verticesOf(ends)) > Math.max(2 * open, 0.1)) {
        ends.add(k, rim);
      }
    }
    return ends;
  }

  /** Cuts a coarse mesh from each end to the outline or to an end that was opened before. */
  static void cutOpen(EditableMesh coarse, Rim outline, List<Rim> ends) {
    BitSet reached = verticesOf(List.of(outline));
    for (Rim end : ends) {
      List<Integer> path =
          EdgePaths.cheapest(
              coarse,
              end.vertices(),
              reached::get,
              edge ->
                  touchesCut(coarse, edge) ? Double.POSITIVE_INFINITY : SeamCost.of(coarse, edge));
      EdgePaths.cut(coarse, path);
      reached.or(verticesOf(List.of(end)));
    }
  }

  /** The courses that open a patch of any fineness; none if it is no tube. */
  static List<Course> openings(MeshTopology topology, Budget budget) {
    if (gaping(Rim.allOf(topology)).isEmpty()) {
      return List.of();
    }
    Mesh patch = topology.mesh();
    double spacing = Remesher.spacing(patch.area(), COARSE_VERTICES);
    Mesh remeshed = Remesher.remesh(patch, spacing);
    EditableMesh coarse = new EditableMesh(remeshed);
    List<Rim> rims = Rim.allOf(MeshTopology.of(remeshed));
    List<Rim> ends = ends(coarse, rims, budget);
    if (ends.isEmpty()) {
      return List.of();
    }
    cutOpen(coarse, rims.get(0), ends);
    MeshLocator surface = MeshLocator.of(patch);
    List<Course> courses = SeamFairing.courses(coarse, surface, spacing);
    List<Chain> chains = Chain.allOf(coarse);
    Optional<Ruling> ruling = chains.size() == 1 ? Ruling.of(patch, remeshed) : Optional.empty();
    return ruling
        .flatMap(found -> alongRuling(found, chains.get(0).points(coarse), surface, spacing))
        .map(List::of)
        .orElse(courses);
  }

  /** The ruling from either end of a rough seam to the rim at its other end. */
  private static Optional<Course> alongRuling(
      Ruling ruling, List<Vec3> rough, MeshLocator surface, double spacing) {
    Mesh patch = surface.mesh();
    List<Vec3> ends = List.of(rough.get(0), rough.get(rough.size() - 1));
    List<List<Vec3>> rims =
        MeshTopology.of(patch).borderLoops().stream()
            .map(loop -> Arrays.stream(loop).mapToObj(patch::vertex).toList())
            .toList();
    for (int k = 0; k < 2; k++) {
      List<Vec3> farRim = rims.get(0);
      double least = Double.POSITIVE_INFINITY;
      for (List<Vec3> rim : rims) {
        double distance = rim.stream().mapToDouble(ends.get(1 - k)::distance).min().orElseThrow();
        if (distance < least) {
          least = distance;
          farRim = rim;
        }
      }
      Optional<Course> course = ruling.course(ends.get(k), farRim, surface, spacing / 3);
      if (course.isPresent()) {
        return course;
      }
    }
    return Optional.empty();
  }

  private static boolean touchesCut(EditableMesh mesh, int edge) {
    return mesh.cutsAt(mesh.from(edge)).length + mesh.cutsAt(mesh.to(edge)).length > 0;
  }

  private static BitSet verticesOf(List<Rim> rims) {
    BitSet vertices = new BitSet();
    rims.forEach(rim -> Arrays.stream(rim.vertices()).forEach(vertices::set));
    return vertices;
  }
}
