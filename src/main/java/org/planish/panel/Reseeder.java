package org.planish.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelType;
import org.planish.support.Parallel;

/**
 * Frees panels from rulings that no small step improves. Each in turn is fitted afresh, from
 * several directions, to the reference and to its neighbours' edges.
 */
final class Reseeder {
  private static final int DIRECTIONS = 3;

  /** A new fit must be this much better, since the curves have already adapted to the old one. */
  private static final double GAIN = 0.9;

  private Reseeder() {}

  static void improve(Cover cover, Rivets rivets, double gapWeight, double leastRadius) {
    // Neighbours never change at the same time, so the order of threads does not matter.
    int[] colours = colours(cover, rivets);
    for (int next = 0; next <= Arrays.stream(colours).max().orElse(0); next++) {
      int colour = next;
      int[] cells = IntStream.range(0, colours.length).filter(c -> colours[c] == colour).toArray();
      Parallel.forEach(cells.length, i -> improve(cover, rivets, cells[i], gapWeight, leastRadius));
    }
  }

  private static int[] colours(Cover cover, Rivets rivets) {
    int[] colours = new int[cover.cellCount()];
    for (int cell = 0; cell < colours.length; cell++) {
      BitSet taken = new BitSet();
      for (Rivets.Rivet rivet : rivets.of(cell)) {
        if (rivet.other(cell) < cell) {
          taken.set(colours[rivet.other(cell)]);
        }
      }
      colours[cell] = taken.nextClearBit(0);
    }
    return colours;
  }

  private static void improve(
      Cover cover, Rivets rivets, int cell, double gapWeight, double leastRadius) {
    Shape shape = cover.shape(cell);
    if (shape == null || shape.type() == PanelType.PLANE) {
      return;
    }
    Targets targets = cover.targets(cell);
    List<Rivets.Rivet> own = rivets.of(cell);
    Vec3[] points = Arrays.copyOf(targets.points(), targets.count() + own.size());
    double[] roots = Arrays.copyOf(targets.roots(), points.length);
    for (int i = 0; i < own.size(); i++) {
      Rivets.Rivet rivet = own.get(i);
      Shape other = cover.shape(rivet.other(cell));
      points[targets.count() + i] =
          other == null ? rivet.position : other.centredAt(rivet.position).pose().origin();
      roots[targets.count() + i] = rivet.root * Math.sqrt(Finisher.p("rw", 1) * gapWeight);
    }
    ShapeFitter fitter = new ShapeFitter(points, roots, Reach.limiting(targets, leastRadius));
    Shape best = shape;
    double least = GAIN * fitter.energy(fitter.fit(shape));
    for (int turn = 1; turn <= DIRECTIONS; turn++) {
      Pose pose = shape.pose().moved(0, 0, 0, Math.PI * turn / (DIRECTIONS + 1));
      Shape tried = fitter.fit(new Shape(shape.type(), pose, 0, 0, shape.held()));
      double energy = fitter.energy(tried);
      if (energy < least) {
        least = energy;
        best = tried;
      }
    }
    cover.setShape(cell, best);
  }
}
