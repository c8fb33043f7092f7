package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.IntList;
import org.planish.support.Parallel;
import org.planish.support.Words;

/**
 * A sheet that is scanned all round: its thickness, and its face without the back and the rim.
 *
 * @param thickness in mm
 * @param face of each connected part, the side with the smaller holes, or else the larger side
 */
public record ThickSheet(double thickness, Mesh face) {
  /** A mesh whose triangles face one way by more than this share of its area has one side. */
  private static final double MOST_OPEN = 0.15;

  /** A body thicker than this share of the root of its area is no sheet. */
  private static final double THICKEST = 0.09;

  /** Rolled sheet varies by less than this share of its thickness. */
  private static final double UNEVEN = 0.12;

  private static final int PROBES = 400;

  /** Normals whose cosine is below this face away from each other. */
  private static final double OPPOSED = -0.85;

  /** Triangles whose normals have a cosine above this are one face. */
  private static final double LEVEL = 0.96;

  private record Probe(Vec3 at, double thickness) {}

  /**
   * Empty if the mesh is not that of a thin body.
   *
   * @param thickest in mm; a body that is thicker is taken for a hollow one
   * @param leastNoise in mm, for a mesh that was smoothed and so does not show its noise
   * @param place words that lead the user to a point of the scan
   * @throws InputException if the thickness is uneven
   */
  public static Optional<ThickSheet> in(
      Mesh scan, double thickest, double leastNoise, Function<Vec3, String> place) {
    Vec3 facing = Vec3.ZERO;
    for (int triangle = 0; triangle < scan.triangleCount(); triangle++) {
      facing = facing.plus(scan.areaVector(triangle));
    }
    double area = scan.area();
    if (facing.length() > MOST_OPEN * area) {
      return Optional.empty();
    }
    MeshTopology topology = MeshTopology.of(scan);
    Sides sides = new Sides(new Skin(topology, Math.max(leastNoise, Skin.noiseOf(topology)), 0, 0));
    double limit = Math.min(thickest, THICKEST * Math.sqrt(area));
    for (int inward : new int[] {1, -1}) {
      List<Probe> probes = sides.probes(limit, inward);
      if (2 * probes.size() > PROBES) {
        double thickness = even(probes, sides.skin.noise(), place);
        return sides.face(thickness, inward).map(face -> new ThickSheet(thickness, face));
      }
    }
    return Optional.empty();
  }

  private static double even(List<Probe> probes, double noise, Function<Vec3, String> place) {
    double usual = probes.get(probes.size() / 2).thickness;
    Probe thin = probes.get(probes.size() / 20);
    Probe thick = probes.get(probes.size() * 19 / 20);
    if (thick.thickness - thin.thickness > UNEVEN * usual + 5 * noise) {
      throw new InputException(
          "the scan",
          "the part is "
              + Words.length(thin.thickness)
              + " thick "
              + place.apply(thin.at)
              + ", but "
              + Words.length(thick.thickness)
              + " thick "
              + place.apply(thick.at),
          "One blank has one thickness. Scan or export each sheet alone, or cut one out with --crop.");
    }
    return usual;
  }

  /** Tells a body's triangles apart by what lies behind each. */
  private static final class Sides {
    final Skin skin;
    private final Mesh mesh;
    private final MeshLocator locator;

    Sides(Skin skin) {
      this.skin = skin;
      mesh = skin.mesh();
      locator = MeshLocator.of(mesh);
    }

    /** The thickness at points that are spread evenly by area, the thinnest first. */
    List<Probe> probes(double limit, int inward) {
      List<Probe> probes = new ArrayList<>();
      double step = mesh.area() / PROBES;
      double ahead = step / 2;
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        for (ahead -= mesh.area(triangle); ahead < 0; ahead += step) {
          probe(triangle, limit, inward).ifPresent(probes::add);
        }
      }
      probes.sort(Comparator.comparingDouble(Probe::thickness));
      return probes;
    }

    /** Goes ever deeper, until the other side is nearer than this one. */
    private Optional<Probe> probe(int triangle, double limit, int inward) {
      Vec3 centre = mesh.centre(triangle);
      Vec3 normal = normal(triangle, 60);
      for (double depth = limit / 500 + 2 * skin.noise(); depth < limit; depth *= 1.4) {
        MeshLocator.Hit hit = locator.closest(centre.minus(normal.times(inward * depth)));
        double cosine = normal(hit.triangle(), 15).dot(normal);
        double thickness = inward * centre.minus(hit.point()).dot(normal);
        if (cosine < OPPOSED && thickness > 0 && thickness < limit) {
          return Optional.of(new Probe(centre, thickness));
        } else if (Math.abs(cosine) < 0.5 && hit.distance() < depth / 3) {
          break;
        }
      }
      return Optional.empty();
    }

