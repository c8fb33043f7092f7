package org.planish.sew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.planish.develop.Holds;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.piece.MeshCurvature;
import org.planish.piece.NeutralLayer;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.MeshUnfolding;
import org.planish.spline.Curvature;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/** All pieces in the course of a solve: the unknowns' values, and how the faces bend at those. */
final class SheetShape {
  final SheetUnknowns unknowns;
  final double[] x;
  final TriangleMap[] maps;
  private final SeamedMesh.Grouping faceVertices;
  private final int[] formedOfFaceVertex;
  private final int[] triangleOfFaceVertex;
  private MeshCurvature faces;
  private NeutralLayer layer = NeutralLayer.SURFACE;

  SheetShape(SeamedMesh sheet, BitSet free) {
    unknowns = new SheetUnknowns(sheet, free);
    x = new double[unknowns.count()];
    maps = new TriangleMap[sheet.mesh().triangleCount()];
    Arrays.setAll(maps, triangle -> new TriangleMap(unknowns, triangle));
    faceVertices = sheet.faceVertices();
    formedOfFaceVertex = new int[faceVertices.count()];
    triangleOfFaceVertex = new int[faceVertices.count()];
    for (int corner = 0; corner < faceVertices.of().length; corner++) {
      formedOfFaceVertex[faceVertices.of()[corner]] = sheet.mesh().triangles()[corner];
      triangleOfFaceVertex[faceVertices.of()[corner]] = corner / 3;
    }
    faces = MeshCurvature.of(sheet.parted(faceVertices));
  }

  SeamedMesh sheet() {
    return unknowns.sheet();
  }

  /** The faces as they were last measured. */
  MeshCurvature faces() {
    return faces;
  }

  int[] formedOfFaceVertex() {
    return formedOfFaceVertex;
  }

  NeutralLayer layer() {
    return layer;
  }

  /** Measures how the faces bend now, and with that the lengths in the neutral layer. */
  void measure() {
    faces = faces.moved(unknowns.formed(x, faceVertices));
    for (int triangle = 0; triangle < maps.length && layer.depth() != 0; triangle++) {
      Vec3[] normals = new Vec3[3];
      MeshCurvature.Tensor bend = MeshCurvature.Tensor.ZERO;
      for (int k = 0; k < 3; k++) {
        normals[k] = faces.normal(faceVertices.of()[3 * triangle + k]);
        bend = bend.plus(faces.tensor(faceVertices.of()[3 * triangle + k]), 1.0 / 3);
      }
      double offset =
          layer.offset(bend.curvature(normals[0].plus(normals[1]).plus(normals[2]).unit()));
      maps[triangle].inLayer(
          normals[1].minus(normals[0]).times(offset), normals[2].minus(normals[0]).times(offset));
    }
  }

  /** Places the neutral layer by the way in which the faces mostly bend. */
  void placeLayer(SewOptions options) {
    double[] shares = new double[faceVertices.count()];
    double area = faces.mesh().area();
    for (int corner = 0; corner < faceVertices.of().length; corner++) {
      shares[faceVertices.of()[corner]] += faces.mesh().area(corner / 3) / (3 * area);
    }
    layer =
        options
            .side()
            .layer(
                shares,
                vertex -> faces.curvature(vertex).main(),
                options.material().thickness(),
                options.kFactor());
    measure();
  }

  /**
   * Unfolds each piece as it is now, along its drawn grain or with its longer side at an angle to
   * the grain.
   */
  void unfold(double grainAngle, Map<Integer, DrawnGrain> grains) {
    SeamedMesh.Grouping flatVertices = sheet().flatVertices();
    double[] formed = unknowns.formed(x, flatVertices);
    double[] flat = new double[2 * flatVertices.count()];
    List<PieceTriangles> pieces = PieceTriangles.of(sheet());
    Parallel.forEach(
        pieces.size(),
        index -> {
          PieceTriangles piece = pieces.get(index);
          double[] own = MeshUnfolding.unfold(new Mesh(piece.gather(formed, 3), piece.corners()));
          DrawnGrain grain = grains.get(index);
          double turn =
              grain == null
                  ? EnclosingRectangle.smallest(own).turn() - grainAngle
                  : -grain.angle(piece.corners(), own);
          own = EnclosingRectangle.turned(own, turn).place(own);
          for (int k = 0; k < piece.flatVertices().length; k++) {
            Vec2.at(own, k).store(flat, piece.flatVertices()[k]);
          }
        });
    unknowns.startFlatAt(flat);
  }

  /** The formed vertices of the scan's border that lie at some sides of their patterns. */
  int[] borderAt(Set<Holds.Side> sides) {
    IntList vertices = new IntList();
    MeshTopology topology = sheet().topology();
    double[] flat = unknowns.flat(x);
    for (PieceTriangles piece :
        sides.isEmpty() ? List.<PieceTriangles>of() : PieceTriangles.of(sheet())) {
      EnclosingRectangle box = EnclosingRectangle.turned(piece.gather(flat, 2), 0);
      for (int triangle : piece.triangles()) {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          Vec2 point = Vec2.at(flat, unknowns.flatCorners()[edge]);
          if (topology.isBorder(edge) && sides.contains(Holds.Side.of(point, box))) {
            vertices.add(topology.from(edge));
          }
        }
      }
    }
    return vertices.toArray();
  }

  /** The main and the minor bend at each vertex of the faces, against a material's least radii. */
  LeastRadiusTerm.Bend[] bends(Material material) {
    LeastRadiusTerm.Bend[] bends = new LeastRadiusTerm.Bend[2 * faceVertices.count()];
    for (int vertex = 0; vertex < faceVertices.count(); vertex++) {
      Curvature curvature = faces.curvature(vertex);
      TriangleMap map = maps[triangleOfFaceVertex[vertex]];
      map.load(x);
      Vec2 flat = map.flatDirection(curvature.mainDirection());
      double main = material.leastRadius(layer.depth(), curvature.main(), flat.x());
      double minor = material.leastRadius(layer.depth(), curvature.minor(), flat.y());
      bends[2 * vertex] =
          new LeastRadiusTerm.Bend(curvature.mainDirection(), curvature.main(), main);
      bends[2 * vertex + 1] =
          new LeastRadiusTerm.Bend(curvature.minorDirection(), curvature.minor(), minor);
    }
    return bends;
  }

  /** Refuses a step that turns a formed triangle over, or shrinks it to nothing. */
  Predicate<double[]> guard() {
    Mesh start = new Mesh(unknowns.formed(x), sheet().mesh().triangles());
    return trial -> {
      Mesh moved = new Mesh(unknowns.formed(trial), start.triangles());
      for (int triangle = 0; triangle < maps.length; triangle++) {
        Vec3 before = start.areaVector(triangle);
        if (!(moved.areaVector(triangle).dot(before) > 0.05 * before.dot(before))) {
          return false;
        }
      }
      return true;
    };
  }
}
