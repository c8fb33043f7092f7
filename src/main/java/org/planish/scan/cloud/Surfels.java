package org.planish.scan.cloud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.HeightPatch;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.Plane;
import org.planish.support.DoubleList;
import org.planish.support.Parallel;

/**
 * Sites as small discs of surface: without outliers, moved onto the patch that their neighbours
 * span, with its normal in either direction. Those beside a sharp crease move onto it, and have a
 * disc on each side, so that the mesh has edges along the crease and does not cut it off.
 */
final class Surfels {
  private static final int NEIGHBOURS = 24;
  private static final int PATCH_POINTS = 18;

  /** Beside a crease, each of its two faces needs enough neighbours. */
  private static final int CREASE_NEIGHBOURS = 40;

  /** A site is alone when its neighbours are this many times farther than is typical. */
  private static final double LONELY = 4;

  /**
   * A site moves onto a crease from this many spacings away, and keeps this many from the next on
   * it.
   */
  private static final double TO_CREASE = 0.8;

  private static final double ALONG_CREASE = 0.6;

  /**
   * One site.
   *
   * @param normals one, or on a crease two
   * @param faceted whether it was found to lie on one of two sheets, or on both
   * @param spacing the side of the square that a site has to itself here
   * @param offSurface how far it stands off a surface that is smooth without it
   */
  record Surfel(
      Vec3 point, List<Vec3> normals, boolean faceted, double spacing, double offSurface) {
    boolean isOnCrease() {
      return normals.size() > 1;
    }
  }

  final double[] points;
  final int[][] neighbours;

  /** At a border half the neighbours are missing, so this spacing comes from those farther in. */
  final double[] spacing;

  private final List<Surfel> surfels;

  private Surfels(List<Surfel> surfels) {
    this.surfels = surfels;
    points = positions(surfels);
    neighbours = new int[surfels.size()][];
    spacing = new double[surfels.size()];
    KdTree tree = KdTree.of(points);
    forEach(
        surfels.size(),
        site -> {
          neighbours[site] =
              nearest(tree, points, site, get(site).faceted() ? CREASE_NEIGHBOURS : NEIGHBOURS);
          double[] near = new double[neighbours[site].length];
          Arrays.setAll(near, i -> get(neighbours[site][i]).spacing());
          Arrays.sort(near);
          spacing[site] = near[near.length / 3];
        });
  }

  static Surfels of(double[] sites, double noise) {
    double[] kept = sites;
    List<Surfel> fitted = fit(kept, noise);
    for (int round = 0; round < 2; round++) {
      double[] fewer = withoutOutliers(kept, fitted, noise);
      // A few strays hardly change their neighbours' patches, but must not become corners.
      if (fewer.length == kept.length || fewer.length < 3 * PATCH_POINTS) {
        break;
      }
      kept = fewer;
      fitted = fit(kept, noise);
    }
    return new Surfels(spacedAlongCreases(fitted));
  }

  int count() {
    return spacing.length;
  }

  Surfel get(int site) {
    return surfels.get(site);
  }

  private static List<Surfel> fit(double[] sites, double noise) {
    KdTree tree = KdTree.of(sites);
    Surfel[] fitted = new Surfel[sites.length / 3];
    forEach(fitted.length, site -> fitted[site] = fit(sites, tree, site, noise));
    return List.of(fitted);
  }

