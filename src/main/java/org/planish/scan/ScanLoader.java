package org.planish.scan;

import java.nio.file.Path;
import org.planish.scan.read.ScanReader;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Reads a scan, picks what is wanted of it, and repairs that. */
public final class ScanLoader {
  private ScanLoader() {}

  /**
   * The scan in a mesh or point file.
   *
   * @throws InputException when the file is bad, or when no surface is left of it
   */
  public static Scan load(Path file, ScanOptions options, Progress progress) {
    return ingest(file, options, progress).scan();
  }

  /** Reads the file; the repairs are still to be made. */
  static Ingest ingest(Path file, ScanOptions options, Progress progress) {
    return new Ingest(
        file, ScanReader.read(file, progress), options, scale(file, options), progress);
  }

  private static double scale(Path file, ScanOptions options) {
    ScanOptions.KnownLength known = options.size().knownLength();
    if (known == null) {
      return options.size().scale();
    }
    if (known.inFile() > 0) {
      return known.millimetres() / (known.inFile() * options.size().unitOrAssumed().millimetres());
    }
    // The part must be found before it can be measured, and sizes in mm mean nothing until then.
    ScanOptions unscaled =
        options
            .with(new ScanOptions.Size(options.size().unit(), 1, null))
            .with(ScanOptions.Mending.AUTOMATIC);
    return known.millimetres() / Span.of(load(file, unscaled, Progress.NONE).mesh().points());
  }
}
