package org.planish.seam.crease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.scan.simulate.MeshFiles;
import org.planish.support.Progress;

/** Simulated scans of things that were made from flat pieces must give those pieces back. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class MadeThingsTest {
  @TempDir Path folder;

  @Test
  void aNoisyCloudOfABallGivesItsEightGores() throws IOException {
    Mesh ball = CreasedShapes.mapped(CreasedShapes.ball(8), CreasedShapes::turned);
    double gore = 4 * 150 * 150 * Math.tan(Math.PI / 8);

    assertAreas(job(cloud(CreasedShapes.noisy(ball, 0.3))), 8, gore);
  }

  @Test
  void aDrawnSeamStaysAndTheOthersAreFound() throws IOException {
    StringBuilder points = new StringBuilder();
    for (int k = 0; k <= 12; k++) {
      double polar = Math.PI * k / 12;
      double out = 150 * Math.sin(polar) / Math.cos(Math.PI / 5);
      points.append(k == 0 ? "" : ", ").append(List.of(out, 0.0, 150 * Math.cos(polar)));
    }
    Path seams = folder.resolve("drawn.yaml");
    Files.writeString(
        seams, "format: 1\nlines:\n  - {name: welt, kind: seam, points: [" + points + "]}\n");
    Job job = job(mesh(CreasedShapes.noisy(CreasedShapes.ball(5), 0.1)));

    assertAreas(job.with("seams", seams.toString()), 5, 4 * 150 * 150 * Math.tan(Math.PI / 5));
    assertThat(folder.resolve("run/seams.yaml")).content().contains("welt");
  }

  @Test
  void anIcosahedronGivesOneNet() throws IOException {
    Mesh solid = CreasedShapes.icosahedron();

    assertAreas(job(mesh(solid)), 1, solid.area());
  }

  private Path mesh(Mesh mesh) throws IOException {
    return MeshFiles.write(mesh, folder.resolve("scan.ply"));
  }

  private Path cloud(Mesh mesh) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 at = mesh.vertex(vertex);
      text.append(at.x()).append(' ').append(at.y()).append(' ').append(at.z()).append('\n');
    }
    return Files.writeString(folder.resolve("scan.xyz"), text);
  }

  private Job job(Path scan) {
    return Job.of(scan)
        .with("cuts", "auto")
        .with("max-strain", "0.2%")
        .with("tolerance", "2mm")
        .with("formats", "csv")
        .with("skip", "report")
        .into(folder.resolve("run"));
  }

  private static void assertAreas(Job job, int count, double area) {
    List<Piece> pieces = SavedRun.open(job.run(Progress.NONE).folder()).result().pieces();
    assertThat(pieces).hasSize(count);
    for (Piece piece : pieces) {
      assertThat(piece.trim().area()).isCloseTo(area, withinPercentage(0.5));
    }
  }
}
