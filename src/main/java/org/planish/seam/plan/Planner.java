package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.Draping;
import org.planish.seam.LineException;
import org.planish.seam.LineSet;
import org.planish.seam.SeamGraph;
import org.planish.seam.crease.Crease;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.search.Mirror;
import org.planish.seam.plan.search.PlanSurface;
import org.planish.seam.plan.search.SeamSearch;
import org.planish.support.Progress;

/**
 * Adds what the user's lines leave to do: first the scan's creases, then openings for its tubes and
 * cones, and then seams and darts in the pieces that would still miss their limits.
 */
public final class Planner {
  /** The pieces that strain and tolerance may make when the user sets no limit. */
  public static final int USUAL_MOST_PIECES = 40;

  /** About so many vertices show where seams should go. */
  private static final int VERTICES = 1200;

  private static final double WIDEST_TURN = 0.55;

  /** A crease that turns by more, in radians, is a seam even between faces that need more cuts. */
  private static final double SHARP = 0.5;

  /** Up to this estimated load, a layout may yet pass without more cuts. */
  private static final double DOUBTFUL = 1.4;

  /**
   * What a piece may spend on its double curvature.
   *
   * @param strain either way from the middle of the material's range
   * @param shift how far it may move off the scan, in mm
   * @param tolerance in mm, by which the scan's symmetry is judged
   */
  public record Budget(double strain, double shift, double tolerance) {}

  private final PlanOptions options;
  private final double tolerance;
  private final SeamSearch.Goal goal;
  private final Optional<CutLayout> plain;
  private final MeshSizing sizing;
  private CutLayout base;
  private SeamSearch search;
  private PlanSurface surface;
  private boolean searched;

  /**
   * Lays the creases and openings.
   *
   * @param drawn the user's lines alone
   */
  public Planner(
      LineSet drawn,
      List<Crease> found,
      List<PieceNote> notes,
      MeshSizing fine,
      PlanOptions options,
      Budget budget) {
    this.options = options;
    tolerance = budget.tolerance();
    double strain = budget.strain();
    goal =
        new SeamSearch.Goal(
            strain,
            budget.shift(),
            options.pieceCost(),
            options.darts(),
            options.mostPieces().orElse(USUAL_MOST_PIECES));
    sizing = MeshSizing.of(Math.pow(drawn.scale().size(), 2), VERTICES, WIDEST_TURN);
    Map<SpaceCurve, Crease> creases = new HashMap<>();
    List<Course> lines = new ArrayList<>();
    for (Crease crease : found) {
      lines.add(DrawnLines.along(crease, SeamLine.Kind.SEAM, drawn.scale()));
      creases.put(lines.get(lines.size() - 1).curve(), crease);
    }
    CutLayout apart = following(lines, () -> CutLayout.of(drawn.with(lines), List.of(), fine));
    Set<SeamLine> folds = new HashSet<>();
    lines.stream()
        .filter(
            line -> options.folds() && Objects.requireNonNull(creases.get(line.curve())).liesFlat())
        .forEach(line -> folds.add(line.line()));
    if (!folds.isEmpty()) {
      folds.removeAll(CreaseNet.seams(apart, folds, options.blank(), strain));
    }
    lines.replaceAll(line -> folds.contains(line.line()) ? line.as(SeamLine.Kind.FOLD) : line);
    Supplier<CutLayout> layout = () -> apart.along(drawn.with(lines), notes);
    CutLayout creased = folds.isEmpty() && notes.isEmpty() ? apart : following(lines, layout);
    if (options.mostPieces().orElse(Integer.MAX_VALUE) < creased.kept().pieces().count()) {
      lines.clear();
      creased = layout.get();
    }
    List<Course> openings = OpeningCuts.of(creased.lines(), creased.kept(), strain);
    lines.addAll(openings);

    base = openings.isEmpty() ? creased : following(lines, layout);
    surface =
        following(
            lines,
            () ->
                surfaceOf(
                    base.lines().courses().size() == drawn.courses().size() + lines.size()
                        ? base
                        : layout.get()));
    search = new SeamSearch(surface, goal);
    plain = Optional.of(base).filter(all -> search.load() < DOUBTFUL);
    // Where faint creases and openings are not enough, the search finds better lines of its own.
    Optional<Mirror> mirror =
        plain.isEmpty() && options.symmetric() && !creases.isEmpty()
            ? surfaceOf(base, drawn.graph()).mirror(options.mirrorNormal(), tolerance)
            : Optional.empty();
    List<Course> all = base.lines().courses();
    if (lines.removeIf(
        line ->
            (search.loadBeside(line.curve()) > (line.crease() ? 1 : 0.5)
                    && !isSharp(line, creases.get(line.curve())))
                || mirror.filter(plane -> !hasImage(line, all, plane)).isPresent())) {
      surface = following(lines, () -> surfaceOf(layout.get()));
      search = new SeamSearch(surface, goal);
    }
  }

