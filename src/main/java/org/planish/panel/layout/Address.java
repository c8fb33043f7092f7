package org.planish.panel.layout;

/**
 * What a user calls a cell: B7 in a grid, or the number of its face in a layout.
 *
 * @param row from 1; 0 in a layout
 * @param number from 1, along the row
 */
public record Address(int row, int number) {
  private static final int LETTERS = 26;

  /**
   * Reads a name such as {@code B7}, {@code aa3} or {@code 17}.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static Address parse(String name) {
    if (!name.matches("[A-Za-z]{0,3}0*[1-9][0-9]{0,6}")) {
      throw new IllegalArgumentException(name + " names no panel");
    }
    int row = 0;
    int at = 0;
    for (; name.charAt(at) > '9'; at++) {
      row = LETTERS * row + Character.toUpperCase(name.charAt(at)) - 'A' + 1;
    }
    return new Address(row, Integer.parseInt(name.substring(at)));
  }

  public String name() {
    StringBuilder letters = new StringBuilder();
    for (int rest = row; rest > 0; rest = (rest - 1) / LETTERS) {
      letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
    }
    return letters.append(number).toString();
  }

  /** Whether this is in the block that has the two as opposite corners. */
  public boolean isBetween(Address one, Address other) {
    return (row - one.row) * (long) (row - other.row) <= 0
        && (number - one.number) * (long) (number - other.number) <= 0;
  }
}
