package org.planish.pattern.nest;

/** A sum of overlaps, and how fast it grows as the shape moves. */
final class Slope {
  double value;
  double alongX;
  double alongY;
}
