package org.planish.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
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
  /** A trimmed part with less than this share of its cell's area joins its neighbour. */
  private static final double SLIVER = 0.1;

  /** Panels that cover less than this share of the scan's area earn a warning. */
  private static final double WHOLE = 0.95;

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
    NetworkOptimiser optimiser = new NetworkOptimiser(cover, options.network());
    optimiser.fit();
    cover.aim(fine, cell -> List.of(), true);
    PatchGrid samples = new PatchGrid(5);
    List<TypeChoice> choices =
        Parallel.map(cover.cellCount(), cell -> new TypeChoice(cover, cell, options, samples));
    Aims aims = Aims.of(cover.reference(), options, choices);
    cover.aim(coarse, cell -> List.of(), false);
    History network = optimiser.optimise(aims.layoutWeight(), progress);
    boolean single = cover.cellCount() == 1;
    List<Paneling.Ruling> rulings = single ? Rulings.of(cover, 0) : List.of();
    Parallel.forEach(cover.cellCount(), cell -> makeExact(cell, aims));

    Journal journal = new Journal();
    Schedule schedule = new Schedule(cover, finish(choices, aims, journal), aims);
    Paneling paneling =
        schedule.paneling(
            options.costs(), single && cover.shape(0) == null ? Rulings.of(cover, 0) : rulings);
    List<History> histories = List.of(network, journal.history("panels", "exact"));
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
          cover.targets(cell).at(i -> Bezier.sum(cover.x(), cover.points(cell), coarse.values(i)));
      cover.setShape(
          cell, ShapeFitter.of(patch, aims.limits().radius()).fit(cover.axis(cell).shape()));
    }
  }

  /** The outlines are cut anew between the passes, since the curves that make them move. */
  private Tiling finish(List<TypeChoice> choices, Aims aims, Journal journal) {
    // A patch cannot reach far past its own edges, so only exact shapes take slivers in.
    boolean merges = choices.stream().noneMatch(TypeChoice::allowsPatch);
    Tiling.Slivers slivers = (cell, share, largest) -> merges && share < SLIVER;
    new Finisher(cover, choices, aimAt(tile(1, slivers)), aims, journal, progress).draft();
    Tiling tiling = aimAt(tile(1, slivers));
    new Finisher(cover, choices, tiling, aims, journal, progress).finish();
    boolean[] standing = tiling.standing(cover.cellCount());
    return tile(
        aims.sag(),
        (cell, share, largest) ->
            !standing[cell] || (!largest && slivers.isSliver(cell, share, false)));
  }

  private Tiling tile(double sag, Tiling.Slivers slivers) {
    return Tiling.of(cover.reference(), cover.network(), cover.x(), sag, slivers);
  }

  private Tiling aimAt(Tiling tiling) {
    Map<Integer, List<Post>> rims = new HashMap<>();
    for (Tiling.Tile tile : tiling.tiles()) {
      rims.computeIfAbsent(tile.cell(), cell -> new ArrayList<>()).addAll(tile.rim());
    }
    cover.aim(fine, cell -> rims.getOrDefault(cell, List.of()), true);
    return tiling;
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
