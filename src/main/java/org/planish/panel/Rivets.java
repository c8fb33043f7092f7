package org.planish.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Tiling;
import org.planish.support.Parallel;

/**
 * Points along the joints, at which two panels should meet. Each lies on its edge's curve, but for
 * a lift that makes up what a cubic cannot follow.
 */
final class Rivets {
  private final Cover cover;
  private final List<Rivet> all = new ArrayList<>();
  private final List<List<Rivet>> ofCell = new ArrayList<>();

  /** One such point, with what is held fixed during a run of the solver. */
  static final class Rivet {
    final Network.Edge edge;
    final double t;
    final double[] factors;
    final int left;
    final int right;

    /** The square root of its weight; those of a whole edge sum to a quarter. */
    final double root;

    Vec3 lift = Vec3.ZERO;
    Vec3 position = Vec3.ZERO;

    /** The unit direction across the joint, midway between the two panels' tangent planes. */
    Vec3 across = Vec3.ZERO;

    double gap;
    double kink;

    private Rivet(Network.Edge edge, double t, int left, int right, double root) {
      this.edge = edge;
      this.t = t;
      this.left = left;
      this.right = right;
      this.root = root;
      double within = Math.max(0, Math.min(1, t));
      factors = Bezier.values(within);
      double[] slopes = Bezier.slopes(within);
      for (int k = 0; k < 4; k++) {
        factors[k] += (t - within) * slopes[k];
      }
    }

    /** The cell across the joint. */
    int other(int cell) {
      return left + right - cell;
    }

    /** Its place on the patch of one of its two cells. */
    PatchSample sampleOn(int cell) {
      return PatchSample.at(
          cell == edge.left()
              ? Bezier.alongSide(edge.leftSide(), t)
              : Bezier.alongSide(edge.rightSide(), 1 - t));
    }
  }

  Rivets(Cover cover, Tiling tiling, int perEdge) {
    this.cover = cover;
    for (int cell = 0; cell < cover.cellCount(); cell++) {
      ofCell.add(new ArrayList<>());
    }
    for (Tiling.Joint joint : tiling.joints()) {
      int left = tiling.tiles().get(joint.left()).cell();
      int right = tiling.tiles().get(joint.right()).cell();
      double length = joint.to() - joint.from();
      int count = (int) Math.max(2, Math.round(Math.abs(length) * (perEdge - 1)) + 1);
      for (int i = 0; i < count && left != right; i++) {
        double t = joint.from() + length * i / (count - 1);
        Rivet rivet = new Rivet(joint.edge(), t, left, right, 0.5 / Math.sqrt(perEdge));
        all.add(rivet);
        ofCell.get(left).add(rivet);
        ofCell.get(right).add(rivet);
      }
    }
  }

  List<Rivet> of(int cell) {
    return ofCell.get(cell);
  }

  /** The control points of the edges that a cell's rivets lie on. */
  IntStream points(int cell) {
    return of(cell).stream()
        .map(rivet -> rivet.edge)
        .distinct()
        .flatMapToInt(e -> Arrays.stream(e.points()));
  }

  double widestGap() {
    return all.stream().mapToDouble(rivet -> rivet.gap).max().orElse(0);
  }

  double sharpestKink() {
    return all.stream().mapToDouble(rivet -> rivet.kink).max().orElse(0);
  }

  /** Lifts each rivet to midway between its settled panels, and measures its gap and kink. */
  void review() {
    Parallel.forRanges(
        all.size(),
        512,
        (from, to) -> {
          for (Rivet rivet : all.subList(from, to)) {
            review(rivet);
          }
        });
  }

  private void review(Rivet rivet) {
    Vec3 onCurve = Bezier.sum(cover.x(), rivet.edge.points(), rivet.factors);
    Side left = side(rivet, rivet.left, onCurve);
    Side right = side(rivet, rivet.right, onCurve);
    Vec3 normal = left.normal.plus(right.normal).unit();
    double cos = Math.max(0.2, normal.dot(left.normal));
    boolean onPatch = cover.shape(rivet.left) == null || cover.shape(rivet.right) == null;
    rivet.lift = onPatch ? Vec3.ZERO : normal.times(-(left.distance + right.distance) / (2 * cos));
    rivet.position = onCurve.plus(rivet.lift);
    double within = Math.max(0, Math.min(1, rivet.t));
    rivet.across =
        Bezier.sum(cover.x(), rivet.edge.points(), Bezier.slopes(within)).cross(normal).unit();
    rivet.gap = Math.abs(left.distance - right.distance) / cos;
    rivet.kink = left.normal.angleTo(right.normal);
  }

  private record Side(double distance, Vec3 normal) {}

  private Side side(Rivet rivet, int cell, Vec3 point) {
    Shape shape = cover.shape(cell);
    if (shape == null) {
      return new Side(0, rivet.sampleOn(cell).on(cover.x(), cover.points(cell)).normal());
    }
    Probe probe = new Probe(shape);
    return new Side(probe.measure(point), probe.normal());
  }
}
