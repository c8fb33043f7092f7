package org.planish.scan.cad.brep;

import java.util.List;
import org.planish.geometry.Vec2;

/** A vertex at a face's parameters. One on a seam or a pole has several stations. */
record Station(Vec2 uv, CadVertex vertex) {
  Station moved(Vec2 step) {
    return new Station(uv.plus(step), vertex);
  }

  static double[] polygon(List<Station> loop) {
    double[] polygon = new double[2 * loop.size()];
    for (int i = 0; i < loop.size(); i++) {
      loop.get(i).uv.store(polygon, i);
    }
    return polygon;
  }
}
