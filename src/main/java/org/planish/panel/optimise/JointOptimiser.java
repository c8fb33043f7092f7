package org.planish.panel.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.panel.layout.CellPolygon;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.mould.Moulds;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.TypeChoice;
import org.planish.panel.term.BlankTerm;
import org.planish.panel.term.Joint;
import org.planish.panel.term.SlideLimits;
import org.planish.piece.History;
import org.planish.piece.HistoryRecorder;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/**
 * Leads exact shapes from a first fit to a paneling that keeps its limits: closes the gaps, takes
 * dearer types where a limit needs them, and gives the panels their moulds. The outlines are cut
 * anew on the way, since the curves that make them move.
 */
public final class JointOptimiser {

  private static final int MOST_UPGRADES = 4;

  /** The most steps of a round before the moulds are chosen, and after. */
  private static final int CLOSING_STEPS = 6;

  private static final int LAST_STEPS = 18;

  /** Targets and posts are found again after so many steps. */
  private static final int STEPS_PER_AIM = 12;

  /** A step that gains less than this share of the energy is the last, if the aims are met. */
  private static final double SETTLED = 0.01;

  /** After so many such steps in a row, a gap that is only wished for is given up. */
  private static final int PATIENCE = 5;

  private final PanelState state;
  private final PatchGrid grid;
  private final List<TypeChoice> choices;
  private final SlideLimits slides;
  private final Aims aims;
  private final Progress progress;
  private final HistoryRecorder recorder = new HistoryRecorder();
  private final double sliver;

  private final Map<Integer, List<Post>> rims = new HashMap<>();

  private List<Joint> joints = List.of();
  private boolean[] standing = new boolean[0];
  private int steps;

  /** The step that passed the limits least, and the latest of equals. */
  private Runnable backToBest = () -> {};

  private double leastExcess = Double.POSITIVE_INFINITY;

  public JointOptimiser(
      PanelState state,
      PatchGrid grid,
      List<TypeChoice> choices,
      SlideLimits slides,
      Aims aims,
      Progress progress) {
    this.state = state;
    this.grid = grid;
    this.choices = choices;
    this.slides = slides;
    this.aims = aims;
    this.progress = progress;

    // A patch cannot reach far past its own edges, so only exact shapes take slivers in.
    sliver = choices.stream().anyMatch(TypeChoice::allowsPatch) ? 0 : state.network().sliver();
  }

  /** Moves the panels, and returns their outlines. */
  public Tiling optimise() {
    JointProblem problem = retile((cell, share, largest) -> share < sliver);
    close(problem, CLOSING_STEPS);
    aim();
    close(problem, CLOSING_STEPS);
    if (!faulty(problem).isEmpty()) {
      close(problem, CLOSING_STEPS);
    }
    for (int round = 0; round < MOST_UPGRADES && upgrade(problem); round++) {
      problem = problem.renewed();
      close(problem, CLOSING_STEPS);
    }
    Moulds.share(state, choices, standing, aims.mould(), aims.limits().radius());
    problem = retile(this::staysSliver);
    leastExcess = Double.POSITIVE_INFINITY;
    backToBest = state.mark();
    close(problem, LAST_STEPS);
    if (!faulty(problem).isEmpty() && !problem.isFarOff()) {
      close(problem, 2 * LAST_STEPS);
    }
    backToBest.run();
    return tile(aims.sag(), this::staysSliver);
  }

  /** Only a cell that has been moved with the others may end as a panel. */
  private boolean staysSliver(int cell, double share, boolean largest) {
    return !standing[cell] || (!largest && share < sliver);
  }

  public History history() {
    return recorder.ofPanels("panels", "exact");
  }

  private Tiling tile(double sag, Tiling.Slivers slivers) {
    return Tiling.of(state.reference(), state.network(), state.net(), sag, slivers);
  }

  private JointProblem retile(Tiling.Slivers slivers) {
    Tiling tiling = tile(1, slivers);
    standing = tiling.standing(state.cellCount());
    rims.clear();
    for (Tiling.Tile tile : tiling.tiles()) {
      rims.computeIfAbsent(tile.cell(), cell -> new ArrayList<>())
          .addAll(
              state.network().isLoose()
                  ? new CellPolygon(tile.loops().get(0)).landmarks(2 * grid.side())
                  : tile.rim());
    }
    List<Joint> earlier = joints;
    joints = Joint.of(tiling, state.cellCount() > 50 ? 7 : 13);
    Joint.inherit(joints, earlier);
    aim();
    return new JointProblem(state, joints, slides, blanks(tiling), aims);
  }

  private BlankTerm blanks(Tiling tiling) {
    boolean limited = Double.isFinite(aims.blank().width());
    return new BlankTerm(state, limited ? tiling : new Tiling(List.of(), List.of()), aims.blank());
  }

  private void aim() {
    state.aim(grid, cell -> rims.getOrDefault(cell, List.of()), true);
    Parallel.forEach(joints.size(), joint -> joints.get(joint).aim(state));
  }

  private void close(JointProblem problem, int mostSteps) {
    problem.review();
    int idle = 0;
    for (int step = 1; step <= mostSteps && !(step > 1 && recorder.isHopeless()); step++) {
      double gain = problem.step(recorder);
      if (step % STEPS_PER_AIM == 0 && step < mostSteps) {
        aim();
        problem.review();
      }
      problem.updateMultipliers(choices);
      if (problem.excess() <= leastExcess) {
        leastExcess = problem.excess();
        backToBest = state.mark();
      }
      int usual = 2 * CLOSING_STEPS + LAST_STEPS;
      progress.report("Closing the gaps", Math.min(++steps, usual), usual);
      idle = gain < SETTLED ? idle + 1 : 0;
      if (step > 2
          && idle >= (problem.isClosed() ? 1 : PATIENCE)
          && (faulty(problem).isEmpty() || (idle >= PATIENCE && problem.isFarOff()))) {
        return;
      }
    }
  }

  private BitSet faulty(JointProblem problem) {
    BitSet faulty = problem.faulty();
    IntStream.range(0, standing.length).filter(cell -> !standing[cell]).forEach(faulty::clear);
    return faulty;
  }

  private boolean upgrade(JointProblem problem) {
    boolean any = false;
    for (int cell : faulty(problem).stream().toArray()) {
      any |= choices.get(cell).upgrade();
    }
    return any;
  }
}
