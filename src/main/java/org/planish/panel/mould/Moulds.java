package org.planish.panel.mould;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.panel.Costs;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.Targets;
import org.planish.panel.shape.TypeChoice;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;

/**
 * Lets panels share moulds. A cylinder's mould is its radius; a cone's is its angle, and the panel
 * may lie anywhere along it. Each panel has a range of values that move it by less than a
 * tolerance, and the fewest values that meet all ranges are found by taking them in order of their
 * upper ends.
 */
public final class Moulds {
  /** One cone mould spans at most this ratio of radii; beyond, it would be too long to build. */
  private static final double CONE_SPAN = 2.5;

  private Moulds() {}

  private record Range(int cell, ExactShape shape, double value, double slack) {}

  /**
   * Gives every standing exact panel a mould's value to hold, or a simpler type if that will do.
   */
  public static void share(
      PanelState state,
      List<TypeChoice> choices,
      boolean[] standing,
      double tolerance,
      double leastRadius) {
    List<Range> cylinders = new ArrayList<>();
    List<Range> cones = new ArrayList<>();
    for (int cell = 0; cell < standing.length; cell++) {
      ExactShape shape = state.shape(cell);
      if (shape == null || !standing[cell] || shape.type() == PanelType.PLANE) {
        continue;
      }
      Vec2 extent = extent(shape, state.targets(cell));
      double curvature = Math.abs(shape.curvature());
      double bendSlack = 16 * tolerance / (extent.x() * extent.x());
      double slopeSlack = 2 * bendSlack / (curvature * curvature * extent.y() + 1e-300);
      double slope = Math.abs(shape.slope());
      TypeChoice choice = choices.get(cell);
      if (shape.isHeld()) {
        cones.add(new Range(cell, shape, slope, 0));
      } else if (curvature < bendSlack && choice.allowsCheaper(PanelType.PLANE, shape.type())) {
        state.setShape(cell, shape.as(PanelType.PLANE));
      } else if (shape.type() == PanelType.CYLINDER
          || (slope < slopeSlack && choice.allowsCheaper(PanelType.CYLINDER, PanelType.CONE))) {
        cylinders.add(new Range(cell, shape.as(PanelType.CYLINDER), curvature, bendSlack));
      } else {
        // A steeper slope at the same curvature brings the apex nearer, so that is limited.
        cones.add(new Range(cell, shape, slope, Math.min(slopeSlack, 0.3 * slope)));
      }
    }
    hold(cylinders, 1 / leastRadius, state);
    hold(cones, Double.POSITIVE_INFINITY, state);
  }

  /** How wide a panel is round its shape, and how long along its rulings. */
  private static Vec2 extent(ExactShape shape, Targets targets) {
    double[] flat = new double[2 * targets.count() + 2];
    for (int i = 0; i < targets.count(); i++) {
      if (targets.covered()[i]) {
        shape.normalised().flat(targets.points()[i]).store(flat, i);
      }
    }
    EnclosingRectangle box = EnclosingRectangle.turned(flat, 0);
    return new Vec2(Math.max(box.width(), 0.01), Math.max(box.height(), 0.01));
  }

  private static void hold(List<Range> ranges, double most, PanelState state) {
    List<Range> open = new ArrayList<>(ranges);
    open.sort(Comparator.comparingDouble(range -> range.value + range.slack));
    while (!open.isEmpty()) {
      double high = open.get(0).value + open.get(0).slack;
      Predicate<Range> fits = range -> range.value - range.slack <= high;
      List<Range> group = open.stream().filter(fits).toList();
      open.removeIf(fits);
      double low = 0;
      double sum = 0;
      double weights = 0;
      for (Range range : group) {
        double weight = 1 / (range.slack * range.slack + 1e-30);
        low = Math.max(low, range.value - range.slack);
        sum += weight * range.value;
        weights += weight;
      }
      double value = Math.min(Math.min(high, most), Math.max(low, sum / weights));
      for (Range range : group) {
        ExactShape shape = range.shape;
        double sign = shape.type() == PanelType.CONE ? shape.slope() : shape.curvature();
        state.setShape(range.cell, shape.holding(Math.copySign(value, sign)));
      }
    }
  }

  /** Numbers the moulds of finished panels from 1, writing each panel's number or else 0. */
  static List<Paneling.Mould> number(List<MadePanel> panels, Costs costs, int[] numbers) {
    List<Integer> order =
        IntStream.range(0, panels.size())
            .filter(panel -> panels.get(panel).type() != PanelType.PLANE)
            .boxed()
            .sorted(
                Comparator.comparing(
                    panels::get,
                    Comparator.comparing(MadePanel::type)
                        .thenComparingDouble(MadePanel::mouldValue)
                        .thenComparingDouble(MadePanel::radius)))
            .toList();
    List<Paneling.Mould> moulds = new ArrayList<>();
    for (int from = 0, to; from < order.size(); from = to) {
      MadePanel first = panels.get(order.get(from));
      for (to = from;
          to < order.size() && (to == from || shares(first, panels.get(order.get(to))));
          to++) {
        numbers[order.get(to)] = moulds.size() + 1;
      }
      moulds.add(
          new Paneling.Mould(
              moulds.size() + 1,
              first.type(),
              first.radius(),
              first.halfAngle(),
              to - from,
              costs.ofMould(first.type())));
    }
    return moulds;
  }

  private static boolean shares(MadePanel first, MadePanel other) {
    return first.type() == other.type()
        && first.mouldValue() == other.mouldValue()
        && other.radius() <= CONE_SPAN * first.radius();
  }
}
