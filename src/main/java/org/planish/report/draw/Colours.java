package org.planish.report.draw;

/** The few fixed colours of all figures, as 0xRRGGBB. */
public final class Colours {
  public static final int PAPER = 0xFFFFFF;
  public static final int INK = 0x22303C;
  public static final int FAINT_INK = 0x5D6B78;
  public static final int RULE = 0xD9DFE4;
  public static final int SHEET = 0xE9E4DA;
  public static final int PALE = 0xFBF8F1;
  public static final int BLUE = 0x1668B0;
  public static final int ORANGE = 0xE08A1E;
  public static final int RED = 0xC21E45;

  /** Light enough to carry a dark label. Neighbours in the list differ in lightness or in blue. */
  private static final int[] PIECES = {
    0x7FB2E5, 0xF2B45C, 0x5FC2A8, 0xF4E58A, 0xC79AD6, 0xE8846B, 0xB8E3F5, 0xA9AE5A, 0xF7C4D0,
    0x9AA5B1
  };

  private Colours() {}

  /** The colour of a piece, the same wherever it is shown. */
  public static int ofPiece(int index) {
    return PIECES[index % PIECES.length];
  }

  /** The first colour with the given share, from 0 to 1, of the second. */
  public static int mix(int first, int second, double share) {
    int weight = (int) (256 * share);
    int redBlue = (first & 0xFF00FF) * (256 - weight) + (second & 0xFF00FF) * weight;
    int green = (first & 0xFF00) * (256 - weight) + (second & 0xFF00) * weight;
    return (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }

  /** As CSS writes it, such as {@code #1668b0}. */
  public static String css(int colour) {
    return "#".concat(Integer.toHexString(colour | 0x1000000).substring(1));
  }
}
