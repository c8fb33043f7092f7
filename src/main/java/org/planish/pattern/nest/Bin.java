package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.PolygonHullSimplifier;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;

/** One sheet, roll or hide: a rectangle that shapes stay in, and obstacles that they stay off. */
public final class Bin {
  /** The share of a hide's area that is given up to straighten its edge. */
  private static final double TRIMMED = 0.001;

  final double left;
  final double bottom;
  final double right;
  final double top;

  /** By how much a shape may reach over the right side and the top, if it fits in no other way. */
  final double overhang;

  /** No more than this is free. */
  final double area;

  /** Of a store of hides, few are used, and their obstacles take long to work out. */
  private final Supplier<List<Body>> source;

  private volatile @Nullable List<Body> obstacles;

  private Bin(Envelope box, double overhang, double area, Supplier<List<Body>> source) {
    left = box.getMinX();
    bottom = box.getMinY();
    right = box.getMaxX();
    top = box.getMaxY();
    this.overhang = overhang;
    this.area = area;
    this.source = source;
  }

  /**
   * A sheet with its corner at the origin.
   *
   * @param length along x; infinite for a roll
   */
  public static Bin rectangle(double length, double width, double margin, double overhang) {
    Envelope box = new Envelope(margin, length - margin, margin, width - margin);
    return new Bin(box, overhang, box.getArea(), List::of);
  }

  /** The sound part of a hide, where it lies. Shapes keep the margin from all of its edges. */
  public static Bin region(Geometry sound, double margin) {
    Envelope box = new Envelope(sound.getEnvelopeInternal());
    box.expandBy(-Math.min(margin, 0.499 * box.minExtent()));
    return new Bin(box, 0, sound.getArea(), () -> around(sound, margin));
  }

  List<Body> obstacles() {
    List<Body> known = obstacles;
    if (known == null) {
      known = source.get();
      obstacles = known;
    }
    return known;
  }

  private static List<Body> around(Geometry sound, double margin) {
    Envelope frame = new Envelope(sound.getEnvelopeInternal());
    frame.expandBy(frame.maxExtent() / 10);
    Geometry trimmed = PolygonHullSimplifier.hullByAreaDelta(sound, false, TRIMMED);
    Geometry outside =
        Polygons.FACTORY.toGeometry(frame).difference(trimmed.isValid() ? trimmed : sound);
    List<Body> obstacles = new ArrayList<>();
    for (double[] part : ConvexCover.exactly(outside)) {
      NestPose pose = new NestPose(0, 0, 0, part, Vec2.at(part, 0), List.of(part));
      obstacles.add(new Body(pose, 0, pose.corner.x(), pose.corner.y(), margin));
    }
    return obstacles;
  }

  /** What is left from an x on, once the bodies lie here for good. */
  Bin after(double start, List<Body> settled) {
    List<Body> all = new ArrayList<>(obstacles());
    all.addAll(settled);
    all.removeIf(body -> body.right() + body.clearance() < start);
    Envelope box = new Envelope(Math.max(left, start), right, bottom, top);
    return new Bin(box, overhang, Math.min(area, box.getArea()), () -> all);
  }

  /** The same with the top moved down by a share of the width. */
  Bin narrowed(double share) {
    return new Bin(
        new Envelope(left, right, bottom, top - share * width()), overhang, area, this::obstacles);
  }

  double width() {
    return top - bottom;
  }

  boolean holds(double length, double height) {
    return length <= right - left + overhang && height <= width() + overhang;
  }

  /** What rounding may add to a shape that fits exactly. */
  double slack() {
    return 1e-9 * width();
  }
}
