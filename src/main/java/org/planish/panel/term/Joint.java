package org.planish.panel.term;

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
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchSample;
import org.planish.panel.shape.ShapeDistance;

/**
 * A stretch of an edge between two cells' panels, as a row of samples.
 *
 * @param root the square root of each sample's weight; those of a whole edge sum to a half
 */
public record Joint(
    Network.Edge edge, int left, int right, List<JointSample> samples, double root) {
  /** No panel is taken to lean from a post by more than the angle with this cosine. */
  private static final double LEAST_COSINE = 0.2;

  /** The joints of a tiling, with so many samples on a whole edge. */
  public static List<Joint> of(Tiling tiling, int perEdge) {
    List<Joint> joints = new ArrayList<>();
    for (Tiling.Joint joint : tiling.joints()) {
      int left = tiling.tiles().get(joint.left()).cell();
      int right = tiling.tiles().get(joint.right()).cell();
      double length = joint.to() - joint.from();
      int steps = (int) Math.max(2, Math.round(Math.abs(length) * (perEdge - 1)));
      List<JointSample> samples = new ArrayList<>();
      for (int i = 0; i <= steps; i++) {
        samples.add(new JointSample(joint.from() + length * i / steps));
      }
      if (left != right) {
        joints.add(new Joint(joint.edge(), left, right, samples, Math.sqrt(0.5 / perEdge)));
      }
    }
    return joints;
  }

  /** Gives new joints the multipliers of the nearest earlier samples on the same edges. */
  public static void inherit(List<Joint> joints, List<Joint> earlier) {
    IdentityHashMap<Network.Edge, List<JointSample>> onEdge = new IdentityHashMap<>();
    earlier.forEach(
        joint ->
            onEdge.computeIfAbsent(joint.edge, edge -> new ArrayList<>()).addAll(joint.samples));
    for (Joint joint : joints) {
      for (JointSample sample : joint.samples) {
        JointSample nearest = sample;
        for (JointSample old : onEdge.getOrDefault(joint.edge, List.of())) {
          boolean nearer =
              nearest == sample || Math.abs(old.t - sample.t) < Math.abs(nearest.t - sample.t);
          nearest = nearer ? old : nearest;
        }
        sample.gapMultiplier = nearest.gapMultiplier;
        sample.kinkMultiplier = nearest.kinkMultiplier;
      }
    }
  }

  /** The unknowns of its curve and of its two panels. */
  Block block(PanelState state) {
    IntStream points = Arrays.stream(edge.points());
    for (int cell : new int[] {left, right}) {
      points =
          state.shape(cell) == null
              ? IntStream.concat(points, Arrays.stream(state.points(cell)))
              : points;
    }
    return new Block(
        state,
        points.distinct().toArray(),
        IntStream.of(left, right).filter(cell -> state.shape(cell) != null).toArray());
  }

  /** A sample's place on the patch of one of the two cells. */
  PatchSample sampleOn(int cell, JointSample sample) {
    return PatchSample.at(
        cell == left
            ? Bezier.alongSide(edge.leftSide(), sample.t)
            : Bezier.alongSide(edge.rightSide(), 1 - sample.t));
  }

  /** Finds each sample's post again, after the curve has slid. */
  public void aim(PanelState state) {
    for (JointSample sample : samples) {
      sample.normal =
          state
              .network()
              .foot(state.reference(), state.net(), edge.points(), sample.factors)
              .normal();
    }
  }

  /** Lifts each sample to midway between its settled panels, and measures its gap and kink. */
  public void review(PanelState state) {
    Function<JointSample, Side> leftSide = side(state, left);
    Function<JointSample, Side> rightSide = side(state, right);
    boolean onPatch = state.shape(left) == null || state.shape(right) == null;
    for (JointSample sample : samples) {
      sample.lift = onPatch ? Vec3.ZERO : sample.lift;
      Side one = leftSide.apply(sample);
      Side other = rightSide.apply(sample);
      sample.leftSlant = 1 / Math.max(LEAST_COSINE, one.normal.dot(sample.normal));
      sample.rightSlant = 1 / Math.max(LEAST_COSINE, other.normal.dot(sample.normal));
      double toLeft = one.distance * sample.leftSlant;
      double toRight = other.distance * sample.rightSlant;
      if (!onPatch) {
        sample.lift = sample.normal.times(sample.lift.dot(sample.normal) - (toLeft + toRight) / 2);
      }
      Vec3 along = Bezier.sum(state.net(), edge.points(), Bezier.slopes(sample.within()));
      sample.across = along.cross(one.normal.plus(other.normal)).unit();
      sample.gap = Math.abs(toLeft - toRight);
      sample.kink = 2 * Math.asin(Math.min(1, one.normal.distance(other.normal) / 2));
    }
  }

  private record Side(double distance, Vec3 normal) {}

  private Function<JointSample, Side> side(PanelState state, int cell) {
    ExactShape shape = state.shape(cell);
    if (shape == null) {
      ControlPoints net = state.moved(state.points(cell), state.x());
      return sample -> new Side(0, sampleOn(cell, sample).on(net).normal());
    }
    ShapeDistance probe = new ShapeDistance(shape);
    return sample -> {
      double distance =
          probe.measure(Bezier.sum(state.net(), edge.points(), sample.factors).plus(sample.lift));
      return new Side(distance, probe.normal());
    };
  }

  /** Renews the samples' multipliers from their gaps and kinks as last reviewed. */
  public void enforce(PacedBound wish, PacedBound gap, PacedBound kink) {
    for (JointSample sample : samples) {
      sample.gapMultiplier =
          Math.max(
              wish.next(sample.gapMultiplier, sample.gap),
              gap.next(sample.gapMultiplier, sample.gap));
      sample.kinkMultiplier = kink.next(sample.kinkMultiplier, sample.kink);
    }
  }

  public double gap() {
    return samples.stream().mapToDouble(sample -> sample.gap).max().orElse(0);
  }

  public double kink() {
    return samples.stream().mapToDouble(sample -> sample.kink).max().orElse(0);
  }
}
