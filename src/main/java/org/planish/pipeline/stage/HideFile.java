package org.planish.pipeline.stage;

import java.util.List;
import java.util.OptionalDouble;
import org.planish.pattern.Hide;
import org.planish.pattern.dxf.DxfReader;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;

/**
 * What the file of {@code --hides} holds. A run keeps it, and so outlives the file.
 *
 * @param hides none if the option is not given
 * @param warnings whole sentences on what was guessed or left out
 */
public record HideFile(List<Hide> hides, List<String> warnings) {
  public static final HideFile NONE = new HideFile(List.of(), List.of());

  /** Reads the file that the settings name, in its own unit. */
  public static HideFile of(Settings settings) {
    return of(settings, OptionalDouble.empty());
  }

  /** The same, in a unit of so many mm if one is given. */
  public static HideFile of(Settings settings, OptionalDouble unit) {
    return settings
        .get(PatternSettings.HIDES)
        .map(file -> new DxfReader(file, unit))
        .map(reader -> new HideFile(reader.hides(), reader.warnings()))
        .orElse(NONE);
  }
}
