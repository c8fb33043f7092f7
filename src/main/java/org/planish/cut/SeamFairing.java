package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/**
 * Turns cuts that zigzag along a coarse mesh's edges into fair courses. Their points slide over the
 * surface until the sideways bending is gone. A seam runs on smoothly through a junction, and one
 * that follows a sharp crease stays there.
 */
final class SeamFairing {
  private static final int ROUNDS = 60;

  /** How many edges from a junction its seams' directions are taken. */
  private static final int LOOK_AHEAD = 4;

  private final EditableMesh coarse;
  private final MeshLocator surface;
  private final double spacing;
  private final Vec3[] places;
  private final boolean[] onCrease;
  private final KdTree border;

  /** For each vertex that may move, the two that it lies between. */
  private final Map<Integer, int[]> between = new TreeMap<>();

  private SeamFairing(EditableMesh coarse, MeshLocator surface, double spacing) {
    this.coarse = coarse;
    this.surface = surface;
    this.spacing = spacing;
    places = IntStream.range(0, coarse.vertexCount()).mapToObj(coarse::point).toArray(Vec3[]::new);
    onCrease = new boolean[coarse.halfEdgeCount()];
    List<Vec3> rim = new ArrayList<>();
    for (int halfEdge = 0; halfEdge < coarse.halfEdgeCount(); halfEdge++) {
      if (coarse.opposite(halfEdge) < 0) {
        rim.add(coarse.point(coarse.from(halfEdge)));
        rim.add(coarse.middle(halfEdge));
      }
    }
    border = KdTree.of(Polyline.toArray(rim));
  }

  /** The courses for a coarse mesh's cuts, on the surface that it was made from. */
  static List<Course> courses(EditableMesh coarse, MeshLocator surface, double spacing) {
    SeamFairing fairing = new SeamFairing(coarse, surface, spacing);
    List<Chain> chains = Chain.allOf(coarse);
    chains.forEach(fairing::findCreases);
    fairing.linkThrough(chains);
    fairing.slide();
    return chains.stream().flatMap(chain -> fairing.coursesOf(chain).stream()).toList();
  }

  /** Marks runs of at least three edges that are sharp on the surface itself too. */
  private void findCreases(Chain chain) {
    int[] edges = chain.halfEdges();
    int run = 0;
    for (int k = 0; k <= edges.length; k++) {
      if (k < edges.length && isSharp(edges[k])) {
        run++;
        continue;
      }
      if (run >= Math.min(3, edges.length)) {
        for (int back = 1; back <= run; back++) {
          onCrease[edges[k - back]] = true;
          onCrease[coarse.opposite(edges[k - back])] = true;
        }
      }
      run = 0;
    }
  }

  private boolean isSharp(int halfEdge) {
    if (Math.abs(coarse.bend(halfEdge)) < Tracer.SHARP) {
      return false;
    }
    Vec3 start = coarse.point(coarse.from(halfEdge));
    Vec3 along = coarse.point(coarse.to(halfEdge)).minus(start);
    Vec3 near = start.plus(along.times(0.1));
    Vec3[] normals = new Vec3[2];
    for (int side = 0; side < 2; side++) {
      Vec3 face = coarse.areaVector(side == 0 ? halfEdge : coarse.opposite(halfEdge));
      Vec3 aside = face.cross(along).unit().times((side == 0 ? 0.06 : -0.06) * spacing);
      normals[side] = surface.mesh().areaVector(surface.closest(near.plus(aside)).triangle());
    }
    return normals[0].angleTo(normals[1])
        > Math.max(Tracer.SHARP, 0.6 * Math.abs(coarse.bend(halfEdge)));
  }

