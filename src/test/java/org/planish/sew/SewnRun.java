package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.Job;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** A simulated scan with lines on it, shaped through the API. */
record SewnRun(Scan scan, Result result, Measures measures) {
  /** Shapes a mesh. The options are keys and values in turn; the seams are YAML, or empty. */
  static SewnRun of(Path folder, Mesh mesh, String seams, String options) {
    Scan scan = Scan.of("simulated", mesh, 0);
    Result result = job(folder, seams, options).shape(scan, Progress.NONE);
    return new SewnRun(scan, result, Measures.of(mesh, result));
  }

  /** The job only carries the options: its own scan is never read. */
  static Job job(Path folder, String seams, String options) {
    Job job = Job.of(Path.of("scans/cap.ply"));
    String[] words = options.split(" ", -1);
    for (int k = 0; k < words.length; k += 2) {
      job = job.with(words[k], words[k + 1]);
    }
    try {
      return seams.isEmpty()
          ? job
          : job.with("seams", Files.writeString(folder.resolve("seams.yaml"), seams).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One entry of a file's lines, through some points of a curve over 0 to 1. */
  static String line(String keys, int points, DoubleFunction<Vec3> curve) {
    boolean closed = keys.contains("closed");
    return IntStream.range(0, points)
        .mapToObj(k -> curve.apply(k / (closed ? points : points - 1.0)))
        .map(point -> "[" + point.x() + ", " + point.y() + ", " + point.z() + "]")
        .collect(Collectors.joining(", ", "  - {" + keys + ", points: [", "]}\n"));
  }

  static Mesh noisy(Mesh mesh, double noise, long seed) {
    Random random = new Random(seed);
    double[] points =
        DoubleStream.of(mesh.points()).map(x -> x + noise * random.nextGaussian()).toArray();
    return new Mesh(points, mesh.triangles());
  }

  double[] flatAreas() {
    return result.pieces().stream().mapToDouble(piece -> piece.trim().area()).sorted().toArray();
  }

  /** The sides of the smallest rectangle round the first piece. */
  double[] sides() {
    EnclosingRectangle box = EnclosingRectangle.smallest(result.pieces().get(0).mesh().flat());
    return new double[] {box.width(), box.height()};
  }

  double worstStrain() {
    return measures.strain().principal().max();
  }

  /** Holds what every sewn result promises, with lengths taken from the patterns' own points. */
  SewnRun isSound() {
    assertThat(measures.flipped()).isZero();
    assertThat(measures.overlapArea()).isZero();
    assertThat(measures.seamGap()).isLessThan(1e-9);
    for (Seam seam : result.seams()) {
      double[] first = seam.first().parameters();
      double[] second = seam.second().parameters();
      double ahead = 0;
      double most = 0;
      double length = 0;
      for (int k = 1; k < first.length / 2; k++) {
        double step = Vec2.at(first, k).distance(Vec2.at(first, k - 1));
        ahead += step - Vec2.at(second, k).distance(Vec2.at(second, k - 1));
        most = Math.max(most, Math.abs(ahead));
        length += step;
      }
      assertThat(most / length).as("seam %d", seam.number()).isLessThan(1e-3);
    }
    return this;
  }
}
