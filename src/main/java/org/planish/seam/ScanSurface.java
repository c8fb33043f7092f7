package org.planish.seam;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.scan.repair.Noise;

/** A scan's mended mesh, with what all work on its lines asks of it. Lengths are in mm. */
public final class ScanSurface {
  private final MeshTopology topology;
  private final double size;
  private final double noise;
  private @Nullable MeshLocator locator;

  private ScanSurface(Mesh mesh) {
    topology = MeshTopology.of(mesh);
    size = Math.sqrt(mesh.area());
    noise = Noise.of(topology);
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

  /** Made when first asked for, since a sheet without lines never needs it. */
  public synchronized MeshLocator locator() {
    locator = Objects.requireNonNullElseGet(locator, () -> MeshLocator.of(mesh()));
    return locator;
  }
}
