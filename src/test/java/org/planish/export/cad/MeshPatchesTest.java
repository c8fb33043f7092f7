package org.planish.export.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.Written;
import org.planish.export.cad.MeshPatches.Patch;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.MeshPieces;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.pipeline.Job;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.support.Progress;

class MeshPatchesTest {
  @TempDir Path folder;

  /** The piece's patches, which must be simple and cover its pattern once. */
  private static List<Patch> patches(Piece piece) {
    double size = piece.mesh().formedMesh().bounds().diagonal();
    List<Patch> patches = MeshPatches.of((MeshForm) piece.form(), size);
    assertThat(patches).allMatch(patch -> Polygons.of(patch.trim().loops()).isValid());
    assertThat(patches.stream().mapToDouble(patch -> patch.trim().area()).sum())
        .isCloseTo(piece.trim().area(), withinPercentage(1e-6));
    return patches;
  }

  /** The IGES file as Planish reads it, which must pass through the piece's vertices. */
  private Mesh readBack(Piece piece) throws IOException {
    Path file =
        Written.file(
            folder.resolve("a.igs"), out -> IgesWriter.write(CadFace.of(List.of(piece)), "a", out));
    Mesh read = Job.of(file).ingest(Progress.NONE).mesh();
    Mesh mesh = piece.mesh().formedMesh();
    MeshLocator locator = MeshLocator.of(read);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      assertThat(locator.closest(mesh.vertex(vertex)).distance())
          .as("at %s", mesh.vertex(vertex))
          .isLessThan(2 * MeshPatches.DISTANCE * mesh.bounds().diagonal());
    }
    assertThat(MeshTopology.of(read).parts().count()).isOne();
    return read;
  }

  @Test
  void aFoldPartsTwoFacesAndStaysSharp() throws IOException {
    assertThat(patches(MeshPieces.folded())).hasSize(2);
    assertThat(readBack(MeshPieces.folded()).area()).isCloseTo(20_000, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.8, 6.2, 6.283})
  void aConeIsOneFaceUpToItsTipHoweverNarrowItsDart(double sector) throws IOException {
    Piece cone = MeshPieces.cone(sector);
    Mesh read = readBack(cone);

    assertThat(CadFace.of(List.of(cone))).hasSize(1);

    assertThat(read.area())
        .isCloseTo(sector * MeshPieces.SLANT * MeshPieces.SLANT / 2, withinPercentage(0.3));
  }

  /** The reader's triangles are too coarse for so fine a tip, so the spline itself is measured. */
  @Test
  void aSlenderConeIsOneFaceThatPassesEveryVertex() {
    Piece cone = MeshPieces.cone(1);
    List<Patch> patches = patches(cone);
    assertThat(patches).hasSize(1);

    SplineSurface surface = patches.get(0).surface();
    Mesh mesh = cone.mesh().formedMesh();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec2 uv = Vec2.at(cone.mesh().flat(), vertex);
      double least = Double.POSITIVE_INFINITY;
      for (int round = 0; round < 4; round++) {
        SurfacePoint at = surface.at(uv.x(), uv.y());
        Vec3 off = mesh.vertex(vertex).minus(at.position());
        least = Math.min(least, off.length());
        uv = uv.plus(at.parameterStep(off));
      }
      assertThat(least).isLessThan(MeshPatches.DISTANCE * mesh.bounds().diagonal());
    }
  }

  @Test
  void aPatternThatLiesOverItselfKeepsBothLayers() throws IOException {
    assertThat(patches(MeshPieces.winding())).hasSizeBetween(2, 6);
    assertThat(readBack(MeshPieces.winding()).area())
        .isCloseTo(3 * Math.PI * 115 * 30, withinPercentage(0.3));
  }
}
