package org.planish.report.draw;

/** Takes down lines in a picture, with y down. */
public interface Pen {
  /** Starts a new line. */
  void lift(double x, double y);

  /** Draws on from the last point. */
  void draw(double x, double y);
}
