package org.planish.report.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec3;
import org.planish.pattern.MeshPieces;
import org.planish.piece.Piece;
import org.planish.piece.Result;

class CombinedMeshTest {
  @Test
  void eachFaceOfAFoldedPieceKeepsItsOwnNormalAndTheValuesAtTheFold() {
    Piece piece = MeshPieces.folded();
    CombinedMesh combined = CombinedMesh.of(List.of(piece), List.of(piece.mesh()));
    double[] heights =
        IntStream.range(0, piece.mesh().vertexCount())
            .mapToDouble(v -> piece.mesh().formed()[3 * v + 2])
            .toArray();

    double[] normals = Step.of(Result.of(List.of(piece))).get(0).on(combined).skin().normals();
    double[] values = combined.values(index -> heights);

    int[] corners = combined.mesh().triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      assertThat(Vec3.at(normals, corners[corner]).angleTo(combined.mesh().areaVector(corner / 3)))
          .isLessThan(1e-6);
      assertThat(values[corners[corner]]).isEqualTo(combined.mesh().vertex(corners[corner]).z());
    }
  }
}
