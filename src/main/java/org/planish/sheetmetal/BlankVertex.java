package org.planish.sheetmetal;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A vertex of one face of a blank, flat and formed.
 *
 * @param direction that in which the face is bent, by the curvature; a valley's is positive
 * @param offset how far along the normal the neutral layer lies
 */
record BlankVertex(
    Vec2 flat, Vec3 formed, Vec3 normal, Vec3 direction, double curvature, double offset) {
  static BlankVertex on(FlatFrame flange, Vec2 flat) {
    return new BlankVertex(flat, flange.formed(flat), flange.normal(), flange.xAxis(), 0, 0);
  }
}
