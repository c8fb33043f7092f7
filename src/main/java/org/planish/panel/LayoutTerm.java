package org.planish.panel;

import java.util.Arrays;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.solve.Residuals;

/**
 * Keeps the network near where it was laid, and its curves from waving. Closeness alone lets it
 * slide and shrink.
 */
final class LayoutTerm extends PanelTerm {
  /** A border that is the outline of its panels is held this many times more firmly. */
  private static final double BORDER = 10;

  private final double WAVING = Finisher.p("wave", 1);

  /** Off the surface the other terms rule; this only holds what they leave open. */
  private static final double OFF_SURFACE = 0.1;

  private static final double[] ITSELF = {1};
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  private final Pose[] frames;
  private final double[] firmness;
  private Barrier barrier = Barrier.NONE;

  LayoutTerm(Cover cover, Blocks blocks) {
    super("layout", cover, blocks);
    frames = new Pose[cover.network().pointCount()];
    Arrays.setAll(
        frames, point -> Pose.of(Vec3.ZERO, Vec3.at(cover.network().normals(), point), Vec3.ZERO));
    firmness = new double[cover.network().pointCount()];
    Arrays.fill(firmness, 1);
    for (Network.Edge edge : cover.network().edges()) {
      if (edge.isBorder() && !edge.yields()) {
        Arrays.stream(edge.points()).forEach(point -> firmness[point] = BORDER);
      }
    }
  }

  /** Acts on each move along the surface, as a share of a panel's side. */
  void setBarrier(Barrier newBarrier) {
    barrier = newBarrier;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    int[] columns = blocks.patchColumns(cell);
    for (int k = 0; k < 16; k++) {
      if (columns[k] >= 0) {
        int point = cover.points(cell)[k];
        Pose frame = frames[point];
        double scale = share / 4 * firmness[point];
        add(cell, new int[] {k}, ITSELF, frame.x(), scale, x, out);
        add(cell, new int[] {k}, ITSELF, frame.y(), scale, x, out);
        add(cell, new int[] {k}, ITSELF, frame.z().times(OFF_SURFACE), share / 4, x, out);
      }
    }
    for (int line = 0; line < 8; line++) {
      int side = line / 2;
      int first = line % 2;
      int[] three = {
        Bezier.onSide(side, first), Bezier.onSide(side, first + 1), Bezier.onSide(side, first + 2)
      };
      Pose frame = frames[cover.points(cell)[three[1]]];
      add(cell, three, SECOND_DIFFERENCE, frame.x(), share * WAVING, x, out);
      add(cell, three, SECOND_DIFFERENCE, frame.y(), share * WAVING, x, out);
    }
  }

  /** Adds a sum of the moves of some of a patch's control points, along a direction. */
  private void add(
      int cell,
      int[] which,
      double[] factors,
      Vec3 direction,
      double scale,
      double[] x,
      Residuals out) {
    double sum = 0;
    int[] columns = new int[which.length];
    for (int i = 0; i < which.length; i++) {
      int point = cover.points(cell)[which[i]];
      sum +=
          factors[i]
              * Vec3.at(x, point).minus(Vec3.at(cover.network().start(), point)).dot(direction);
      columns[i] = blocks.patchColumns(cell)[which[i]];
    }
    double[] row = out.add(scale * (sum + barrier.push(sum)));
    if (out.wantsDerivatives()) {
      spread(direction.times(scale * (1 + barrier.rate(sum))), factors, row, columns);
    }
  }
}
