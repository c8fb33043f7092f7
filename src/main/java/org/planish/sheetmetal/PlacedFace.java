package org.planish.sheetmetal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.sew.Pins;
import org.planish.sew.Sewing;
import org.planish.sheetmetal.PartFaces.Flange;

/**
 * A free-form face in the part's pattern, into which it is set by one of its landings.
 *
 * @param own where that landing lies in the face's own pattern
 * @param placed where it lies in the part's
 */
record PlacedFace(FreeFaceMap map, FlatFrame own, FlatFrame placed) {
  Vec2 flat(Vec3 point) {
    return placed.flat(own.formed(map.flat(point)));
  }

  FlatFrame frame(Flange landing) {
    FlatFrame frame = map.frame(landing);
    Vec3 origin = frame.formed(inOwn(new Vec2(0, 0)));
    return new FlatFrame(
        origin,
        frame.formed(inOwn(new Vec2(1, 0))).minus(origin),
        frame.formed(inOwn(new Vec2(0, 1))).minus(origin));
  }

  double edgeLength(Vec2 flat) {
    return map.edgeLength(inOwn(flat));
  }

  /**
   * Shapes the face again, as triangles of the clean blank, so that it meets its bends exactly.
   *
   * @param blank its triangles, in the plane z = 0
   * @param onBends the vertices that a bend has too, by their places in the blank
   */
  List<BlankVertex> shaped(Mesh blank, Map<Vec2, BlankVertex> onBends) {
    double[] pattern = new double[2 * blank.vertexCount()];
    double[] start = new double[3 * blank.vertexCount()];
    Map<Integer, BlankVertex> exact = new HashMap<>();
    BitSet pinned = new BitSet();
    for (int vertex = 0; vertex < blank.vertexCount(); vertex++) {
      Vec2 at = BlankMesh.point(blank.vertex(vertex));
      Flange landing = map.landingAt(inOwn(at));
      BlankVertex known =
          onBends.getOrDefault(at, landing == null ? null : BlankVertex.on(frame(landing), at));
      at.store(pattern, vertex);
      if (known == null) {
        map.formed(inOwn(at)).store(start, vertex);
      } else {
        known.formed().plus(known.normal().times(map.offset)).store(start, vertex);
        exact.put(vertex, known);
        pinned.set(vertex);
      }
    }
    Sewing sewing = map.solve(new Mesh(start, blank.triangles()), new Pins(pinned, pattern));
    Mesh solved = FreeFaceMap.pattern(sewing);
    MeshCurvature layer = MeshCurvature.of(new Mesh(sewing.formed(), blank.triangles()));
    return IntStream.range(0, blank.vertexCount())
        .mapToObj(
            vertex -> {
              BlankVertex known = exact.get(vertex);
              Vec3 normal = known == null ? layer.normal(vertex) : known.normal();
              double curvature = layer.curvature(vertex).main();
              return new BlankVertex(
                  BlankMesh.point(solved.vertex(vertex)),
                  layer.mesh().vertex(vertex).minus(normal.times(map.offset)),
                  normal,
                  layer.curvature(vertex).mainDirection(),
                  curvature / (1 + map.offset * curvature),
                  map.offset);
            })
        .toList();
  }

  private Vec2 inOwn(Vec2 flat) {
    return own.flat(placed.formed(flat));
  }
}