  private boolean hasImage(Course line, List<Course> lines, Mirror plane) {
    return line.curve().resampled(sizing.spacing()).points().stream()
        .map(plane::image)
        .allMatch(
            image ->
                lines.stream()
                    .anyMatch(
                        other -> other.curve().nearestWithin(image, sizing.spacing()).isPresent()));
  }

  private boolean isSharp(Course line, @Nullable Crease crease) {
    return crease != null
        && crease.angle() > SHARP
        && (!line.cuts() || search.separates(line.curve()));
  }

  /**
   * Meshes along some lines of Planish's own, and takes those that cannot be followed off the list.
   */
  private static <T> T following(List<Course> own, Supplier<T> meshing) {
    while (true) {
      try {
        return meshing.get();
      } catch (LineException e) {
        if (e.line().isGiven() || own.isEmpty()) {
          throw e;
        }
        if (!own.removeIf(course -> course.line().equals(e.line()))) {
          // It was followed before, so the nearest new line is in its way.
          own.remove(
              Collections.min(
                  own,
                  Comparator.comparingDouble(
                      course ->
                          course
                              .curve()
                              .nearestBetween(e.at(), 0, course.curve().length())
                              .distance())));
        }
      }
    }
  }

  private PlanSurface surfaceOf(CutLayout layout) {
    base = layout;
    return surfaceOf(layout, layout.lines().graph());
  }

  private PlanSurface surfaceOf(CutLayout layout, SeamGraph graph) {
    SeamedMesh coarse = layout.meshed(graph, sizing);
    return new PlanSurface(PieceNotes.selected(coarse, layout.notes(), false), sizing.spacing());
  }

  /** The layout with only creases and openings, if that may pass. */
  public Optional<CutLayout> plain() {
    return plain;
  }

  /** The estimate and the cuts of the search. */
  public SeamSearch search() {
    return search;
  }

  /** Whether the search has run, and found no cuts that are enough. */
  public boolean isSpent() {
    return searched && search.load() > DOUBTFUL;
  }

  /**
   * A sewn layout with seams through the pieces that overlap or are too large, if it may have more.
   */
  public CutLayout split(CutLayout layout, double[] flat) {
    List<Course> splits = new ArrayList<>(BlankSplits.of(layout, flat, options.blank()));
    CutLayout split =
        following(
            splits,
            () ->
                splits.isEmpty()
                    ? layout
                    : base.along(layout.lines().with(splits), layout.notes()));
    return split.kept().pieces().count() > options.mostPieces().orElse(Integer.MAX_VALUE)
        ? layout
        : split;
  }

  /** Searches, or searches on, and gives the layout with the cuts that were found. */
  public CutLayout plan(Progress progress) {
    progress.report("Planning the seams", 0, 100);
    if (!searched && options.symmetric()) {
      Optional<Mirror> mirror = surface.mirror(options.mirrorNormal(), tolerance);
      search = mirror.isPresent() ? search.mirrored(mirror.get()) : search;
    }
    searched = true;
    search.improve(progress);
    List<Course> courses = courses();
    CutLayout layout = following(courses, () -> base.with(courses));
    List<Course> opened = new ArrayList<>(Specks.opened(layout, courses));
    return opened.equals(courses) ? layout : following(opened, () -> base.with(opened));
  }

  /** The search's cuts as fair curves on the scan, each ending exactly on what it meets. */
  private List<Course> courses() {
    LineSet lines = base.lines();
    Draping draping = new Draping(lines.scan(), lines.border());
    List<Course> courses = new ArrayList<>();
    for (SeamSearch.Cut cut : search.cuts()) {
      boolean ring = cut.curve().isRing();
      List<Vec3> knots = new ArrayList<>(cut.curve().points());
      knots.replaceAll(knot -> lines.scan().locator().closest(knot).point());
      for (int end :
          ring ? new int[0] : cut.dart() ? new int[] {0} : new int[] {0, knots.size() - 1}) {
        Vec3 point = knots.get(end);
        double reach = point.distance(knots.get(Math.abs(end - 1))) / 2;
        lines.border().nearestWithin(point, reach).ifPresent(foot -> knots.set(end, foot.point()));
      }
      SeamLine.Kind kind = cut.dart() ? SeamLine.Kind.DART : SeamLine.Kind.SEAM;
      courses.addAll(
          draping.courses(
              SeamLine.of(kind, ring, knots.subList(0, knots.size() - (ring ? 1 : 0)))));
    }
    return courses;
  }
}
