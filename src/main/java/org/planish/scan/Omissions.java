package org.planish.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.planish.geometry.Box;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.Scan.LeftOut;
import org.planish.scan.repair.Parts;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.DisjointSets;
import org.planish.support.IntList;

/** Collects what repair leaves out of the judgement, in mm. */
final class Omissions {
  private static final int MOST_OF_A_KIND = 20;

  /** So many points, each within the reach of another, are a thing and not noise. */
  private static final int LEAST_GROUP = 10;

  private static final int LINKS = 8;

  private final Map<String, List<LeftOut>> byKind = new LinkedHashMap<>();

  /** The parts of a mesh that pass the test, the largest first. */
  static List<LeftOut> parts(WorkingMesh working, Predicate<Parts.Part> dropped) {
    Parts parts = working.parts();
    List<Parts.Part> listed = parts.byArea().stream().filter(dropped).toList();
    Box[] boxes = new Box[parts.byArea().size()];
    BitSet wanted = new BitSet();
    listed.forEach(part -> wanted.set(part.id()));
    Mesh mesh = working.mesh();
    for (int corner = 0; !listed.isEmpty() && corner < mesh.triangles().length; corner++) {
      int id = parts.of(corner / 3).id();
      if (wanted.get(id)) {
        Vec3 point = mesh.vertex(mesh.triangles()[corner]);
        boxes[id] = boxes[id] == null ? new Box(point, point) : boxes[id].including(point);
      }
    }
    return listed.stream()
        .map(
            part ->
                new LeftOut(
                    "separate part",
                    boxes[part.id()].diagonal(),
                    part.area(),
                    1,
                    boxes[part.id()].centre()))
        .toList();
  }

  void add(LeftOut thing) {
    byKind.computeIfAbsent(thing.what(), kind -> new ArrayList<>()).add(thing);
  }

  /** Adds points as one thing, if there are any. */
  void addPoints(String what, double[] points) {
    if (points.length > 0) {
      Box box = Box.around(points);
      add(new LeftOut(what, box.diagonal(), 0, 1, box.centre()));
    }
  }

  /** Adds points in groups of those within the reach of each other, and the others as strays. */
  void addStrays(double[] points, double reach) {
    int count = points.length / 3;
    if (count == 0) {
      return;
    }
    KdTree tree = KdTree.of(points);
    DisjointSets groups = new DisjointSets(count);
    int[] near = new int[LINKS];
    double[] squared = new double[LINKS];
    for (int point = 0; point < count; point++) {
      int found =
          tree.nearest(
              points[3 * point], points[3 * point + 1], points[3 * point + 2], near, squared);
      for (int k = 0; k < found && squared[k] < reach * reach; k++) {
        groups.join(point, near[k]);
      }
    }
    IntList strays = new IntList();
    for (List<Integer> group : groups.sets()) {
      if (group.size() < LEAST_GROUP) {
        group.forEach(strays::add);
      } else {
        addPoints(
            "group of points",
            group.stream()
                .flatMapToDouble(point -> Arrays.stream(points, 3 * point, 3 * point + 3))
                .toArray());
      }
    }
    if (!strays.isEmpty()) {
      add(new LeftOut("stray point", 0, 0, strays.size(), Vec3.at(points, strays.get(0))));
    }
  }

  /** Of each kind the largest, and then the rest as one. */
  List<LeftOut> list() {
    List<LeftOut> all = new ArrayList<>();
    for (List<LeftOut> kind : byKind.values()) {
      kind.sort(Comparator.comparingDouble(LeftOut::size).reversed());
      int alone = Math.min(kind.size(), MOST_OF_A_KIND) - 1;
      all.addAll(kind.subList(0, alone));
      all.add(together(kind.subList(alone, kind.size())));
    }
    return all;
  }

  /** Things of one kind as one, with the size and place of the largest. */
  static LeftOut together(List<LeftOut> things) {
    LeftOut largest = things.stream().max(Comparator.comparingDouble(LeftOut::size)).orElseThrow();
    return new LeftOut(
        largest.what(),
        largest.size(),
        things.stream().mapToDouble(LeftOut::area).sum(),
        things.stream().mapToLong(LeftOut::count).sum(),
        largest.at());
  }
}
