package org.planish.pattern;

import org.planish.geometry.Vec2;

/**
 * One line of text on the pattern. It is never mirrored.
 *
 * @param centre the middle of the text, across and up
 * @param height of a capital letter, in mm
 * @param angle of the baseline, in radians counter-clockwise
 */
public record Label(Kind kind, String text, Vec2 centre, double height, double angle) {
  /** What the text stands for. */
  public enum Kind {
    NAME,
    SEAM_NUMBER,
    NOTE
  }

  /** A generous width of one character, in heights. */
  static final double CHARACTER_WIDTH = 0.9;

  /** The middle of the baseline. */
  public Vec2 foot() {
    return centre.plus(new Vec2(0, -height / 2).turned(angle));
  }

  /** About where the baseline starts, for formats that cannot centre a text. */
  public Vec2 start() {
    return foot().minus(new Vec2(0.35 * height * text.length(), 0).turned(angle));
  }

  /** This label moved, and turned over where it would stand on its head. */
  public Label placed(Placement placement) {
    double turned = (placement.mirrored() ? -angle : angle) + placement.turn();
    double upright = turned - Math.PI * Math.ceil(turned / Math.PI - 0.5 - 1e-9);
    return new Label(kind, text, placement.apply(centre), height, upright);
  }
}
