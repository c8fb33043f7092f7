package org.planish.pattern.dxf;

import org.locationtech.jts.geom.LineString;

/**
 * A line of a drawing, in mm.
 *
 * @param layer in capitals
 * @param block the name of the innermost block that holds it; empty if none does
 * @param place the file and the line where it is written
 */
record DxfStroke(LineString line, String layer, String block, String place) {
  DxfStroke along(LineString other) {
    return new DxfStroke(other, layer, block, place);
  }
}
