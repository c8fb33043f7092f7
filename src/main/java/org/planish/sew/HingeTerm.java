package org.planish.sew;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.piece.MeshCurvature.Tensor;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.Residuals;
import org.planish.support.Parallel;

/**
 * Fairness: how far the angle at each edge inside a face departs from what the face's smoothed
 * curvature gives there. So it resists wrinkles of a few edges, and neither flattens nor shrinks a
 * smooth bend. No hinge lies on a line, where the sheet may turn sharply.
 */
final class HingeTerm extends HeightTerm {
  private static final int SMOOTHINGS = 2;

  private final int[] halfEdges;
  private final Height[] heights;
  private final double[] roots;
  private final double[] details;
  private final double area;

  HingeTerm(SheetUnknowns unknowns) {
    super("fairness", unknowns);
    SeamedMesh sheet = unknowns.sheet();
    MeshTopology topology = sheet.topology();
    int[] corners = sheet.mesh().triangles();
    halfEdges =
        IntStream.range(0, corners.length)
            .filter(h -> !sheet.endsFace(h) && topology.opposite(h) < h)
            .filter(h -> apex(corners, h) != apex(corners, topology.opposite(h)))
            .toArray();
    for (int h : halfEdges) {
      addVertices(
          topology.from(h), topology.to(h), apex(corners, h), apex(corners, topology.opposite(h)));
    }
    heights = new Height[halfEdges.length];
    roots = new double[halfEdges.length];
    details = new double[halfEdges.length];
    area = sheet.mesh().area();
  }

  private static int apex(int[] corners, int halfEdge) {
    return corners[MeshTopology.previous(halfEdge)];
  }

  /** Takes the hinges and their rest angles from the faces as they are now. */
  void restOn(MeshCurvature faces) {
    Tensor[] tensors = smoothed(faces);
    Parallel.forRanges(
        halfEdges.length,
        1024,
        (from, to) -> IntStream.range(from, to).forEach(k -> rest(k, faces.mesh(), tensors)));
  }

  /**
   * From now on, keeps what stands out of the smoothed shape by more than some height in mm, such
   * as a cone's tip or a ridge.
   */
  void keepDetail(double[] x, double height) {
    for (int k = 0; k < details.length; k++) {
      double detail = value(k, heights[k], x);
      double squares = DoubleStream.of(heights[k].factors()).map(f -> f * f).sum();
      details[k] =
          detail * detail * detail / (detail * detail + height * height * squares + 1e-300);
      heights[k] =
          new Height(heights[k].factors(), heights[k].direction(), heights[k].goal() + details[k]);
    }
  }

  private void rest(int hinge, Mesh faces, Tensor[] tensors) {
    int h = halfEdges[hinge];
    int[] corners = faces.triangles();
    int across = unknowns.sheet().topology().opposite(h);
    int[] ends = {corners[h], corners[across], apex(corners, h), apex(corners, across)};
    Vec3 start = faces.vertex(ends[0]);
    Vec3 edge = faces.vertex(ends[1]).minus(start);
    double squared = edge.dot(edge);
    double[] factors = new double[4];
    for (int side = 2; side < 4; side++) {
      Vec3 toApex = faces.vertex(ends[side]).minus(start);
      double share = toApex.dot(edge) / squared;
      // The floor keeps a sliver from being far stiffer than all round it.
      factors[side] = 1 / Math.max(toApex.distance(edge.times(share)), 0.02 * Math.sqrt(squared));
      factors[0] -= (1 - share) * factors[side];
      factors[1] -= share * factors[side];
    }
    Tensor bend = tensors[ends[0]].plus(tensors[ends[1]], 1);
    double angle = details[hinge];
    for (int k = 0; k < 4; k++) {
      Vec3 step = faces.vertex(ends[k]).minus(start).minus(edge.times(0.5));
      angle += factors[k] * bend.on(step, step) / 4;
    }
    Vec3 normal = faces.areaVector(h / 3).unit().plus(faces.areaVector(across / 3).unit()).unit();
    heights[hinge] = new Height(factors, normal, angle);
    roots[hinge] = Math.sqrt(squared * (faces.area(h / 3) + faces.area(across / 3)) / area);
  }

  private static Tensor[] smoothed(MeshCurvature faces) {
    int[] corners = faces.mesh().triangles();
    Tensor[] tensors = new Tensor[faces.mesh().vertexCount()];
    Arrays.setAll(tensors, faces::tensor);
    int[] counts = new int[tensors.length];
    IntStream.of(corners).forEach(vertex -> counts[vertex] += 3);
    for (int pass = 0; pass < SMOOTHINGS; pass++) {
      Tensor[] old = tensors.clone();
      Arrays.fill(tensors, Tensor.ZERO);
      for (int first = 0; first < corners.length; first += 3) {
        Tensor sum =
            old[corners[first]].plus(old[corners[first + 1]], 1).plus(old[corners[first + 2]], 1);
        for (int k = first; k < first + 3; k++) {
          tensors[corners[k]] = tensors[corners[k]].plus(sum, 1.0 / counts[corners[k]]);
        }
      }
    }
    return tensors;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    add(block, heights[block], roots[block], value(block, heights[block], x), out);
  }
}
