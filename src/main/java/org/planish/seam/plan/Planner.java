package org.planish.seam.plan;

import org.planish.geometry.SpaceCurve;
import org.planish.support.Q;
import org.planish.piece.SeamDrawing.PieceNote;
import java.util.ArrayList;
import java.util.stream.Collectors;
import org.planish.seam.Course;
import org.planish.seam.crease.Crease;
import org.planish.seam.Draping;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.planish.seam.LineSet;
import java.util.List;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.plan.search.Mirror;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.planish.seam.plan.search.PlanSurface;
import org.planish.support.Progress;
import org.planish.piece.SeamLine;
import org.planish.seam.plan.search.SeamSearch;
import org.planish.seam.mesh.SeamedMesh;
import java.util.Set;
import org.planish.geometry.Vec3;
/**
 * Adds what the user's lines leave to do: first the scan's creases, then openings for its tubes and
 * cones, and then seams and darts in the pieces that would still miss their limits.
 */
public final class Planner {
  /** The pieces that strain and tolerance may make when the user sets no limit. */
  public static final int USUAL_MOST_PIECES = 40;

  /** About so many vertices show where seams should go. */
  private static final int VERTICES = (int) Q.of("pv", 900);

  private static final double WIDEST_TURN = Q.of("pturn", 0.55);

  /** A crease that turns by more, in radians, is a seam even between faces that need more cuts. */
  private static final double SHARP = 0.5;

  private final PlanOptions options;
  private final double tolerance;
  private final SeamSearch.Goal goal;
  private final MeshSizing sizing;
  private CutLayout base;
  private PlanSurface surface;
  private SeamSearch search;
  private @Nullable Optional<Mirror> mirror;

  /**
   * Lays the creases and openings.
   *
   * @param drawn the user's lines alone
   * @param strain what a piece may be strained either way
   * @param shift how far a piece may move off the scan, in mm
   */
  public Planner(LineSet drawn, List<Crease> creases, List<PieceNote> notes, MeshSizing fine, PlanOptions options, double strain, double shift, double tolerance) {
    this.options = options;
    this.tolerance = tolerance;
    goal = new SeamSearch.Goal(strain, shift, options.pieceCost(), options.darts(), options.mostPieces().orElse(USUAL_MOST_PIECES));
    sizing = MeshSizing.of(Math.pow(drawn.scale().size(), 2), VERTICES, WIDEST_TURN);
    List<Course> lines = withFolds(drawn, creases, fine);
    CutLayout creased = CutLayout.of(drawn.with(lines), notes, fine);
    if (options.mostPieces().orElse(Integer.MAX_VALUE) < creased.kept().pieces().count() && !lines.isEmpty()) {
      lines = List.of();
      creased = CutLayout.of(drawn, notes, fine);
    }
    List<Course> openings = Openings.of(creased.lines(), creased.kept(), strain);
    startFrom(creased.with(openings));
    // Where faint creases and openings are not enough, the search finds better lines of its own.
    List<Course> kept = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      SpaceCurve curve = lines.get(k).curve();
      if (search.passesBeside(curve) || (creases.get(k).angle() > SHARP && (!lines.get(k).cuts() || search.separates(curve)))) {
        kept.add(lines.get(k));
      }
    }
    openings.stream().filter(line -> search.passesBeside(line.curve())).forEach(kept::add);
    if (kept.size() < lines.size() + openings.size()) {
      startFrom(CutLayout.of(drawn.with(kept), notes, fine));
    }
    Q.log("PLAN base creases " + creases.size() + " pieces " + base.kept().pieces().count() + " openings " + openings.size() + " kept " + kept.size() + " load " + search.load() + " V " + surface.mesh().vertexCount());
  }

  private void startFrom(CutLayout layout) {
    base = layout;
    SeamedMesh coarse = layout.whole().along(layout.lines().graph(), sizing, layout.lines().scan().noise());
    surface = new PlanSurface(PieceNotes.selected(coarse, layout.notes(), false), sizing.spacing());
    search = new SeamSearch(surface, goal);
  }

  /** The layout before any search. */
  public CutLayout base() {
    return base;
  }

  /** The estimate and the cuts of the search. */
  public SeamSearch search() {
    return search;
  }

  /** Searches, or searches on, and gives the layout with the cuts that were found. */
  public CutLayout plan(Progress progress) {
    if (mirror == null) {
      mirror = options.symmetric() ? surface.mirror(options.mirrorNormal(), tolerance) : Optional.empty();
    }
    Q.log("PLAN mirror " + mirror);
    search.plan(mirror, progress);
    LineSet lines = base.lines();
    List<Course> courses = new ArrayList<>();
    for (SeamSearch.Cut cut : search.cuts()) {
      List<Vec3> knots = cut.curve().resampled(Q.of("knots", 1.5) * sizing.spacing()).points();
      boolean ring = cut.curve().isRing();
      SeamLine line = SeamLine.of(cut.dart() ? SeamLine.Kind.DART : SeamLine.Kind.SEAM, ring, knots.subList(0, knots.size() - (ring ? 1 : 0)));
      courses.addAll(new Draping(lines.scan(), lines.border()).courses(line));
    }
    lines.with(courses).graph().edges().forEach(edge -> Q.dump("g", edge.curve().coordinates()));
    if (Boolean.getBoolean("stop")) { Q.log("PLAN real " + base.with(courses).kept().pieces().count()); System.exit(0); }
    return base.with(courses);
  }

  /** Each crease as a seam or a fold. */
  private List<Course> withFolds(LineSet drawn, List<Crease> creases, MeshSizing fine) {
    List<Course> cut = creases.stream().map(crease -> DrawnLines.along(crease, SeamLine.Kind.SEAM, drawn.scale())).toList();
    Set<SeamLine> flat = IntStream.range(0, cut.size()).filter(k -> options.folds() && creases.get(k).liesFlat()).mapToObj(k -> cut.get(k).line()).collect(Collectors.toCollection(HashSet::new));
    if (flat.isEmpty()) {
      return cut;
    }
    CutLayout apart = CutLayout.of(drawn.with(cut), List.of(), fine);
    flat.removeAll(CreaseNet.seams(apart, flat, options.blank(), goal.strain()));
    return IntStream.range(0, cut.size()).mapToObj(k -> flat.contains(cut.get(k).line()) ? DrawnLines.along(creases.get(k), SeamLine.Kind.FOLD, drawn.scale()) : cut.get(k)).toList();
    
  }
}
