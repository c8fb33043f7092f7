package org.planish.scan.cloud;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.HeightPatch;
import org.planish.scan.repair.Noise;

/**
 * How finely and how truly a cloud samples its surface.
 *
 * @param spacing the side of the square that a typical point has to itself
 * @param noise the standard deviation across the surface
 * @param shortfall how far inside the true edge the outermost points lie, on average
 */
public record Sampling(double spacing, double noise, double shortfall) {
  private static final int MOST_POINTS = 100_000;

  /** A sheet is at least so many spacings thick, or its two sides cannot be told apart. */
  private static final double THINNEST = 2;

  private static final int PATCHES = 200;
  private static final int LEAST_NEIGHBOURS = 25;

  /** Measured in small patches, widened until they are flat rather than balls of noise. */
  static Sampling of(double[] cloud) {
    double[] points = some(cloud, MOST_POINTS);
    int count = points.length / 3;
    KdTree tree = KdTree.of(points);
    for (int wanted = LEAST_NEIGHBOURS; ; wanted *= 3) {
      int[] near = new int[Math.min(wanted, count)];
      double[] squared = new double[near.length];
      double[] radii = new double[PATCHES];
      double[] scatters = new double[PATCHES];
      double evenness = 0;
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < PATCHES; i++) {
        Vec3 at = Vec3.at(points, random.nextInt(count));
        tree.nearest(at.x(), at.y(), at.z(), near, squared);
        int[] layer =
            ownLayer(points, near, Math.sqrt(Math.PI * squared[near.length - 1] / near.length));
        radii[i] = Math.sqrt(squared[near.length - 1] * near.length / layer.length);
        evenness += Math.sqrt(squared[1] / squared[2]) / PATCHES;
        scatters[i] = new HeightPatch(points, layer, layer.length, HeightPatch.CUBIC).scatter();
      }
      double radius = Noise.median(radii);
      double noise = Noise.median(scatters);
      if (noise < 0.15 * radius || wanted > 200 || 60 * wanted > count) {
        double density = (double) near.length * cloud.length / points.length;
        double spacing = radius * Math.sqrt(Math.PI / density);
        // In rows, a point's two nearest are equally far. Strewn at random, the nearer is at two
        // thirds, and no point lies on the edge itself.
        double strewn = points.length < cloud.length ? 0 : Math.min(1, (0.82 - evenness) / 0.15);
        return new Sampling(spacing, noise, Math.max(0, 0.5 * strewn * spacing - noise));
      }
    }
  }

  /**
   * A point's neighbours, without those on the back of a thin sheet, which would pass for noise.
   */
  private static int[] ownLayer(double[] points, int[] near, double spacing) {
    Facets facets =
        Facets.round(
            points,
            near,
            new HeightPatch(points, near, near.length, HeightPatch.QUADRATIC).scatter(),
            spacing);
    if (facets == null
        || (facets.other() != null
            && !Facets.areParallel(facets.own().normal(), facets.other().normal()))) {
      return near;
    }
    int[] own =
        IntStream.of(near)
            .filter(point -> Math.abs(facets.own().height(Vec3.at(points, point))) < spacing)
            .toArray();
    // The steps of a depth camera lie too close to be a sheet's two sides.

    boolean backed =
        IntStream.of(near)
            .mapToObj(point -> Vec3.at(points, point))
            .filter(point -> Math.abs(facets.own().height(point)) >= spacing)
            .allMatch(point -> Math.abs(facets.own().height(point)) > THINNEST * spacing);
    return backed && own.length > HeightPatch.CUBIC + 2 ? own : near;
  }

  /** All the points, or about the given number of them, picked at random but repeatably. */
  public static double[] some(double[] points, int most) {
    int count = points.length / 3;
    if (count <= most) {
      return points;
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] picked = new double[3 * most];
    for (int i = 0; i < most; i++) {
      int from = (int) ((long) i * count / most);
      int to = (int) ((i + 1L) * count / most);
      System.arraycopy(points, 3 * random.nextInt(from, to), picked, 3 * i, 3);
    }
    return picked;
  }
}
