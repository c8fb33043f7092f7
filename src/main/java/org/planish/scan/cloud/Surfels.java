package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.HeightPatch;
import org.planish.scan.repair.Noise;
import org.planish.support.DoubleList;
import org.planish.support.Parallel;

/**
 * Sites as small discs of surface: without outliers, moved onto the patch that their neighbours
 * span, with its normal in either direction.
 */
final class Surfels {
  private static final int NEIGHBOURS = 24;
  private static final int PATCH_POINTS = 18;

  /** A site is alone when its neighbours are this many times farther than is typical. */
  private static final double LONELY = 4;

  final double[] points;
  final double[] normals;
  final int[][] neighbours;

  /** The side of the square that a site has to itself, about each site. */
  final double[] spacing;

  private final double[] offSurface;
  private final double[] smoothed;

  private Surfels(double[] sites, double noise) {
    points = sites;
    int count = sites.length / 3;
    normals = new double[sites.length];
    smoothed = new double[sites.length];
    neighbours = new int[count][Math.min(count, NEIGHBOURS + 1)];
    spacing = new double[count];
    offSurface = new double[count];
    KdTree tree = KdTree.of(sites);
    Parallel.forRanges(
        count,
        1024,
        (from, to) -> {
          double[] squared = new double[NEIGHBOURS + 1];
          for (int site = from; site < to; site++) {
            Vec3 at = Vec3.at(sites, site);
            int found = tree.nearest(at.x(), at.y(), at.z(), neighbours[site], squared);
            spacing[site] = Math.sqrt(Math.PI * squared[found - 1] / found);
            fit(site, noise);
          }
        });
  }

  static Surfels of(double[] sites, double noise) {
    Surfels surfels = new Surfels(sites, noise);
    for (int round = 0; round < 2; round++) {
      double[] kept = surfels.withoutOutliers(noise);
      // A few strays hardly change their neighbours' patches, but must not become corners.
      if (kept.length == surfels.points.length || kept.length < 3 * PATCH_POINTS) {
        break;
      }
      surfels = new Surfels(kept, noise);
    }
    System.arraycopy(surfels.smoothed, 0, surfels.points, 0, surfels.points.length);
    surfels.evenSpacingAtBorders();
    return surfels;
  }

  int count() {
    return spacing.length;
  }

  private void fit(int site, double noise) {
    int[] near = neighbours[site];
    Vec3 at = Vec3.at(points, site);
    int count = Math.min(near.length, PATCH_POINTS);
    HeightPatch patch = new HeightPatch(points, near, count, terms(count));
    offSurface[site] = 0;
    if (patch.scatter() > 2 * noise + 0.03 * spacing[site] && count == PATCH_POINTS) {
      // An outlier, a fold or the next layer of a roll: try without the site and without far ones.
      int[] others = Arrays.copyOfRange(near, 1, near.length);
      HeightPatch without = new HeightPatch(points, others, others.length, terms(others.length));
      double height = Math.abs(without.above(at));
      offSurface[site] = height > 5 * without.scatter() ? height : 0;
      HeightPatch narrow = new HeightPatch(points, near, PATCH_POINTS / 2, terms(0));
      patch = narrow.scatter() < 0.3 * patch.scatter() && isWide(near, narrow) ? narrow : patch;
    }
    double move = Math.max(-3 * noise, Math.min(3 * noise, patch.above(at)));
    at.minus(patch.plane().normal().times(move)).store(smoothed, site);
    patch.plane().normal().store(normals, site);
  }

  /** Whether the nearest points span a plane, and do not all lie along one scan line. */
  private boolean isWide(int[] near, HeightPatch patch) {
    Vec3 at = patch.plane().point();
    Vec3 along = Vec3.at(points, near[PATCH_POINTS / 2 - 1]).minus(at);
    return IntStream.range(0, PATCH_POINTS / 2)
        .anyMatch(
            i -> Vec3.at(points, near[i]).minus(at).cross(along).length() > 0.4 * along.dot(along));
  }

  private static int terms(int count) {
    return count >= 2 * HeightPatch.QUADRATIC ? HeightPatch.QUADRATIC : HeightPatch.FLAT;
  }

  private double[] withoutOutliers(double noise) {
    double typical = Noise.median(spacing.clone());
    DoubleList kept = new DoubleList(points.length);
    for (int site = 0; site < count(); site++) {
      if (spacing[site] < LONELY * typical && offSurface[site] < 5 * noise + 0.3 * typical) {
        kept.add(points[3 * site], points[3 * site + 1], points[3 * site + 2]);
      }
    }
    return kept.drain();
  }

  /** At a border half the neighbours are missing, so the spacing comes from those farther in. */
  private void evenSpacingAtBorders() {
    double[] own = spacing.clone();
    double[] near = new double[neighbours[0].length];
    for (int site = 0; site < count(); site++) {
      for (int i = 0; i < near.length; i++) {
        near[i] = own[neighbours[site][i]];
      }
      Arrays.sort(near);
      spacing[site] = near[near.length / 3];
    }
  }
}
