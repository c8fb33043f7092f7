package org.planish.panel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.piece.History;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/**
 * Leads exact shapes from a first fit to a paneling that keeps its limits: closes the gaps, takes
 * dearer types where a limit needs them, and gives the panels their moulds. The outlines are cut
 * anew on the way, since the curves that make them move.
 */
final class Finisher {

  /** A trimmed part with less than this share of its cell's area joins its neighbour. */
  private static final double SLIVER = 0.1;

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

  private final Cover cover;
  private final PatchGrid grid;
  private final List<TypeChoice> choices;
  private final Slides slides;
  private final Aims aims;
  private final Progress progress;
  private final Journal journal = new Journal();
  private final double sliver;
  private final double[] bendPressures;
  private final Map<Integer, List<Post>> rims = new HashMap<>();
  private List<Joint> joints = List.of();
  private boolean[] standing = new boolean[0];
  private int steps;

  Finisher(
      Cover cover,
      PatchGrid grid,
      List<TypeChoice> choices,
      Slides slides,
      Aims aims,
      Progress progress) {
    this.cover = cover;
    this.grid = grid;
    this.choices = choices;
    this.slides = slides;
    this.aims = aims;
    this.progress = progress;
    bendPressures = new double[cover.cellCount()];
    // A patch cannot reach far past its own edges, so only exact shapes take slivers in.
    sliver = choices.stream().anyMatch(TypeChoice::allowsPatch) ? 0 : SLIVER;
  }

  /** Finishes the cover, and returns its panels' outlines. */
  Tiling finish() {
    Closer closer = retile((cell, share, largest) -> share < sliver);
    close(closer, CLOSING_STEPS);
    aim();
    close(closer, CLOSING_STEPS);
    if (!faulty(closer).isEmpty()) {
      close(closer, CLOSING_STEPS);
    }
    for (int round = 0; round < MOST_UPGRADES && upgrade(closer); round++) {
      closer = new Closer(cover, joints, slides, aims, bendPressures);
      close(closer, CLOSING_STEPS);
    }
    Moulds.share(cover, choices, standing, aims.mould(), aims.limits().radius());
    closer = retile(this::staysSliver);
    close(closer, LAST_STEPS);
    if (!faulty(closer).isEmpty()) {
      close(closer, 2 * LAST_STEPS);
    }
    return tile(aims.sag(), this::staysSliver);
  }

  /** Only a cell that has been moved with the others may end as a panel. */
  private boolean staysSliver(int cell, double share, boolean largest) {
    return !standing[cell] || (!largest && share < sliver);
  }

  History history() {
    return journal.history("panels", "exact");
  }

  private Tiling tile(double sag, Tiling.Slivers slivers) {
    return Tiling.of(cover.reference(), cover.network(), cover.net(), sag, slivers);
  }

  private Closer retile(Tiling.Slivers slivers) {
    Tiling tiling = tile(1, slivers);
    standing = tiling.standing(cover.cellCount());
    rims.clear();
    for (Tiling.Tile tile : tiling.tiles()) {
      rims.computeIfAbsent(tile.cell(), cell -> new ArrayList<>()).addAll(tile.rim());
    }
    List<Joint> earlier = joints;
    joints = Joint.of(tiling, cover.cellCount() > 50 ? 7 : 13);
    Joint.inherit(joints, earlier);
    aim();
    return new Closer(cover, joints, slides, aims, bendPressures);
  }

  private void aim() {
    cover.aim(grid, cell -> rims.getOrDefault(cell, List.of()), true);
    Parallel.forEach(joints.size(), joint -> joints.get(joint).aim(cover));
  }

  private void close(Closer closer, int mostSteps) {
    closer.review();
    int idle = 0;
    for (int step = 1; step <= mostSteps; step++) {
      double gain = closer.step(journal);
      if (step % STEPS_PER_AIM == 0 && step < mostSteps) {
        aim();
        closer.review();
      }
      closer.press(choices);
      int usual = 2 * CLOSING_STEPS + LAST_STEPS;
      progress.report("Closing the gaps", Math.min(++steps, usual), usual);
      idle = gain < SETTLED ? idle + 1 : 0;
      if (step > 2 && idle >= (closer.isClosed() ? 1 : PATIENCE) && faulty(closer).isEmpty()) {
        return;
      }
    }
  }

  private BitSet faulty(Closer closer) {
    BitSet faulty = closer.faulty();
    IntStream.range(0, standing.length).filter(cell -> !standing[cell]).forEach(faulty::clear);
    return faulty;
  }

  private boolean upgrade(Closer closer) {
    boolean any = false;
    for (int cell : faulty(closer).stream().toArray()) {
      any |= choices.get(cell).upgrade();
    }
    return any;
  }
}
