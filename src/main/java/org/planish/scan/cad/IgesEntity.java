package org.planish.scan.cad;

import java.util.List;
import org.planish.scan.cad.shape.Place;

/**
 * An entity of an IGES file, with a cursor in its parameters.
 *
 * <p>A parameter that is left empty is zero, as the format says.
 */
final class IgesEntity {
  private final IgesSections.Entry entry;
  private final List<String> parameters;
  private final Place place;
  private int next = 1;

  IgesEntity(IgesSections.Entry entry, List<String> parameters, Place place) {
    this.entry = entry;
    this.parameters = parameters;
    this.place = place;
  }

  IgesSections.Entry entry() {
    return entry;
  }

  Place place() {
    return place;
  }

  boolean hasMore() {
    return next < parameters.size();
  }

  String text() {
    need(1);
    return parameters.get(next++);
  }

  double real() {
    String word = text();
    return word.isEmpty() ? 0 : place.number(word);
  }

  int whole() {
    return place.whole(real());
  }

  /** A count of things that each take at least one of the parameters that are left. */
  int count() {
    int count = whole();
    need(count);
    return count;
  }

  double[] reals(long count) {
    need(count);
    double[] values = new double[(int) count];
    for (int i = 0; i < values.length; i++) {
      values[i] = real();
    }
    return values;
  }

  IgesEntity skip(long count) {
    need(count);
    next += (int) count;
    return this;
  }

  private void need(long count) {
    if (count < 0 || count > parameters.size() - next) {
      throw place.damaged("it has fewer parameters than it says");
    }
  }
}
