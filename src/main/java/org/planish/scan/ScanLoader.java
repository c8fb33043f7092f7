package org.planish.scan;

import java.nio.file.Path;
import java.util.List;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ScanReader;
import org.planish.scan.repair.*;
import org.planish.support.*;

/** Reads, selects and repairs a scan. */
public final class ScanLoader {
  private ScanLoader() {}

  public static Scan load(Path file, ScanOptions options, Progress progress) {
    RawScan raw = ScanReader.read(file, progress);
    var asRead =
        new Scan.AsRead(
            raw.format(), raw.mesh().vertexCount(), raw.mesh().triangleCount(), raw.mesh().area());
    LengthUnit unit = options.size().unit() == null ? LengthUnit.MM : options.size().unit();
    double[] points = raw.mesh().points();
    for (int i = 0; i < points.length; i++) {
      points[i] *= unit.millimetres();
    }
    Draft draft = new Draft(raw.mesh(), raw.groupOfTriangle());
    Tidier.tidy(draft, Double.NaN);
    Parts.keepLargest(draft);
    return new Scan(
        draft.mesh(),
        new double[0],
        file.getFileName().toString(),
        unit,
        options.size().unit() == null,
        1,
        asRead,
        new Scan.Groups(raw.groupNames(), draft.groups()),
        Noise.of(draft.topology()),
        List.of(),
        raw.warnings());
  }
}
