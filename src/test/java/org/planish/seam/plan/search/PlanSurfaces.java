package org.planish.seam.plan.search;

import org.planish.geometry.Mesh;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;

/** Coarse surfaces to plan on. */
final class PlanSurfaces {
  private PlanSurfaces() {}

  static PlanSurface of(Mesh mesh, int vertices) {
    MeshSizing sizing = MeshSizing.of(mesh.area(), vertices, 0.55);
    return new PlanSurface(
        SeamedMesh.of(ScanSurface.of(mesh), SeamGraph.EMPTY, sizing), sizing.spacing());
  }
}
