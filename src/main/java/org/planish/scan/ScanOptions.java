package org.planish.scan;

import org.jspecify.annotations.Nullable;
import org.planish.geometry.Box;
import org.planish.scan.colour.TapeColour;
import org.planish.support.LengthUnit;

/**
 * How to take a scan.
 *
 * @param size how large the scan really is
 * @param selection which of it is wanted
 * @param mending how far repairs may go
 * @param tape the colour that seams are marked in, if they are
 */
public record ScanOptions(
    Size size, Selection selection, Mending mending, @Nullable TapeColour tape) {
  public static final ScanOptions DEFAULTS =
      new ScanOptions(Size.AS_FILED, Selection.MAIN_PART, Mending.AUTOMATIC);

  public ScanOptions(Size size, Selection selection, Mending mending) {
    this(size, selection, mending, null);
  }

  /**
   * How the file's numbers become millimetres.
   *
   * @param unit null when nobody said: then mm is assumed
   * @param scale a factor on top of the unit
   * @param knownLength replaces the factor
   */
  public record Size(@Nullable LengthUnit unit, double scale, @Nullable KnownLength knownLength) {
    public static final Size AS_FILED = new Size(null, 1, null);

    LengthUnit unitOrAssumed() {
      return unit == null ? LengthUnit.MM : unit;
    }
  }

  /**
   * A length that was measured on the real thing.
   *
   * @param inFile the same length in the file's numbers; zero for the distance between the two
   *     farthest points of the chosen part
   */
  public record KnownLength(double inFile, double millimetres) {}

  /**
   * Which of the scan to keep.
   *
   * @param crop in the file's own numbers
   * @param part a part's rank by area, from 1, or a group's name, or {@link #ALL_PARTS}; null for
   *     the largest
   * @param otherSide whether the face side is the back of what the file gives
   */
  public record Selection(
      @Nullable Box crop, Table table, @Nullable String part, boolean otherSide) {
    /** Stands for every part that is more than a speck. */
    public static final String ALL_PARTS = "all";

    public static final Selection MAIN_PART = new Selection(null, Table.AUTO, null, false);
  }

  /** What to do about a table or floor that was scanned with the object. */
  public enum Table {
    /** Remove it from a point cloud in which it plainly lies all round the object. */
    AUTO,
    REMOVE,
    KEEP
  }

  /**
   * Sizes that steer the repairs; null leaves one to be chosen.
   *
   * @param automatic whether anything is moved or dropped unasked; if not, null means none
   * @param weld open edges nearer than this are joined
   * @param dropOut holes and handles up to this size across are scanner faults
   * @param outline how far smoothing may move the outline
   * @param tolerance bounds the automatic choice for the outline
   */
  public record Mending(
      boolean automatic,
      @Nullable Distance weld,
      @Nullable Distance dropOut,
      @Nullable Distance outline,
      Distance tolerance) {
    public static final Mending AUTOMATIC =
        new Mending(true, null, null, null, Distance.share(0.005));

    public static final Mending NONE = new Mending(false, null, null, null, AUTOMATIC.tolerance);
  }

  /** A length in mm, or as a share of the scan's bounding-box diagonal. */
  public record Distance(double value, boolean relative) {
    public static Distance millimetres(double length) {
      return new Distance(length, false);
    }

    public static Distance share(double ofDiagonal) {
      return new Distance(ofDiagonal, true);
    }

    public double on(double diagonal) {
      return relative ? value * diagonal : value;
    }
  }

  public ScanOptions withUnit(@Nullable LengthUnit unit) {
    return with(new Size(unit, size.scale(), size.knownLength()));
  }

  public ScanOptions with(Size other) {
    return new ScanOptions(other, selection, mending, tape);
  }

  public ScanOptions with(Selection other) {
    return new ScanOptions(size, other, mending, tape);
  }

  public ScanOptions with(Mending other) {
    return new ScanOptions(size, selection, other, tape);
  }

  public ScanOptions withTape(@Nullable TapeColour other) {
    return new ScanOptions(size, selection, mending, other);
  }
}
