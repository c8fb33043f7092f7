package org.planish.panel.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.planish.geometry.Mesh;
import org.planish.geometry.Polygons;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.lattice.FramedMesh;
import org.planish.panel.lattice.Lattice;
import org.planish.seam.LineSet;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.Parallel;

/** Even triangles on the reference, with a post at each vertex. */
record PostMesh(Reference reference, FramedMesh frames, List<Post> posts) {
  /** Off a chart, the scan turns by about this many radians along an edge. */
  private static final double TURN = 0.4;

  /** The outline is followed to within this share of an edge. */
  private static final double OUTLINE_SAG = 0.02;

  static PostMesh of(Reference reference, int vertices) {
    SurfaceChart chart = reference.chart();
    return chart == null ? onScan(reference, vertices) : inChart(reference, chart, vertices);
  }

  private static PostMesh inChart(Reference reference, SurfaceChart chart, int vertices) {
    double step = Math.sqrt(chart.trim().area() / vertices);
    Geometry material = TopologyPreservingSimplifier.simplify(chart.material(), OUTLINE_SAG * step);
    Triangulation flat =
        Triangulator.refine(
            Polygons.loops(Polygons.largest(material)),
            List.of(),
            (u, v) -> 1.7 * step,
            4 * vertices);
    return through(
        reference,
        Parallel.map(flat.vertexCount(), i -> chart.post(Vec2.at(flat.points(), i))),
        flat.triangles());
  }

  private static PostMesh onScan(Reference reference, int vertices) {
    ScanSurface scan = ScanSurface.of(reference.scan());
    SeamGraph border = LineSet.of(scan, ScanBorder.of(scan), List.of(), List.of()).graph();
    Mesh even =
        SeamedMesh.of(scan, border, MeshSizing.of(reference.scan().area(), vertices, TURN)).mesh();
    return through(
        reference,
        Parallel.map(
            even.vertexCount(),
            i -> reference.foot(even.vertex(i).times(1 / reference.unit()), new Vec2(0, 0))),
        even.triangles());
  }

  private static PostMesh through(Reference reference, List<Post> posts, int[] triangles) {
    double[] points = new double[3 * posts.size()];
    IntStream.range(0, posts.size()).forEach(i -> posts.get(i).point().store(points, i));
    return new PostMesh(
        reference,
        new FramedMesh(
            new Mesh(points, triangles), posts.stream().map(Post::normal).toArray(Vec3[]::new)),
        posts);
  }

  Post at(Lattice.Spot spot) {
    Post[] corners = new Post[3];
    Arrays.setAll(corners, k -> posts.get(frames.topology().from(3 * spot.triangle() + k)));
    Vec3 weights = spot.weights();
    Post onSide =
        reference.between(
            corners[0], corners[1], weights.y() / (weights.x() + weights.y() + Double.MIN_NORMAL));
    return reference.between(onSide, corners[2], weights.z());
  }
}
