package org.planish.pipeline.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.planish.material.StrainLimits;
import org.planish.piece.Check;
import org.planish.piece.Result;
import org.planish.piece.Verdict;
import org.planish.piece.measure.LengthError;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.ScanMatch;
import org.planish.piece.measure.Spot;
import org.planish.pipeline.stage.JobContext;
import org.planish.support.Words;

/** Warnings that follow from the measures: what misses no limit, yet may spoil the part. */
public final class Cautions {
  /** Lengths are not told apart more finely than this share. */
  private static final double FINEST = 5e-4;

  private Cautions() {}

  public static List<String> of(JobContext context, Result result, Measures measures) {
    Places places = new Places(context, result, measures);
    ScanMatch match = measures.match();
    StrainLimits limits = context.material().strain();
    List<String> warnings = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      match.lines().stream()
          .filter(line -> sign * line.excess() > 0 && beyond(line, limits) > FINEST)
          .max(Comparator.comparingDouble(line -> beyond(line, limits)))
          .ifPresent(line -> warnings.add(tooDifferent(line, limits, places)));
    }
    List<Spot> outliers = match.outliers();
    if (!outliers.isEmpty()) {
      warnings.add(
          "Taken for the scanner's errors, and not judged: "
              + Words.count(outliers.size(), "lone point")
              + " up to "
              + Words.length(outliers.get(0).value())
              + " from the result, the furthest "
              + places.at(outliers.get(0)).words()
              + ".");
    }
    return warnings;
  }

  /** A warning for a run that keeps an earlier release's pass, though today's checks fail it. */
  public static List<String> outdated(Verdict kept, Supplier<Verdict> today) {
    return !kept.passes()
        ? List.of()
        : today.get().checks().stream()
            .filter(Check::failsTheJob)
            .map(
                miss ->
                    "This run keeps the verdict of release 0.1.0, but a newer check would fail it: "
                        + miss.sentence())
            .toList();
  }

  private static String tooDifferent(LengthError line, StrainLimits limits, Places places) {
    return "The pattern is "
        + Words.length(Math.abs(line.excess()))
        + (line.excess() < 0 ? " shorter" : " longer")
        + " than the scan on a line of "
        + Words.length(line.length())
        + (line.alongGrain() ? " along" : " across")
        + " the grain, "
        + places.at(line.middle()).words()
        + ". That is "
        + Words.percent(Math.abs(line.excess()) / line.length())
        + ", and the material gives "
        + Words.percent(limit(line, limits))
        + ".";
  }

  private static double beyond(LengthError line, StrainLimits limits) {
    return Math.abs(line.share()) - limit(line, limits);
  }

  private static double limit(LengthError line, StrainLimits limits) {
    return Math.min(
        line.excess() < 0 ? limits.stretch() : limits.compression(),
        line.alongGrain() ? limits.alongGrain() : limits.acrossGrain());
  }
}
