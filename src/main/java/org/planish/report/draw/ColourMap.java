package org.planish.report.draw;

/**
 * Colours for a range of values. Each grows steadily darker away from zero, so it can be read with
 * any colour blindness and in grey print.
 */
public enum ColourMap {
  DISTANCE(0xF6F3D5, 0xB5DDB0, 0x4FB3B8, 0x2A72AE, 0x23296E),
  STRETCH(0xF5F1E8, 0xF8CE8A, 0xEE9140, 0xC24E22, 0x6E1E14),
  COMPRESSION(0xF5F1E8, 0xB4D6E8, 0x66A5D6, 0x2F68B0, 0x1C2C6B),
  /** For stretch and compression alike. */
  STRAIN(0xF7F2E8, 0xF3CDAE, 0xDF9190, 0xA35690, 0x46246E),
  /** Blue below zero and orange above, with zero in the middle. */
  SIGNED(0x1C2C6B, 0x2F68B0, 0x66A5D6, 0xB4D6E8, 0xF5F1E8, 0xF8CE8A, 0xEE9140, 0xC24E22, 0x6E1E14),
  /** For thin lines, which must not start as pale as the paper. */
  LINES(0xD8CC86, 0xE39A45, 0xCB5548, 0x85286A, 0x26124D);

  /** How many colours a map has. */
  public static final int LEVELS = 256;

  @SuppressWarnings("ImmutableEnumChecker") // Filled once, and never handed out.
  private final int[] colours = new int[LEVELS];

  ColourMap(int... stops) {
    for (int level = 0; level < LEVELS; level++) {
      double along = level * (stops.length - 1.0) / (LEVELS - 1);
      int stop = Math.min((int) along, stops.length - 2);
      colours[level] = Colours.mix(stops[stop], stops[stop + 1], along - stop);
    }
  }

  /** The colour at a share of the range; shares beyond 0 and 1 take the end colours. */
  public int at(double share) {
    return colours[(int) Math.round(Math.max(0, Math.min(1, share)) * (LEVELS - 1))];
  }

  /** All colours, from the lowest value to the highest. */
  public int[] colours() {
    return colours.clone();
  }
}
