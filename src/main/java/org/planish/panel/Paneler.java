package org.planish.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.piece.History;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.piece.Tradeoff;
import org.planish.support.Parallel;
import org.planish.support.Progress;
import org.planish.support.Words;

/**
 * Covers a scan with panels. A network of Bezier patches is optimised as in the paper; then each
 * patch gives way to an exact shape, and shapes and curves move together until the gaps close. The
 * result is a local optimum, and limits are aimed at but not promised: measure it.
 */
public final class Paneler {

  /** Panels that cover less than this share of the scan's area earn a warning. */
  private static final double WHOLE = 0.95;

  /** So does a gap above this share of a panel's side. */
  private static final double WIDE = 0.02;

  private final PanelOptions options;
  private final Progress progress;
  private final Cover cover;
  private final PatchGrid coarse;
  private final PatchGrid fine;

  private Paneler(Reference reference, Network network, PanelOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
    int cells = network.cells().size();
    OptionalInt given = options.network().closenessSamples();
    coarse =
        given.isPresent() ? new PatchGrid(given.getAsInt()) : PatchGrid.sharing(4000, cells, 5, 16);
    fine = PatchGrid.sharing(16_000, cells, Math.max(7, coarse.side()), 128);
    cover = new Cover(reference, network, coarse);
  }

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
    return new Paneler(reference, network, options, progress).run(scan.area());
  }

  private Result run(double scanArea) {
    Slides slides = new Slides(cover, options.network().slide());
    NetworkOptimiser optimiser = new NetworkOptimiser(cover, slides, options.network());
    optimiser.fit();
    cover.aim(fine, cell -> List.of(), true);
    PatchGrid samples = new PatchGrid(5);
    List<TypeChoice> choices =
        Parallel.map(cover.cellCount(), cell -> new TypeChoice(cover, cell, options, samples));
    Aims aims = Aims.of(cover.reference(), options, choices);
    Agreement.turnRulings(cover);
    cover.aim(coarse, cell -> List.of(), false);
    History network = optimiser.optimise(aims.layoutWeight(), progress);
    boolean single = cover.cellCount() == 1;
    List<Paneling.Ruling> rulings = single ? Rulings.of(cover, 0) : List.of();
    Parallel.forEach(cover.cellCount(), cell -> makeExact(cell, aims));

    Finisher finisher = new Finisher(cover, fine, choices, slides, aims, progress);
    Schedule schedule = new Schedule(cover, finisher.finish(), aims);
    Paneling paneling =
        schedule.paneling(
            options.costs(), single && cover.shape(0) == null ? Rulings.of(cover, 0) : rulings);
    List<History> histories = List.of(network, finisher.history());
    return new Result(
        schedule.pieces(),
        List.of(),
        paneling,
        histories,
        Tradeoff.NONE,
        warnings(paneling, scanArea));
  }

  /** Puts in a patch's place the exact shape that is nearest it. */
  private void makeExact(int cell, Aims aims) {
    if (cover.type(cell).isExact()) {
      Targets patch =
          cover
              .targets(cell)
              .at(i -> Bezier.sum(cover.net(), cover.points(cell), coarse.values(i)));
      cover.setShape(
          cell, ShapeFitter.of(patch, aims.limits().radius()).fit(cover.axis(cell).shape()));
    }
  }

  private List<String> warnings(Paneling paneling, double scanArea) {
    List<String> warnings = new ArrayList<>();
    double area = paneling.panels().stream().mapToDouble(Paneling.Panel::area).sum();
    if (area < WHOLE * scanArea) {
      warnings.add(
          "The panels have only "
              + Words.percent(area / scanArea)
              + " of the scan's area. Use more panels, or a layout that covers all of it.");
    }
    if (paneling.widestGap() > WIDE * cover.reference().unit()) {
      warnings.add(
          "The widest gap is "
              + Words.length(paneling.widestGap())
              + ", which is much for panels of this size. Use more panels, allow more types, or give --max-gap.");
    }
    if (!cover.reference().canTrim()) {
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
