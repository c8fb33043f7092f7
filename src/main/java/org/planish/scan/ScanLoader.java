package org.planish.scan;

import java.nio.file.Path;
import java.util.Arrays;
import org.planish.scan.cad.CadModel;
import org.planish.scan.cad.CadReader;
import org.planish.scan.las.LasReader;
import org.planish.scan.read.RawScan;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;
import org.planish.support.Words;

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
    RawScan raw = cad == null ? ScanFiles.read(file, progress) : cad.asScan();
    ScanOptions used = withStatedUnit(cad == null ? options : forDesign(options), raw.statedUnit());
    Ingest ingest = new Ingest(file, raw, used, scale(file, used), progress);
    LengthUnit given = options.size().unit();
    if (given != null && raw.statedUnit() > 0 && raw.statedUnit() != given.millimetres()) {
      ingest.warnings.add(
          "The file says that its unit is "
              + Words.length(raw.statedUnit())
              + " long, but it was read in "
              + given.symbol()
              + ", as --units asks.");
    }
    if (raw.format().startsWith(LasReader.FORMAT)
        && used.size().unit() == null
        && used.size().knownLength() == null) {
      ingest.warnings.add(
          "This LAS file does not state its unit, so mm was assumed. Most are in metres: if this one is, use --units m.");
    }
    return ingest;
  }

  /**
   * Takes the file's word for its unit unless the user gave one. Feet and the like become a scale.
   */
  private static ScanOptions withStatedUnit(ScanOptions options, double millimetres) {
    ScanOptions.Size size = options.size();
    if (size.unit() != null || millimetres == 0) {
      return options;
    }
    LengthUnit unit =
        Arrays.stream(LengthUnit.values())
            .filter(known -> known.millimetres() == millimetres)
            .findFirst()
            .orElse(LengthUnit.MM);
    return options.with(
        new ScanOptions.Size(
            unit, size.scale() * (millimetres / unit.millimetres()), size.knownLength()));
  }

  /** A design's small holes and its corners are meant. */
  private static ScanOptions forDesign(ScanOptions options) {
    ScanOptions.Mending asked = options.mending();
    ScanOptions.Distance none = ScanOptions.Distance.millimetres(0);
    return options.with(
        new ScanOptions.Mending(
            asked.automatic(),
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
            .withTape(null)
            .with(new ScanOptions.Size(options.size().unit(), 1, null))
            .with(
                options.mending().automatic()
                    ? ScanOptions.Mending.AUTOMATIC
                    : ScanOptions.Mending.NONE);
    return known.millimetres() / Diameter.of(load(file, unscaled, Progress.NONE).mesh().points());
  }
}
