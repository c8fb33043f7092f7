package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.planish.support.InputException;

/** Reads a YAML config: any option as a key, and a list of stages with settings of their own. */
public final class Config {
  /** The version of the config format that this release reads and writes. */
  static final int FORMAT = 1;

  private static final Type<Stage> STAGE =
      Types.choice(List.copyOf(EnumSet.complementOf(EnumSet.of(Stage.JOB))), Stage::key);

  private Config() {}

  public static boolean isConfig(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }

  public static Settings read(Path file) {
    Settings settings = Settings.DEFAULTS;
    Given stages = null;
    for (Given.Entry entry : YamlReader.read(file).entries()) {
      switch (entry.key()) {
        case "stages" -> stages = entry.value();
        case "format" -> checkFormat(entry.value(), FORMAT);
        default -> settings = settings.with(topLevel(entry), entry.value());
      }
    }
    return stages == null ? settings : withStages(settings, stages);
  }

  /** Refuses a file that says it was written for a later release. */
  static void checkFormat(Given version, int newest) {
    if (Types.count(1, 9999).read(version) > newest) {
      throw version.refused(
          "format " + version.text() + " is newer than this Planish, which reads up to " + newest,
          "Use a later release of Planish.");
    }
  }

  private static Option<?> topLevel(Given.Entry entry) {
    if (entry.key().equals("stage") || STAGE.words().contains(entry.key())) {
      return allowedOr(
          entry, "List the stages under \"stages:\", each as \"- name: {key: value}\".");
    }
    return Options.named(entry.key(), entry.place());
  }

  private static Option<?> allowedOr(Given.Entry entry, String remedy) {
    try {
      return Options.named(entry.key(), entry.place());
    } catch (InputException e) {
      throw new InputException(e.place(), e.problem(), remedy);
    }
  }

  private static Settings withStages(Settings topLevel, Given list) {
    Settings settings = topLevel;
    Set<Stage> listed = EnumSet.noneOf(Stage.class);
    for (Given item : list.items()) {
      List<Given.Entry> entries =
          item instanceof Given.Text
              ? List.of(new Given.Entry(item.place(), item.text(), Given.typed(item.place(), "")))
              : item.entries();
      for (Given.Entry entry : entries) {
        Given name = Given.typed(entry.place(), entry.key());
        Stage stage = STAGE.read(name);
        if (!listed.add(stage)) {
          throw name.refused("the " + stage.key() + " stage is listed twice", "List it once.");
        }
        for (Given.Entry setting : entry.value().entries()) {
          settings =
              settings.with(Options.under(stage, setting.key(), setting.place()), setting.value());
        }
      }
    }
    if (listed.isEmpty()) {
      throw list.refused(
          "no stage is listed", "List the stages, or remove \"stages\" to run them all.");
    }
    return leavingOut(listed, list.place()).overriddenBy(settings);
  }

  /** What it means that stages are not listed. The others run anyway, since all needs them. */
  private static Settings leavingOut(Set<Stage> listed, String place) {
    Settings settings = Settings.DEFAULTS;
    if (!listed.contains(Stage.DEVELOP)
        && !listed.contains(Stage.PANEL)
        && !listed.contains(Stage.CUT)) {
      settings = settings.with(DevelopSettings.METHOD, Given.typed(place, "none"));
    }
    List<Given> skipped = new ArrayList<>();
    for (Stage stage : List.of(Stage.EXPORT, Stage.REPORT)) {
      if (!listed.contains(stage)) {
        skipped.add(Given.typed(place, stage.key()));
      }
    }
    return skipped.isEmpty()
        ? settings
        : settings.with(JobSettings.SKIP, new Given.Items(place, skipped));
  }
}
