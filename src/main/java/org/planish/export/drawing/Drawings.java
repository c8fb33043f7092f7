package org.planish.export.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.planish.export.text.Decimals;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;

/** What the three drawing formats decide alike. */
final class Drawings {
  /** The height of a capital letter in Helvetica and its kin, as a share of the font size. */
  static final double CAPITAL = 0.718;

  private Drawings() {}

  /** Places after the point: a thousandth of a mm, or finer for small pieces. */
  static int places(Pattern pattern) {
    double smallest = Double.POSITIVE_INFINITY;
    for (Blank blank : pattern.blanks()) {
      smallest = Math.min(smallest, blank.bounds().diagonal());
    }
    return Math.max(4, Decimals.places(smallest, 7));
  }

  /**
   * The lines of each operation that has any, in the order for a cutter that keeps the file's:
   * marks before cuts, and a blank's holes before its outline.
   */
  static Map<Operation, List<Line>> layers(Pattern pattern) {
    Map<Operation, List<Line>> layers = new TreeMap<>(Comparator.reverseOrder());
    for (Blank blank : pattern.inCuttingOrder()) {
      List<Line> lines = blank.lines();
      // A blank that is already cut free would shift under the cutter.
      for (int i = 1; i <= lines.size(); i++) {
        Line line = lines.get(i % lines.size());
        layers.computeIfAbsent(line.operation(), key -> new ArrayList<>()).add(line);
      }
    }
    if (pattern.onStock()) {
      layers.put(Operation.SHEET, pattern.stockLines());
    }
    return layers;
  }

  static List<Label> labels(Pattern pattern) {
    return pattern.blanks().stream().flatMap(blank -> blank.labels().stream()).toList();
  }

  /** The stock itself, or the blanks with a small border. */
  static Bounds page(Pattern pattern) {
    Bounds bounds = pattern.bounds();
    return pattern.onStock() ? bounds : bounds.grown(Math.min(5, bounds.diagonal() / 100));
  }
}