    /** The mean normal over a patch that is so many times as wide as the noise, up to any edge. */
    private Vec3 normal(int triangle, double noises) {
      Vec3 sum = mesh.areaVector(triangle);
      double wanted = Math.pow(noises * skin.noise(), 2);
      if (sum.length() > wanted) {
        return sum.unit();
      }
      List<Integer> patch = new ArrayList<>(List.of(triangle));
      for (int head = 0;
          head < patch.size() && patch.size() < 4 * noises && sum.length() < wanted;
          head++) {
        for (int k = 0; k < 3; k++) {
          int next = skin.across(3 * patch.get(head) + k);
          if (next >= 0
              && !patch.contains(next)
              && mesh.areaVector(next).unit().dot(sum.unit()) > 0.6) {
            patch.add(next);
            sum = sum.plus(mesh.areaVector(next));
          }
        }
      }
      return sum.unit();
    }

    Optional<Mesh> face(double thickness, int inward) {
      boolean[] backed = new boolean[mesh.triangleCount()];
      Parallel.forRanges(
          backed.length,
          2048,
          (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
              Vec3 normal = normal(triangle, 15);
              MeshLocator.Hit hit =
                  locator.closest(mesh.centre(triangle).minus(normal.times(inward * thickness)));
              backed[triangle] =
                  hit.distance() < 0.15 * thickness + 3 * skin.noise()
                      && normal(hit.triangle(), 15).dot(normal) < OPPOSED;
            }
          });
      IntList chosen = new IntList();
      for (int[] body : skin.groups(IntStream.range(0, backed.length).toArray())) {
        List<int[]> sides =
            skin.groups(IntStream.of(body).filter(t -> backed[t]).toArray()).stream()
                .sorted(Comparator.comparingDouble(side -> -skin.area(side)))
                .toList();
        if (sides.size() < 2 || skin.area(sides.get(1)) < 0.6 * skin.area(sides.get(0))) {
          return Optional.empty();
        }
        int[] larger = completed(body, sides.get(0), sides.get(1));
        int[] smaller = completed(body, sides.get(1), sides.get(0));
        IntStream.of(
                blemishes(smaller) < blemishes(larger) - thickness / 2 - 0.002 * blemishes(larger)
                    ? smaller
                    : larger)
            .forEach(chosen::add);
      }
      Mesh face = skin.mesh().part(chosen.toArray());
      return Optional.of(inward > 0 ? face : face.turnedOver());
    }

    /** A side, with what the noise kept from it, and the pockets in it that do not go through. */
    private int[] completed(int[] body, int[] side, int[] other) {
      BitSet mine = vertices(carriedOn(side));
      BitSet far = vertices(other);
      BitSet taken = new BitSet();
      IntStream.of(body)
          .filter(t -> corners(t).allMatch(mine::get) && corners(t).noneMatch(far::get))
          .forEach(taken::set);
      for (int[] group : skin.groups(IntStream.of(body).filter(t -> !taken.get(t)).toArray())) {
        if (!vertices(group).intersects(far)) {
          IntStream.of(group).forEach(taken::set);
        }
      }
      return Collections.max(
          skin.groups(taken.stream().toArray()), Comparator.comparingDouble(skin::area));
    }

    /** A side, and what lies level with its edge, as over a countersink in the other side. */
    private int[] carriedOn(int[] side) {
      IntList found = new IntList();
      IntList sources = new IntList();
      BitSet seen = new BitSet();
      for (int triangle : side) {
        found.add(triangle);
        sources.add(triangle);
        seen.set(triangle);
      }
      for (int head = 0; head < found.size(); head++) {
        for (int k = 0; k < 3; k++) {
          int next = skin.across(3 * found.get(head) + k);
          if (next >= 0
              && !seen.get(next)
              && normal(next, 15).dot(normal(sources.get(head), 15)) > LEVEL) {
            seen.set(next);
            found.add(next);
            sources.add(sources.get(head));
          }
        }
      }
      return found.toArray();
    }

    /**
     * The length of a side's holes and of its sharp edges: countersinks and lettering add to it.
     */
    private double blemishes(int[] side) {
      Skin alone = skin.on(skin.mesh().part(side));
      double[] loops =
          alone.topology().borderHalfEdges().stream().mapToDouble(alone::length).sorted().toArray();
      Mesh part = alone.mesh();
      double sharp =
          skin.noise() > Skin.FINEST
              ? 0
              : alone.length(
                  IntStream.range(0, 3 * side.length)
                      .filter(
                          edge ->
                              alone.across(edge) >= 0
                                  && part.areaVector(edge / 3)
                                          .angleTo(part.areaVector(alone.across(edge)))
                                      > 1)
                      .toArray());
      return sharp + Arrays.stream(loops, 0, Math.max(0, loops.length - 1)).sum();
    }

    private IntStream corners(int triangle) {
      return Arrays.stream(mesh.triangles(), 3 * triangle, 3 * triangle + 3);
    }

    private BitSet vertices(int[] triangles) {
      BitSet vertices = new BitSet();
      Skin.edges(triangles).forEach(edge -> vertices.set(mesh.triangles()[edge]));
      return vertices;
    }
  }
}
