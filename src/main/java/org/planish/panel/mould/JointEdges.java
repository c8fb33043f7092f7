package org.planish.panel.mould;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.spline.Trim;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * The edges at which one tile meets others.
 *
 * @param width of the open joints, in mm
 */
record JointEdges(String name, List<List<Post>> edges, double width) {
  /** Points of an outline that are nearer each other than this share of the width are one. */
  private static final double SAME = 1e-4;

  /** Those of each tile. */
  static List<JointEdges> of(Tiling tiling, double width) {
    List<JointEdges> all =
        tiling.tiles().stream()
            .map(tile -> new JointEdges(tile.name(), new ArrayList<>(), width))
            .toList();
    for (Tiling.Joint joint : tiling.joints()) {
      all.get(joint.left()).edges.add(joint.posts());
      all.get(joint.right()).edges.add(joint.posts());
    }
    return all;
  }

  /**
   * An outline less half the width along each joint. The surface's own border stays.
   *
   * @param parameters where a post pierces the panel, in mm
   */
  Trim cutBack(Trim whole, Function<Post, Vec2> parameters) {
    return width == 0
        ? whole
        : cutBack(
            name,
            whole,
            edges.stream().map(edge -> edge.stream().map(parameters).toList()).toList(),
            width);
  }

  /** The same for the named panel's edges in its own parameters. */
  static Trim cutBack(String name, Trim whole, List<List<Vec2>> edges, double width) {
    if (edges.isEmpty()) {
      return whole;
    }
    LineMerger merger = new LineMerger();
    for (List<Vec2> edge : edges) {
      merger.add(
          Polygons.FACTORY.createLineString(
              edge.stream().map(Polygons::coordinate).toArray(Coordinate[]::new)));
    }
    BufferParameters square =
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 5);
    square.setSimplifyFactor(SAME);
    Geometry joints =
        BufferOp.bufferOp(
            Polygons.FACTORY.buildGeometry(merger.getMergedLineStrings()), width / 2, square);
    Polygon rest =
        Polygons.largest(
            OverlayNGRobust.overlay(Polygons.of(whole.loops()), joints, OverlayNG.DIFFERENCE));
    if (rest.isEmpty()) {
      throw new InputException(
          "--joint-width",
          "joints of " + Words.length(width) + " leave nothing of panel " + name,
          "Give a narrower joint, or larger panels.");
    }
    return new Trim(
        Polygons.loops((Polygon) TopologyPreservingSimplifier.simplify(rest, SAME * width).norm()));
  }
}
