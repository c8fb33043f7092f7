package org.planish.scan.cad.step;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;

/** One numbered instance of a STEP file. A complex one has several types, each with its values. */
final class StepInstance {
  private final StepInstances file;
  private final long number;
  private final Map<String, List<Object>> types;
  private final Place place;

  StepInstance(StepInstances file, long number, Map<String, List<Object>> types, Place place) {
    this.file = file;
    this.number = number;
    this.types = types;
    this.place = place;
  }

  long number() {
    return number;
  }

  Place place() {
    return place;
  }

  /** Of a complex instance, the names of all its types. */
  String type() {
    return String.join(" + ", types.keySet());
  }

  boolean is(String... names) {
    return Arrays.stream(names).anyMatch(types::containsKey);
  }

  /** The values of a simple instance. */
  StepValues values() {
    return new StepValues(file, types.values().iterator().next(), place);
  }

  /** The values that a type adds; in a simple instance they follow so many inherited ones. */
  StepValues values(String type, int inherited) {
    if (types.size() == 1) {
      return values().from(inherited);
    }
    List<Object> own = types.get(type);
    if (own == null) {
      throw place.damaged("it lacks the type " + type);
    }
    return new StepValues(file, own, place);
  }

  /** Refuses it in a role, such as "a surface", for which its type is not read. */
  InputException notRead(String role) {
    return place.unsupported(type() + " is not read as " + role);
  }

  /** The values of a simple instance that must have one of the types. */
  StepValues as(String role, String... names) {
    if (!is(names)) {
      throw notRead(role);
    }
    return values();
  }
}
