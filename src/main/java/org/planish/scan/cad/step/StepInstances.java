package org.planish.scan.cad.step;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.planish.scan.cad.shape.Place;

/** The instances of a STEP file. All are checked at once, but each is kept only as its place. */
final class StepInstances {
  private record Entry(int offset, int line, List<String> types) {}

  private final String file;
  private final String text;
  private final Map<Long, Entry> entries = new LinkedHashMap<>();

  /** Stops instances that each name others many times from being followed without end. */
  private long lettersLeft;

  StepInstances(String file, String text) {
    this.file = file;
    this.text = text;
    lettersLeft = 20L * text.length() + 20_000_000;
    Map<List<String>, List<String>> kinds = new HashMap<>();
    StepText cursor = new StepText(file, text, 0, 1);
    while (true) {
      if (cursor.take('#')) {
        int line = cursor.line();
        long number = cursor.number();
        cursor.expect('=');
        int offset = cursor.offset();
        List<String> types = kinds.computeIfAbsent(List.copyOf(cursor.types().keySet()), k -> k);
        if (entries.put(number, new Entry(offset, line, types)) != null) {
          throw cursor.place().damaged("#" + number + " is defined twice");
        }
      } else {
        String keyword = cursor.word();
        if (keyword.equals("END-ISO-10303-21")) {
          return;
        } else if (keyword.equals("REFERENCE") || keyword.equals("ANCHOR")) {
          throw cursor.place().unsupported("its " + keyword + " section is not read");
        } else if (cursor.peek() == '(') {
          cursor.list(0);
        }
      }
      cursor.expect(';');
    }
  }

  Place whole() {
    return new Place(file);
  }

  /** Those that have a type of which the test holds, in the file's order. */
  List<StepInstance> all(Predicate<String> test) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().types().stream().anyMatch(test))
        .map(entry -> get(entry.getKey(), whole()))
        .toList();
  }

  StepInstance get(long number, Place from) {
    Entry entry = entries.get(number);
    if (entry == null) {
      throw from.damaged("it names #" + number + ", which the file does not have");
    }
    StepText cursor = new StepText(file, text, entry.offset(), entry.line());
    Place place = new Place(file + ", line " + entry.line() + ", #" + number);
    StepInstance instance = new StepInstance(this, number, cursor.types(), place);
    lettersLeft -= cursor.offset() - entry.offset();
    if (lettersLeft < 0) {
      throw place.damaged("instances name each other over and over");
    }
    return instance;
  }
}
