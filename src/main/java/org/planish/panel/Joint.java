package org.planish.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.panel.layout.Network;
import org.planish.panel.layout.Tiling;

/**
 * A stretch of an edge between two cells' panels, as a row of rivets.
 *
 * @param root the square root of each rivet's weight; those of a whole edge sum to a half
 */
record Joint(Network.Edge edge, int left, int right, List<Rivet> rivets, double root) {
  /** No panel is taken to lean from a post by more than the angle with this cosine. */
  private static final double LEAST_COSINE = 0.2;

  /** The joints of a tiling, with so many rivets on a whole edge. */
  static List<Joint> of(Tiling tiling, int perEdge) {
    List<Joint> joints = new ArrayList<>();
    for (Tiling.Joint joint : tiling.joints()) {
      int left = tiling.tiles().get(joint.left()).cell();
      int right = tiling.tiles().get(joint.right()).cell();
      double length = joint.to() - joint.from();
      int steps = (int) Math.max(2, Math.round(Math.abs(length) * (perEdge - 1)));
      List<Rivet> rivets = new ArrayList<>();
      for (int i = 0; i <= steps; i++) {
        rivets.add(new Rivet(joint.from() + length * i / steps));
      }
      if (left != right) {
        joints.add(new Joint(joint.edge(), left, right, rivets, Math.sqrt(0.5 / perEdge)));
      }
    }
    return joints;
  }

  /** Gives new joints the pressures of the nearest earlier rivets on the same edges. */
  static void inherit(List<Joint> joints, List<Joint> earlier) {
    IdentityHashMap<Network.Edge, List<Rivet>> onEdge = new IdentityHashMap<>();
    earlier.forEach(
        joint ->
            onEdge.computeIfAbsent(joint.edge, edge -> new ArrayList<>()).addAll(joint.rivets));
    for (Joint joint : joints) {
      for (Rivet rivet : joint.rivets) {
        Rivet nearest = rivet;
        for (Rivet old : onEdge.getOrDefault(joint.edge, List.of())) {
          boolean nearer =
              nearest == rivet || Math.abs(old.t - rivet.t) < Math.abs(nearest.t - rivet.t);
          nearest = nearer ? old : nearest;
        }
        rivet.gapPressure = nearest.gapPressure;
        rivet.kinkPressure = nearest.kinkPressure;
      }
    }
  }

  /** The unknowns of its curve and of its two panels. */
  Block block(Cover cover) {
    IntStream points = Arrays.stream(edge.points());
    for (int cell : new int[] {left, right}) {
      points =
          cover.shape(cell) == null
              ? IntStream.concat(points, Arrays.stream(cover.points(cell)))
              : points;
    }
    return new Block(
        cover,
        points.distinct().toArray(),
        IntStream.of(left, right).filter(cell -> cover.shape(cell) != null).toArray());
  }

  /** A rivet's place on the patch of one of the two cells. */
  PatchSample sampleOn(int cell, Rivet rivet) {
    return PatchSample.at(
        cell == left
            ? Bezier.alongSide(edge.leftSide(), rivet.t)
            : Bezier.alongSide(edge.rightSide(), 1 - rivet.t));
  }

  /** Finds each rivet's post again, after the curve has slid. */
  void aim(Cover cover) {
    for (Rivet rivet : rivets) {
      rivet.normal =
          cover
              .network()
              .foot(cover.reference(), cover.net(), edge.points(), rivet.factors)
              .normal();
    }
  }

  /** Lifts each rivet to midway between its settled panels, and measures its gap and kink. */
  void review(Cover cover) {
    Function<Rivet, Side> leftSide = side(cover, left);
    Function<Rivet, Side> rightSide = side(cover, right);
    boolean onPatch = cover.shape(left) == null || cover.shape(right) == null;
    for (Rivet rivet : rivets) {
      rivet.lift = onPatch ? Vec3.ZERO : rivet.lift;
      Side one = leftSide.apply(rivet);
      Side other = rightSide.apply(rivet);
      rivet.leftSlant = 1 / Math.max(LEAST_COSINE, one.normal.dot(rivet.normal));
      rivet.rightSlant = 1 / Math.max(LEAST_COSINE, other.normal.dot(rivet.normal));
      double toLeft = one.distance * rivet.leftSlant;
      double toRight = other.distance * rivet.rightSlant;
      if (!onPatch) {
        rivet.lift = rivet.normal.times(rivet.lift.dot(rivet.normal) - (toLeft + toRight) / 2);
      }
      Vec3 along = Bezier.sum(cover.net(), edge.points(), Bezier.slopes(rivet.within()));
      rivet.across = along.cross(one.normal.plus(other.normal)).unit();
      rivet.gap = Math.abs(toLeft - toRight);
      rivet.kink = 2 * Math.asin(Math.min(1, one.normal.distance(other.normal) / 2));
    }
  }

  private record Side(double distance, Vec3 normal) {}

  private Function<Rivet, Side> side(Cover cover, int cell) {
    Shape shape = cover.shape(cell);
    if (shape == null) {
      ControlPoints net = cover.moved(cover.points(cell), cover.x());
      return rivet -> new Side(0, sampleOn(cell, rivet).on(net).normal());
    }
    Probe probe = new Probe(shape);
    return rivet -> {
      double distance =
          probe.measure(Bezier.sum(cover.net(), edge.points(), rivet.factors).plus(rivet.lift));
      return new Side(distance, probe.normal());
    };
  }

  double gap() {
    double widest = 0;
    for (Rivet rivet : rivets) {
      widest = Math.max(widest, rivet.gap);
    }
    return widest;
  }

  double kink() {
    double sharpest = 0;
    for (Rivet rivet : rivets) {
      sharpest = Math.max(sharpest, rivet.kink);
    }
    return sharpest;
  }
}
