package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.planish.pattern.Blank;
import org.planish.pattern.Order;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;

/** Where each blank of a nested order lies. */
public final class PlacementTable {
  private static final int PLACES = 4;

  private PlacementTable() {}

  /** A point of the input is turned by the angle about its origin, and then shifted by x and y. */
  public static void write(Order order, Pattern layout, OutputStream out) throws IOException {
    List<String> header =
        List.of(
            "piece",
            "input",
            "copy",
            "sheet",
            "x_mm",
            "y_mm",
            "turn_deg",
            "mirrored",
            "centre_x_mm",
            "centre_y_mm",
            "area_mm2");
    try (CsvTable table = new CsvTable(out, header)) {
      for (int i = 0; i < layout.blanks().size(); i++) {
        Order.Entry entry = order.entries().get(i);
        Blank blank = layout.blanks().get(i);
        Placement place = blank.placement();
        table.text(blank.name()).text(entry.input()).whole(entry.copy()).whole(blank.sheet() + 1L);
        table.fixed(place.shift().x(), PLACES).fixed(place.shift().y(), PLACES);
        table.fixed(Math.toDegrees(Math.IEEEremainder(place.turn(), 2 * Math.PI)), 2 * PLACES);
        table.text(Boolean.toString(place.mirrored()));
        table.fixed(blank.bounds().centre().x(), PLACES).fixed(blank.bounds().centre().y(), PLACES);
        table.number(blank.area()).endRow();
      }
    }
  }
}
