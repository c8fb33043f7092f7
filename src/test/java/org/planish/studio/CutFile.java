package org.planish.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The polylines of a DXF file of release 12, read without Planish's own reader. */
final class CutFile {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private CutFile() {}

  /** Those on layers whose names start so: polygons where they are closed. */
  static List<Geometry> on(String wanted, Path dxf) throws IOException {
    List<String> rows = Files.readAllLines(dxf).stream().map(String::strip).toList();
    List<Geometry> shapes = new ArrayList<>();
    List<Coordinate> points = new ArrayList<>();
    String entity = "";
    String layer = "";
    boolean closed = false;
    for (int i = 0; i + 1 < rows.size(); i += 2) {
      String code = rows.get(i);
      String value = rows.get(i + 1);
      entity = code.equals("0") ? value : entity;
      layer = code.equals("8") ? value : layer;
      closed = entity.equals("POLYLINE") && code.equals("70") ? value.equals("1") : closed;
      if (entity.equals("VERTEX") && layer.startsWith(wanted) && code.equals("10")) {
        points.add(new Coordinate(Double.parseDouble(value), Double.parseDouble(rows.get(i + 3))));
      } else if (entity.equals("SEQEND") && !points.isEmpty()) {
        points.addAll(closed ? List.of(points.get(0)) : List.of());
        Coordinate[] all = points.toArray(Coordinate[]::new);
        shapes.add(closed ? SHAPES.createPolygon(all) : SHAPES.createLineString(all));
        points.clear();
      }
    }
    return shapes;
  }
}
