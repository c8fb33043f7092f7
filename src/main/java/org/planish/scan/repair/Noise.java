package org.planish.scan.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;

/**
 * Estimates a scanner's noise as the median scatter of vertices about small cubic patches. Folds
 * and spikes touch too few patches to count. Noise that is smooth over many vertices passes for
 * shape.
 */
public final class Noise {
  private static final int PATCHES = 400;
  private static final int PATCH_VERTICES = 25;

  /** A mesh with fewer vertices was modelled, and each patch would span its features. */
  private static final int LEAST_VERTICES = 200;

  private Noise() {}

  /** The standard deviation across the surface of a connected mesh. */
  public static double of(MeshTopology topology) {
    Mesh mesh = topology.mesh();
    if (mesh.vertexCount() < LEAST_VERTICES) {
      return 0;
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] scatters = new double[PATCHES];
    for (int i = 0; i < PATCHES; i++) {
      int[] seed = {random.nextInt(mesh.triangleCount())};
      int[] near = Neighbourhood.around(topology, seed, PATCH_VERTICES);
      scatters[i] = new HeightPatch(mesh.points(), near, near.length, HeightPatch.CUBIC).scatter();
    }
    return median(scatters);
  }

  /** The middle one of the values, which get sorted. */
  public static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
