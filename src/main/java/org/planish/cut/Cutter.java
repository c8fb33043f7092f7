package org.planish.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.planish.cut.PieceMaker.Phase;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.Words;

/**
 * Makes a shape of any topology from pieces. Cuts are planned on an estimate, the pieces are really
 * made and measured, and those that miss a limit are cut again. It does not promise that the limits
 * are met, nor that fewer pieces would not do: measure the result.
 */
public final class Cutter {
  /** How often pieces that miss a limit are cut again. */
  private static final int MOST_ROUNDS = 4;

  /** The same for rough shapes; twice as often while the pieces are few. */
  private static final int MOST_REHEARSALS = 3;

  /** A rough shape that misses the tolerance by this factor, after all rehearsals, stays so. */
  private static final double HOPELESS = 1.5;

  /** How often patches that are no sheets yet are cut again. */
  private static final int MOST_OPENINGS = 8;

  private final Mesh scan;
  private final CutOptions options;
  private final PieceMaker maker;
  private final SeamNetwork network;
  private final double widestGap;
  private final Workshop workshop;
  private final Recutter recutter;
  private final Map<List<Long>, Draft> known = new HashMap<>();
  private final Set<Draft> opened = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean missesTolerance;
  private SeamNetwork.Layout layout;
  private List<Draft> drafts = List.of();

  private Cutter(Mesh scan, CutOptions options, PieceMaker maker, Progress progress) {
    this.scan = scan;
    this.options = options;
    this.maker = maker;
    network = GivenCuts.network(scan, options.given());
    layout = network.layout();
    widestGap = options.widestGap(scan.bounds().diagonal());
    workshop = new Workshop(maker, options, widestGap, progress);
    recutter = new Recutter(network, options, scan.area(), progress);
  }

  /** Whether a scan is one sheet that these options leave whole, so that it needs no cutter. */
  public static boolean leavesWhole(Mesh scan, CutOptions options) {
    if (options.automatic() || !options.given().isEmpty()) {
      return false;
    }
    MeshTopology topology = MeshTopology.of(scan);
    if (topology.parts().count() > 1) {
      return false;
    }
    requireSheet(topology, options);
    return Tubes.openings(topology, Budget.of(options)).isEmpty();
  }

  /**
   * Cuts a manifold mesh and makes its pieces.
   *
   * @throws InputException if the cuts that are allowed leave a part that cannot lie flat
   */
  public static Result cut(Mesh scan, CutOptions options, PieceMaker maker, Progress progress) {
    return maker.during(Phase.CUT, () -> new Cutter(scan, options, maker, progress)).cut();
  }

  private Result cut() {
    maker.during(Phase.CUT, this::plan);
    for (int round = 0; ; round++) {
      List<Join> joins = rehearsed();
      boolean hopeless = drafts.stream().allMatch(Draft::isRehearsed) && isHopeless();
      workshop.make(drafts, joins, hopeless);
      boolean last = round == MOST_ROUNDS || hopeless;
      if (!options.automatic() || !maker.during(Phase.CUT, () -> cutAgain(joins, last))) {
        if (!options.keepsShape()) {
          new Rescue(workshop, joins, widestGap, hopeless || missesTolerance)
              .apply(drafts, hopeless);
        }
        return Assembly.result(drafts, joins, widestGap, warnings);
      }
    }
  }

  /** Cuts on while rough shapes, which are quick to find, miss the limits. Returns the seams. */
  private List<Join> rehearsed() {
    for (int round = 0; ; round++) {
      fitSheets();
      List<Join> joins = Join.allOf(layout, drafts, network.spacing() / 4);
      if (joins.isEmpty()) {
        return joins;
      }
      workshop.rehearse(drafts, joins);
      if (!options.automatic()
          || round >= (drafts.size() > Workshop.MANY ? MOST_REHEARSALS : 2 * MOST_REHEARSALS)
          || drafts.stream().anyMatch(Draft::isMade)
          || !maker.during(Phase.CUT, this::cutAfterRehearsal)) {
        return joins;
      }
    }
  }

  private boolean cutAfterRehearsal() {
    return recutter.mend(drafts, rehearsalFindings());
  }

  /** Whether the rough shapes stayed so far from the scan that more rounds would be in vain. */
  private boolean isHopeless() {
    return rehearsalFindings().stream().anyMatch(finding -> finding.deviation() > HOPELESS);
  }

  private List<Inspector.Finding> rehearsalFindings() {
    return Rehearsal.findings(drafts.stream().map(Draft::rehearsal).toList());
  }

