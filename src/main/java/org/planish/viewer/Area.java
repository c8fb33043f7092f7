package org.planish.viewer;

import org.planish.geometry.Vec2;

/** A rectangle of the window, in pixels from its upper left corner. */
record Area(int left, int top, int width, int height) {
  int right() {
    return left + width;
  }

  int bottom() {
    return top + height;
  }

  boolean contains(Vec2 pixel) {
    return pixel.x() >= left && pixel.x() < right() && pixel.y() >= top && pixel.y() < bottom();
  }

  /** A pixel of the window, from this rectangle's corner. */
  Vec2 local(Vec2 pixel) {
    return new Vec2(pixel.x() - left, pixel.y() - top);
  }
}
