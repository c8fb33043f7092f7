package org.planish.report.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.planish.piece.Check;
import org.planish.piece.History;
import org.planish.piece.Tradeoff;
import org.planish.report.Findings;
import org.planish.report.draw.Colours;
import org.planish.report.figure.Chart.Axis;
import org.planish.support.Words;

/** The report's charts. */
public final class Charts {
  private static final int[] COLOURS = {
    Colours.BLUE, Colours.ORANGE, 0x1A9C7E, 0x9A5C9E, 0x8A949E, Colours.RED, 0x5FB7E0
  };
  private static final String[] DASHES = {"", "7 4", "2 4", "10 4 2 4", "4 4", "1 3", "12 3"};

  /** Energies this far below the largest are rounding noise. */
  private static final double WIDEST_RANGE = 1e-14;

  private Charts() {}

  /** Needs at least one iteration. */
  public static Figure energies(History history, String name, String title) {
    List<History.Iteration> steps = history.iterations();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (History.Iteration step : steps) {
      for (int i = 0; i <= step.energies().length; i++) {
        double energy = i < step.energies().length ? step.energies()[i] : step.total();
        if (energy > 0 && Double.isFinite(energy)) {
          least = Math.min(least, energy);
          most = Math.max(most, energy);
        }
      }
    }
    most = most > 0 ? most : 1;
    Chart chart =
        new Chart(
            Axis.upTo("Iteration", Math.max(5, steps.get(steps.size() - 1).number())),
            Axis.decades("Energy", Math.max(Math.min(least, most), WIDEST_RANGE * most), most));
    for (int i = 0; i < history.energies().size(); i++) {
      int energy = i;
      if (!isUsed(history, i)) {
        continue;
      }
      chart.series(
          history.energies().get(i),
          pairs(steps, History.Iteration::number, step -> step.energies()[energy]),
          COLOURS[i % COLOURS.length],
          DASHES[i % DASHES.length]);
    }
    chart.series(
        "weighted total",
        pairs(steps, History.Iteration::number, History.Iteration::total),
        Colours.INK,
        "");
    return chart.figure(
        name,
        title,
        "Each line is one thing that the optimiser keeps small; it has settled where the lines"
            + " level off, and the total jumps where a weight was changed.");
  }

  /** Whether an energy is ever more than zero. */
  public static boolean isUsed(History history, int energy) {
    return history.iterations().stream().anyMatch(step -> step.energies()[energy] != 0);
  }

  /** Needs at least one point of the curve. */
  public static Figure tradeoff(Findings findings) {
    List<Tradeoff.Point> curve = findings.result().tradeoff().curve();
    double tolerance = findings.limit(Check.Kind.DEVIATION);
    double allowed =
        100 * Math.min(findings.limit(Check.Kind.STRETCH), findings.limit(Check.Kind.COMPRESSION));
    double farthest = curve.stream().mapToDouble(Tradeoff.Point::deviationP99).max().orElse(0);
    ToDoubleFunction<Tradeoff.Point> strain =
        point -> 100 * Math.max(point.limit(), point.strain());
    double least = curve.stream().mapToDouble(strain).min().orElse(0);
    double most = curve.stream().mapToDouble(strain).max().orElse(0);
    boolean toleranceShows = tolerance <= 3 * farthest;
    String title = "Strain allowed, %";
    Chart chart =
        new Chart(
            least > 0 && most > 12 * least
                ? Axis.decades(title, least, most)
                : Axis.upTo(title, 1.05 * most),
            Axis.upTo(
                "Distance from the scan, mm",
                1.12 * Math.max(farthest, toleranceShows ? tolerance : 0)));
    double[] nearlyAll = pairs(curve, strain, Tradeoff.Point::deviationP99);
    double[] typical = pairs(curve, strain, Tradeoff.Point::deviationRms);
    chart.series("99% of the scan is within", nearlyAll, Colours.BLUE, "");
    chart.dots(nearlyAll, Colours.BLUE);
    chart.series("typical (rms)", typical, Colours.ORANGE, DASHES[1]);
    chart.dots(typical, Colours.ORANGE);
    if (toleranceShows) {
      chart.ceiling("tolerance " + Words.length(tolerance), tolerance);
    }
    if (allowed >= 0.99 * least && allowed <= 1.01 * most) {
      chart.wall("this job: " + Words.number(allowed) + "%", allowed);
    }
    return chart.figure(
        "tradeoff",
        "Distance against allowed strain",
        "Each dot is this job worked out for another strain limit: go up from what a material can"
            + " take to the blue line, and read off how close it comes to the scan.");
  }

  private static <T> double[] pairs(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    double[] pairs = new double[2 * items.size()];
    for (int i = 0; i < items.size(); i++) {
      pairs[2 * i] = x.applyAsDouble(items.get(i));
      pairs[2 * i + 1] = y.applyAsDouble(items.get(i));
    }
    return pairs;
  }
}
