package org.planish.panel.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.CellPolygon;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.piece.PanelSize;
import org.planish.solve.BlockTerm;
import org.planish.solve.LimitTerm;
import org.planish.solve.Residuals;
import org.planish.support.Parallel;

/**
 * What each panel's outline passes the largest blank by. Joints may then slide far as long as they
 * slide together, and a panel that is a little too large hands its excess on to its neighbours.
 */
public final class BlankTerm extends BlockTerm implements LimitTerm {
  /** Outlines aim at this share of the blank, since they are watched at a few points only. */
  private static final double AIM = 0.988;

  /**
   * A panel that takes more of the blank than this cannot be squeezed in, and only may not grow.
   */
  public static final double SQUEEZABLE = 1.1;

  /** Each side of the blank watches the outermost point in so many bands across it. */
  private static final int BANDS = 4;

  /** No outline pulls harder than one that is too large by this, in the reference's unit. */
  private static final double MOST_SHIFT = 0.5;

  private final PanelState state;
  private final List<Outline> outlines = new ArrayList<>();
  private final double[] excess;
  private double[] shifts = new double[0];

  /**
   * A point of an outline, as a sum of control points and a rest. On the border it has only the
   * rest.
   */
  private record Mark(int[] points, double[] factors, Vec3 rest, Vec2 flat) {
    Vec3 in(double[] net) {
      return Bezier.sum(net, points, factors).plus(rest);
    }
  }

  /** How far apart two marks may be along a direction. */
  private record Span(Mark low, Mark high, Vec3 direction, double most) {}

  private record Outline(Block block, List<Span> spans, int first) {}

  /** For a size in the reference's unit, and a tiling of the network as it now lies. */
  public BlankTerm(PanelState state, Tiling tiling, PanelSize size) {
    super("blank");
    this.state = state;
    Map<Post, Mark> onJoints = new HashMap<>();
    for (Tiling.Joint joint : tiling.joints()) {
      int last = joint.posts().size() - 1;
      for (int i = 0; i <= last; i++) {
        double[] factors =
            new JointSample(joint.from() + (joint.to() - joint.from()) * i / last).factors;
        Post post = joint.posts().get(i);
        Vec3 rest = post.point().minus(Bezier.sum(state.net(), joint.edge().points(), factors));
        onJoints.put(post, new Mark(joint.edge().points(), factors, rest, new Vec2(0, 0)));
      }
    }
    int count = 0;
    for (List<Span> spans :
        Parallel.map(tiling.tiles().size(), i -> spans(tiling.tiles().get(i), onJoints, size))) {
      int[] points =
          spans.stream()
              .flatMap(span -> Stream.of(span.low, span.high))
              .flatMapToInt(mark -> Arrays.stream(mark.points))
              .distinct()
              .toArray();
      if (points.length > 0) {
        Block block = new Block(state, points);
        addBlock(block.unknowns(), 0);
        outlines.add(new Outline(block, spans, count));
        count += spans.size();
      }
    }
    excess = new double[count];
  }

  private List<Span> spans(Tiling.Tile tile, Map<Post, Mark> onJoints, PanelSize size) {
    List<Post> posts = tile.loops().get(0);
    CellPolygon polygon = new CellPolygon(posts);
    EnclosingRectangle box = size.tightest(polygon.flat());
    double seen = size.use(box);
    double use = Math.max(seen, size.use(size.tightest(developed(tile))));
    double share = seen / use * (use > SQUEEZABLE ? use : AIM);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < posts.size(); i++) {
      Mark mark =
          onJoints.getOrDefault(
              posts.get(i), new Mark(new int[0], new double[0], posts.get(i).point(), box.min()));
      marks.add(
          new Mark(
              mark.points, mark.factors, mark.rest, Vec2.at(polygon.flat(), i).turned(box.turn())));
    }
    List<Span> spans = new ArrayList<>();
    for (Vec2 along : List.of(new Vec2(1, 0), new Vec2(0, 1))) {
      Vec3 direction = polygon.direction(along.turned(-box.turn()));
      double most = share * (along.x() > 0 ? size.length() : size.width());
      for (Mark high : outermost(marks, along)) {
        for (Mark low : outermost(marks, along.times(-1))) {
          if (high.flat.minus(low.flat).dot(along) > 0.6 * most) {
            spans.add(new Span(low, high, direction, most));
          }
        }
      }
    }
    return spans;
  }

  private double[] developed(Tiling.Tile tile) {
    ExactShape shape = state.shape(tile.cell());
    List<Post> posts = tile.loops().get(0);
    if (shape == null) {
      return new CellPolygon(posts).flat();
    }
    double[] flat = new double[2 * posts.size()];
    ExactShape normalised = shape.normalised();
    IntStream.range(0, posts.size())
        .forEach(
            i ->
                normalised.flat(new ShapeDistance(normalised).pierce(posts.get(i))).store(flat, i));
    return flat;
  }

  private static List<Mark> outermost(List<Mark> marks, Vec2 along) {
    DoubleSummaryStatistics across =
        marks.stream().mapToDouble(mark -> mark.flat.cross(along)).summaryStatistics();
    Map<Integer, Mark> bands = new TreeMap<>();
    for (Mark mark : marks) {
      int band =
          (int)
              Math.rint(
                  (BANDS - 1)
                      * (mark.flat.cross(along) - across.getMin())
                      / (across.getMax() - across.getMin()));
      bands.merge(
          band, mark, (one, other) -> one.flat.dot(along) >= other.flat.dot(along) ? one : other);
    }
    return List.copyOf(bands.values());
  }

  @Override
  public void shift(double[] newShifts) {
    shifts = Arrays.stream(newShifts).map(shift -> Math.min(MOST_SHIFT, shift)).toArray();
  }

  /** The greatest share by which a settled outline passes the blank, if it can be squeezed in. */
  public double oversize() {
    return outlines.stream()
        .flatMap(outline -> outline.spans.stream())
        .mapToDouble(
            span ->
                span.high.in(state.net()).minus(span.low.in(state.net())).dot(span.direction)
                        / span.most
                        * AIM
                    - (1 + AIM) / 2)
        .filter(over -> over > 0)
        .max()
        .orElse(0);
  }

  @Override
  public double[] excess() {
    return excess.clone();
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Outline outline = outlines.get(block);
    int index = outline.first;
    for (Span span : outline.spans) {
      ControlPoints low = state.moved(span.low.points, x);
      ControlPoints high = state.moved(span.high.points, x);
      Vec3 between =
          high.sum(span.high.factors)
              .plus(span.high.rest)
              .minus(low.sum(span.low.factors).plus(span.low.rest));
      excess[index] =
          Math.max(
              0,
              between.dot(span.direction)
                  - span.most
                  + (index < shifts.length ? shifts[index] : 0));
      if (excess[index] > 0) {
        double[] row = out.add(excess[index]);
        if (out.wantsDerivatives()) {
          high.spread(
              span.direction, span.high.factors, row, outline.block.columns(span.high.points));
          low.spread(
              span.direction.times(-1),
              span.low.factors,
              row,
              outline.block.columns(span.low.points));
        }
      }
      index++;
    }
  }
}
