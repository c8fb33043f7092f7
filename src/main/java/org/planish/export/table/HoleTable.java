package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.planish.pattern.PlacedHole;
import org.planish.piece.Hole;

/** The table of the pieces' holes. */
public final class HoleTable {
  private HoleTable() {}

  /** A slot's diameter is that of its ends. A hole of another shape has none. */
  public static void write(List<PlacedHole> holes, OutputStream out) throws IOException {
    new Columns<PlacedHole>()
        .text("piece", PlacedHole::piece)
        .whole("hole", PlacedHole::number)
        .text("kind", hole -> hole.kind().name().toLowerCase(Locale.ROOT))
        .flatPoint("", PlacedHole::centre)
        .length("diameter", hole -> hole.kind() == Hole.Kind.OTHER ? Double.NaN : hole.width())
        .length("width", PlacedHole::width)
        .length("length", PlacedHole::length)
        .angle("direction", PlacedHole::direction)
        .write(holes, out);
  }
}
