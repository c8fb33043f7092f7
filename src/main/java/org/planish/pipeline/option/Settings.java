package org.planish.pipeline.option;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.planish.support.InputException;

/** A value for every option: the one given, or its default. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private record Read(Given given, @Nullable Object value) {}

  private final Map<String, Read> values;

  private Settings(Map<String, Read> values) {
    this.values = values;
  }

  /**
   * These settings with one value replaced.
   *
   * @throws InputException at once, when the value is not one that the option takes
   */
  public Settings with(Option<?> option, Given given) {
    if (given.isBlank()) {
      throw given.refused(
          option.name() + " has no value",
          "Give it one (" + option.type().label() + ") or remove it.");
    }
    Object value = option.type().read(given);
    option.file(given).ifPresent(file -> Types.requireFile(file, given));
    return with(option, new Read(given, value));
  }

  /** The same for a value from a saved run, whose files may be gone: it is read when it is used. */
  public Settings recalling(Option<?> option, Given given) {
    return with(option, new Read(given, null));
  }

  /** These settings with one value replaced, as if typed on the command line. */
  public Settings with(Option<?> option, String text) {
    return with(option, Given.typed("--" + option.name(), text));
  }

  /** These settings with every value that the others were given. */
  public Settings overriddenBy(Settings others) {
    Map<String, Read> all = new HashMap<>(values);
    all.putAll(others.values);
    return new Settings(all);
  }

  @SuppressWarnings("unchecked") // with() stores only what the option's own type has read
  public <T> T get(Option<T> option) {
    Read read = values.get(option.name());
    return read == null || read.value() == null
        ? option.type().read(given(option))
        : (T) read.value();
  }

  public OptionalDouble number(Option<Optional<Double>> option) {
    return get(option).stream().mapToDouble(value -> value).findAny();
  }

  public OptionalInt count(Option<Optional<Integer>> option) {
    return get(option).stream().mapToInt(value -> value).findAny();
  }

  /** Whether the option was given. Since job.yaml gives all, a result must not depend on this. */
  public boolean has(Option<?> option) {
    return values.containsKey(option.name());
  }

  /** The value as it was written, or the default. */
  public Given given(Option<?> option) {
    Read read = values.get(option.name());
    return read == null ? option.fallbackValue() : read.given();
  }

  /** An error at the place where the option was given, for the caller to throw. */
  public InputException refused(Option<?> option, String problem, String remedy) {
    return given(option).refused(problem, remedy);
  }

  private Settings with(Option<?> option, Read read) {
    Map<String, Read> more = new HashMap<>(values);
    more.put(option.name(), read);
    return new Settings(more);
  }
}