  private void linkThrough(List<Chain> chains) {
    Map<Integer, List<Chain>> leaving = new TreeMap<>();
    for (Chain chain : chains) {
      int[] vertices = chain.vertices();
      for (int k = 1; k < vertices.length - 1; k++) {
        between.put(vertices[k], new int[] {vertices[k - 1], vertices[k + 1]});
      }
      leaving.computeIfAbsent(chain.first(), key -> new ArrayList<>()).add(chain);
      leaving.computeIfAbsent(chain.last(), key -> new ArrayList<>()).add(chain.reversed(coarse));
    }
    leaving.forEach(
        (junction, arms) -> {
          double straightest = arms.size() == 2 ? 0 : Math.toRadians(125);
          for (Chain first : arms) {
            for (Chain second : arms) {
              double angle = heading(first).angleTo(heading(second));
              if (angle > straightest && !coarse.onBorder(junction)) {
                straightest = angle;
                between.put(junction, new int[] {first.vertices()[1], second.vertices()[1]});
              }
            }
          }
        });
    between
        .keySet()
        .removeIf(vertex -> Arrays.stream(coarse.cutsAt(vertex)).anyMatch(edge -> onCrease[edge]));
  }

  private Vec3 heading(Chain arm) {
    int ahead =
        arm.vertices()[
            Math.min(LOOK_AHEAD, (arm.vertices().length + 1) / 2) % arm.vertices().length];
    return coarse.point(ahead).minus(coarse.point(arm.first()));
  }

  /** Evens the line out, then gives back the part of the shift that only shrank its curves. */
  private void slide() {
    Vec3[] start = places.clone();
    for (int round = 0; round < ROUNDS; round++) {
      Vec3[] means = averaged(places);
      between.keySet().forEach(vertex -> moveTo(vertex, means[vertex], start[vertex]));
    }
    Vec3[] lost = new Vec3[places.length];
    Arrays.fill(lost, Vec3.ZERO);
    between.forEach(
        (vertex, ends) -> {
          Vec3 along = places[ends[1]].minus(places[ends[0]]).unit();
          Vec3 shift = start[vertex].minus(places[vertex]);
          lost[vertex] = shift.minus(along.times(along.dot(shift)));
        });
    Vec3[] back = lost;
    for (int round = 0; round < ROUNDS; round++) {
      back = averaged(back);
    }
    for (int vertex : between.keySet()) {
      moveTo(vertex, places[vertex].plus(back[vertex]), start[vertex]);
    }
  }

  private Vec3[] averaged(Vec3[] values) {
    Vec3[] means = values.clone();
    between.forEach(
        (vertex, ends) ->
            means[vertex] =
                values[vertex].times(0.5).plus(values[ends[0]].plus(values[ends[1]]).times(0.25)));
    return means;
  }

  private void moveTo(int vertex, Vec3 target, Vec3 start) {
    Vec3 place = surface.closest(target).point();
    boolean nearBorder = border.nearestWithin(place.x(), place.y(), place.z(), 0.4 * spacing) >= 0;
    if (!nearBorder && place.distance(start) < 3 * spacing) {
      places[vertex] = place;
    }
  }

  /** One course for each stretch on or off a crease; a ring is taken in three. */
  private List<Course> coursesOf(Chain chain) {
    int[] edges = chain.halfEdges();
    boolean ring = chain.first() == chain.last();
    List<Course> courses = new ArrayList<>();
    int from = 0;
    for (int k = 1; k <= edges.length; k++) {
      boolean third = ring && (k == edges.length / 3 || k == 2 * edges.length / 3);
      if (k == edges.length || third || onCrease[edges[k]] != onCrease[edges[from]]) {
        int[] vertices = Arrays.copyOfRange(chain.vertices(), from, k + 1);
        List<Vec3> points = Arrays.stream(vertices).mapToObj(vertex -> places[vertex]).toList();
        boolean crease = onCrease[edges[from]];
        courses.add(
            new Course(
                crease ? points : Polyline.rounded(Polyline.rounded(points)),
                endAt(vertices[0]),
                endAt(vertices[vertices.length - 1]),
                crease));
        from = k;
      }
    }
    return courses;
  }

  private Course.End endAt(int vertex) {
    return coarse.onBorder(vertex) ? Course.End.EDGE : Course.End.FREE;
  }
}
