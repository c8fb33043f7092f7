package org.planish.piece.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * The part of a scan that a result is meant to make: all of it, but for the points that are nearer
 * to what was discarded, or to an open joint, than to the pieces.
 */
public final class KeptPart {
  private static final int GRAIN = 8192;

  private final MeshLocator pieces;
  private final MeshLocator discarded;
  private final boolean whole;

  /** Open joints are narrower than a scan's triangles, so only points are left out for them. */
  private final boolean keepsTriangles;

  KeptPart(Result result, JoinedPieces joined) {
    pieces = joined.locator;
    Optional<List<Paneling.Joint>> joints = Paneling.jointsOf(result);
    keepsTriangles = joints.isPresent();
    Mesh left = joints.map(Paneling::ribbons).orElseGet(result::discarded);
    whole = left.triangleCount() == 0;
    discarded = whole ? pieces : MeshLocator.of(left);
  }

  /** That part of a mesh or a cloud. A triangle goes by its middle. */
  public static Mesh of(Mesh scan, Result result) {
    return result.discarded().triangleCount() == 0
        ? scan
        : new KeptPart(result, new JoinedPieces(result.pieces())).of(scan);
  }

  boolean contains(Vec3 point) {
    return whole || margin(point) >= 0;
  }

  /** The kept ones of some x, y, z triples; all of them if none is. */
  double[] of(double[] points) {
    if (whole) {
      return points;
    }
    int[] kept = kept(points.length / 3, i -> Vec3.at(points, i));
    return kept.length == 0 ? points : gathered(points, kept);
  }

  /** The mesh itself if nothing of it is discarded, or all. */
  Mesh of(Mesh scan) {
    if (whole || (keepsTriangles && scan.triangleCount() > 0)) {
      return scan;
    }
    if (scan.triangleCount() == 0) {
      return new Mesh(of(scan.points()), scan.triangles());
    }
    int[] kept =
        kept(
            scan.triangleCount(),
            t -> scan.corner(t, 0).plus(scan.corner(t, 1)).plus(scan.corner(t, 2)).times(1.0 / 3));
    int[] numberPlusOne = new int[scan.vertexCount()];
    IntList used = new IntList();
    int[] corners = new int[3 * kept.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = scan.triangles()[3 * kept[corner / 3] + corner % 3];
      if (numberPlusOne[vertex] == 0) {
        used.add(vertex);
        numberPlusOne[vertex] = used.size();
      }
      corners[corner] = numberPlusOne[vertex] - 1;
    }
    return kept.length == 0 ? scan : new Mesh(gathered(scan.points(), used.toArray()), corners);
  }

  /**
   * The margin changes at most twice as fast as the place, so one look serves the points round it.
   */
  private int[] kept(int count, IntFunction<Vec3> points) {
    boolean[] kept = new boolean[count];
    Parallel.forRanges(
        count,
        GRAIN,
        (from, to) -> {
          Vec3 looked = Vec3.ZERO;
          double margin = 0;
          for (int i = from; i < to; i++) {
            Vec3 point = points.apply(i);
            if (Math.abs(margin) <= 2 * point.distance(looked)) {
              looked = point;
              margin = margin(point);
            }
            kept[i] = margin >= 0;
          }
        });
    return IntStream.range(0, count).filter(i -> kept[i]).toArray();
  }

  private double margin(Vec3 point) {
    return discarded.closest(point).distance() - pieces.closest(point).distance();
  }

  private static double[] gathered(double[] points, int[] indices) {
    double[] chosen = new double[3 * indices.length];
    Arrays.setAll(chosen, i -> points[3 * indices[i / 3] + i % 3]);
    return chosen;
  }
}
