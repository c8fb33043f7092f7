package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * One side of a part, and how closely it follows its ideal shape. Lengths are in mm.
 *
 * @param noise the standard deviation of its vertices
 * @param tolerance the job's, which caps what may pass for flat or round
 */
record Skin(MeshTopology topology, double noise, double thickness, double tolerance) {
  /** What the rounding of a CAD file's numbers may leave, in mm. */
  static final double FINEST = 0.002;

  private static final int PROBES = 4000;

  /** Three in ten normally distributed values lie within so many standard deviations. */
  private static final double THIRD_DECILE = 0.385;

  /**
   * The noise of a mesh, from how far pairs of triangles are from flat. Unlike a fit of patches,
   * this finds none in a coarse CAD mesh.
   */
  static double noiseOf(MeshTopology topology) {
    Mesh mesh = topology.mesh();
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> probes = new ArrayList<>();
    double total = 0;
    for (int i = 0; i < PROBES; i++) {
      int edge = mesh.longestEdge(random.nextInt(mesh.triangleCount()));
      if (!topology.isBorder(edge)) {
        Vec3 a = mesh.vertex(topology.from(edge));
        Vec3 b = mesh.vertex(topology.to(edge)).minus(a);
        Vec3 c = mesh.vertex(topology.to(MeshTopology.next(edge))).minus(a);
        Vec3 d = mesh.vertex(topology.to(MeshTopology.next(topology.opposite(edge)))).minus(a);
        double[] faces = {
          b.cross(c).length(),
          b.cross(d).length(),
          c.cross(d).length(),
          c.minus(b).cross(d.minus(b)).length()
        };
        probes.add(
            new double[] {
              Math.abs(b.cross(c).dot(d)) / Math.sqrt(SmallFit.dot(faces, faces)), faces[0]
            });
        total += faces[0];
      }
    }
    probes.sort(Comparator.comparingDouble(probe -> probe[0]));
    double passed = 0;
    for (double[] probe : probes) {
      passed += probe[1];
      if (passed >= 0.3 * total) {
        return probe[0] / THIRD_DECILE;
      }
    }
    return 0;
  }

  Mesh mesh() {
    return topology.mesh();
  }

  Skin on(Mesh other) {
    return new Skin(MeshTopology.of(other), noise, thickness, tolerance);
  }

  /** How far a flange's vertices may lie from its plane. A scanned flange is never quite flat. */
  double flatness() {
    return Math.max(4 * Math.max(noise, FINEST), Math.min(20 * noise, 0.3 * tolerance));
  }

  /** What a bend of this radius may be out of round, on top of the noise. */
  double roundness(double radius) {
    return Math.min(0.005 * radius + flatness() / 4, Math.max(FINEST, tolerance / 4));
  }

  /** The triangle across a half-edge; negative at the border. */
  int across(int halfEdge) {
    return topology.isBorder(halfEdge) ? -1 : topology.opposite(halfEdge) / 3;
  }

  Vec3 start(int halfEdge) {
    return mesh().vertex(topology.from(halfEdge));
  }

  Vec3 step(int halfEdge) {
    return mesh().vertex(topology.to(halfEdge)).minus(start(halfEdge));
  }

  /** Both ends of each half-edge. */
  List<Vec3> ends(int[] halfEdges) {
    return IntStream.of(halfEdges)
        .boxed()
        .flatMap(edge -> Stream.of(start(edge), start(edge).plus(step(edge))))
        .toList();
  }

  double distance(int halfEdge, Vec3 point) {
    Vec3 step = step(halfEdge);
    Vec3 offset = point.minus(start(halfEdge));
    return offset.distance(step.times(Math.max(0, Math.min(1, offset.dot(step) / step.dot(step)))));
  }

  double length(int[] halfEdges) {
    return IntStream.of(halfEdges).mapToDouble(mesh()::edgeLength).sum();
  }

  double area(int[] triangles) {
    return IntStream.of(triangles).mapToDouble(mesh()::area).sum();
  }

  /**
   * What is less than this across is no face of its own: a few thicknesses, or many times the
   * noise.
   */
  double crumb() {
    return Math.max(6 * thickness, 40 * flatness());
  }

  /** The half-edges of some triangles. */
  static IntStream edges(int[] triangles) {
    return IntStream.range(0, 3 * triangles.length).map(i -> 3 * triangles[i / 3] + i % 3);
  }

  /** The triangles' vertices, each once, or an even choice of them if there are too many. */
  List<Vec3> points(int[] triangles, int most) {
    BitSet used = new BitSet();
    for (int triangle : triangles) {
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        used.set(topology.from(corner));
      }
    }
    return IntStream.of(some(used.stream().toArray(), most)).mapToObj(mesh()::vertex).toList();
  }

  /** One at random from each equal share, so that the rows of a grid do not show through. */
  static int[] some(int[] all, int most) {
    if (all.length <= most) {
      return all;
    }
    SplittableRandom random = new SplittableRandom(1);
    long count = all.length;
    return IntStream.range(0, most)
        .map(i -> all[(int) random.nextLong(count * i / most, count * (i + 1) / most)])
        .toArray();
  }

  /** The connected groups of some triangles. */
  List<int[]> groups(int[] triangles) {
    BitSet left = new BitSet();
    IntStream.of(triangles).forEach(left::set);
    List<int[]> groups = new ArrayList<>();
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      IntList group = new IntList();
      group.add(seed);
      left.clear(seed);
      for (int head = 0; head < group.size(); head++) {
        for (int k = 0; k < 3; k++) {
          int next = across(3 * group.get(head) + k);
          if (next >= 0 && left.get(next)) {
            left.clear(next);
            group.add(next);
          }
        }
      }
      groups.add(group.toArray());
    }
    return groups;
  }
}
