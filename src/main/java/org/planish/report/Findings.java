package org.planish.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.pattern.Pattern;
import org.planish.piece.BentResult;
import org.planish.piece.Check;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Verdict;
import org.planish.piece.measure.LimitSpots;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.Spot;
import org.planish.scan.Scan;

/**
 * All that a run found: what the report and the viewer show.
 *
 * @param name the job's name
 * @param warnings those of all stages, as whole sentences
 */
public record Findings(
    String name,
    Scan scan,
    Material material,
    Result result,
    Measures measures,
    Pattern pattern,
    Verdict verdict,
    List<String> warnings) {
  private static final int MOST_SPOTS = 10;

  public Findings {
    warnings = List.copyOf(warnings);
  }

  public List<Piece> pieces() {
    return result.pieces();
  }

  public Optional<Check> check(Check.Kind kind) {
    return verdict.checks().stream().filter(check -> check.kind() == kind).findFirst();
  }

  /** The limit of that kind; infinite when there is none. */
  public double limit(Check.Kind kind) {
    return check(kind).map(Check::limit).orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether stretch and compression have different limits, so that their sizes do not compare. */
  public boolean weighsStrains() {
    double stretch = limit(Check.Kind.STRETCH);
    double compression = limit(Check.Kind.COMPRESSION);
    return stretch != compression
        && stretch * compression > 0
        && Double.isFinite(stretch + compression);
  }

  /** The share of its limit that a stretch, or a negative compression, takes up. */
  public double shareOfLimit(double strain) {
    return Math.abs(strain) / limit(strain > 0 ? Check.Kind.STRETCH : Check.Kind.COMPRESSION);
  }

  /** What the result was not judged against: what repair left out, and lone outliers. */
  public List<Scan.LeftOut> leftOut() {
    List<Scan.LeftOut> all = new ArrayList<>(scan.leftOut());
    List<Spot> outliers = measures.match().outliers();
    if (!outliers.isEmpty()) {
      Spot furthest = outliers.get(0);
      all.add(
          new Scan.LeftOut(
              "lone outlier", furthest.value(), 0, outliers.size(), furthest.formed()));
    }
    return all;
  }

  /** Where a strain limit that is reached, but not missed, costs most distance; else nowhere. */
  public List<LimitSpots.Cost> limitCosts() {
    boolean missed =
        verdict.misses().stream().anyMatch(miss -> miss.kind().unit() == Check.Unit.SHARE);
    StrainLimits s = material.strain();
    LimitSpots.Limits limits =
        new LimitSpots.Limits(s.stretch(), s.compression(), s.alongGrain(), s.acrossGrain());
    return missed ? List.of() : LimitSpots.of(result, measures, limits);
  }

  /** Those of {@link #limitCosts}; without any, the nearest their limits, or else the largest. */
  public List<Spot> strainSpots() {
    List<LimitSpots.Cost> costs = limitCosts();
    if (!costs.isEmpty()) {
      return costs.stream().map(LimitSpots.Cost::strain).toList();
    }
    if (!weighsStrains()) {
      return measures.strainSpots();
    }
    List<Spot> spots = new ArrayList<>(measures.stretchSpots());
    spots.addAll(measures.compressionSpots());
    spots.sort(Comparator.comparingDouble(spot -> -shareOfLimit(spot.value())));
    return spots.subList(0, Math.min(spots.size(), MOST_SPOTS));
  }

  /** What one piece is called in sentences. */
  public String noun() {
    return result.noun();
  }

  /**
   * Whether the sheet is only bent, so that any strain is that of the triangles which measure it.
   */
  public boolean isOnlyBent() {
    return isExact() || result instanceof BentResult;
  }

  /** Whether all pieces are true planes, cylinders or cones, which flatten without strain. */
  public boolean isExact() {
    return result.isExact();
  }
}
