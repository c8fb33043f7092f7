package org.planish.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.Words;

/**
 * Covers a scan with panels. The result is a local optimum, and limits are aimed at but not
 * promised: measure it.
 */
public final class Paneler {

  /** Panels that cover less than this share of the scan's area earn a warning. */
  private static final double WHOLE = 0.95;

  /** So does a gap above this share of a panel's side. */
  private static final double WIDE = 0.02;

  /**
   * A spline that misses a part of the scan by so many tolerances would hide it from the panels.
   */
  private static final double ASTRAY = 5;

  private Paneler() {}

  /**
   * Panels a scan.
   *
   * @param fitted the scan as one spline, which a grid and trimming need; null if it has none
   * @throws InputException if the layout does not suit the scan, or a rule names no panel
   */
  public static Result panel(
      Mesh scan,
      @Nullable FittedSheet fitted,
      Layout layout,
      PanelOptions options,
      Progress progress) {
    Reference reference = new Reference(scan, fitted, layout.cellCount());
    Network network = layout.layOn(reference);
    options.rules().forEach(rule -> rule.requireIn(network));
    return result(best(reference, network, options, progress), reference, reference.canTrim());
  }

  /**
   * Panels a scan with as few panels of the options' size as keep the limits.
   *
   * @param patterns those to choose from: a grid, lines of curvature, or both
   */
  public static Result panelToSize(
      Mesh scan,
      @Nullable FittedSheet fitted,
      Set<JointPattern> patterns,
      int mostPanels,
      PanelOptions options,
      Progress progress) {
    PanelSize size = options.making().size();
    int panels = (int) Math.ceil(scan.area() / (size.length() * size.width()));
    Reference reference = new Reference(scan, fitted, panels);
    double tolerance = options.limits().tolerance();
    if (patterns.contains(JointPattern.CURVATURE)
        && options.allowsOnlyExactTypes()
        && Double.isFinite(tolerance)
        && reference.straying() > ASTRAY * tolerance) {
      reference = new Reference(scan, null, panels);
    }
    return result(
        new SizedPaneler(reference, options, mostPanels, progress).panel(patterns),
        reference,
        true);
  }

  /**
   * The cheapest panels if they keep the limits. Pulling at a limit that cannot be kept does harm,
   * so otherwise the panels made without limits are the measure, and only what beats them is taken.
   */
  static PanelTrial best(
      Reference reference, Network network, PanelOptions options, Progress progress) {
    PanelTrial cheapest = new PanelRun(reference, network, options, progress).cheapest();
    if (cheapest.keeps(options)) {
      return cheapest;
    }
    List<PanelTrial> trials = new ArrayList<>(List.of(cheapest));
    if (Double.isFinite(options.limits().tolerance())) {
      trials.add(new PanelRun(reference, network, options, progress).closest());
      if (trials.get(1).keeps(options)) {
        return trials.get(1);
      }
    }
    PanelTrial free =
        new PanelRun(
                reference, network, options.withLimits(options.limits().onlyRadius()), progress)
            .closest(options);
    trials.add(free);
    return trials.stream()
        .filter(trial -> trial.isNoWorseThan(free, options))
        .min(Comparator.comparingDouble(trial -> trial.excess(options)))
        .orElse(free);
  }

  private static Result result(PanelTrial trial, Reference reference, boolean trimmed) {
    return new PanelResult(
        trial.pieces(),
        trial.paneling(),
        trial.histories(),
        warnings(trial.paneling(), reference, trimmed));
  }

  private static List<String> warnings(Paneling paneling, Reference reference, boolean trimmed) {
    double scanArea = reference.scan().area();
    List<String> warnings = new ArrayList<>();
    double area =
        paneling.panels().stream().mapToDouble(Paneling.Panel::area).sum()
            + Paneling.ribbons(paneling.joints()).area();
    if (area < WHOLE * scanArea) {
      warnings.add(
          "The panels have only "
              + Words.percent(area / scanArea)
              + " of the scan's area. Use more panels, or a layout that covers all of it.");
    }
    if (paneling.widestGap() > WIDE * reference.unit()) {
      warnings.add(
          "The widest gap is "
              + Words.length(paneling.widestGap())
              + ", which is much for panels of this size. Use more panels, allow more types, or give --max-gap.");
    }
    if (!trimmed) {
      warnings.add(
          "The scan does not open into one sheet, so the panels end at the layout's own border and"
              + " are not trimmed to the scan's outline or holes.");
    }
    long free = paneling.count(PanelType.FREE);
    if (free > 0) {
      warnings.add(
          Words.count(free, "free panel")
              + " must be pressed or slumped. Such a blank is the pattern of least strain, with no"
              + " allowance for trimming after forming.");
    }
    return warnings;
  }
}
