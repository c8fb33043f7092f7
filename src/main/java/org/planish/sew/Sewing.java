package org.planish.sew;

import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.History;
import org.planish.piece.NeutralLayer;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.Progress;

/**
 * All pieces of a graph, shaped and flattened. It does not promise that the limits are met: measure
 * the result.
 *
 * @param sheet the mesh as it lay on the scan
 * @param formed x, y and z of each of its vertices
 * @param flat x and y of each of its flat vertices
 * @param strainUse the greatest share of a strain limit that each piece takes
 */
public record Sewing(
    SeamedMesh sheet,
    double[] formed,
    double[] flat,
    NeutralLayer layer,
    PieceDistances distances,
    double[] strainUse,
    History history,
    SolveState state) {
  /** Solves a mesh whose pieces can each be unfolded: none is closed, or has a handle. */
  public static Sewing of(
      ScanSurface scan, SeamedMesh sheet, SewOptions options, Progress progress) {
    return new SewingSolve(scan, sheet, options, Pace.THOROUGH, null).solve(progress);
  }

  /** Solves one face, of which some is settled already. */
  public static Sewing pinned(ScanSurface scan, SeamedMesh sheet, SewOptions options, Pins pins) {
    return new SewingSolve(
            new SewingProblem(scan, sheet, options, pins), options, Pace.THOROUGH, null)
        .solve(Progress.NONE);
  }

  /** Solves another mesh of the same scan, starting from this solution. */
  public Sewing again(ScanSurface scan, SeamedMesh other, SewOptions options, Progress progress) {
    return new SewingSolve(scan, other, options, Pace.THOROUGH, state).solve(progress);
  }

  /** Whether the face side is mostly the outside of the bends: there, normals spread apart. */
  public boolean isMostlyConvex() {
    Mesh faces = sheet.parted(sheet.faceVertices());
    double[] normals = faces.vertexNormals();
    int[] corners = faces.triangles();
    double spreading = 0;
    for (int edge = 0; edge < corners.length; edge++) {
      int to = corners[MeshTopology.next(edge)];
      Vec3 step = faces.vertex(to).minus(faces.vertex(corners[edge]));
      spreading += step.dot(Vec3.at(normals, to).minus(Vec3.at(normals, corners[edge])));
    }
    return spreading > 0;
  }
}
