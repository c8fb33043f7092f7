package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.ExactBending;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.spline.Trim;
import org.planish.support.DoubleList;

/** Puts each vertex of a blank where it lies on the formed part, with how the sheet bends there. */
final class FormedBlank {
  /** Each free-form face as a piece of its own, where it lies in the blank. */
  final List<Piece> freeFaces = new ArrayList<>();

  private final PartUnfolding unfolding;
  private final BendAllowance allowance;
  private final Mesh flat;
  private final double[] pattern;
  private final double[] formed;
  private final int[] faceCorners;
  private final DoubleList normals = new DoubleList();
  private final DoubleList directions = new DoubleList();
  private final DoubleList curvatures = new DoubleList();
  private final DoubleList offsets = new DoubleList();

  /** A vertex that a bend shares with another face lies where the bend has it. */
  private final Map<Vec2, BlankVertex> onBends = new HashMap<>();

  FormedBlank(PartUnfolding unfolding, BlankMesh blank, BendAllowance allowance) {
    this.unfolding = unfolding;
    this.allowance = allowance;
    flat = blank.flat;
    pattern = new double[2 * flat.vertexCount()];
    formed = new double[3 * flat.vertexCount()];
    faceCorners = new int[flat.triangles().length];
    unfolding.faces.bends.forEach(
        bend -> add(blank.triangles(bend), face -> each(face, at -> onBend(bend, at))));
    for (Flange flange : unfolding.faces.flanges) {
      add(
          blank.triangles(flange),
          face -> each(face, at -> BlankVertex.on(unfolding.frame(flange), at)));
    }
    unfolding.free.forEach(
        (free, placed) -> add(blank.triangles(free), face -> shaped(face, placed)));
  }

  /** The loops round a mesh's pattern, the outline first. */
  private static Trim trim(PieceMesh mesh) {
    return new Trim(
        MeshTopology.of(mesh.formedMesh()).borderLoops().stream()
            .map(
                loop ->
                    HoleShapes.pairs(
                        IntStream.of(loop)
                            .mapToObj(vertex -> Vec2.at(mesh.flat(), vertex))
                            .toList()))
            .sorted(Comparator.comparingDouble(loop -> -Trim.signedArea(loop)))
            .toList());
  }

  Piece piece(String name) {
    PieceMesh mesh = new PieceMesh(pattern, formed, pattern, flat.triangles());
    ExactBending exact =
        new ExactBending(
            normals.toArray(), directions.toArray(), curvatures.toArray(), offsets.toArray());
    return new Piece(
        name,
        new MeshForm(mesh, faceCorners, exact),
        trim(mesh),
        mesh,
        List.of(),
        allowance.layer());
  }

  /** Adds a face, whose vertices follow from its own mesh in the plane z = 0. */
  private void add(int[] triangles, Function<Mesh, List<BlankVertex>> shape) {
    PieceTriangles face = PieceTriangles.of(triangles, flat.triangles());
    List<BlankVertex> vertices =
        shape.apply(new Mesh(face.gather(flat.points(), 3), face.corners()));
    int first = offsets.size();
    for (int own = 0; own < vertices.size(); own++) {
      BlankVertex corner = vertices.get(own);
      corner.flat().store(pattern, face.flatVertices()[own]);
      onBends.getOrDefault(corner.flat(), corner).formed().store(formed, face.flatVertices()[own]);
      normals.add(corner.normal().x(), corner.normal().y(), corner.normal().z());
      directions.add(corner.direction().x(), corner.direction().y(), corner.direction().z());
      curvatures.add(corner.curvature());
      offsets.add(corner.offset());
    }
    for (int corner = 0; corner < face.corners().length; corner++) {
      faceCorners[3 * triangles[corner / 3] + corner % 3] = first + face.corners()[corner];
    }
  }

  /** Every cone is too tight at its very tip. The user is told of that, and the rest is judged. */
  private BlankVertex onBend(BentStrip bend, Vec2 at) {
    FlatStrip strip = unfolding.strip(bend);
    FlatStrip.FacetPoint point = strip.formed(at);
    double angle = bend.shape.angle();
    double least =
        strip.reachesTip(unfolding.faces.skin)
            ? allowance.options().material().radiusAlongGrain() + allowance.overInside(angle)
            : RoundBend.SHARP;

    BlankVertex vertex =
        new BlankVertex(
            at,
            point.position(),
            point.normal(),
            point.onward(),
            Math.signum(angle) / Math.max(Math.max(least, RoundBend.SHARP), point.radius()),
            strip.offset);
    onBends.put(at, vertex);
    return vertex;
  }

  private List<BlankVertex> shaped(Mesh face, PlacedFace placed) {
    List<BlankVertex> vertices = placed.shaped(face, onBends);
    double[] places = HoleShapes.pairs(vertices.stream().map(BlankVertex::flat).toList());
    double[] points = new double[face.points().length];
    IntStream.range(0, vertices.size())
        .forEach(own -> vertices.get(own).formed().store(points, own));
    PieceMesh mesh = new PieceMesh(places, points, places, face.triangles());
    freeFaces.add(
        new Piece(
            Piece.LONE_NAME,
            new MeshForm(mesh, face.triangles()),
            trim(mesh),
            mesh,
            List.of(),
            allowance.layer()));
    return vertices;
  }

  private static List<BlankVertex> each(Mesh face, Function<Vec2, BlankVertex> vertex) {
    return IntStream.range(0, face.vertexCount())
        .mapToObj(own -> vertex.apply(BlankMesh.point(face.vertex(own))))
        .toList();
  }
}
