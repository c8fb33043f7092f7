package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.piece.History;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.StrainField;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;

/**
 * The tables that every run writes. They go cell by cell rather than through {@link Columns}, whose
 * lambdas would each cost a cold JVM most of a millisecond.
 */
public final class SheetTables {
  /** A spreadsheet charts this many rows with ease; the PLY file has every vertex. */
  private static final int MOST_SAMPLES = 3000;

  private static final int PLACES = 5;

  private SheetTables() {}

  /** A row for each step of each optimisation, with a column for each energy that any has. */
  public static void iterations(Result result, OutputStream out) throws IOException {
    Set<String> energies = new LinkedHashSet<>();
    for (History history : result.histories()) {
      energies.addAll(history.energies());
    }
    List<String> header = new ArrayList<>(List.of("piece", "method", "iteration"));
    for (String energy : energies) {
      header.add(energy.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_') + "_energy");
    }
    header.add("total_energy");
    try (CsvTable table = new CsvTable(out, header)) {
      for (History history : result.histories()) {
        for (History.Iteration step : history.iterations()) {
          table.text(history.subject()).text(history.method()).whole(step.number());
          for (String energy : energies) {
            int column = history.energies().indexOf(energy);
            table.number(column < 0 ? Double.NaN : step.energies()[column]);
          }
          table.number(step.total()).endRow();
        }
      }
    }
  }

  /** A share of the vertices, evenly by their order. */
  public static void samples(Result result, Measures measures, Pattern pattern, OutputStream out)
      throws IOException {
    long vertices = 0;
    for (Piece piece : result.pieces()) {
      vertices += piece.mesh().vertexCount();
    }
    int stride = (int) ((vertices + MOST_SAMPLES - 1) / MOST_SAMPLES);
    String header =
        "piece,x_mm,y_mm,z_mm,flat_x_mm,flat_y_mm,normal_x,normal_y,normal_z,"
            + "gaussian_curvature_per_mm2,mean_curvature_per_mm,"
            + "major_strain_percent,minor_strain_percent,area_change_percent,deviation_mm";
    try (CsvTable table = new CsvTable(out, List.of(header.split(",", -1)))) {
      for (int i = 0; i < result.pieces().size(); i++) {
        Piece piece = result.pieces().get(i);
        int count = piece.mesh().vertexCount();
        for (int vertex = Math.min(stride, count) / 2; vertex < count; vertex += stride) {
          sample(table, piece, measures.pieces().get(i), pattern.blanks().get(i), vertex);
        }
      }
    }
  }

  private static void sample(
      CsvTable table, Piece piece, PieceMeasures measures, Blank blank, int vertex)
      throws IOException {
    Vec2 uv = Vec2.at(piece.mesh().parameters(), vertex);
    Vec2 flat = blank.placement().apply(Vec2.at(piece.mesh().flat(), vertex));
    Vec3 formed = Vec3.at(piece.mesh().formed(), vertex);
    SurfacePoint point = piece.form().at(uv.x(), uv.y());
    Vec3 normal = point.normal();
    Curvature curvature = point.curvature();
    StrainField strain = measures.vertexStrain();
    table.text(piece.name());
    table.fixed(formed.x(), PLACES).fixed(formed.y(), PLACES).fixed(formed.z(), PLACES);
    table.fixed(flat.x(), PLACES).fixed(flat.y(), PLACES);
    table.fixed(normal.x(), PLACES).fixed(normal.y(), PLACES).fixed(normal.z(), PLACES);
    table.number(curvature.gaussian()).number(curvature.mean());
    table.fixed(100 * strain.major()[vertex], PLACES).fixed(100 * strain.minor()[vertex], PLACES);
    table.fixed(100 * strain.areaChange(vertex), PLACES);
    table.number(measures.vertexDeviation()[vertex]).endRow();
  }

  /** The cutting list. */
  public static void pieces(Measures measures, Pattern pattern, OutputStream out)
      throws IOException {
    String header =
        "piece,name,sheet,blank_length_mm,blank_width_mm,blank_area_mm2,cut_length_mm,"
            + "flat_area_mm2,formed_area_mm2,strain_rms_percent,strain_max_percent,"
            + "stretch_max_percent,compression_max_percent,edge_length_error_max_percent,"
            + "deviation_rms_mm,deviation_p99_mm,deviation_max_mm,least_radius_mm,quantity,mirror_of";
    try (CsvTable table = new CsvTable(out, List.of(header.split(",", -1)))) {
      for (int i = 0; i < measures.pieces().size(); i++) {
        Blank blank = pattern.blanks().get(i);
        PieceMeasures own = measures.pieces().get(i);
        Bounds size = blank.size();
        table.whole(i + 1L).text(blank.name()).whole(blank.sheet() + 1L);
        table.number(size.width()).number(size.height());
        table.number(blank.area()).number(blank.cutLength());
        table.number(own.flatArea()).number(own.formedArea());
        table.number(100 * own.strain().principal().rms());
        table.number(100 * own.strain().principal().max());
        table.number(100 * own.strain().stretch().max());
        table.number(100 * own.strain().compression().max());
        table.number(100 * own.strain().edgeLength().max());
        table.number(own.deviation().rms()).number(own.deviation().p99());
        table.number(own.deviation().max()).number(own.bendRadii().least());
        table.whole(blank.cutting().quantity()).text(blank.cutting().mirror()).endRow();
      }
    }
  }
}
