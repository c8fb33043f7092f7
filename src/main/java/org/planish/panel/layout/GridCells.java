package org.planish.panel.layout;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.PanelSize;

/** Lays the coarsest grid whose cells fit a blank. */
public final class GridCells {
  private static final int PROBES = 32;

  /** So few cells may be too large, where the grid fans out; they are halved later. */
  private static final double TOO_LARGE = 0.02;

  private static final int MOST_TRIES = 12;

  private GridCells() {}

  /** The grid, with narrower rows and columns where the limits need them. */
  public static CellMesh of(Reference reference, CellLimits limits) {
    GridMap even = GridMap.of(reference);
    GridGrading columns = new GridGrading(even, limits.size().length(), limits);
    GridGrading rows = new GridGrading(even.crosswise(), limits.size().width(), limits);
    GridMap map =
        new GridMap(
            even.chart(),
            share ->
                even.square().apply(new Vec2(columns.place(share.x()), rows.place(share.y()))));
    GridLayout grid =
        fitting(reference, map, new GridLayout(columns.count(), rows.count()), limits.size());
    return lay(reference, map, grid.along(), grid.rows());
  }

  /** The counts of an even grid, for a size in the reference's unit. */
  public static GridLayout layout(Reference reference, PanelSize size) {
    GridMap map = GridMap.of(reference);
    return fitting(
        reference,
        map,
        new GridLayout(
            (int) Math.ceil(map.longestRow(PROBES) / size.length()),
            (int) Math.ceil(map.crosswise().longestRow(PROBES) / size.width())),
        size);
  }

  private static GridLayout fitting(
      Reference reference, GridMap map, GridLayout least, PanelSize size) {
    int along = least.along();
    int rows = least.rows();
    CellMesh cells = lay(reference, map, along, rows);
    // Skew cells need a larger blank than their sides say.
    for (int tries = 0; tries < MOST_TRIES && !fits(cells, size); tries++) {
      CellMesh longer = lay(reference, map, along + 1 + along / 30, rows);
      CellMesh wider = lay(reference, map, along, rows + 1 + rows / 30);
      boolean lengthwise = excess(longer, size) <= excess(wider, size);
      along += lengthwise ? 1 + along / 30 : 0;
      rows += lengthwise ? 0 : 1 + rows / 30;
      cells = lengthwise ? longer : wider;
    }
    return new GridLayout(along, rows);
  }

  private static DoubleStream uses(CellMesh cells, PanelSize size) {
    return IntStream.range(0, cells.cellCount())
        .mapToObj(cells::polygon)
        .filter(cell -> cell.posts().stream().anyMatch(cells.reference()::covers))
        .mapToDouble(cell -> size.use(cell.flat()));
  }

  private static boolean fits(CellMesh cells, PanelSize size) {
    return uses(cells, size).filter(use -> use > 1).count() <= TOO_LARGE * cells.cellCount();
  }

  private static double excess(CellMesh cells, PanelSize size) {
    return uses(cells, size).map(use -> Math.max(0, use - 1)).sum();
  }

  private static CellMesh lay(Reference reference, GridMap map, int along, int rows) {
    CellMesh cells = new CellMesh(reference, true);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= along; column++) {
        int node = cells.addNode(map.post(new Vec2(column / (double) along, row / (double) rows)));
        if (row > 0 && column > 0) {
          cells.addFace(
              new Address(row, column),
              List.of(node - along - 2, node - along - 1, node, node - 1));
        }
      }
    }
    return cells;
  }
}
