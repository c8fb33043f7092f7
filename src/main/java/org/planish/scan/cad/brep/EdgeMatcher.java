package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.ParameterRange;
import org.planish.scan.cad.shape.TrimCurve;

/**
 * Finds the edges that faces have in common, where a file gives each face its own copy. An edge is
 * first divided at the other edges' ends that lie on it. Then two edges are one if they have the
 * same ends, and the middle of one lies on the other.
 */
final class EdgeMatcher {
  private static final int MOST_MET = 16;

  private final double tolerance;
  private final List<CadVertex> ends;
  private final KdTree tree;
  private final Map<CadVertex, CadVertex> merged = new HashMap<>();
  private final Map<Set<CadVertex>, List<CadEdge>> unpaired = new HashMap<>();

  private EdgeMatcher(List<Face> faces, double tolerance) {
    this.tolerance = tolerance;
    ends = faces.stream().flatMap(Face::uses).map(EdgeUse::from).distinct().toList();
    double[] points = new double[3 * ends.size()];
    for (int i = 0; i < ends.size(); i++) {
      ends.get(i).position().store(points, i);
    }
    tree = KdTree.of(points);
    for (CadVertex end : ends) {
      if (merged.putIfAbsent(end, end) == null) {
        near(end.position(), tolerance).forEach(other -> merged.putIfAbsent(other, end));
      }
    }
  }

  /** The faces, holding the same edge wherever two lie within the tolerance of each other. */
  static List<Face> match(List<Face> faces, double tolerance) {
    if (faces.stream().flatMap(Face::uses).findAny().isEmpty()) {
      return faces;
    }
    EdgeMatcher matcher = new EdgeMatcher(faces, tolerance);
    return faces.stream()
        .map(face -> face.withLoops(face.loops().stream().map(matcher::shared).toList()))
        .toList();
  }

  private List<CadVertex> near(Vec3 point, double reach) {
    int[] found = new int[MOST_MET];
    double[] squares = new double[MOST_MET];
    int count = tree.nearest(point.x(), point.y(), point.z(), found, squares);
    return IntStream.range(0, count)
        .filter(i -> squares[i] <= reach * reach)
        .mapToObj(i -> ends.get(found[i]))
        .toList();
  }

  private CadVertex merged(CadVertex vertex) {
    return merged.getOrDefault(vertex, vertex);
  }

  private List<EdgeUse> shared(List<EdgeUse> loop) {
    List<EdgeUse> shared = new ArrayList<>();
    for (EdgeUse use : loop) {
      List<EdgeUse> parts = new ArrayList<>();
      for (CadEdge part : divided(use.edge())) {
        if (part.start() != part.end() || part.curve().length() > 4 * tolerance) {
          parts.add(paired(part, use));
        }
      }
      shared.addAll(use.forward() ? parts : EdgeUse.reversed(parts));
    }
    return shared;
  }

  private List<CadEdge> divided(CadEdge edge) {
    TrimCurve curve = edge.curve().ascending();
    ParameterRange range = new ParameterRange(curve.breaks(), false);
    Set<CadVertex> seen = new HashSet<>(List.of(merged(edge.start()), merged(edge.end())));
    TreeMap<Double, CadVertex> stops = new TreeMap<>();
    double[] samples = curve.samples();
    for (int i = 1; i < samples.length; i++) {
      Vec3 from = curve.at(samples[i - 1]);
      Vec3 middle = curve.at((samples[i - 1] + samples[i]) / 2);
      for (CadVertex end : near(middle, 1.5 * from.distance(middle) + tolerance)) {
        if (seen.add(merged(end))) {
          double t = curve.nearest(merged(end).position());
          if (curve.at(t).distance(merged(end).position()) < tolerance) {
            stops.put(t, merged(end));
          }
        }
      }
    }
    stops.put(range.end(), merged(edge.end()));
    stops.remove(range.start());
    List<CadEdge> parts = new ArrayList<>();
    double from = range.start();
    CadVertex start = merged(edge.start());
    for (Map.Entry<Double, CadVertex> stop : stops.entrySet()) {
      TrimCurve part = new TrimCurve(curve.point(), range.between(from, stop.getKey()));
      parts.add(new CadEdge(part, start, stop.getValue()));
      from = stop.getKey();
      start = stop.getValue();
    }
    return parts;
  }

  private EdgeUse paired(CadEdge edge, EdgeUse use) {
    List<CadEdge> others =
        unpaired.computeIfAbsent(
            new HashSet<>(List.of(edge.start(), edge.end())), key -> new ArrayList<>());
    double[] samples = edge.curve().samples();
    Vec3 early = edge.curve().at(samples[samples.length / 3]);
    Vec3 late = edge.curve().at(samples[2 * samples.length / 3]);
    for (CadEdge other : others) {
      TrimCurve curve = other.curve();
      double first = curve.nearest(early);
      double second = curve.nearest(late);
      if (curve.at(first).distance(early) < tolerance
          && curve.at(second).distance(late) < tolerance) {
        others.remove(other);
        boolean forward =
            edge.start() == edge.end() ? first < second : edge.start() == other.start();
        return new EdgeUse(other, forward, use.onSurface());
      }
    }
    others.add(edge);
    return new EdgeUse(edge, true, use.onSurface());
  }
}
