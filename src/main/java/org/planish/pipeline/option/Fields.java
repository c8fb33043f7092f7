package org.planish.pipeline.option;

import java.util.Map;
import java.util.Optional;

/** The checked keys of one nested value, such as a material card or one panel's settings. */
public final class Fields {
  private final Given whole;
  private final Map<String, Given> values;

  Fields(Given whole, Map<String, Given> values) {
    this.whole = whole;
    this.values = values;
  }

  public <T> Optional<T> optional(String key, Type<T> type) {
    return Optional.ofNullable(values.get(key)).map(type::read);
  }

  public <T> T required(String key, Type<T> type) {
    return optional(key, type)
        .orElseThrow(
            () ->
                whole.refused(
                    "\"" + key + "\" is missing", "Add " + key + ": " + type.label() + "."));
  }
}
