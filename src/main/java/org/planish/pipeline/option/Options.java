package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.support.InputException;

/** Every option of a job, and how a key that the user wrote finds its own. */
public final class Options {
  private static final Map<String, Option<?>> BY_NAME =
      index(
          JobSettings.OPTIONS,
          MaterialSettings.OPTIONS,
          MaterialSettings.CARD,
          ScanSettings.OPTIONS,
          CoverSettings.SURFACE,
          CutSettings.OPTIONS,
          CoverSettings.PIECES,
          DevelopSettings.FIT,
          DevelopSettings.DEVELOP,
          PanelSettings.OPTIONS,
          DevelopSettings.FLATTEN,
          BendSettings.OPTIONS,
          PatternSettings.OPTIONS);

  private Options() {}

  /** In the order of their stages. */
  public static List<Option<?>> all() {
    return List.copyOf(BY_NAME.values());
  }

  /** The options of the stages. */
  public static List<Option<?>> of(Stage... stages) {
    return all().stream().filter(option -> List.of(stages).contains(option.stage())).toList();
  }

  /**
   * The option of that name.
   *
   * @throws InputException at the place, with a suggestion, when there is none
   */
  public static Option<?> named(String name, String place) {
    Option<?> option = BY_NAME.get(Spelling.key(name));
    if (option == null) {
      throw unknown(name, place, List.copyOf(BY_NAME.keySet()));
    }
    return option;
  }

  /** The option that a key means under a stage. Those of the whole job may stand under any. */
  static Option<?> under(Stage stage, String key, String place) {
    String prefix = stage.key() + "-";
    Option<?> option = BY_NAME.getOrDefault(prefix + key, BY_NAME.get(key));
    if (option == null) {
      throw unknown(
          key,
          place,
          of(stage, Stage.JOB).stream().map(o -> o.name().replace(prefix, "")).toList());
    }
    // A paneling takes the place of developing, and goes by the same counts.
    boolean shared = stage == Stage.PANEL && option.stage() == Stage.DEVELOP;
    if (option.stage() != stage && option.stage() != Stage.JOB && !shared) {
      throw new InputException(
          place,
          Spelling.quote(key) + " is not a setting of the " + stage.key() + " stage",
          "Move it under " + option.stage().key() + " or to the top level.");
    }
    return option;
  }

  /** The input files that the settings name. */
  public static List<Path> files(Settings settings) {
    return all().stream().flatMap(option -> option.file(settings.given(option)).stream()).toList();
  }

  private static InputException unknown(String key, String place, List<String> known) {
    return new InputException(
        place,
        "unknown setting " + Spelling.quote(key),
        Spelling.suggest(key, known, "The settings are the options of \"planish run --help\"."));
  }

  private static Map<String, Option<?>> index(OptionGroup... groups) {
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    for (OptionGroup group : groups) {
      for (Option<?> option : group.options()) {
        if (byName.put(option.name(), option) != null) {
          throw new IllegalStateException("--" + option.name() + " is declared twice");
        }
      }
    }
    return byName;
  }
}
