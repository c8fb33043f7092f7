package org.planish.pipeline.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The options of one feature, which declares them as constants.
 *
 * <p>Under its stage in a config, an option whose name starts with the stage's may go without that
 * start: {@code fit-iterations} is {@code iterations} under {@code fit}.
 */
public final class OptionGroup {
  private final Stage stage;
  private final List<Option<?>> options = new ArrayList<>();

  public OptionGroup(Stage stage) {
    this.stage = stage;
  }

  /** An option that always has a value; the default is written as a user would write it. */
  public <T> Option<T> value(String name, Type<T> type, String fallback, String help) {
    Option<T> option = new Option<>(name, type, fallback, stage, help);
    options.add(option);
    return option;
  }

  /** An option that is off unless given. */
  public Option<Boolean> flag(String name, String help) {
    return value(name, Types.FLAG, "false", help);
  }

  /** An option that is empty, and written {@code auto}, when Planish is to choose. */
  public <T> Option<Optional<T>> auto(String name, Type<T> type, String help) {
    return value(name, orWord(type, "auto"), "auto", help);
  }

  /** An option that is empty, and written {@code none}, unless given. */
  public <T> Option<Optional<T>> optional(String name, Type<T> type, String help) {
    return value(name, orWord(type, "none"), "none", help);
  }

  public List<Option<?>> options() {
    return List.copyOf(options);
  }

  private static <T> Type<Optional<T>> orWord(Type<T> type, String word) {
    Predicate<Given> isWord =
        given -> given instanceof Given.Text && given.text().equalsIgnoreCase(word);
    return new Type<>(
        type.label(),
        type.words(),
        given -> isWord.test(given) ? Optional.empty() : Optional.of(type.read(given)),
        given -> isWord.test(given) ? Optional.empty() : type.file().apply(given));
  }
}
