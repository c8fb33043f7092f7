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
    QUANTITY,
    /** What a mark is for. */
    MARK,
    NOTE
  }

  /** A generous width of one character, in heights. */
  static final double CHARACTER_WIDTH = 0.9;

  private static final double LINE_HEIGHT = 1.3;

  /** The middle of the baseline. */
  public Vec2 foot() {
    return centre.plus(new Vec2(0, -height / 2).turned(angle));
  }

  /** About where the baseline starts, for formats that cannot centre a text. */
  public Vec2 start() {
    return foot().minus(new Vec2(0.35 * height * text.length(), 0).turned(angle));
  }

  /** Other words in its place, smaller if they would be much wider. */
  Label reading(String words) {
    return new Label(
        kind, words, centre, height * Math.min(1, (text.length() + 2.0) / words.length()), angle);
  }

  /** The same text at another height. */
  public Label sized(double newHeight) {
    return new Label(kind, text, centre, newHeight, angle);
  }

  /** Whether the rectangles round two texts meet: no side of either parts them. */
  public boolean overlaps(Label other) {
    Vec2 apart = other.centre.minus(centre);
    for (double side :
        new double[] {angle, angle + Math.PI / 2, other.angle, other.angle + Math.PI / 2}) {
      if (Math.abs(apart.dot(new Vec2(1, 0).turned(side))) > reach(side) + other.reach(side)) {
        return false;
      }
    }
    return true;
  }

  /** How far the text reaches from its centre in a direction, with a little air. */
  private double reach(double direction) {
    double along = CHARACTER_WIDTH * text.length() * Math.abs(Math.cos(direction - angle));
    return height * (along + LINE_HEIGHT * Math.abs(Math.sin(direction - angle))) / 2;
  }

  /** This label moved, and turned over where it would stand on its head. */
  public Label placed(Placement placement) {
    double turned = (placement.mirrored() ? -angle : angle) + placement.turn();
    double upright = turned - Math.PI * Math.ceil(turned / Math.PI - 0.5 - 1e-9);
    return new Label(kind, text, placement.apply(centre), height, upright);
  }
}
