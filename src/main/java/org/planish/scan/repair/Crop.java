package org.planish.scan.repair;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Cuts a mesh or cloud down to a box. Faces are cut at its walls, so the new edges are straight.
 */
public final class Crop {
  private final Mesh mesh;
  private final ToDoubleFunction<Vec3> beyond;
  private final DoubleList points = new DoubleList();
  private final Map<Long, Integer> crossings = new HashMap<>();

  private Crop(Mesh mesh, ToDoubleFunction<Vec3> beyond) {
    this.mesh = mesh;
    this.beyond = beyond;
  }

  /** Keeps what lies in the box. */
  public static void to(WorkingMesh working, Box box) {
    Mesh whole = working.mesh();
    double[] low = {box.min().x(), box.min().y(), box.min().z()};
    double[] high = {box.max().x(), box.max().y(), box.max().z()};
    for (int at = 0; at < whole.points().length; at++) {
      if (whole.points()[at] < low[at % 3] || whole.points()[at] > high[at % 3]) {
        working.count(Fix.CROPPED_POINTS, 1);
        at += 2 - at % 3;
      }
    }
    cut(working, p -> low[0] - p.x());
    cut(working, p -> low[1] - p.y());
    cut(working, p -> low[2] - p.z());
    cut(working, p -> p.x() - high[0]);
    cut(working, p -> p.y() - high[1]);
    cut(working, p -> p.z() - high[2]);
  }

  private static void cut(WorkingMesh working, ToDoubleFunction<Vec3> beyond) {
    Mesh mesh = working.mesh();
    BitSet outside = new BitSet();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (beyond.applyAsDouble(mesh.vertex(vertex)) > 0) {
        outside.set(vertex);
      }
    }
    Crop crop = new Crop(mesh, beyond);
    IntList triangles = new IntList();
    IntList like = new IntList();
    for (int triangle : working.trianglesAt(outside).stream().toArray()) {
      IntList inside = crop.inside(triangle, outside);
      for (int i = 2; i < inside.size(); i++) {
        triangles.add(inside.get(0), inside.get(i - 1), inside.get(i));
        like.add(triangle);
      }
    }
    working.add(crop.points, triangles, like);
    working.dropVertices(outside::get);
  }

  private IntList inside(int triangle, BitSet outside) {
    IntList corners = new IntList();
    for (int corner = 0; corner < 3; corner++) {
      int a = mesh.triangles()[3 * triangle + corner];
      int b = mesh.triangles()[3 * triangle + (corner + 1) % 3];
      if (!outside.get(a)) {
        corners.add(a);
      }
      if (outside.get(a) != outside.get(b)) {
        addCrossing(outside.get(a) ? b : a, outside.get(a) ? a : b, corners);
      }
    }
    return corners;
  }

  private void addCrossing(int in, int out, IntList corners) {
    double depth = -beyond.applyAsDouble(mesh.vertex(in));
    double share = depth / (depth + beyond.applyAsDouble(mesh.vertex(out)));
    // A vertex next to the wall stands for the crossing, or it would leave a sliver.
    if (share > 1e-3) {
      int fresh = mesh.vertexCount() + crossings.size();
      int vertex = crossings.computeIfAbsent((long) in << 32 | out, unused -> fresh);
      if (vertex == fresh) {
        Vec3 at = mesh.vertex(in).plus(mesh.vertex(out).minus(mesh.vertex(in)).times(share));
        points.add(at.x(), at.y(), at.z());
      }
      corners.add(vertex);
    }
  }
}
