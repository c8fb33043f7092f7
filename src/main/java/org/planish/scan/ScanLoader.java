package org.planish.scan;

import java.nio.file.Path;
import org.planish.scan.cad.CadModel;
import org.planish.scan.cad.CadReader;
import org.planish.scan.read.RawScan;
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
    CadModel cad = CadReader.read(file).orElse(null);
    ScanOptions used = cad == null ? options : forDesign(options, cad);
    RawScan raw = cad == null ? ScanReader.read(file, progress) : cad.asScan();
    return new Ingest(file, raw, used, scale(file, used), progress);
  }

  /** A design may state its unit, and its small holes and its corners are meant. */
  private static ScanOptions forDesign(ScanOptions options, CadModel cad) {
    ScanOptions.Mending asked = options.mending();
    ScanOptions.Distance none = ScanOptions.Distance.millimetres(0);
    return options
        .withUnit(options.size().unit() == null ? cad.unit().orElse(null) : options.size().unit())
        .with(
            new ScanOptions.Mending(
                asked.weld(),
                asked.dropOut() == null ? none : asked.dropOut(),
                asked.outline() == null ? none : asked.outline(),
                asked.tolerance()));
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
    return known.millimetres() / Diameter.of(load(file, unscaled, Progress.NONE).mesh().points());
  }
}
