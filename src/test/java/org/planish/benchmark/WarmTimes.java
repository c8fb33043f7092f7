package org.planish.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamLine;
import org.planish.pipeline.Job;
import org.planish.pipeline.Shaper;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.studio.StudioTimes;
import org.planish.support.Progress;

/**
 * The part of {@code bin/benchmark} that needs a warm JVM. It reads the very numbers that the peers
 * get, as little-endian doubles, and prints its figures on one line.
 */
public final class WarmTimes {
  private WarmTimes() {}

  public static void main(String[] arguments) throws IOException {
    Path input = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "closest" -> closest(read(input), read(Path.of(arguments[2])));
      case "factor" -> factor(read(input));
      case "job" -> repeat(input, Arrays.copyOfRange(arguments, 2, arguments.length));
      case "edit" ->
          edit(input, Path.of(arguments[2]), Arrays.copyOfRange(arguments, 3, arguments.length));
      case "studio" ->
          System.out.println(
              StudioTimes.of(
                  input,
                  Path.of(arguments[2]),
                  Arrays.copyOfRange(arguments, 3, arguments.length)));
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  /** Prints the seconds that a solve takes after one point of a seam has moved by 3 mm more. */
  private static void edit(Path file, Path seams, String[] options) throws IOException {
    Job job = Job.of(file);
    for (int k = 0; k < options.length; k += 2) {
      job = job.with(options[k].substring(2), options[k + 1]);
    }
    Shaper shaper = Shaper.of(job.ingest(Progress.NONE));
    SeamDrawing drawing = SeamsYaml.readAny(seams, 1, 1);
    double[] seconds = new double[10];
    for (int edit = 0; edit < seconds.length; edit++) {
      List<SeamLine> lines = new ArrayList<>(drawing.lines());
      SeamLine line = lines.get(2);
      List<Vec3> points = new ArrayList<>(line.points());
      points.set(3, points.get(3).plus(new Vec3(3.0 * edit, 0, 0)));
      lines.set(2, SeamLine.of(line.kind(), line.closed(), points));
      Path moved = seams.resolveSibling("moved.yaml");
      Files.writeString(moved, SeamsYaml.text(new SeamDrawing(lines, drawing.pieces()), 1, 1000));
      long start = System.nanoTime();
      shaper.shape(job.with("seams", moved.toString()), Progress.NONE);
      seconds[edit] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds, 5, 10);
    System.out.println(seconds[7]);
  }

  /** Prints the seconds to build and to query, and the mean distance found. */
  private static void closest(double[] points, double[] queries) {
    double building = median(3, () -> KdTree.of(points));
    KdTree tree = KdTree.of(points);
    int[] found = new int[queries.length / 3];
    double querying = median(3, () -> findAll(tree, queries, found));
    double sum = 0;
    for (int i = 0; i < found.length; i++) {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        squared += Math.pow(points[3 * found[i] + axis] - queries[3 * i + axis], 2);
      }
      sum += Math.sqrt(squared);
    }
    print(building, querying, sum / found.length);
  }

  private static void findAll(KdTree tree, double[] queries, int[] found) {
    for (int i = 0; i < found.length; i++) {
      found[i] = tree.nearest(queries[3 * i], queries[3 * i + 1], queries[3 * i + 2]);
    }
  }

  /** Prints the seconds to analyse and to factorise, and the error of a solution of all ones. */
  private static void factor(double[] triplets) {
    int size = 0;
    for (int i = 0; i < triplets.length; i += 3) {
      size = Math.max(size, (int) triplets[i] + 1);
    }
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(size);
    for (int i = 0; i < triplets.length; i += 3) {
      builder.add((int) triplets[i], (int) triplets[i + 1], triplets[i + 2]);
    }
    SymmetricMatrix matrix = builder.build();
    double analysing = median(5, () -> SparseCholesky.analyse(matrix));
    SparseCholesky cholesky = SparseCholesky.of(matrix);
    double factorising = median(15, () -> cholesky.factor(matrix));
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] solution = cholesky.solve(matrix.times(ones));
    print(
        analysing, factorising, Arrays.stream(solution).map(x -> Math.abs(x - 1)).max().orElse(0));
  }

  /**
   * Runs one job into each of the folders that follow its options; their summaries hold the times.
   */
  private static void repeat(Path scan, String[] arguments) {
    Job job = Job.of(scan);
    int at = 0;
    for (; arguments[at].startsWith("--"); at += 2) {
      job = job.with(arguments[at].substring(2), arguments[at + 1]);
    }
    for (; at < arguments.length; at++) {
      job.into(Path.of(arguments[at])).run(Progress.NONE);
    }
  }

  private static double median(int times, Runnable work) {
    double[] seconds = new double[times];
    for (int i = 0; i < times; i++) {
      long start = System.nanoTime();
      work.run();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[times / 2];
  }

  private static double[] read(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(values);
    return values;
  }

  private static void print(double first, double second, double third) {
    System.out.printf(Locale.ROOT, "%.6g %.6g %.12g%n", first, second, third);
  }
}
