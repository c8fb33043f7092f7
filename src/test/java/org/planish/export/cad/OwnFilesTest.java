package org.planish.export.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.Written;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.pattern.MeshPieces;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.scan.cad.CadReader;

/** Planish reads the STEP and IGES files that it writes. */
class OwnFilesTest {
  @TempDir Path folder;

  private void assertReadBack(String extension, Piece piece, double percent) throws IOException {
    List<CadFace> faces = CadFace.of(List.of(piece));
    Path file =
        Written.file(
            folder.resolve("surface." + extension),
            extension.equals("step")
                ? out -> StepWriter.write(faces, "a", out)
                : out -> IgesWriter.write(faces, "a", out));
    Mesh read = CadReader.read(file).orElseThrow().asScan().mesh();
    Mesh formed = piece.mesh().formedMesh();
    MeshLocator locator = MeshLocator.of(read);
    double agreement = 0;
    for (int triangle = 0; triangle < formed.triangleCount(); triangle++) {
      MeshLocator.Hit hit = locator.closest(formed.centre(triangle));
      agreement += formed.areaVector(triangle).dot(read.areaVector(hit.triangle()).unit());
      assertThat(locator.closest(formed.corner(triangle, 0)).distance())
          .isLessThan(1e-3 * formed.bounds().diagonal());
    }
    double area = piece.form() instanceof MeshForm ? formed.area() : piece.trim().area();
    assertThat(read.area()).as(piece.name()).isCloseTo(area, withinPercentage(percent));
    assertThat(agreement / formed.area()).as("side of %s", piece.name()).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void panelsAndSheets(String extension) throws IOException {
    List<Piece> pieces = new ArrayList<>(ExactFaces.all());
    pieces.add(ExactFaces.rational());
    pieces.addAll(ExactFaces.nearlyDegenerate().subList(0, 8));
    for (Piece piece : pieces) {
      assertReadBack(extension, piece, 0.04);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void sewnAndFoldedPieces(String extension) throws IOException {
    for (Piece piece : List.of(MeshPieces.folded(), MeshPieces.cone(6.283), MeshPieces.winding())) {
      assertReadBack(extension, piece, 0.3);
    }
  }
}
