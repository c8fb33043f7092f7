package org.planish.pattern.shop;

import java.util.Optional;
import org.planish.piece.BrakeBend;

/**
 * A bend as the drawing shows it.
 *
 * @param number that of the pattern and of bends.csv
 * @param stroke with a positive angle towards the reader
 * @param fromEdge empty when no straight edge of the blank runs along with the line
 */
public record ShopBend(int number, BrakeBend stroke, Optional<EdgeDistance> fromEdge) {
  String tag() {
    return "B" + number;
  }

  String direction() {
    return stroke.angle() > 0 ? "UP" : "DOWN";
  }

  String angle() {
    return ShopPart.degrees(Math.abs(stroke.angle()));
  }

  boolean isConical() {
    return Math.abs(stroke.startRadius() - stroke.endRadius())
        > 0.01 * Math.max(1, stroke.endRadius());
  }

  String radius() {
    return ShopPart.millimetres(stroke.startRadius())
        + (isConical() ? " to " + ShopPart.millimetres(stroke.endRadius()) : "");
  }

  /**
   * How much shorter the blank is than the two legs together. Up to a right angle they are measured
   * to the corner of the outer faces, and beyond it to the outside of the bend.
   */
  double deduction(double thickness) {
    double setback = Math.tan(Math.min(Math.PI / 2, Math.abs(stroke.angle())) / 2);
    return 2 * (stroke.startRadius() + thickness) * setback - stroke.allowance();
  }
}
