package org.planish.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.planish.geometry.FlatReflection;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A plane in which most of some pieces are symmetric.
 *
 * @param images for each piece the index of its image, which may be its own; negative if it has
 *     none
 */
public record MirrorPlane(Vec3 normal, double offset, int[] images) {
  /**
   * Pieces that lie within this share of the diagonal from their images are worth a closer look.
   */
  public static final double NEARLY = 0.01;

  private static final int SAMPLES = 24;

  /** Mirrored pieces differ in area by less than this share. */
  private static final double AREA = 0.03;

  private static final int MOST_BISECTORS = 12;

  /** A piece's area, and its centre of area. */
  private record Bulk(double area, Vec3 centre) {
    static Bulk of(Mesh mesh) {
      Vec3 sum =
          IntStream.range(0, mesh.triangleCount())
              .mapToObj(t -> mesh.centre(t).times(mesh.area(t)))
              .reduce(Vec3.ZERO, Vec3::plus);
      return new Bulk(mesh.area(), sum.times(1 / mesh.area()));
    }

    boolean resembles(Bulk other) {
      return Math.abs(area - other.area) < AREA * area;
    }
  }

  /**
   * The plane that halves the pieces which ask for it, and then the one that gives most pairs.
   *
   * @param normal empty to try several
   * @param within how far a piece may lie from the image of the other, in mm
   */
  public static Optional<MirrorPlane> of(
      List<MeshLocator> pieces, Optional<Vec3> normal, double within, IntPredicate halved) {
    List<Mesh> all = pieces.stream().map(MeshLocator::mesh).toList();
    List<Bulk> bulks = all.stream().map(Bulk::of).toList();
    double area = bulks.stream().mapToDouble(Bulk::area).sum();
    Vec3 centre =
        bulks.stream()
            .map(bulk -> bulk.centre().times(bulk.area() / area))
            .reduce(Vec3.ZERO, Vec3::plus);
    MirrorPlane best = null;
    double most = 0;
    for (Vec3 way : normal.map(List::of).orElseGet(() -> normals(all, bulks, centre))) {
      MirrorPlane trial = new MirrorPlane(way, way.dot(centre), new int[all.size()]);
      Arrays.setAll(trial.images, piece -> trial.imageOf(piece, pieces, bulks, within));
      double matched = 0;
      double worth = 0;
      for (int piece = 0; piece < all.size(); piece++) {
        int image = trial.images[piece];
        matched += image < 0 ? 0 : bulks.get(piece).area();
        worth += image < 0 ? 0 : image != piece ? 2 : halved.test(piece) ? 4 * all.size() : 1;
      }
      if (2 * matched > area && worth > most) {
        most = worth;
        best = trial;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The lines between like pieces, and the axes of the whole. */
  private static List<Vec3> normals(List<Mesh> all, List<Bulk> bulks, Vec3 centre) {
    List<Vec3> normals = new ArrayList<>();
    for (int one = 0; one < all.size(); one++) {
      for (int other = 0; other < one && normals.size() < MOST_BISECTORS; other++) {
        Vec3 apart = bulks.get(one).centre().minus(bulks.get(other).centre());
        if (bulks.get(one).resembles(bulks.get(other)) && apart.length() > 0) {
          normals.add(apart.unit());
        }
      }
    }
    DMatrixRMaj moments = new DMatrixRMaj(3, 3);
    for (Mesh mesh : all) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        Vec3 arm = mesh.centre(triangle).minus(centre);
        double[] xyz = {arm.x(), arm.y(), arm.z()};
        for (int k = 0; k < 9; k++) {
          moments.data[k] += mesh.area(triangle) * (xyz[k / 3] * xyz[k % 3]);
        }
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    eigen.decompose(moments);
    Stream.of(0, 1, 2)
        .sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
        .forEach(k -> normals.add(Vec3.at(eigen.getEigenVector(k).data, 0).unit()));
    normals.addAll(List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)));
    return normals;
  }

  /** How far a point lies in front of the plane. */
  public double side(Vec3 point) {
    return normal.dot(point) - offset;
  }

  /** The mirror image of a point. */
  public Vec3 image(Vec3 point) {
    return point.minus(normal.times(2 * side(point)));
  }

  /** Whether a piece is the first of a pair. */
  public boolean leadsAPair(int piece) {
    return images[piece] > piece && images[images[piece]] == piece;
  }

  private int imageOf(int piece, List<MeshLocator> pieces, List<Bulk> bulks, double within) {
    Vec3 centre = image(bulks.get(piece).centre());
    int other =
        IntStream.range(0, bulks.size())
            .boxed()
            .min(Comparator.comparingDouble(k -> bulks.get(k).centre().distance(centre)))
            .orElseThrow();
    if (!bulks.get(piece).resembles(bulks.get(other))
        || bulks.get(other).centre().distance(centre) > 2 * within) {
      return -1;
    }
    Mesh mesh = pieces.get(piece).mesh();
    for (int k = 0; k < SAMPLES; k++) {
      int triangle = k * mesh.triangleCount() / SAMPLES;
      MeshLocator.Hit hit = pieces.get(other).closest(image(mesh.centre(triangle)));
      Vec3 face = mesh.areaVector(triangle);
      // A flat piece is not its own image, face down.
      if (hit.distance() > within
          || face.minus(normal.times(2 * normal.dot(face)))
                  .dot(pieces.get(other).mesh().areaVector(hit.triangle()))
              < 0) {
        return -1;
      }
    }
    return other;
  }

  /** The move that takes a piece's pattern, turned over, nearest to that of its image. */
  public FlatReflection between(Mesh piece, double[] flat, MeshLocator other, double[] otherFlat) {
    boolean[] border = MeshTopology.of(piece).borderVertices();
    // Beside a dart or a seam within the piece, the nearest point may lie on the wrong side.
    boolean thin =
        IntStream.range(0, border.length).filter(vertex -> !border[vertex]).count() < SAMPLES;
    int[] vertices =
        IntStream.range(0, border.length).filter(vertex -> thin || !border[vertex]).toArray();
    return FlatReflection.fitted(
        IntStream.of(vertices).mapToObj(vertex -> Vec2.at(flat, vertex)).toList(),
        IntStream.of(vertices)
            .mapToObj(
                vertex ->
                    other
                        .closest(image(piece.vertex(vertex)))
                        .flat(other.mesh().triangles(), otherFlat))
            .toList());
  }
}
