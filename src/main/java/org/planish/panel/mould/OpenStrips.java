package org.planish.panel.mould;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Polygons;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Seam;
import org.planish.piece.SewnResult;
import org.planish.piece.StripResult;
import org.planish.spline.Trim;
import org.planish.support.Parallel;

/** Cuts strips that meet back from their seams, so that the joints stand open. */
public final class OpenStrips {
  private OpenStrips() {}

  /**
   * The strips with joints of a width in mm, which may be zero.
   *
   * @throws InputException if the joints leave nothing of a strip
   */
  public static StripResult of(SewnResult sewn, double width) {
    if (width == 0) {
      return new StripResult(sewn, 0);
    }
    List<Piece> pieces =
        Parallel.map(
            sewn.pieces().size(),
            index -> {
              List<List<Vec2>> edges =
                  sewn.seams().stream()
                      .flatMap(seam -> Stream.of(seam.first(), seam.second()))
                      .filter(side -> side.piece() == index)
                      .map(side -> points(side.parameters()))
                      .toList();
              Piece whole = sewn.pieces().get(index);
              return within(
                  whole, JointEdges.cutBack(whole.name(), whole.trim(), edges, width), width);
            });
    List<Seam> seams =
        sewn.seams().stream()
            .map(
                seam ->
                    new Seam(
                        seam.number(),
                        seam.kind(),
                        onOutline(seam.first(), pieces),
                        onOutline(seam.second(), pieces)))
            .toList();
    return new StripResult(sewn.redrawn(pieces, seams, sewn.drawing()), width);
  }

  private static List<Vec2> points(double[] xy) {
    return IntStream.range(0, xy.length / 2).mapToObj(i -> Vec2.at(xy, i)).toList();
  }

  /** A piece within a smaller outline. Its inner edges stay, so that it bends as it did. */
  private static Piece within(Piece whole, Trim trim, double width) {
    PieceMesh old = whole.mesh();
    Polygon outline = Polygons.of(trim.loops());
    Geometry border = outline.getBoundary();
    List<Vec2> corners = trim.loops().stream().flatMap(loop -> points(loop).stream()).toList();
    MeshTopology topology = MeshTopology.of(old.formedMesh());
    Vec2[] moved = new Vec2[old.vertexCount()];
    for (int vertex = 0; vertex < moved.length; vertex++) {
      Vec2 at = Vec2.at(old.flat(), vertex);
      Geometry point = Polygons.FACTORY.createPoint(Polygons.coordinate(at));
      Vec2 corner = Collections.min(corners, Comparator.comparingDouble(at::distance));
      boolean inner = outline.contains(point) && border.distance(point) > width / 4;
      moved[vertex] = inner ? at : corner.distance(at) < 2 * width ? corner : nearest(border, at);
    }
    List<double[]> lines = new ArrayList<>();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      Vec2 from = moved[topology.from(edge)];
      Vec2 to = moved[topology.to(edge)];
      if (topology.opposite(edge) > edge && from.distance(to) > 0) {
        lines.add(new double[] {from.x(), from.y(), to.x(), to.y()});
      }
    }
    Triangulation flat = Triangulator.triangulate(trim.loops(), lines);
    double[] formed = new double[3 * flat.vertexCount()];
    for (int vertex = 0; vertex < flat.vertexCount(); vertex++) {
      whole
          .form()
          .position(flat.points()[2 * vertex], flat.points()[2 * vertex + 1])
          .store(formed, vertex);
    }
    PieceMesh mesh = new PieceMesh(flat.points(), formed, flat.points(), flat.triangles());
    return new Piece(
        whole.name(), new MeshForm(mesh, flat.triangles()), trim, mesh, List.of(), whole.layer());
  }

  private static Seam.Side onOutline(Seam.Side side, List<Piece> pieces) {
    Geometry border = Polygons.of(pieces.get(side.piece()).trim().loops()).getBoundary();
    double[] moved = new double[side.parameters().length];
    for (int i = 0; i < moved.length / 2; i++) {
      nearest(border, Vec2.at(side.parameters(), i)).store(moved, i);
    }
    return new Seam.Side(side.piece(), moved);
  }

  private static Vec2 nearest(Geometry border, Vec2 point) {
    return Polygons.point(
        DistanceOp.nearestPoints(border, Polygons.FACTORY.createPoint(Polygons.coordinate(point)))[
            0]);
  }
}
