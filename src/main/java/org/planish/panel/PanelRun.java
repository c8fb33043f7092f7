package org.planish.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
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
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/**
 * One paneling of one network. Its Bezier patches are optimised as in the paper; then each gives
 * way to an exact shape, and shapes and curves move together until the gaps close.
 */
final class PanelRun {
  private final PanelOptions options;
  private final Progress progress;
  private final PanelState state;
  private final PatchGrid coarse;
  private final PatchGrid fine;

  PanelRun(Reference reference, Network network, PanelOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
    int cells = network.cells().size();
    OptionalInt given = options.network().closenessSamples();
    coarse =
        given.isPresent() ? new PatchGrid(given.getAsInt()) : PatchGrid.sharing(4000, cells, 5, 16);
    fine = PatchGrid.sharing(16_000, cells, Math.max(7, coarse.side()), 128);
    state = new PanelState(reference, network, coarse);
  }

  /** Starts each panel as the cheapest type that promises to keep the tolerance. */
  PanelTrial cheapest() {
    return run(options.limits().tolerance() / state.reference().unit(), options);
  }

  /** Starts each panel as the type that comes closest, and closes the joints before all else. */
  PanelTrial closest() {
    return closest(options);
  }

  /** The same, measured for other limits than it aims at. */
  PanelTrial closest(PanelOptions judged) {
    return run(Double.POSITIVE_INFINITY, judged);
  }

  private PanelTrial run(double goodEnough, PanelOptions judged) {

    SlideLimits slides = new SlideLimits(state, options.network().slide());
    NetworkOptimiser optimiser =
        state.network().isLoose() ? null : new NetworkOptimiser(state, slides, options.network());
    if (optimiser != null) {
      optimiser.fit();
    }
    state.aim(fine, cell -> List.of(), true);
    List<TypeChoice> choices =
        Parallel.map(state.cellCount(), cell -> chooseType(cell, goodEnough));
    // Planes cannot bend to meet, so a tolerance that yielded would only let them be dragged off.
    boolean jointsFirst =
        Double.isInfinite(goodEnough) && !options.types().equals(Set.of(PanelType.PLANE));
    Aims aims = Aims.of(state.reference(), options, choices, jointsFirst);
    RulingChoice.turnRulings(state);

    List<History> histories = new ArrayList<>();
    boolean single = state.cellCount() == 1;
    List<Paneling.Ruling> rulings = List.of();
    if (optimiser == null) {
      Parallel.forEach(state.cellCount(), cell -> state.setShape(cell, state.axis(cell).shape()));
    } else {
      state.aim(coarse, cell -> List.of(), false);
      histories.add(optimiser.optimise(aims.layoutWeight(), progress));
      rulings = single ? InducedRulings.of(state, 0) : rulings;
      Parallel.forEach(state.cellCount(), cell -> makeExact(cell, aims));
    }

    JointOptimiser joints = new JointOptimiser(state, fine, choices, slides, aims, progress);
    Tiling tiling = joints.optimise();
    histories.add(joints.history());
    PanelSchedule schedule =
        new PanelSchedule(state, tiling, aims.limits().radius(), aims.sag(), options.making());
    Paneling paneling =
        schedule.paneling(
            options.costs(),
            single && state.shape(0) == null ? InducedRulings.of(state, 0) : rulings);
    return PanelTrial.of(
        schedule.pieces(), paneling, histories, tiling, state.reference().scan(), judged);
  }

  private TypeChoice chooseType(int cell, double goodEnough) {
    Address address = state.network().cells().get(cell).address();
    Optional<PanelRule> rule =
        options.rules().stream().filter(r -> r.covers(address)).reduce((earlier, later) -> later);
    List<PanelType> types =
        rule.map(PanelRule::types).orElse(options.types()).stream()
            .sorted(
                Comparator.comparingDouble(options.costs()::ofOneMore).thenComparing(type -> type))
            .toList();
    double halfAngle = rule.map(r -> r.halfAngle().orElse(Double.NaN)).orElse(Double.NaN);
    return new TypeChoice(
        state,
        cell,
        types,
        halfAngle,
        goodEnough,
        options.limits().radius() / state.reference().unit());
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
}
