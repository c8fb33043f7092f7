package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One setting of a job: a command-line option, a config key and a job list's column, all by one
 * name. Declared through an {@link OptionGroup}.
 *
 * @param fallback the default, as a user would write it
 * @param help one or two whole sentences
 */
public record Option<T>(String name, Type<T> type, String fallback, Stage stage, String help) {
  /** Whether the option alone, without a value, turns something on. */
  public boolean isFlag() {
    return type.equals(Types.FLAG);
  }

  /** The default as a value. */
  public Given fallbackValue() {
    return Given.typed("--" + name, fallback);
  }

  /** The input file that the value names, if any. */
  public Optional<Path> file(Given value) {
    return type.file().apply(value);
  }
}
