package org.planish.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.panel.mould.InducedRulings;
import org.planish.panel.mould.PanelSchedule;
import org.planish.panel.optimise.Aims;
import org.planish.panel.optimise.JointOptimiser;
import org.planish.panel.optimise.NetworkOptimiser;
import org.planish.panel.optimise.RulingChoice;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.ShapeFitter;
import org.planish.panel.shape.Targets;
import org.planish.panel.shape.TypeChoice;
import org.planish.panel.term.SlideLimits;
import org.planish.piece.History;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.support.InputException;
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
  private final PanelState state;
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
    state = new PanelState(reference, network, coarse);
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
    SlideLimits slides = new SlideLimits(state, options.network().slide());
    NetworkOptimiser optimiser = new NetworkOptimiser(state, slides, options.network());
    optimiser.fit();
    state.aim(fine, cell -> List.of(), true);

    List<TypeChoice> choices = Parallel.map(state.cellCount(), this::chooseType);
    Aims aims = Aims.of(state.reference(), options, choices);
    RulingChoice.turnRulings(state);
    state.aim(coarse, cell -> List.of(), false);
    History network = optimiser.optimise(aims.layoutWeight(), progress);
    boolean single = state.cellCount() == 1;
    List<Paneling.Ruling> rulings = single ? InducedRulings.of(state, 0) : List.of();
    Parallel.forEach(state.cellCount(), cell -> makeExact(cell, aims));

    JointOptimiser joints = new JointOptimiser(state, fine, choices, slides, aims, progress);
    PanelSchedule schedule =
        new PanelSchedule(state, joints.optimise(), aims.limits().radius(), aims.sag());
    Paneling paneling =
        schedule.paneling(
            options.costs(),
            single && state.shape(0) == null ? InducedRulings.of(state, 0) : rulings);
    List<History> histories = List.of(network, joints.history());
    return new PanelResult(schedule.pieces(), paneling, histories, warnings(paneling, scanArea));
  }

  private TypeChoice chooseType(int cell) {
    Address address = state.network().cells().get(cell).address();
    Optional<PanelRule> rule =
        options.rules().stream().filter(r -> r.covers(address)).reduce((earlier, later) -> later);
    List<PanelType> types =
        rule.map(PanelRule::types).orElse(options.types()).stream()
            .sorted(
                Comparator.comparingDouble(options.costs()::ofOneMore).thenComparing(type -> type))
            .toList();
    double halfAngle = rule.map(r -> r.halfAngle().orElse(Double.NaN)).orElse(Double.NaN);
    PanelOptions.Limits limits = options.limits().inUnit(state.reference().unit());
    return new TypeChoice(state, cell, types, halfAngle, limits.tolerance(), limits.radius());
  }

  /** Puts in a patch's place the exact shape that is nearest it. */
  private void makeExact(int cell, Aims aims) {
    if (state.type(cell).isExact()) {
      Targets patch =
          state
              .targets(cell)
              .at(i -> Bezier.sum(state.net(), state.points(cell), coarse.values(i)));
      state.setShape(
          cell, ShapeFitter.of(patch, aims.limits().radius()).fit(state.axis(cell).shape()));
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
    if (paneling.widestGap() > WIDE * state.reference().unit()) {
      warnings.add(
          "The widest gap is "
              + Words.length(paneling.widestGap())
              + ", which is much for panels of this size. Use more panels, allow more types, or give --max-gap.");
    }
    if (!state.reference().canTrim()) {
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
