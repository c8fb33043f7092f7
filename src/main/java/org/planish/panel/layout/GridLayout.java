package org.planish.panel.layout;

import org.planish.geometry.Vec2;

/**
 * Rows of cells on a {@link GridMap}.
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
    GridMap map = GridMap.of(reference);
    NetworkBuilder builder = new NetworkBuilder(reference);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < along; column++) {
        int corner = row * (along + 1) + column;
        Vec2 origin = new Vec2(column, row);
        builder.add(
            new Address(row + 1, column + 1),
            new int[] {corner, corner + 1, corner + along + 2, corner + along + 1},
            st -> map.post(shareOfGrid(origin.plus(st))));
      }
    }
    return builder.build(place -> true);
  }

  private Vec2 shareOfGrid(Vec2 cells) {
    return new Vec2(cells.x() / along, cells.y() / rows);
  }
}
