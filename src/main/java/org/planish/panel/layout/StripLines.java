package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;
import org.planish.support.InputException;
import org.planish.support.Parallel;

/**
 * The joints between long strips, and the butts across them. The strips are rows of a grid, or the
 * staves of a tube, and are narrower where the surface bends more across them. Lengths are in mm.
 */
public final class StripLines {
  /** Steps along a row, and rows at which the surface is probed. */
  private static final int STEPS = 192;

  private static final int PROBES = 48;

  /**
   * An arc may rise above a strip's width by this many tolerances, as the strip can lie halfway.
   */
  private static final double RISE = 1.2;

  /**
   * A twisted strip's edges stretch by a twelfth of the squared turn across it; this keeps some
   * strain back.
   */
  private static final double TWIST = 10;

  /** Rises are means over so many steps to either side. */
  private static final int SMOOTHED = 6;

  private static final int HALVINGS = 8;

  private static final int FEWEST_STAVES = 4;

  private final Reference reference;
  private final DoubleFunction<List<Post>> rows;
  private final boolean goesRound;

  /**
   * For each band between probes, its greatest width, and the most that it rises and twists across.
   */
  private final double[] widths = new double[PROBES];

  private final double[] rises = new double[PROBES];
  private final double[] twists = new double[PROBES];

  /**
   * The strain that a strip may take for each mm of tolerance: a smaller tolerance narrows all
   * strips alike.
   */
  private final double strain;

  private StripLines(
      Reference reference, DoubleFunction<List<Post>> rows, boolean goesRound, double strain) {
    this.strain = strain;
    this.reference = reference;
    this.rows = rows;
    this.goesRound = goesRound;
    List<List<Post>> probed = Parallel.map(PROBES + 1, k -> rows.apply(k / (double) PROBES));
    for (int band = 0; band < PROBES; band++) {
      for (int i = 0; i <= STEPS; i++) {
        Post from = probed.get(band).get(i);
        Post to = probed.get(band + 1).get(i);
        if (reference.covers(from) || reference.covers(to)) {
          Vec3 step = to.point().minus(from.point()).times(reference.unit());
          widths[band] = Math.max(widths[band], step.length());
          rises[band] = Math.max(rises[band], Math.abs(rise(from, to)) * reference.unit());
          twists[band] =
              Math.max(
                  twists[band],
                  Math.abs(to.normal().minus(from.normal()).dot(step.cross(from.normal()).unit())));
        }
      }
    }
  }

  /**
   * The direction that needs fewer strips.
   *
   * @throws InputException if the reference is neither a sheet nor a tube
   */
  public static StripLines on(Reference reference, double tolerance, double strain, double width) {
    if (reference.canTrim()) {
      GridMap map = GridMap.of(reference);
      return Stream.of(map, map.crosswise())
          .map(
              grid ->
                  new StripLines(
                      reference, share -> grid.row(share, STEPS), false, strain / tolerance))
          .min(
              Comparator.comparingDouble(
                  lines -> Arrays.stream(lines.needs(tolerance, width)).sum()))
          .orElseThrow();
    }
    Rings rings = new Rings(reference.scan());
    if (!rings.isOpen(1)) {
      throw new InputException(
          "the scan",
          "it is closed at an end, where strips would run to a point",
          "Use --panel-size without strips, or --cuts auto.");
    }
    List<SpaceCurve> levels = rings.aligned(STEPS);
    return new StripLines(
        reference,
        share ->
            levels.stream()
                .map(
                    ring ->
                        reference.foot(
                            ring.at(share * ring.length()).times(1 / reference.unit()),
                            new Vec2(0, 0)))
                .toList(),
        true,
        strain / tolerance);
  }

  /** How many strips each band needs. */
  private double[] needs(double tolerance, double width) {
    double[] needs = new double[PROBES];
    Arrays.setAll(
        needs,
        band ->
            Math.max(
                1e-6 + twists[band] / Math.sqrt(TWIST * strain * tolerance),
                Math.max(widths[band] / width, Math.sqrt(rises[band] / (RISE * tolerance)))));
    // Neighbours of like width look fair, so no band counts for less than most of the mean.
    double least = 0.75 * Arrays.stream(needs).average().orElse(0);
    return Arrays.stream(needs).map(need -> Math.max(need, least)).toArray();
  }

  /** How many strips there are side by side. */
  public int count(double tolerance, double width) {
    return Math.max(
        goesRound ? FEWEST_STAVES : 1,
        (int) Math.ceil(Arrays.stream(needs(tolerance, width)).sum()));
  }

