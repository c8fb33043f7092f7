package org.planish.panel.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.Pose;
import org.planish.piece.PanelType;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * Keeps the network near where it was laid, and its curves from waving or breaking where they
 * cross. Closeness alone lets it slide and shrink.
 */
public final class LayoutTerm extends BlockTerm {
  /** The factors on a move across the border, and on a curve's bending or its break at a corner. */
  private static final double BORDER = 10;

  private static final double BENDING = 3;

  /** Two planes meet in a straight line, and a bent joint between them only hides a gap. */
  private static final double CREASE = 60;

  /** The factor on any move along the surface; off it the other terms rule. */
  private static final double ALONG = 0.4;

  private static final double OFF = 0.03;

  private static final double[] ITSELF = {1};
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  /** A sum of some points' moves along a direction, as factors on unknowns of a block. */
  private record Row(int[] columns, double[] factors, int limitedPoint) {}

  private record Part(Block block, List<Row> rows) {}

  private final PanelState state;
  private final SlideLimits slides;
  private final List<Part> parts = new ArrayList<>();

  public LayoutTerm(PanelState state, Blocks blocks, SlideLimits slides) {
    super("layout");
    this.state = state;
    this.slides = slides;
    for (int cell = 0; cell < state.cellCount(); cell++) {
      if (state.shape(cell) == null) {
        Part part = begin(blocks.of(cell), blocks.ownCount());
        for (int k = 0; k < 16; k++) {
          if (Bezier.isInner(k)) {
            hold(part, state.points(cell)[k], ALONG);
          }
        }
      }
    }
    state.network().edges().forEach(this::addEdge);
    for (int[] three : state.network().crossings()) {
      add(
          begin(new Block(state, three), 0),
          three,
          SECOND_DIFFERENCE,
          across(three[0], three[2]),
          BENDING);
    }
  }

  private Part begin(Block block, int own) {
    addBlock(block.unknowns(), own);
    Part part = new Part(block, new ArrayList<>());
    parts.add(part);
    return part;
  }

  private void addEdge(Network.Edge edge) {
    int[] points = edge.points();
    Part part = begin(new Block(state, points), 0);
    for (int k = 0; k < 4; k++) {
      // A corner is held by each of its edges.
      hold(part, points[k], k == 0 || k == 3 ? ALONG / 2 : ALONG);
      if (edge.isBorder()) {
        Vec3 outward = across(points[Math.max(0, k - 1)], points[Math.min(3, k + 1)]);
        add(part, new int[] {points[k]}, ITSELF, outward, BORDER);
      }
    }
    for (int k = 1; k < 3; k++) {
      add(
          part,
          Arrays.copyOfRange(points, k - 1, k + 2),
          SECOND_DIFFERENCE,
          state.frame(points[k]).y(),
          betweenPlanes(edge) ? CREASE : BENDING);
    }
  }

  private boolean betweenPlanes(Network.Edge edge) {
    return state.network().isLoose()
        && !edge.isBorder()
        && state.type(edge.left()) == PanelType.PLANE
        && state.type(edge.right()) == PanelType.PLANE;
  }

  private Vec3 across(int from, int to) {
    Pose first = state.frame(from);
    Pose second = state.frame(to);
    return first.z().plus(second.z()).cross(second.origin().minus(first.origin())).unit();
  }

  private void hold(Part part, int point, double factor) {
    int column = part.block.columns(new int[] {point})[0];
    for (int axis = 0; axis < 3; axis++) {
      double[] factors = {scale(point) * (axis < 2 ? factor : OFF)};
      part.rows.add(new Row(new int[] {column + axis}, factors, axis < 2 ? point : Network.NONE));
    }
  }

  private void add(Part part, int[] points, double[] sum, Vec3 direction, double factor) {
    int[] firsts = part.block.columns(points);
    Row row = new Row(new int[2 * points.length], new double[2 * points.length], Network.NONE);
    for (int k = 0; k < points.length; k++) {
      Vec3 local =
          state
              .frame(points[k])
              .local(direction)
              .times(factor * sum[k] * scale(points[points.length / 2]));
      row.columns[2 * k] = firsts[k];
      row.columns[2 * k + 1] = firsts[k] + 1;
      row.factors[2 * k] = local.x();
      row.factors[2 * k + 1] = local.y();
    }
    part.rows.add(row);
  }

  private double scale(int point) {
    return 1 / (slides.room(point) * Math.sqrt(state.cellCount()));
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    int[] unknowns = unknowns(block);
    for (Row row : parts.get(block).rows) {
      double root =
          row.limitedPoint == Network.NONE ? 1 : Math.sqrt(slides.multiplier(row.limitedPoint));
      double sum = 0;
      for (int i = 0; i < row.columns.length; i++) {
        sum += row.factors[i] * x[unknowns[row.columns[i]]];
      }
      double[] derivatives = out.add(root * sum);
      for (int i = 0; i < row.columns.length && out.wantsDerivatives(); i++) {
        derivatives[row.columns[i]] = root * row.factors[i];
      }
    }
  }
}
