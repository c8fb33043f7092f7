package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** The columns of a table, each named together with how a row gives its cell. */
final class Columns<R> {
  private static final int MILLIMETRE_PLACES = 5;
  private static final int DIRECTION_PLACES = 8;

  private final List<String> names = new ArrayList<>();
  private final List<Cells<R>> cells = new ArrayList<>();

  private interface Cells<R> {
    void write(R row, CsvTable table) throws IOException;
  }

  Columns<R> text(String name, Function<R, String> value) {
    return add((row, table) -> table.text(value.apply(row)), name);
  }

  Columns<R> whole(String name, ToIntFunction<R> value) {
    return add((row, table) -> table.whole(value.applyAsInt(row)), name);
  }

  /** A number whose unit is in its name already. */
  Columns<R> number(String name, ToDoubleFunction<R> value) {
    return scaled(name, 1, value);
  }

  Columns<R> length(String name, ToDoubleFunction<R> millimetres) {
    return scaled(name + "_mm", 1, millimetres);
  }

  Columns<R> percent(String name, ToDoubleFunction<R> fraction) {
    return scaled(name + "_percent", 100, fraction);
  }

  Columns<R> angle(String name, ToDoubleFunction<R> radians) {
    return scaled(name + "_deg", Math.toDegrees(1), radians);
  }

  Columns<R> flatPoint(String prefix, Function<R, Vec2> value) {
    return add(
        (row, table) -> {
          Vec2 point = value.apply(row);
          table.fixed(point.x(), MILLIMETRE_PLACES).fixed(point.y(), MILLIMETRE_PLACES);
        },
        prefix + "x_mm",
        prefix + "y_mm");
  }

  Columns<R> point(String prefix, Function<R, Vec3> value) {
    return triple(prefix, "_mm", MILLIMETRE_PLACES, value);
  }

  Columns<R> direction(String prefix, Function<R, Vec3> value) {
    return triple(prefix, "", DIRECTION_PLACES, value);
  }

  void write(List<R> rows, OutputStream out) throws IOException {
    try (CsvTable table = new CsvTable(out, names)) {
      for (R row : rows) {
        for (Cells<R> column : cells) {
          column.write(row, table);
        }
        table.endRow();
      }
    }
  }

  private Columns<R> scaled(String name, double factor, ToDoubleFunction<R> value) {
    return add((row, table) -> table.number(factor * value.applyAsDouble(row)), name);
  }

  private Columns<R> triple(String prefix, String unit, int places, Function<R, Vec3> value) {
    return add(
        (row, table) -> {
          Vec3 point = value.apply(row);
          table.fixed(point.x(), places).fixed(point.y(), places).fixed(point.z(), places);
        },
        prefix + "x" + unit,
        prefix + "y" + unit,
        prefix + "z" + unit);
  }

  private Columns<R> add(Cells<R> writer, String... columnNames) {
    names.addAll(List.of(columnNames));
    cells.add(writer);
    return this;
  }
}
