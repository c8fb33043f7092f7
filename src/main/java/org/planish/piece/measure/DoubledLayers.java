package org.planish.piece.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/**
 * Finds where a scan lies in more layers than its result, as in a pleat or a hem that the result
 * passes straight through. The layer that runs back faces the other way, and twice its width is
 * missing from the pattern however near it lies.
 */
final class DoubledLayers {
  /** A triangle runs back when it is turned by more than 120 degrees from the result. */
  private static final double TURNED = -0.5;

  /** Noise turns over patches up to this many standard deviations wide. */
  private static final double NOISE = 2;

  private static final int MOST_PATCHES = 16;
  private static final int PROBES = 16;

  /** Turned triangles that hang together, and their mean width. */
  private record Patch(int[] triangles, double width) {}

  private DoubledLayers() {}

  /** The place where most length is missing, with that length in mm. */
  static Optional<Spot> worst(Mesh scan, ScanProjection feet, double noise) {
    Spot worst = null;
    for (Patch patch : patches(scan, turned(scan, feet))) {
      double most = 2 * (patch.width() - NOISE * noise);
      if (most <= (worst == null ? 0 : worst.value())) {
        break;
      }
      int[] triangles = patch.triangles();
      int[] bare =
          IntStream.range(0, PROBES)
              .map(i -> triangles[(int) ((i + 0.5) * triangles.length / PROBES)])
              .filter(triangle -> !hasOwnLayer(scan, triangle, feet))
              .toArray();
      double missing = most * bare.length / PROBES;
      if (missing > (worst == null ? 0 : worst.value())) {
        Spot foot = feet.foot(scan.triangles()[3 * bare[bare.length / 2]]);
        worst = new Spot(foot.piece(), foot.formed(), foot.flat(), missing);
      }
    }
    return Optional.ofNullable(worst);
  }

  private static int[] turned(Mesh scan, ScanProjection feet) {
    Mesh result = feet.result.mesh;
    Vec3[] normals = new Vec3[result.triangleCount()];
    Arrays.setAll(normals, triangle -> result.areaVector(triangle).unit());
    int[] corners = scan.triangles();
    return IntStream.range(0, scan.triangleCount())
        .parallel()
        .filter(
            triangle -> {
              Vec3 facing = scan.areaVector(triangle);
              double turned = TURNED * facing.length();
              return facing.dot(normals[feet.triangle(corners[3 * triangle])]) < turned
                  && facing.dot(normals[feet.triangle(corners[3 * triangle + 1])]) < turned
                  && facing.dot(normals[feet.triangle(corners[3 * triangle + 2])]) < turned;
            })
        .toArray();
  }

  /** The widest patches first. Twice the area over the border is the width of a strip. */
  private static List<Patch> patches(Mesh scan, int[] turned) {
    if (turned.length == 0) {
      return List.of();
    }
    int[] corners = new int[3 * turned.length];
    Arrays.setAll(corners, i -> scan.triangles()[3 * turned[i / 3] + i % 3]);
    Mesh layers = new Mesh(scan.points(), corners);
    MeshTopology topology = MeshTopology.of(layers);
    MeshTopology.Parts parts = topology.parts();
    double[] area = new double[parts.count()];
    double[] border = new double[parts.count()];
    for (int edge = 0; edge < corners.length; edge++) {
      int part = parts.ofTriangle()[edge / 3];
      area[part] += layers.area(edge / 3) / 3;
      if (topology.isBorder(edge)) {
        border[part] +=
            layers.vertex(topology.from(edge)).distance(layers.vertex(topology.to(edge)));
      }
    }
    IntToDoubleFunction width =
        part -> Math.min(2 * area[part] / border[part], Math.sqrt(area[part]));
    return IntStream.range(0, parts.count())
        .boxed()
        .sorted(Comparator.comparingDouble(part -> -width.applyAsDouble(part)))
        .limit(MOST_PATCHES)
        .map(
            part ->
                new Patch(
                    IntStream.range(0, turned.length)
                        .filter(i -> parts.ofTriangle()[i] == part)
                        .map(i -> turned[i])
                        .toArray(),
                    width.applyAsDouble(part)))
        .toList();
  }

  /**
   * Whether the result has a layer that faces as the triangle does, nearly as close as the one that
   * faces away. Where layers lie closer than the result keeps to them, the nearest is not its own.
   */
  private static boolean hasOwnLayer(Mesh scan, int triangle, ScanProjection feet) {
    Cancellation.check();
    int vertex = scan.triangles()[3 * triangle];
    Vec3 facing = scan.areaVector(triangle).unit();
    Mesh result = feet.result.mesh;
    Vec3 at = feet.point(vertex);
    double reach = 2 * (feet.distance(vertex) + feet.usual);
    IntList corners = new IntList();
    for (int other = 0; other < result.triangleCount(); other++) {
      Vec3 first = result.corner(other, 0);
      double size =
          Math.max(
              first.distance(result.corner(other, 1)), first.distance(result.corner(other, 2)));
      if (first.distance(at) <= reach + size
          && result.areaVector(other).unit().dot(facing) > -TURNED) {
        for (int corner = 0; corner < 3; corner++) {
          corners.add(result.triangles()[3 * other + corner]);
        }
      }
    }
    return corners.size() > 0
        && MeshLocator.of(new Mesh(result.points(), corners.toArray())).closest(at).distance()
            <= reach;
  }
}
