package org.planish.panel.layout;

import java.util.function.UnaryOperator;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.support.InputException;

/**
 * Rows of cells. They follow the sides of a four-sided reference, and fill the smallest rectangle
 * round the flattened outline of any other.
 *
 * @param along how many cells a row has; rows run along the longer side
 */
public record GridLayout(int along, int rows) implements Layout {
  @Override
  public int cellCount() {
    return Math.multiplyExact(along, rows);
  }

  @Override
  public Network layOn(Reference reference) {
    SurfaceChart chart = reference.chart();
    if (chart == null) {
      throw new InputException(
          "the scan",
          "it is closed, a tube, or too deep for one grid of panels",
          "Give a quad mesh on it with --layout, or panel a part of it.");
    }
    UnaryOperator<Vec2> square =
        FourSides.of(chart)
            .map(blend -> EvenSpacing.ifStraighter(chart, blend))
            .orElseGet(() -> rectangle(chart));
    NetworkBuilder builder = new NetworkBuilder(reference);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < along; column++) {
        int corner = row * (along + 1) + column;
        Vec2 origin = new Vec2(column, row);
        builder.add(
            new Address(row + 1, column + 1),
            new int[] {corner, corner + 1, corner + along + 2, corner + along + 1},
            st -> chart.post(square.apply(shareOfGrid(origin.plus(st)))));
      }
    }
    return builder.build(place -> true);
  }

  private Vec2 shareOfGrid(Vec2 cells) {
    return new Vec2(cells.x() / along, cells.y() / rows);
  }

  private static UnaryOperator<Vec2> rectangle(SurfaceChart chart) {
    EnclosingRectangle box = EnclosingRectangle.smallest(chart.trim().outline());
    return share ->
        box.min()
            .plus(new Vec2(share.x() * box.width(), share.y() * box.height()))
            .turned(-box.turn());
  }
}
