package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Vec2;
import org.planish.panel.layout.Arrangement.Step;
import org.planish.panel.layout.Arrangement.Trace;
import org.planish.panel.layout.Tiling.Joint;
import org.planish.panel.layout.Tiling.Tile;
import org.planish.spline.Trim;
import org.planish.support.Parallel;

/** Trims a network's cells to the outline and holes, and joins slivers to their neighbours. */
final class Trimmer {
  /** Stands for a step of the outline, which says nothing of the cell beside it. */
  private static final int UNKNOWN = -2;

  private final SurfaceChart chart;
  private final Network network;
  private final Arrangement arrangement;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Step, Part> partOfStep = new HashMap<>();

  /** A face of the arrangement, with the slivers that have joined it. */
  private static final class Part {
    final int cell;
    Polygon shape;
    List<List<Step>> loops;
    boolean sliver;
    int tile = Network.NONE;

    Part(int cell, Polygon shape, List<List<Step>> loops) {
      this.cell = cell;
      this.shape = shape;
      this.loops = loops;
    }
  }

  Trimmer(SurfaceChart chart, Network network, double[] x, double sag) {
    this.chart = chart;
    this.network = network;
    arrangement = new Arrangement(chart, network, x, sag);
    for (Polygon face : arrangement.faces()) {
      List<List<Step>> loops = Arrangement.loops(face);
      int cell = longestBeside(loops, this::cellLeftOf);
      if (cell != Network.NONE) {
        parts.add(new Part(cell == UNKNOWN ? nearestCell(face) : cell, face, loops));
      }
    }
    parts.sort(
        Comparator.<Part>comparingInt(part -> part.cell)
            .thenComparingDouble(part -> -part.shape.getArea()));
    parts.forEach(this::register);
  }

  private void register(Part part) {
    part.loops.forEach(loop -> loop.forEach(step -> partOfStep.put(step, part)));
  }

  private int cellLeftOf(Step step) {
    Trace along = arrangement.traceOf(step);
    if (along != null) {
      return along.edge().left();
    }
    Trace against = arrangement.traceOf(step.back());
    return against == null ? UNKNOWN : against.edge().right();
  }

  /** The number that the longest share of the steps has, other than UNKNOWN if possible. */
  private static int longestBeside(List<List<Step>> loops, ToIntFunction<Step> number) {
    Map<Integer, Double> lengths = new TreeMap<>();
    for (List<Step> loop : loops) {
      loop.forEach(step -> lengths.merge(number.applyAsInt(step), step.length(), Double::sum));
    }
    lengths.remove(UNKNOWN);
    return lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(UNKNOWN);
  }

  private int nearestCell(Polygon face) {
    Vec2 middle = new Vec2(face.getCentroid().getX(), face.getCentroid().getY());
    double[] centre = Bezier.product(Bezier.values(0.5), Bezier.values(0.5));
    return IntStream.range(0, network.cells().size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                cell -> network.place(network.cells().get(cell).points(), centre).distance(middle)))
        .orElseThrow();
  }

  Tiling tiling(Tiling.Slivers slivers) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean largest = i == 0 || parts.get(i - 1).cell != part.cell;
      part.sliver = slivers.isSliver(part.cell, part.shape.getArea() / area(part.cell), largest);
    }
    List<Part> kept = new ArrayList<>(parts);
    // A sliver among slivers finds a host only once one of them has.
    for (int before = 0; before != kept.size(); ) {
      before = kept.size();
      kept.removeIf(part -> part.sliver && joinsNeighbour(part));
    }
    List<String> names =
        Tiling.names(kept.stream().map(part -> network.cells().get(part.cell).address()).toList());
    for (int i = 0; i < kept.size(); i++) {
      kept.get(i).tile = i;
    }
    return new Tiling(
        Parallel.map(kept.size(), i -> tile(names.get(i), kept.get(i))),
        Parallel.map(kept.size(), i -> joints(kept.get(i))).stream()
            .flatMap(List::stream)
            .toList());
  }

  private double area(int cell) {
    double[] loop = new double[24];
    int[] points = network.cells().get(cell).points();
    for (int i = 0; i < 12; i++) {
      Vec2.at(network.places(), points[Bezier.onSide(i / 3, i % 3)]).store(loop, i);
    }
    return Math.abs(Trim.signedArea(loop));
  }

  private boolean joinsNeighbour(Part sliver) {
    int host =
        longestBeside(
            sliver.loops,
            step -> {
              Part other = partOfStep.get(step.back());
              return other == null || other.sliver ? UNKNOWN : parts.indexOf(other);
            });
    if (host == UNKNOWN || !(parts.get(host).shape.union(sliver.shape) instanceof Polygon both)) {
      return false;
    }
    Part joined = parts.get(host);
    joined.shape = both;
    joined.loops = Arrangement.loops(both);
    register(joined);
    return true;
  }

  private Tile tile(String name, Part part) {
    List<List<Post>> loops = new ArrayList<>();
    List<Post> rim = new ArrayList<>();
    for (List<Step> steps : part.loops) {
      List<Post> posts = steps.stream().map(step -> chart.post(step.from())).toList();
      loops.add(posts);
      for (int i = 0; i < steps.size(); i++) {
        Step before = steps.get((i + steps.size() - 1) % steps.size());
        if (!partOfStep.containsKey(steps.get(i).back())
            || !partOfStep.containsKey(before.back())) {
          rim.add(posts.get(i));
        }
      }
    }
    return new Tile(name, part.cell, loops, rim);
  }

  /** What makes steps one joint: they run along one edge, beside one tile. */
  private record Beside(int firstInnerPoint, int tile) {
    boolean isSame(@Nullable Beside other) {
      return other != null && firstInnerPoint == other.firstInnerPoint && tile == other.tile;
    }
  }

  private @Nullable Beside beside(Step step) {
    Trace trace = arrangement.traceOf(step);
    Part other = partOfStep.get(step.back());
    return trace == null || other == null ? null : new Beside(trace.edge().points()[1], other.tile);
  }

  /** The joints that have a part on the left of their edge. */
  private List<Joint> joints(Part part) {
    List<Joint> joints = new ArrayList<>();
    for (List<Step> steps : part.loops) {
      int count = steps.size();
      for (int first = 0; first < count; first++) {
        Beside beside = beside(steps.get(first));
        Trace trace = arrangement.traceOf(steps.get(first));
        if (beside == null
            || trace == null
            || beside.isSame(beside(steps.get((first + count - 1) % count)))) {
          continue;
        }
        List<Post> posts = new ArrayList<>(List.of(chart.post(steps.get(first).from())));
        for (int i = first; beside.isSame(beside(steps.get(i % count))); i++) {
          posts.add(chart.post(steps.get(i % count).to()));
        }
        double from = trace.parameter(posts.get(0).uv());
        double to = trace.parameter(posts.get(posts.size() - 1).uv());
        joints.add(new Joint(part.tile, beside.tile(), trace.edge(), from, to, posts));
      }
    }
    return joints;
  }
}
