package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.support.InputException;

/** The options as the page's forms show them, and the check of what is typed there. */
final class OptionForms {
  private OptionForms() {}

  static JsonElement all() {
    return Json.of(
        Options.all().stream().filter(OptionForms::isOffered).map(OptionForms::field).toList());
  }

  private static boolean isOffered(Option<?> option) {
    return !Draft.RESERVED.contains(option.name())
        && !option.equals(JobSettings.SCAN)
        && !option.equals(CutSettings.SEAMS);
  }

  private static JsonObject field(Option<?> option) {
    return Json.object(
        "name", option.name(),
        "stage", option.stage().title(),
        "label", option.type().label(),
        "words",
            option.equals(MaterialSettings.MATERIAL) ? MaterialCards.NAMES : option.type().words(),
        "flag", option.isFlag(),
        "fallback", option.fallback(),
        "help", option.help());
  }

  /** Refuses a value as the command line would, and any file but one that the page has sent. */
  static void check(String name, String value, Path job) {
    String place = "--" + name;
    Option<?> option = Options.named(name, place);
    if (!option.name().equals(name) || !isOffered(option)) {
      throw new InputException(place, "the studio sets this itself", "Leave it out.");
    }
    if (!value.isBlank()) {
      Given given = new Given.Text(place, job, value);
      option.file(given).ifPresent(file -> Uploads.requireSent(job, file, place));
      Settings.DEFAULTS.with(option, given);
    }
  }
}
