package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.planish.pattern.Bend;
import org.planish.pattern.Blank;
import org.planish.pattern.Pattern;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.Tradeoff;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.SeamMeasures;

/** The tables of seams and bends, and of what more stretch would buy. */
public final class WorkshopTables {
  private WorkshopTables() {}

  private record SeamRow(Seam seam, SeamMeasures measures) {}

  private record BendRow(String piece, Bend bend) {}

  public static void seams(Result result, Measures measures, Pattern pattern, OutputStream out)
      throws IOException {
    List<SeamRow> rows =
        IntStream.range(0, result.seams().size())
            .mapToObj(
                i -> new SeamRow(result.seams().get(i), pattern.asCut(i, measures.seams().get(i))))
            .toList();
    new Columns<SeamRow>()
        .whole("seam", row -> row.seam().number())
        .text("kind", row -> row.seam().kind().name().toLowerCase(Locale.ROOT))
        .text("first_piece", row -> result.pieces().get(row.seam().first().piece()).name())
        .text("second_piece", row -> result.pieces().get(row.seam().second().piece()).name())
        .length("first_length", row -> row.measures().firstLength())
        .length("second_length", row -> row.measures().secondLength())
        .length("ease", row -> row.measures().firstLength() - row.measures().secondLength())
        .percent("mismatch", row -> row.measures().mismatch())
        .length("gap", row -> row.measures().gap())
        .write(rows, out);
  }

  public static void bends(Pattern pattern, OutputStream out) throws IOException {
    List<BendRow> rows = new ArrayList<>();
    for (Blank blank : pattern.originals()) {
      blank.bends().forEach(bend -> rows.add(new BendRow(blank.name(), bend)));
    }
    new Columns<BendRow>()
        .text("piece", BendRow::piece)
        .whole("bend", row -> row.bend().number())
        .text("kind", row -> row.bend().fold() ? "fold" : "bend")
        .text("direction", row -> row.bend().angle() > 0 ? "up" : "down")
        .angle("angle", row -> Math.abs(row.bend().angle()))
        .length("start_radius", row -> row.bend().startRadius())
        .length("end_radius", row -> row.bend().endRadius())
        .flatPoint("start_", row -> row.bend().start())
        .flatPoint("end_", row -> row.bend().end())
        .write(rows, out);
  }

  public static void strainCurve(Tradeoff tradeoff, OutputStream out) throws IOException {
    new Columns<Tradeoff.Point>()
        .percent("allowed_strain", Tradeoff.Point::limit)
        .percent("strain_max", Tradeoff.Point::strain)
        .length("deviation_rms", Tradeoff.Point::deviationRms)
        .length("deviation_p99", Tradeoff.Point::deviationP99)
        .write(tradeoff.curve(), out);
  }
}
