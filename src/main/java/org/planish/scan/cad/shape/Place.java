package org.planish.scan.cad.shape;

import org.planish.support.InputException;

/** Where in a CAD file something was read, such as {@code "hull.igs, line 18, entity D13"}. */
public record Place(String words) {
  /** Far beyond any model, and far below where products of coordinates overflow. */
  private static final double LARGEST_NUMBER = 1e30;

  public InputException damaged(String problem) {
    return new InputException(words, problem, "The file is damaged: export it again.");
  }

  public InputException unsupported(String problem) {
    return new InputException(
        words, problem, "Export all curves and surfaces as B-splines (NURBS), or export a mesh.");
  }

  /** A number, whose exponent may be written with a D. */
  public double number(String word) {
    try {
      boolean plain = word.chars().allMatch(letter -> "0123456789+-.eEdD".indexOf(letter) >= 0);
      double value = Double.parseDouble(plain ? word.replace('D', 'E').replace('d', 'e') : "");
      if (Math.abs(value) < LARGEST_NUMBER) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw damaged("'" + word.substring(0, Math.min(20, word.length())) + "' is not a number");
    }
    throw damaged("a number is out of range");
  }

  public int whole(double value) {
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE / 8.0) {
      throw damaged(value + " stands where a count or an index should");
    }
    return (int) value;
  }

  public double weight(double value) {
    if (!(value > 1 / LARGEST_NUMBER)) {
      throw damaged("a spline has a weight that is not above zero");
    }
    return value;
  }
}