  private static Surfel fit(double[] sites, KdTree tree, int site, double noise) {
    int[] near = nearest(tree, sites, site, NEIGHBOURS);
    Vec3 at = Vec3.at(sites, site);
    double spacing =
        at.distance(Vec3.at(sites, near[near.length - 1])) * Math.sqrt(Math.PI / near.length);
    int count = Math.min(near.length, PATCH_POINTS);
    HeightPatch patch = new HeightPatch(sites, near, count, terms(count));
    double offSurface = 0;
    if (patch.scatter() > 2 * noise + 0.03 * spacing && count == PATCH_POINTS) {
      // An outlier, a crease or the next layer of a roll.
      int[] others = Arrays.copyOfRange(near, 1, near.length);
      HeightPatch without = new HeightPatch(sites, others, others.length, terms(others.length));
      double height = Math.abs(without.above(at));
      offSurface = height > 5 * without.scatter() ? height : 0;
      int[] wide = nearest(tree, sites, site, CREASE_NEIGHBOURS);
      Facets facets =
          offSurface > 0
              ? null
              : Facets.round(
                  sites,
                  wide,
                  new HeightPatch(sites, wide, wide.length, HeightPatch.QUADRATIC).scatter(),
                  spacing);
      if (facets != null) {
        return faceted(at, facets, spacing, noise);
      }
    }
    return new Surfel(
        lowered(at, patch.plane(), patch.above(at), noise),
        List.of(patch.plane().normal()),
        false,
        spacing,
        offSurface);
  }

  private static Surfel faceted(Vec3 at, Facets facets, double spacing, double noise) {
    Plane own = facets.own();
    Plane other = facets.other();
    Vec3 crease = facets.creaseNear(at);
    return crease != null && other != null && crease.distance(at) < TO_CREASE * spacing
        ? new Surfel(crease, List.of(own.normal(), other.normal()), true, spacing, 0)
        : new Surfel(
            lowered(at, own, own.height(at), noise), List.of(own.normal()), true, spacing, 0);
  }

  /** A site moves no farther than noise explains. */
  private static Vec3 lowered(Vec3 at, Plane plane, double height, double noise) {
    return at.minus(plane.normal().times(Math.max(-3 * noise, Math.min(3 * noise, height))));
  }

  private static int terms(int count) {
    return count >= 2 * HeightPatch.QUADRATIC ? HeightPatch.QUADRATIC : HeightPatch.FLAT;
  }

  private static double[] withoutOutliers(double[] sites, List<Surfel> fitted, double noise) {
    double typical = Noise.median(fitted.stream().mapToDouble(Surfel::spacing).toArray());
    DoubleList kept = new DoubleList(sites.length);
    for (int site = 0; site < fitted.size(); site++) {
      Surfel surfel = fitted.get(site);
      if (surfel.spacing() < LONELY * typical && surfel.offSurface() < 5 * noise + 0.3 * typical) {
        kept.add(sites[3 * site], sites[3 * site + 1], sites[3 * site + 2]);
      }
    }
    return kept.drain();
  }

  /** Sites came onto a crease from both sides. Those that crowd an earlier one go. */
  private static List<Surfel> spacedAlongCreases(List<Surfel> fitted) {
    List<Surfel> onCreases = fitted.stream().filter(Surfel::isOnCrease).toList();
    List<Surfel> spaced = new ArrayList<>(fitted);
    spaced.removeIf(Surfel::isOnCrease);
    double[] points = positions(onCreases);
    KdTree tree = KdTree.of(points);
    BitSet kept = new BitSet();
    for (int site = 0; site < onCreases.size(); site++) {
      Surfel surfel = onCreases.get(site);
      if (Arrays.stream(nearest(tree, points, site, NEIGHBOURS))
          .filter(kept::get)
          .allMatch(
              other ->
                  Vec3.at(points, other).distance(surfel.point())
                      > ALONG_CREASE * surfel.spacing())) {
        kept.set(site);
        spaced.add(surfel);
      }
    }
    return spaced.size() < 3 ? fitted : spaced;
  }

  private static double[] positions(List<Surfel> surfels) {
    double[] points = new double[3 * surfels.size()];
    for (int site = 0; site < surfels.size(); site++) {
      surfels.get(site).point().store(points, site);
    }
    return points;
  }

  /** The site itself, and so many others. */
  private static int[] nearest(KdTree tree, double[] points, int site, int others) {
    int[] near = new int[Math.min(points.length / 3, others + 1)];
    tree.nearest(
        points[3 * site],
        points[3 * site + 1],
        points[3 * site + 2],
        near,
        new double[near.length]);
    return near;
  }

  private static void forEach(int count, IntConsumer action) {
    Parallel.forRanges(count, 1024, (from, to) -> IntStream.range(from, to).forEach(action));
  }
}
