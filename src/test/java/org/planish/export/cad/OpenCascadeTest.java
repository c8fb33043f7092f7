package org.planish.export.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.OutsideTools;
import org.planish.export.OutsideTools.Face;
import org.planish.export.Written;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.pattern.MeshPieces;
import org.planish.pattern.TestPieces;
import org.planish.piece.ConeForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.scan.read.ScanReader;
import org.planish.spline.Trim;
import org.planish.support.Progress;

@EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
class OpenCascadeTest {
  @TempDir Path folder;

  private Path write(String extension, List<Piece> pieces) throws IOException {
    List<CadFace> faces = CadFace.of(pieces);
    return Written.file(
        folder.resolve("surface." + extension),
        extension.equals("step")
            ? out -> StepWriter.write(faces, Written.AWKWARD_NAME, out)
            : out -> IgesWriter.write(faces, Written.AWKWARD_NAME.repeat(9), out));
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void eachPieceIsOneValidFaceOfItsOwnKindAndArea(String extension) throws IOException {
    List<Piece> pieces = new ArrayList<>(ExactFaces.all());
    pieces.add(ExactFaces.rational().named(Written.AWKWARD_NAME));
    List<Face> faces = OutsideTools.openCascade(write(extension, pieces));

    assertThat(faces).hasSameSizeAs(pieces).allMatch(Face::valid);
    for (int i = 0; i < faces.size(); i++) {
      Trim trim = pieces.get(i).trim();
      assertThat(faces.get(i).area())
          .as("face %d", i)
          .isCloseTo(trim.area(), withinPercentage(0.03));
      assertThat(faces.get(i).loops()).isEqualTo(trim.loops().size());
      assertThat(faces.get(i).tolerance()).as("gaps mended in face %d", i).isLessThan(0.005);
    }
    List<String> round =
        extension.equals("step")
            ? List.of("Cylindrical", "Cylindrical", "Conical", "Conical")
            : Collections.nCopies(4, "Revolution");
    assertThat(faces)
        .extracting(Face::surface)
        .startsWith("Plane")
        .containsSequence(round)
        .endsWith("BSplineSurface");
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void theFacesOfAMeshAreValidAndAddUpToIt(String extension) throws IOException {
    for (Piece piece :
        List.of(
            MeshPieces.folded(),
            MeshPieces.cone(3.8),
            MeshPieces.cone(6.283),
            MeshPieces.winding())) {
      List<Face> faces = OutsideTools.openCascade(write(extension, List.of(piece)));
      assertThat(faces).allMatch(face -> face.valid() && face.tolerance() < 0.005);
      assertThat(faces.stream().mapToDouble(Face::area).sum())
          .isCloseTo(piece.mesh().formedMesh().area(), withinPercentage(0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void panelsThatHardlyBendOrTaperAreValidToo(String extension) throws IOException {
    List<Piece> pieces = ExactFaces.nearlyDegenerate();
    List<Face> faces = OutsideTools.openCascade(write(extension, pieces));

    assertThat(faces)
        .hasSameSizeAs(pieces)
        .allMatch(face -> face.valid() && face.tolerance() < 0.01)
        .allMatch(face -> Math.abs(face.area() / (400 * TestPieces.ELL_AREA) - 1) < 3e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void aShallowConeWithItsApexInsideIsStillOneFace(String extension) throws IOException {
    double[] outline = TestPieces.rectangle(-1200, -1300, 1250, 1200);
    PieceMesh mesh = TestPieces.flat("a", outline).mesh();
    ConeForm cone =
        new ConeForm(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0), 1 / 28_000.0, 640);
    Path file = write(extension, List.of(Piece.of("a", cone, new Trim(List.of(outline)), mesh)));

    assertThat(OutsideTools.openCascade(file))
        .singleElement()
        .matches(face -> face.valid() && Math.abs(face.area() / (2450 * 2500) - 1) < 3e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void eachFaceLiesWhereItsPieceDoesAndFacesTheSameWay(String extension) throws IOException {
    List<Piece> pieces = ExactFaces.all();
    OutsideTools.draw(
        folder,
        "report {"
            + write(extension, pieces)
            + "}\nset i 0\nforeach face [explode all F] "
            + "{ incmesh $face 0.02; writestl $face face[incr i].stl }");

    for (int i = 0; i < pieces.size(); i++) {
      Mesh theirs =
          ScanReader.read(folder.resolve("face" + (i + 1) + ".stl"), Progress.NONE).mesh();
      Mesh ours = pieces.get(i).mesh().formedMesh();
      MeshLocator locator = MeshLocator.of(ours);
      double agreement = 0;
      for (int triangle = 0; triangle < theirs.triangleCount(); triangle++) {
        MeshLocator.Hit hit = locator.closest(theirs.corner(triangle, 0));
        assertThat(hit.distance()).as("face %d", i).isLessThan(0.2);
        agreement += theirs.areaVector(triangle).dot(ours.areaVector(hit.triangle()).unit());
      }
      assertThat(agreement / theirs.area()).as("face %d", i).isGreaterThan(0.8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "igs"})
  void aBorderThatCrossesItselfAtACornerStillBoundsOneFace(String extension) throws IOException {
    Piece sound = TestPieces.cylinder(0.01, TestPieces.rectangle(0, 0, 100, 50));
    Trim eared = new Trim(List.of(new double[] {0, 0, 100, 0, 100, 52, 103, 50, 0, 50}));
    Path file = write(extension, List.of(Piece.of("a", sound.form(), eared, sound.mesh())));

    assertThat(OutsideTools.openCascade(file))
        .singleElement()
        .matches(face -> face.valid() && Math.abs(face.area() - 5000) < 0.1);
  }
}