  private List<Draft> plan() {
    survey();
    if (drafts.size() > options.mostPieces().orElse(Integer.MAX_VALUE)) {
      throw new InputException(
          "max-pieces",
          "the scan's parts and the given seams already make "
              + Words.count(drafts.size(), "piece"),
          "Allow that many, or select a part of the scan.");
    }
    if (options.automatic()) {
      recutter.plan(drafts);
    }
    return drafts;
  }

  /** Says whether anything must be made anew. */
  private boolean cutAgain(List<Join> joins, boolean last) {
    List<Piece> pieces = drafts.stream().map(draft -> draft.made().piece()).toList();
    List<Inspector.Finding> findings = new ArrayList<>(Inspector.inspect(scan, pieces, options));
    boolean passes = findings.stream().allMatch(Inspector.Finding::passes);
    missesTolerance = findings.stream().anyMatch(finding -> finding.deviation() > 1);
    for (Join join : joins) {
      Join.Side looser = join.looser();
      if (join.gap() > widestGap && looser.slip() > widestGap / 3) {
        int piece = drafts.indexOf(looser.draft());
        findings.set(piece, findings.get(piece).gaping());
      }
    }
    boolean allFit = findings.stream().allMatch(finding -> finding.size() <= 1);
    boolean spent = last || (missesTolerance && allFit && recutter.hasFewLeft(drafts.size()));
    boolean changed = !spent && recutter.mend(drafts, findings);
    if (!changed && !passes) {
      warnings.add(recutter.whyNoMore(drafts.size()));
    }
    return changed;
  }

  /** Cuts on until every patch is a sheet that can be fitted. */
  private void fitSheets() {
    for (int attempt = 0; ; attempt++) {
      maker.during(Phase.CUT, this::openAll);
      workshop.fit(drafts);
      List<Draft> refused = drafts.stream().filter(draft -> draft.refusal() != null).toList();
      for (Draft draft : refused) {
        if (!options.automatic()) {
          throw Objects.requireNonNull(draft.refusal());
        }
        boolean mayCut = attempt < MOST_OPENINGS;
        if (!(mayCut && maker.during(Phase.CUT, () -> recutter.force(draft, drafts.size())))
            && !maker.during(Phase.FIT, () -> draft.fitSmoothly(maker))) {
          throw tooFew();
        }
      }
      if (refused.isEmpty()) {
        return;
      }
    }
  }

  private List<Draft> openAll() {
    for (int attempt = 0; ; attempt++) {
      survey();
      boolean changed = false;
      for (Draft draft : new ArrayList<>(drafts)) {
        if (opened.add(draft)) {
          changed |= open(draft, attempt < MOST_OPENINGS);
        }
      }
      if (!changed) {
        return drafts;
      }
    }
  }

  private boolean open(Draft draft, boolean mayCut) {
    MeshTopology topology = MeshTopology.of(draft.mesh());
    if (options.automatic() && mayCut && fault(topology).isPresent()) {
      opened.remove(draft);
      if (recutter.force(draft, drafts.size())) {
        return true;
      }
    }
    requireSheet(topology, options);
    List<Course> courses = mayCut ? Tubes.openings(topology, Budget.of(options)) : List.of();
    if (!courses.isEmpty()) {
      network.cut(courses, draft.patch());
    }
    return !courses.isEmpty();
  }

  private void survey() {
    layout = network.layout();
    drafts =
        layout.parts().stream()
            .map(part -> known.computeIfAbsent(part.key(), key -> new Draft(part)))
            .toList();
    known.values().retainAll(drafts);
    opened.retainAll(drafts);
  }

  private static Optional<String> fault(MeshTopology topology) {
    if (topology.borderHalfEdges().isEmpty()) {
      return Optional.of("is closed all round");
    }
    int handles = topology.genus();
    return Optional.of("has " + Words.count(handles, "handle")).filter(text -> handles > 0);
  }

  private static void requireSheet(MeshTopology topology, CutOptions options) {
    Optional<String> fault = fault(topology);
    if (fault.isPresent() && options.automatic()) {
      throw tooFew();
    }
    if (fault.isPresent()) {
      throw new InputException(
          "the scan",
          (options.given().isEmpty() ? "it " : "a part that the given seams leave ")
              + fault.get()
              + ", so it cannot lie flat without more cuts",
          "Use --cuts auto, draw seams with --seams, or crop the scan to one sheet.");
    }
  }

  private static InputException tooFew() {
    return new InputException(
        "the scan",
        "no cuts were found that let every part of it lie flat",
        "Allow more pieces with --max-pieces, draw seams with --seams, or crop the scan.");
  }
}
