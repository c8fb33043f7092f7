package org.planish.seam;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Noise;

/** A scan's mended mesh, with what all work on its lines asks of it. Lengths are in mm. */
public final class ScanSurface {
  private static final int SAMPLES = 100;

  /** The angle, in radians, that rounding in a file leaves between triangles of one plane. */
  private static final double COPLANAR = 1e-5;

  /** A scan of so many vertices has a few for each one of the mesh that is solved. */
  private static final int DENSE = 7000;

  private final MeshTopology topology;
  private final double[] areaBefore;
  private final double size;
  private final double noise;
  private @Nullable MeshLocator locator;

  private ScanSurface(Mesh mesh) {
    topology = MeshTopology.of(mesh);
    areaBefore = new double[mesh.triangleCount() + 1];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      areaBefore[triangle + 1] = areaBefore[triangle] + mesh.area(triangle);
    }
    size = Math.sqrt(areaBefore[mesh.triangleCount()]);
    noise = isModelled() ? 0 : Noise.of(topology);
  }

  /**
   * Whether most of the area is exactly flat. The features of such a mesh must not pass for noise.
   */
  private boolean isModelled() {
    int flat = 0;
    for (int k = 0; k < SAMPLES && size > 0; k++) {
      int triangle = triangleAt((k + 0.5) / SAMPLES);
      Vec3 normal = mesh().areaVector(triangle).unit();
      boolean coplanar = false;
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        coplanar |=
            !topology.isBorder(edge)
                && mesh().areaVector(topology.opposite(edge) / 3).unit().distance(normal)
                    < COPLANAR;
      }
      flat += coplanar ? 1 : 0;
    }
    return 2 * flat > SAMPLES;
  }

  /** The surface of a manifold, oriented mesh, which may have several parts. */
  public static ScanSurface of(Mesh mesh) {
    return new ScanSurface(mesh);
  }

  public Mesh mesh() {
    return topology.mesh();
  }

  public MeshTopology topology() {
    return topology;
  }

  /** The root of the area. */
  public double size() {
    return size;
  }

  /** The standard deviation of the vertices across the surface. */
  public double noise() {
    return noise;
  }

  /**
   * The part of the noise that lines and coarser meshes may pass over. In a scan that is hardly
   * finer than they are, what looks like noise is mostly its shape.
   */
  public double blur() {
    return noise * Math.min(1, (double) mesh().vertexCount() / DENSE);
  }

  /** The triangle at a share of the area, from 0 to 1: even shares give an even sample. */
  public int triangleAt(double share) {
    int found = Arrays.binarySearch(areaBefore, share * size * size);
    return Math.min(areaBefore.length - 2, found < 0 ? -found - 2 : found);
  }

  /** Made when first asked for, since a sheet without lines never needs it. */
  public synchronized MeshLocator locator() {
    locator = Objects.requireNonNullElseGet(locator, () -> MeshLocator.of(mesh()));
    return locator;
  }
}
