package org.planish.pipeline.stage;

import java.nio.file.Path;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.ScanSettings;
import org.planish.pipeline.option.Settings;
import org.planish.scan.Inspection;
import org.planish.scan.Scan;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.scan.ScanOptions.Mending;
import org.planish.scan.ScanOptions.Selection;
import org.planish.support.Progress;

/** Reads and repairs the scan. */
public final class IngestStage {

  private IngestStage() {}

  public static Scan run(Path file, Settings settings, Progress progress) {
    return CoverSurface.of(ScanLoader.load(file, options(settings), progress), settings);
  }

  public static Inspection inspect(Path file, Settings settings, Progress progress) {
    return Inspection.of(file, options(settings), progress);
  }

  public static ScanOptions options(Settings settings) {
    if (settings.get(ScanSettings.SCALE).isPresent()
        && settings.get(ScanSettings.KNOWN_LENGTH).isPresent()) {
      throw settings.refused(
          ScanSettings.KNOWN_LENGTH,
          "scale and known-length both set the size",
          "Give only one of them.");
    }
    String part =
        settings
            .get(ScanSettings.PART)
            .orElse(SewStage.takesSeveralParts(settings) ? Selection.ALL_PARTS : null);
    return new ScanOptions(
        new ScanOptions.Size(
            settings.get(ScanSettings.UNITS).orElse(null),
            settings.get(ScanSettings.SCALE).orElse(1.0),
            settings.get(ScanSettings.KNOWN_LENGTH).orElse(null)),
        new Selection(
            settings.get(ScanSettings.CROP).orElse(null),
            settings.get(ScanSettings.TABLE),
            part,
            settings.get(ScanSettings.OTHER_SIDE)),
        new Mending(
            settings.get(ScanSettings.REPAIR).equals("auto"),
            settings.get(ScanSettings.WELD).orElse(null),
            settings.get(ScanSettings.BRIDGE_HOLES).orElse(null),
            settings.get(ScanSettings.SMOOTH_OUTLINE).orElse(null),
            settings
                .get(MaterialSettings.TOLERANCE)
                .map(ScanSettings::distance)
                .orElse(Mending.AUTOMATIC.tolerance())),
        settings.get(ScanSettings.TAPE).orElse(null));
  }
}
