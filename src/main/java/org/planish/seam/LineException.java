package org.planish.seam;

import java.util.function.Function;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;

/**
 * A line that cannot be used. The caller words it, since only it knows the unit of the user's file.
 */
public final class LineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SeamLine line;
  private final transient Vec3 at;
  private final String what;
  private final String remedy;

  /** Takes a phrase that follows the line's title, and a whole sentence for the remedy. */
  public LineException(SeamLine line, String what, Vec3 at, String remedy) {
    super(line.title() + " " + what);
    this.line = line;
    this.what = what;
    this.at = at;
    this.remedy = remedy;
  }

  public SeamLine line() {
    return line;
  }

  public Vec3 at() {
    return at;
  }

  /** The error for the user, given the words for a point. */
  public InputException worded(Function<Vec3, String> place) {
    return new InputException(
        line.isGiven() ? line.place() : "the scan",
        line.title() + " " + what + " " + place.apply(at),
        remedy);
  }
}
