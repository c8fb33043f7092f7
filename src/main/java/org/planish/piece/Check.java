package org.planish.piece;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.support.Words;

/**
 * One limit, and how the result stands to it. Values are in mm, fractions, radians or counts.
 *
 * @param given false for a limit that Planish assumed; only a gross miss of such a one fails the
 *     job
 * @param where the worst place; null when the value belongs to no one place
 */
public record Check(Kind kind, double limit, double value, boolean given, @Nullable Where where) {
  /** A miss smaller than this share of the limit would not show in the printed figures. */
  private static final double ROUNDING = 1e-3;

  /** What numerical noise leaves of a value that is to be zero. */
  private static final double NOTHING = 1e-6;

  private static final double BEYOND_ANY_SHEET = 10;

  /** What a value measures. */
  public enum Unit {
    LENGTH,
    SHARE,
    ANGLE,
    COUNT
  }

  /** What is limited. */
  public enum Kind {
    DEVIATION("Distance from the scan (99%)", Unit.LENGTH),
    STRETCH("Stretch", Unit.SHARE),
    COMPRESSION("Compression", Unit.SHARE),
    STRAIN_ALONG_GRAIN("Strain along the grain", Unit.SHARE),
    STRAIN_ACROSS_GRAIN("Strain across the grain", Unit.SHARE),
    BEND_RADIUS("Bend radius", Unit.LENGTH),
    BEND_RADIUS_ALONG_GRAIN("Bend radius along the grain", Unit.LENGTH),
    BEND_RADIUS_ACROSS_GRAIN("Bend radius across the grain", Unit.LENGTH),
    OVERLAP("Overlap in the pattern", Unit.SHARE),
    GAP("Gap at joints", Unit.LENGTH),
    KINK("Kink at joints", Unit.ANGLE),
    PIECES("Number of pieces", Unit.COUNT),
    SHEET_SIZE("Pieces too large for the sheet", Unit.COUNT),
    PIECE_DEVIATION("Distance of the worst piece (99%)", Unit.LENGTH),
    MAX_DEVIATION("Distance of the furthest feature", Unit.LENGTH),
    DOUBLED("Length lost where the scan lies doubled", Unit.LENGTH);

    private final String label;
    private final Unit unit;

    Kind(String label, Unit unit) {
      this.label = label;
      this.unit = unit;
    }

    public String label() {
      return label;
    }

    public Unit unit() {
      return unit;
    }

    /** The lasting name for scripts, such as {@code bend_radius}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the value is a distance from the scan. */
    public boolean isDistance() {
      return this == DEVIATION || this == PIECE_DEVIATION || this == MAX_DEVIATION;
    }

    /** Whether the limit is the least value allowed rather than the greatest. */
    public boolean isLeast() {
      return this == BEND_RADIUS
          || this == BEND_RADIUS_ALONG_GRAIN
          || this == BEND_RADIUS_ACROSS_GRAIN;
    }
  }

  /**
   * A place on the result.
   *
   * @param piece the index of its piece
   * @param formed in mm in the scan's frame
   * @param words the place for a reader, such as {@code "on piece 2, near (10, 0, 4) mm in the
   *     scan"}
   */
  public record Where(int piece, Vec3 formed, String words) {}

  /**
   * Whether the job fails by this. An assumed limit may be missed, but not so that no sheet would
   * do.
   */
  public boolean failsTheJob() {
    return !passes() && (given || value > BEYOND_ANY_SHEET * limit);
  }

  public boolean passes() {
    return excess() <= ROUNDING * limit + NOTHING;
  }

  /** By how much the limit is missed; negative when there is room. */
  public double excess() {
    return kind.isLeast() ? limit - value : value - limit;
  }

  /** The value with its unit, such as {@code "0.42%"}. */
  public String valueText() {
    return Double.isInfinite(value) && kind.isLeast() ? "flat" : text(value);
  }

  /** Such as {@code "at most 0.5%"}. */
  public String limitText() {
    if (limit == 0) {
      return "none allowed";
    }
    return (kind.isLeast() ? "at least " : "at most ") + text(limit) + (given ? "" : ", assumed");
  }

  /** The whole finding; on a miss, by how much and where. */
  public String sentence() {
    String found = kind.label() + ": " + valueText() + " (" + limitText() + ")";
    if (passes()) {
      return found + ".";
    }
    String miss = text(excess()) + (kind.isLeast() ? " too tight" : " over");
    return found + "; " + miss + (where == null ? "" : ", worst " + where.words()) + ".";
  }

  private String text(double amount) {
    return switch (kind.unit()) {
      case LENGTH -> Words.length(amount);
      case SHARE -> Words.percent(amount);
      case ANGLE -> Words.angle(amount);
      case COUNT -> Words.number(amount);
    };
  }
}
