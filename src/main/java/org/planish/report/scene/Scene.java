package org.planish.report.scene;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.pattern.Pattern;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Tessellator;
import org.planish.piece.measure.CoarseScan;
import org.planish.piece.measure.KeptPart;
import org.planish.report.Findings;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.support.Parallel;

/**
 * A run's geometry, ready to be shown.
 *
 * @param pieces the very triangles that were measured and exported
 */
public record Scene(Findings findings, CombinedMesh pieces, Viewpoint view, List<Step> steps) {
  private static final int SKETCH_TRIANGLES = 6000;
  private static final double SKETCH_STRAIN = 2e-5;

  public static Scene of(Findings findings) {
    CombinedMesh pieces =
        CombinedMesh.of(findings.pieces(), findings.pieces().stream().map(Piece::mesh).toList());
    return new Scene(
        findings,
        pieces,
        Viewpoint.showing(pieces.mesh(), rightInThePattern(findings)),
        Step.of(findings.result()));
  }

  /** The way that a lone piece's pattern runs in space, so that both pictures can lie alike. */
  private static Vec3 rightInThePattern(Findings findings) {
    if (findings.pieces().size() > 1) {
      return Vec3.ZERO;
    }
    PieceMesh mesh = findings.pieces().get(0).mesh();
    double[] flat = findings.pattern().blanks().get(0).placement().apply(mesh.flat());
    int left = 0;
    int right = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      left = flat[2 * vertex] < flat[2 * left] ? vertex : left;
      right = flat[2 * vertex] > flat[2 * right] ? vertex : right;
    }
    return Vec3.at(mesh.formed(), right).minus(Vec3.at(mesh.formed(), left)).unit();
  }

  public Pattern layout() {
    return findings.pattern();
  }

  public double diagonal() {
    return findings.measures().diagonal();
  }

  /** The pieces with fewer triangles, for pictures of the shape alone. */
  public CombinedMesh sketch() {
    List<Piece> all = findings.pieces();
    List<PieceMesh> meshes =
        Parallel.map(
            all.size(),
            index -> {
              Piece piece = all.get(index);
              double share =
                  findings.measures().pieces().get(index).flatArea()
                      / findings.measures().flatArea();
              int most = (int) (SKETCH_TRIANGLES * share) + 200;
              return piece.form() instanceof MeshForm || piece.mesh().triangleCount() < 3 * most
                  ? piece.mesh()
                  : Tessellator.tessellate(
                      piece.form(), piece.trim(), piece.folds(), SKETCH_STRAIN, most);
            });
    return CombinedMesh.of(all, meshes);
  }

  /** The scan without what is discarded, thinned to about so many triangles if it has many more. */
  public ShadedMesh scan(int triangles) {
    Mesh mesh = KeptPart.of(findings.scan().mesh(), findings.result());
    if (mesh.triangleCount() <= 2 * triangles) {
      return ShadedMesh.of(mesh);
    }
    double cell = Math.sqrt(2 * findings.measures().scanArea() / triangles);
    return ShadedMesh.of(withoutUnusedVertices(CoarseScan.collapsed(mesh, cell)));
  }

  private static Mesh withoutUnusedVertices(Mesh mesh) {
    int[] numberPlusOne = new int[mesh.vertexCount()];
    int[] triangles = mesh.triangles().clone();
    double[] points = new double[3 * Math.min(triangles.length, mesh.vertexCount())];
    int count = 0;
    for (int i = 0; i < triangles.length; i++) {
      if (numberPlusOne[triangles[i]] == 0) {
        mesh.vertex(triangles[i]).store(points, count);
        numberPlusOne[triangles[i]] = ++count;
      }
      triangles[i] = numberPlusOne[triangles[i]] - 1;
    }
    return new Mesh(Arrays.copyOf(points, 3 * count), triangles);
  }
}