  /** The joints and butts on the scan, for strips of at most a size. */
  public StripPlan plan(double tolerance, PanelSize size) {
    double[] needs = needs(tolerance, size.width());
    int count = count(tolerance, size.width());
    double each = Arrays.stream(needs).sum() / count;
    List<List<Post>> joints = new ArrayList<>(List.of(rows.apply(0)));
    double before = 0;
    for (int strip = 1, band = 0; strip < count; strip++) {
      while (before + needs[band] < strip * each) {
        before += needs[band++];
      }
      joints.add(rows.apply((band + (strip * each - before) / needs[band]) / PROBES));
    }
    joints.add(rows.apply(1));
    List<SpaceCurve> lines = new ArrayList<>();
    joints.subList(goesRound ? 0 : 1, count).forEach(joint -> lines.addAll(onMaterial(joint)));
    List<double[]> lengths =
        IntStream.range(0, count)
            .mapToObj(strip -> lengths(joints.get(strip), joints.get(strip + 1)))
            .toList();
    double longest = lengths.stream().mapToDouble(along -> along[STEPS]).max().orElseThrow();
    for (int strip = 0; strip < count && longest > size.length(); strip++) {
      for (int at : butts(lengths.get(strip), size.length(), strip % 2 == 1)) {
        Post from = joints.get(strip).get(at);
        Post to = joints.get(strip + 1).get(at);
        lines.addAll(
            onMaterial(
                IntStream.rangeClosed(0, PROBES)
                    .mapToObj(k -> reference.between(from, to, k / (double) PROBES))
                    .toList()));
      }
    }
    return new StripPlan(
        lines, IntStream.rangeClosed(0, count).mapToObj(joint -> raised(joints, joint)).toList());
  }

  /**
   * A joint, moved off the surface so that the straight rulings beside it lie halfway through their
   * arcs.
   */
  private List<Vec3> raised(List<List<Post>> joints, int joint) {
    int count = joints.size() - 1;
    int[] beside =
        IntStream.of(joint - 1, joint)
            .map(strip -> goesRound ? (strip + count) % count : strip)
            .filter(strip -> strip >= 0 && strip < count)
            .toArray();
    double[] rises = new double[STEPS + 1];
    Arrays.setAll(
        rises,
        step ->
            Arrays.stream(beside)
                .mapToDouble(
                    strip -> rise(joints.get(strip).get(step), joints.get(strip + 1).get(step)))
                .average()
                .orElse(0));
    List<Vec3> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      Post post = joints.get(joint).get(step);
      double rise =
          Arrays.stream(rises, Math.max(0, step - SMOOTHED), Math.min(STEPS, step + SMOOTHED) + 1)
              .average()
              .orElse(0);
      points.add(post.point().plus(post.normal().times(rise / 2)).times(reference.unit()));
    }
    return points;
  }

  /** How far the surface stands above the chord between two posts. */
  private static double rise(Post from, Post to) {
    return to.normal().minus(from.normal()).dot(to.point().minus(from.point())) / 8;
  }

  /** The length of material up to each step of a strip, along its longer side. */
  private double[] lengths(List<Post> one, List<Post> other) {
    double[] along = new double[STEPS + 1];
    for (int i = 1; i <= STEPS; i++) {
      double step =
          Math.max(
              one.get(i).point().distance(one.get(i - 1).point()),
              other.get(i).point().distance(other.get(i - 1).point()));
      boolean covered =
          Stream.of(0.02, 0.5, 0.98)
              .map(across(one.get(i), other.get(i)))
              .anyMatch(reference::covers);
      along[i] = along[i - 1] + (covered || i == STEPS ? step * reference.unit() : 0);
    }
    return along;
  }

  private Function<Double, Post> across(Post from, Post to) {
    return share -> reference.between(from, to, share);
  }

  /** The steps at which a strip is butted: into equal lengths, or staggered to their middles. */
  private static int[] butts(double[] along, double longest, boolean staggered) {
    double whole = along[STEPS];
    int lengths = (int) Math.ceil(whole / Math.max(longest / 2, longest - whole / STEPS));
    return IntStream.range(staggered ? 0 : 1, lengths > 1 ? lengths : 0)
        .mapToDouble(k -> (k + (staggered ? 0.5 : 0)) * whole / lengths)
        .mapToInt(wanted -> (int) Arrays.stream(along).filter(length -> length < wanted).count())
        .distinct()
        .toArray();
  }

  /** The stretches of a line that are on the material, each from border to border. */
  private List<SpaceCurve> onMaterial(List<Post> posts) {
    List<SpaceCurve> stretches = new ArrayList<>();
    for (int from = 0, to; from < posts.size(); from = to + 1) {
      to = from;
      while (to < posts.size() && reference.covers(posts.get(to))) {
        to++;
      }
      if (to > from + 1) {
        int first = from;
        int last = to;
        stretches.add(
            SpaceCurve.through(
                IntStream.range(Math.max(0, from - 1), Math.min(posts.size(), to + 1))
                    .mapToObj(
                        i ->
                            i < first
                                ? atBorder(posts.get(first), posts.get(i))
                                : i < last
                                    ? posts.get(i)
                                    : atBorder(posts.get(i - 1), posts.get(i)))
                    .map(post -> reference.onScan(post.point()).times(reference.unit()))
                    .toList()));
      }
    }
    return stretches;
  }

  /**
   * Where a line leaves the material on its way to a post. The scan's nearest point to that might
   * lie aside.
   */
  private Post atBorder(Post inside, Post outside) {
    Post on = inside;
    Post off = outside;
    for (int halving = 0; halving < HALVINGS; halving++) {
      Post middle = reference.between(on, off, 0.5);
      if (reference.covers(middle)) {
        on = middle;
      } else {
        off = middle;
      }
    }
    return off;
  }
}
