package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;

/** A shape as the search sees it: its convex cover, at each of the turns that it may take. */
final class NestShape {
  final double area;

  /** The middle of each hole that could take another shape. */
  final List<Vec2> holes;

  private final double[] hull;
  private final Vec2 centre;
  private final List<double[]> parts;
  private final double[] turns;
  private final boolean free;
  private final int firstPose;
  private final AtomicReferenceArray<@Nullable NestPose> poses;

  /**
   * Prepares a shape for the bins.
   *
   * @param smallestArea of all shapes; smaller holes are taken as filled
   */
  NestShape(Nester.Item item, List<Bin> bins, double smallestArea) {
    List<double[]> loops = new ArrayList<>(item.loops().subList(0, 1));
    item.loops().stream()
        .skip(1)
        .filter(hole -> Math.abs(Trim.signedArea(hole)) >= 0.999 * smallestArea)
        .forEach(loops::add);
    area = new Trim(loops).area();
    holes = loops.stream().skip(1).map(NestShape::centroid).toList();
    hull = ConvexCover.hullOf(loops.get(0));
    centre = centroid(loops.get(0));
    parts = ConvexCover.of(loops, hull);
    turns = item.turns().of(hull, bins);
    free = item.turns().isFree();
    firstPose = 0;
    poses = new AtomicReferenceArray<>(turns.length);
  }

  private NestShape(NestShape like, int firstPose) {
    area = like.area;
    holes = like.holes;
    hull = like.hull;
    centre = like.centre;
    parts = like.parts;
    turns = like.turns;
    free = like.free;
    this.firstPose = firstPose;
    poses = new AtomicReferenceArray<>(turns.length);
  }

  private static Vec2 centroid(double[] loop) {
    return Polygons.point(Polygons.of(List.of(loop)).getCentroid().getCoordinate());
  }

  /** The same shape, with its poses numbered from here on. */
  NestShape numberedFrom(int first) {
    return new NestShape(this, first);
  }

  int partCount() {
    return parts.size();
  }

  int turnCount() {
    return turns.length;
  }

  /** Whether the turns lie so close together that the next one is a small move. */
  boolean turnsFinely() {
    return turns.length > 2;
  }

  /** The step through the turns that leaves about so many, with the square ones among them. */
  int stride(int wanted) {
    return free && turns.length == Turns.ANY.directions() ? Math.max(1, turns.length / wanted) : 1;
  }

  /** Half of these are square to the stock, as the best ones often are. */
  NestPose anyPose(SplittableRandom random) {
    int stride = free && random.nextBoolean() ? stride(4) : 1;
    return pose(random.nextInt(turns.length) / stride * stride);
  }

  /** The next pose to one side, if that is a small move; else the same one. */
  NestPose beside(NestPose pose, boolean onward) {
    return turnsFinely() ? pose(Math.floorMod(pose.index + (onward ? 1 : -1), turns.length)) : pose;
  }

  NestPose pose(int turn) {
    NestPose pose = poses.get(turn);
    if (pose == null) {
      pose = new NestPose(turn, firstPose + turn, turns[turn], hull, centre, parts);
      poses.set(turn, pose);
    }
    return pose;
  }
}
