package org.planish.sew;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;
import org.planish.piece.SeamDrawing;

/**
 * How a cover's pattern departs from a plain flattening. The solve works on the pattern before its
 * reduction, but matches the seams as they are after it.
 *
 * @param alongGrain the share by which the pattern is smaller along the grain
 * @param notes those of the user's that draw a piece's grain
 * @param mirrors whether pieces that are mirrored on the scan get mirrored patterns
 * @param mirrorNormal that of the plane, if the user gave it
 */
public record CoverFit(
    double alongGrain,
    double acrossGrain,
    List<SeamDrawing.PieceNote> notes,
    boolean mirrors,
    Optional<Vec3> mirrorNormal) {
  public static final CoverFit PLAIN = new CoverFit(0, 0, List.of());

  public CoverFit {
    notes = List.copyOf(notes);
  }

  /** A fit without mirrored patterns. */
  public CoverFit(double alongGrain, double acrossGrain, List<SeamDrawing.PieceNote> notes) {
    this(alongGrain, acrossGrain, notes, false, Optional.empty());
  }

  public CoverFit mirrored(Optional<Vec3> normal) {
    return new CoverFit(alongGrain, acrossGrain, notes, true, normal);
  }

  /** Whether one uncut sheet can do without it. */
  public boolean isPlain() {
    return alongGrain == 0 && acrossGrain == 0 && notes.isEmpty();
  }

  /**
   * The fit with the notes that it needs of a drawing, and no others: a solve is kept while it is
   * the same.
   */
  public static CoverFit of(double alongGrain, double acrossGrain, SeamDrawing drawing) {
    return new CoverFit(
        alongGrain,
        acrossGrain,
        drawing.pieces().stream()
            .filter(note -> !note.discard() && !note.cut().grain().isEmpty())
            .toList());
  }

  public boolean hasGrain() {
    return alongGrain != acrossGrain || !notes.isEmpty();
  }

  /**
   * What the reduction leaves of some limits for shaping. Limits that it uses up come out at zero
   * or less.
   */
  public StrainLimits leaves(StrainLimits limits) {
    double most = Math.max(alongGrain, acrossGrain);
    double least = Math.min(alongGrain, acrossGrain);
    return most == 0
        ? limits
        : new StrainLimits(
            left(limits.stretch(), most),
            1 - (1 - limits.compression()) * (1 - least),
            left(limits.alongGrain(), alongGrain),
            left(limits.acrossGrain(), acrossGrain));
  }

  private static double left(double stretch, double reduction) {
    return (1 + stretch) * (1 - reduction) - 1;
  }

  Vec2 reduced(Vec2 flat) {
    return new Vec2(flat.x() * (1 - alongGrain), flat.y() * (1 - acrossGrain));
  }

  /** The same for x, y pairs. */
  double[] reduced(double[] flat) {
    double[] smaller = new double[flat.length];
    Arrays.setAll(smaller, i -> flat[i] * (1 - (i % 2 == 0 ? alongGrain : acrossGrain)));
    return smaller;
  }
}
