package org.planish.panel.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * A quad mesh near the reference, with any number of faces round a vertex, and of any topology.
 *
 * @param place its file, for messages
 * @param points x, y and z of each vertex, in mm in the scan's frame
 * @param quads four vertices a face, all wound the same way; no edge has more than two faces
 */
public record QuadLayout(String place, double[] points, int[] quads) implements Layout {
  /** A border this near the outline, as a share of a panel's side, is taken to mean the outline. */
  private static final double NEAR_OUTLINE = 0.25;

  /** Half the vertices must be this near the scan, as a share of its diagonal. */
  private static final double NEAR_SCAN = 0.1;

  @Override
  public int cellCount() {
    return quads.length / 4;
  }

  @Override
  public Network layOn(Reference reference) {
    List<Vec3> vertices =
        IntStream.range(0, points.length / 3)
            .mapToObj(vertex -> Vec3.at(points, vertex).times(1 / reference.unit()))
            .toList();
    requireNear(vertices, reference);
    SurfaceChart chart = reference.chart();
    Vec2[] places = new Vec2[vertices.size()];
    Arrays.fill(places, new Vec2(0, 0));
    places = chart == null ? places : chart.locate(vertices);
    boolean reversed = facesAway(vertices, places, reference);
    NetworkBuilder builder = new NetworkBuilder(reference);
    for (int face = 0; face < cellCount(); face++) {
      int[] q = Arrays.copyOfRange(quads, 4 * face, 4 * face + 4);
      int[] corners = reversed ? new int[] {q[0], q[3], q[2], q[1]} : q;
      builder.add(new Address(0, face + 1), corners, posts(corners, vertices, places, reference));
    }
    if (chart == null) {
      return builder.build(uv -> false);
    }
    IndexedFacetDistance outline = new IndexedFacetDistance(chart.material().getBoundary());
    double near = NEAR_OUTLINE * meanSide(vertices);
    Network network =
        builder.build(
            uv ->
                !chart.contains(uv)
                    || outline.distance(Polygons.FACTORY.createPoint(Polygons.coordinate(uv)))
                        < near);
    if (network.cells().isEmpty()) {
      throw new InputException(place, "none of its faces lies on the scan", "Move it there.");
    }
    return network;
  }

  private void requireNear(List<Vec3> vertices, Reference reference) {
    double[] distances =
        Arrays.stream(quads)
            .mapToDouble(v -> vertices.get(v).distance(reference.onScan(vertices.get(v))))
            .sorted()
            .toArray();
    double median = distances[distances.length / 2];
    if (!(median < NEAR_SCAN * reference.diagonal() + meanSide(vertices) / 2)
        || !(median < reference.diagonal() / 2)) {
      throw new InputException(
          place,
          "it lies about " + Words.length(median * reference.unit()) + " from the scan",
          "Export it in the scan's frame and unit.");
    }
  }

  private double meanSide(List<Vec3> vertices) {
    return IntStream.range(0, quads.length)
            .mapToDouble(
                i ->
                    vertices
                        .get(quads[i])
                        .distance(vertices.get(quads[i % 4 == 3 ? i - 3 : i + 1])))
            .sum()
        / quads.length;
  }

  private boolean facesAway(List<Vec3> vertices, Vec2[] places, Reference reference) {
    double agreement = 0;
    for (int at = 0; at < quads.length; at += 4) {
      Vec3 first = vertices.get(quads[at]);
      Vec3 across = vertices.get(quads[at + 3]).minus(vertices.get(quads[at + 1]));
      Vec3 normal = vertices.get(quads[at + 2]).minus(first).cross(across);
      agreement += normal.dot(reference.foot(first, places[quads[at]]).normal());
    }
    return agreement < 0;
  }

  /** Edges are straight in the chart, or without one the feet of their chords. */
  private static Function<Vec2, Post> posts(
      int[] corners, List<Vec3> vertices, Vec2[] places, Reference reference) {
    return st -> {
      double s = st.x();
      double t = st.y();
      double[] shares = {(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t};
      Vec3 point = Vec3.ZERO;
      Vec2 place = new Vec2(0, 0);
      for (int k = 0; k < 4; k++) {
        point = point.plus(vertices.get(corners[k]).times(shares[k]));
        place = place.plus(places[corners[k]].times(shares[k]));
      }
      SurfaceChart chart = reference.chart();
      return chart == null ? reference.foot(point, place) : chart.post(place);
    };
  }
}
