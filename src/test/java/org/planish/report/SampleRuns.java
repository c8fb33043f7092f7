package org.planish.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** Small runs on simulated scans, each made once for all tests of the report and the viewer. */
public enum SampleRuns {
  /** A cap that is thinned for 20 iterations, and so misses its tolerance. */
  SHEET(
      Shapes::cap,
      12,
      "method gauss-image net 6x6 samples 24x24 iterations 20 developability-weight 100 tolerance 1mm"),
  ROLLED(Shapes::cylinder, 12, "material leather tolerance 1mm"),
  CUT(Shapes::cap, 12, "cuts auto darts false max-strain 1.8% tolerance 0.2mm seam-allowance 6mm"),
  PANELS(Shapes::roof, 600, "panels 5x4 tolerance 150mm");

  /** The name of the sheet's scan, as far as the file system allows. */
  public static final String MARKUP =
      System.getProperty("os.name").startsWith("Windows")
          ? "a &amp; b's {{name}}"
          : "<img src=x onerror=alert(1)> &amp; \"b\" {{name}}";

  private final Function<Double, Shape> shape;
  private final double spacing;
  private final String options;
  private @Nullable Path folder;
  private @Nullable Findings findings;

  SampleRuns(Function<Double, Shape> shape, double spacing, String options) {
    this.shape = shape;
    this.spacing = spacing;
    this.options = options;
  }

  public synchronized Path folder() {
    if (folder == null) {
      try {
        Path home = Files.createTempDirectory("planish-report");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
        Path scan = home.resolve((this == SHEET ? MARKUP : name()) + ".ply");
        Job job = Job.of(MeshFiles.write(shape.apply(spacing).mesh(), scan));
        String[] words = options.split(" ");
        for (int i = 0; i < words.length; i += 2) {
          job = job.with(words[i], words[i + 1]);
        }
        folder = job.into(home.resolve("run")).run(Progress.NONE).folder();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return folder;
  }

  public Path page() {
    return folder().resolve("report.html");
  }

  public synchronized Findings findings() {
    if (findings == null) {
      findings = SavedRun.open(folder()).findings(Progress.NONE);
    }
    return findings;
  }

  private static void delete(Path home) {
    try (Stream<Path> paths = Files.walk(home)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
