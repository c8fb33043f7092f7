package org.planish.seam.plan.search;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.plan.search.Stroke.End;
import org.planish.seam.plan.search.Stroke.Stop;

/** Finds the chains of a sketch: its lines from each end or junction to the next. */
final class ChainTracer {
  private final Sketch sketch;
  private final PlanSurface surface;
  private final MeshTopology topology;
  private final BitSet traced = new BitSet();
  private final List<Stroke> chains = new ArrayList<>();

  private ChainTracer(Sketch sketch) {
    this.sketch = sketch;
    surface = sketch.surface;
    topology = surface.topology();
  }

  /** The chains that cross edges. */
  static List<Stroke> across(Sketch sketch) {
    ChainTracer tracer = new ChainTracer(sketch);
    int[] edges =
        IntStream.range(0, tracer.topology.halfEdgeCount()).filter(sketch::crosses).toArray();
    for (boolean rings : new boolean[] {false, true}) {
      for (int edge : edges) {
        if (!tracer.traced.get(edge)) {
          CutPoint start = CutPoint.leaving(sketch, edge);
          if (tracer.topology.isBorder(edge)) {
            tracer.trace(start.reversed());
          } else if (rings || sketch.crossings(edge / 3) != 2) {
            tracer.trace(start);
          }
        }
      }
    }
    return tracer.chains;
  }

  /** The stretches of the mirror, between the lines that cross it, that are cut or are not. */
  static List<Stroke> inMirror(Sketch sketch, boolean cut) {
    ChainTracer tracer = new ChainTracer(sketch);
    int[] vertices =
        IntStream.range(0, sketch.surface.vertexCount())
            .filter(vertex -> sketch.surface.onMirror(vertex) && sketch.isCentral(vertex) == cut)
            .toArray();
    for (boolean rings : new boolean[] {false, true}) {
      for (int vertex : vertices) {
        int[] spokes = sketch.surface.spokes(vertex);
        if (!tracer.traced.get(vertex) && (rings || !tracer.goesOn(spokes[spokes.length - 1]))) {
          tracer.followMirror(vertex);
        }
      }
    }
    return tracer.chains;
  }

  private void trace(CutPoint start) {
    List<CutPoint> points = new ArrayList<>();
    CutPoint at = start;
    while (true) {
      points.add(at);
      traced.set(at.edge());
      traced.set(Math.max(at.edge(), topology.opposite(at.edge())));
      int entry = at.entry(topology);
      if (entry == NONE || sketch.crossings(entry / 3) != 2) {
        chains.add(new Stroke(points, endAfter(start.reversed()), endAfter(at)));
        return;
      }
      traced.set(entry);
      int exit = MeshTopology.next(entry);
      at = CutPoint.leaving(sketch, sketch.crosses(exit) ? exit : MeshTopology.previous(entry));
      if (at.edge() == start.edge()) {
        End none = End.loose(Stop.RING, start.point());
        chains.add(new Stroke(points, none, none));
        return;
      }
    }
  }

  private End endAfter(CutPoint last) {
    int entry = last.entry(topology);
    if (entry == NONE) {
      Vec3 wall = surface.mesh().vertex(last.left()).minus(surface.mesh().vertex(last.right()));
      Stop stop = surface.isMirrorEdge(last.edge()) ? Stop.MIRROR : Stop.BORDER;
      return new End(stop, last.point(), last.edge(), wall.unit());
    }
    traced.set(entry);
    if (sketch.crossings(entry / 3) == 1) {
      return End.loose(Stop.TIP, last.point());
    }
    Vec3 others =
        CutPoint.leaving(sketch, MeshTopology.next(entry))
            .point()
            .plus(CutPoint.leaving(sketch, MeshTopology.previous(entry)).point());
    return new End(Stop.JUNCTION, others.plus(last.point()).times(1.0 / 3), entry / 3, Vec3.ZERO);
  }

  private boolean goesOn(int edge) {
    return surface.isMirrorEdge(edge)
        && !sketch.crosses(edge)
        && sketch.isCentral(topology.from(edge)) == sketch.isCentral(topology.to(edge));
  }

  private void followMirror(int start) {
    List<CutPoint> points = new ArrayList<>();
    int[] spokes = surface.spokes(start);
    for (int vertex = start; !traced.get(vertex); ) {
      traced.set(vertex);
      points.add(CutPoint.inMirror(surface, vertex));
      int onward = surface.spokes(vertex)[0];
      vertex = goesOn(onward) ? topology.to(onward) : vertex;
    }
    int last = points.get(points.size() - 1).left();
    chains.add(
        new Stroke(
            points,
            endInMirror(start, spokes[spokes.length - 1], start),
            endInMirror(last, surface.spokes(last)[0], start)));
  }

  private End endInMirror(int vertex, int edge, int start) {
    Vec3 point = surface.mesh().vertex(vertex);
    if (!surface.isMirrorEdge(edge)) {
      return End.loose(Stop.BORDER, point);
    }
    if (sketch.crosses(edge)) {
      return new End(Stop.MIRROR, CutPoint.leaving(sketch, edge).point(), edge, Vec3.ZERO);
    }
    return goesOn(edge)
        ? End.loose(Stop.RING, surface.mesh().vertex(start))
        : End.loose(Stop.TIP, point);
  }
}
