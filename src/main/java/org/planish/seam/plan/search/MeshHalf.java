package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * The part of a mesh on the positive side of a mirror. Vertices near the plane move into it, so
 * that no sliver is left.
 *
 * @param sources for each vertex, one of the whole mesh that is at most an edge away
 * @param mirrorEdges the half-edges along which the mesh was cut
 */
record MeshHalf(Mesh mesh, int[] sources, BitSet mirrorEdges) {
  /** A vertex moves along an edge into the plane, if that is less than this share of the edge. */
  private static final double SNAP = 0.35;

  /** A corner of a clipped triangle, and whether the whole mesh ends at the edge that leaves it. */
  private record Corner(int vertex, boolean border) {}

  static MeshHalf of(PlanSurface surface, Mirror plane) {
    MeshTopology topology = surface.topology();
    List<Vec3> points = new ArrayList<>();
    IntList sources = new IntList();
    DoubleList sides = new DoubleList();
    for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
      Optional<Vec3> snapped = snapped(surface, plane, vertex);
      points.add(snapped.orElse(surface.mesh().vertex(vertex)));
      sides.add(snapped.isPresent() ? 0 : plane.side(points.get(vertex)));
      sources.add(vertex);
    }
    Map<Integer, Integer> splits = new HashMap<>();
    List<Corner> corners = new ArrayList<>();
    for (int first = 0; first < topology.halfEdgeCount(); first += 3) {
      List<Corner> kept = new ArrayList<>();
      for (int edge = first; edge < first + 3; edge++) {
        int from = topology.from(edge);
        int to = topology.to(edge);
        double here = sides.get(from);
        double there = sides.get(to);
        if (here >= 0) {
          kept.add(new Corner(from, topology.isBorder(edge) && (here > 0 || there >= 0)));
        }
        if (here * there < 0) {
          int split = Math.max(edge, topology.opposite(edge));
          if (splits.putIfAbsent(split, points.size()) == null) {
            points.add(points.get(from).towards(points.get(to), here / (here - there)));
            sides.add(0);
            sources.add(here > 0 ? from : to);
          }
          kept.add(
              new Corner(
                  Objects.requireNonNull(splits.get(split)), topology.isBorder(edge) && there > 0));
        }
      }
      if (kept.stream().anyMatch(corner -> sides.get(corner.vertex()) > 0)) {
        corners.addAll(triangles(kept, points));
      }
    }
    return parted(points, sources, corners);
  }

  private static Optional<Vec3> snapped(PlanSurface surface, Mirror plane, int vertex) {
    Vec3 point = surface.mesh().vertex(vertex);
    double side = plane.side(point);
    if (Math.abs(side) < 0.1 * surface.step(vertex)) {
      return Optional.of(point.towards(plane.image(point), 0.5));
    }
    return IntStream.of(surface.spokes(vertex))
        .filter(e -> surface.rim(vertex) == PlanSurface.INSIDE || surface.topology().isBorder(e))
        .mapToObj(edge -> surface.mesh().vertex(surface.otherEnd(edge, vertex)))
        .filter(end -> side * plane.side(end) < 0 && side / (side - plane.side(end)) < SNAP)
        .map(end -> point.towards(end, side / (side - plane.side(end))))
        .min(Comparator.comparingDouble(point::distance));
  }

  /** A triangle as it is, or a quad split along its shorter diagonal. */
  private static List<Corner> triangles(List<Corner> polygon, List<Vec3> points) {
    if (polygon.size() == 3) {
      return polygon;
    }
    IntToDoubleFunction diagonal =
        k -> points.get(polygon.get(k).vertex()).distance(points.get(polygon.get(k + 2).vertex()));
    Collections.rotate(polygon, diagonal.applyAsDouble(0) < diagonal.applyAsDouble(1) ? 0 : 1);
    return List.of(
        polygon.get(0),
        polygon.get(1),
        new Corner(polygon.get(2).vertex(), false),
        polygon.get(2),
        polygon.get(3),
        new Corner(polygon.get(0).vertex(), false));
  }

  /** Drops the unused vertices, and gives each fan of triangles a vertex of its own. */
  private static MeshHalf parted(List<Vec3> points, IntList sources, List<Corner> corners) {
    double[] xyz = new double[3 * points.size()];
    IntStream.range(0, points.size()).forEach(k -> points.get(k).store(xyz, k));
    Mesh clipped = new Mesh(xyz, corners.stream().mapToInt(Corner::vertex).toArray());
    MeshTopology topology = MeshTopology.of(clipped);
    SeamedMesh.Grouping fans = SeamedMesh.wedges(topology, topology::isBorder);
    int[] own = new int[fans.count()];
    BitSet mirrorEdges = new BitSet();
    for (int k = 0; k < corners.size(); k++) {
      own[fans.of()[k]] = sources.get(corners.get(k).vertex());
      mirrorEdges.set(k, topology.isBorder(k) && !corners.get(k).border());
    }
    return new MeshHalf(fans.parting(clipped), own, mirrorEdges);
  }
}
