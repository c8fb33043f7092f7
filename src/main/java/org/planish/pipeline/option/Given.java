package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.support.InputException;

/** A value as the user wrote it, with its place, before any type has read it. */
public sealed interface Given {
  /** Such as {@code "job.yaml, line 7"} or {@code "--net"}. */
  String place();

  /** One word, number or path; a path is relative to the folder. */
  record Text(String place, Path folder, String value) implements Given {}

  /** A list. */
  record Items(String place, List<Given> values) implements Given {}

  /** Keys with their values, in the order written. */
  record Keys(String place, List<Entry> values) implements Given {}

  /** A key, spelled as {@link Spelling#key} gives it, at its own place. */
  record Entry(String place, String key, Given value) {}

  /** Text from the command line, whose paths are relative to the working folder. */
  static Text typed(String place, String value) {
    return new Text(place, Path.of(""), value);
  }

  /** A path that is to be taken as it is. */
  static Text file(Path path) {
    return typed(path.toString(), path.toString());
  }

  /** An error at this value's place, for the caller to throw. */
  default InputException refused(String problem, String remedy) {
    return new InputException(place(), problem, remedy);
  }

  /** Whether nothing was written. */
  default boolean isBlank() {
    return this instanceof Text && text().isEmpty();
  }

  /** The value as a single piece of text, without spaces round it. */
  default String text() {
    if (this instanceof Text text) {
      return text.value().replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }
    throw refused("a single value is needed here", "Remove the list or the keys under it.");
  }

  /** The value as a list. Text is split at commas or semicolons, or read as YAML in brackets. */
  default List<Given> items() {
    Given value = unpacked();
    if (value instanceof Items items) {
      return items.values();
    }
    if (!(value instanceof Text text)) {
      return List.of(value);
    }
    List<Given> parts = new ArrayList<>();
    for (String part : text.value().split(text.value().contains(";") ? ";" : ",", -1)) {
      if (!part.isBlank()) {
        parts.add(new Text(place(), text.folder(), part));
      }
    }
    return parts;
  }

  /** The value's keys, whatever they are. */
  default List<Entry> entries() {
    if (unpacked() instanceof Keys keys) {
      return keys.values();
    }
    if (isBlank()) {
      return List.of();
    }
    throw refused(
        "keys with values are needed here",
        "Write each as key: value, with a space after the colon.");
  }

  /** The value's keys, each of which must be a known one. */
  default Fields fields(String... known) {
    List<String> names = List.of(known);
    Map<String, Given> values = new LinkedHashMap<>();
    for (Entry entry : entries()) {
      if (!names.contains(entry.key())) {
        throw new InputException(
            entry.place(),
            "unknown key " + Spelling.quote(entry.key()),
            Spelling.suggest(
                entry.key(), names, "The keys here are " + String.join(", ", names) + "."));
      }
      values.put(entry.key(), entry.value());
    }
    return new Fields(this, values);
  }

  /** Options and table cells hold nested values as YAML on one line. */
  private Given unpacked() {
    if (this instanceof Text text && (text().startsWith("[") || text().startsWith("{"))) {
      return YamlReader.inline(text);
    }
    return this;
  }
}
