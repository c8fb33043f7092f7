package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;

/** Makes cells of the loops between lines: slivers join a neighbour, and holes find their cell. */
final class CellLoops {
  /**
   * A cell is a sliver below these shares of its largest neighbour's area and of its own length.
   */
  private static final double SMALL = 0.22;

  private static final double THIN = 0.1;

  /** A host shares at least this much of what the sliver shares with any. */
  private static final double BESIDE = 0.5;

  private final List<Post> nodes;
  private final PanelSize size;
  private final List<List<Integer>> loops = new ArrayList<>();
  private final List<List<Integer>> holes = new ArrayList<>();
  private final Map<List<Integer>, Integer> loopOfStep = new HashMap<>();

  private CellLoops(List<Post> nodes, PanelSize size) {
    this.nodes = nodes;
    this.size = size;
  }

  /** The cells, numbered in rows across the surface's length. */
  static List<CellMesh.Face> faces(List<Post> nodes, List<List<Integer>> loops, PanelSize size) {
    CellLoops cells = new CellLoops(nodes, size);
    Set<List<Integer>> steps =
        loops.stream().flatMap(loop -> steps(loop).stream()).collect(Collectors.toSet());
    for (List<Integer> loop : loops) {
      boolean onBorder =
          steps(loop).stream().noneMatch(step -> steps.contains(List.of(step.get(1), step.get(0))));
      if (onBorder && cells.polygon(loop).area() < 0) {
        cells.holes.add(loop);
      } else {
        cells.loops.add(loop);
        cells.register(cells.loops.size() - 1);
      }
    }
    IntStream.range(0, cells.loops.size())
        .boxed()
        .sorted(Comparator.comparingDouble(cells::area))
        .toList()
        .forEach(cells::joinIfSliver);
    return cells.numbered();
  }

  private static List<List<Integer>> steps(List<Integer> loop) {
    return IntStream.range(0, loop.size())
        .mapToObj(i -> List.of(loop.get(i), loop.get((i + 1) % loop.size())))
        .toList();
  }

  private void register(int cell) {
    steps(loops.get(cell)).forEach(step -> loopOfStep.put(step, cell));
  }

  private CellPolygon polygon(List<Integer> loop) {
    return new CellPolygon(loop.stream().map(nodes::get).toList());
  }

  private double area(int cell) {
    return polygon(loops.get(cell)).area();
  }

  private void joinIfSliver(int cell) {
    List<Integer> loop = loops.get(cell);
    Map<Integer, Double> shared = new TreeMap<>();
    for (List<Integer> step : steps(loop)) {
      int other = loopOfStep.getOrDefault(List.of(step.get(1), step.get(0)), cell);
      shared.merge(
          other,
          nodes.get(step.get(0)).point().distance(nodes.get(step.get(1)).point()),
          Double::sum);
    }
    double length = shared.values().stream().mapToDouble(side -> side).sum() / 2;
    shared.remove(cell);
    double usual = shared.keySet().stream().mapToDouble(this::area).max().orElse(0);
    if (shared.isEmpty()
        || area(cell) > Math.max(SMALL * usual, Math.min(usual / 2, THIN * length * length))) {
      return;
    }
    double longest = Collections.max(shared.values());
    shared.keySet().stream()
        .filter(host -> !union(loops.get(host), loop).isEmpty())
        .min(
            Comparator.comparingDouble(
                host ->
                    (shared.getOrDefault(host, 0.0) < BESIDE * longest ? 2 : 0)
                        + Math.max(1, size.use(polygon(union(loops.get(host), loop)).flat()))
                        - 1e-3 * shared.getOrDefault(host, 0.0)))
        .ifPresent(
            host -> {
              loops.set(host, union(loops.get(host), loop));
              loops.set(cell, List.of());
              register(host);
            });
  }

  /** The one loop round two that share steps; empty if it would touch itself or enclose another. */
  private static List<Integer> union(List<Integer> one, List<Integer> other) {
    Set<List<Integer>> steps = new LinkedHashSet<>();
    for (List<Integer> step : Stream.concat(steps(one).stream(), steps(other).stream()).toList()) {
      if (!steps.remove(List.of(step.get(1), step.get(0)))) {
        steps.add(step);
      }
    }
    Map<Integer, Integer> next = new HashMap<>();
    steps.forEach(step -> next.put(step.get(0), step.get(1)));
    List<Integer> loop = new ArrayList<>();
    for (Integer node = steps.stream().findFirst().map(step -> step.get(0)).orElse(null);
        node != null && next.containsKey(node);
        node = next.remove(node)) {
      loop.add(node);
    }
    return loop.size() == steps.size() ? loop : List.of();
  }

  private List<CellMesh.Face> numbered() {
    List<CellPolygon> polygons = new ArrayList<>();
    loops.removeIf(loop -> loop.size() < 3);
    loops.forEach(loop -> polygons.add(polygon(loop)));
    Vec3 end = farthest(polygons, polygons.get(0).middle());
    Vec3 along = farthest(polygons, end).minus(end).unit();
    Vec3 across =
        along.cross(
            polygons.stream()
                .map(CellPolygon::areaVector)
                .reduce(along.perpendicular().times(1e-3), Vec3::plus));
    List<CellMesh.Face> faces = new ArrayList<>();
    List<Integer> order =
        IntStream.range(0, loops.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        cell ->
                            Math.floor(
                                polygons.get(cell).middle().minus(end).dot(along) / size.width()))
                    .thenComparingDouble(cell -> polygons.get(cell).middle().dot(across)))
            .toList();
    for (int cell : order) {
      faces.add(
          new CellMesh.Face(
              new Address(0, faces.size() + 1),
              new ArrayList<>(loops.get(cell)),
              new ArrayList<>()));
    }
    for (List<Integer> hole : holes) {
      Vec3 point = nodes.get(hole.get(0)).point();
      order.stream()
          .filter(cell -> polygons.get(cell).holds().test(point))
          .min(Comparator.comparingDouble(cell -> polygons.get(cell).middle().distance(point)))
          .ifPresent(cell -> faces.get(order.indexOf(cell)).holes().add(hole));
    }
    return faces;
  }

  private static Vec3 farthest(List<CellPolygon> polygons, Vec3 from) {
    return polygons.stream()
        .map(CellPolygon::middle)
        .max(Comparator.comparingDouble(from::distance))
        .orElseThrow();
  }
}
