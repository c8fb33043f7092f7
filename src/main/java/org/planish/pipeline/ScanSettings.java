package org.planish.pipeline;

import java.nio.file.Path;
import java.util.Optional;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Types;
import org.planish.scan.Scan;
import org.planish.scan.ScanOptions;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/** The options for reading a scan, and the stage that does. */
final class ScanSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.INGEST);

  static final Option<Optional<LengthUnit>> UNITS =
      OPTIONS.auto(
          "units",
          Types.choice(LengthUnit.class),
          "The scan's unit. Without it mm is assumed, and the report says so.");

  private ScanSettings() {}

  static ScanOptions options(Settings settings) {
    return ScanOptions.DEFAULTS.withUnit(settings.get(UNITS).orElse(null));
  }

  static Scan load(Path file, Settings settings, Progress progress) {
    return org.planish.scan.ScanLoader.load(file, options(settings), progress);
  }
}
