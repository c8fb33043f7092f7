package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import java.util.Optional;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.geometry.SpaceCurve;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
/**
 * A plane in which most of a result is symmetric, with the image of each piece and each seam. An
 * image is an index, and negative for something that has none.
 */
record PieceSymmetry(Vec3 normal, double offset, int[] pieces, int[] seams) {
  private static final int SAMPLES = 24;

  /** Mirrored pieces differ in area by less than this share. */
  private static final double AREA = 0.03;

  private static final int MOST_BISECTORS = 12;

  /** A piece's area, and its centre of area. */
  private record Bulk(double area, Vec3 centre) {
    static Bulk of(Mesh mesh) {
      Vec3 sum = IntStream.range(0, mesh.triangleCount()).mapToObj(t -> mesh.centre(t).times(mesh.area(t))).reduce(Vec3.ZERO, Vec3::plus);
      return new Bulk(mesh.area(), sum.times(1 / mesh.area()));
    }

    boolean resembles(Bulk other) {
      return Math.abs(area - other.area) < AREA * area;
    }
  }

  /** The plane that halves the pieces which ask for it, and then the one that gives most pairs. */
  static Optional<PieceSymmetry> of(FormedPieces formed, Finishing.Mirroring mirroring) {
    List<Piece> all = formed.result().pieces();
    List<Bulk> bulks = all.stream().map(piece -> Bulk.of(piece.mesh().formedMesh())).toList();
    double area = bulks.stream().mapToDouble(Bulk::area).sum();
    Vec3 centre = bulks.stream().map(bulk -> bulk.centre().times(bulk.area() / area)).reduce(Vec3.ZERO, Vec3::plus);
    PieceSymmetry best = null;
    double most = 0;
    for (Vec3 normal : mirroring.normal().map(List::of).orElseGet(() -> normals(all, bulks, centre))) {
      PieceSymmetry trial = new PieceSymmetry(normal, normal.dot(centre), new int[all.size()], new int[formed.seams().size()]);
      Arrays.setAll(trial.pieces, piece -> trial.imageOf(piece, formed, bulks, mirroring.within()));
      double matched = 0;
      double worth = 0;
      for (int piece = 0; piece < all.size(); piece++) {
        int image = trial.pieces[piece];
        matched += image < 0 ? 0 : bulks.get(piece).area();
        boolean halved = image == piece && formed.result().drawing().cutOf(all.get(piece).name()).half();
        worth += halved ? 4 * all.size() : image < 0 ? 0 : image == piece ? 1 : 2;
      }
      if (2 * matched > area && worth > most) {
        most = worth;
        best = trial;
      }
    }
    Optional<PieceSymmetry> found = Optional.ofNullable(best);
    found.ifPresent(plane -> Arrays.setAll(plane.seams, seam -> plane.imageOf(formed.seams().get(seam), formed, mirroring.within())));
    return found;
  }

  /** The lines between like pieces, and the axes of the whole. */
  private static List<Vec3> normals(List<Piece> all, List<Bulk> bulks, Vec3 centre) {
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
    for (Piece piece : all) {
      Mesh mesh = piece.mesh().formedMesh();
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
    Stream.of(0, 1, 2).sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real)).forEach(k -> normals.add(Vec3.at(eigen.getEigenVector(k).data, 0).unit()));
    normals.addAll(List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)));
    return normals;
  }

  /** How far a point lies in front of the plane. */
  double side(Vec3 point) {
    return normal.dot(point) - offset;
  }

  Vec3 image(Vec3 point) {
    return point.minus(normal.times(2 * side(point)));
  }

  private int imageOf(int piece, FormedPieces formed, List<Bulk> bulks, double within) {
    Vec3 centre = image(bulks.get(piece).centre());
    int other = IntStream.range(0, bulks.size()).boxed().min(Comparator.comparingDouble(k -> bulks.get(k).centre().distance(centre))).orElseThrow();
    if (!bulks.get(piece).resembles(bulks.get(other)) || bulks.get(other).centre().distance(centre) > 2 * within) {
      return -1;
    }
    Mesh mesh = formed.result().pieces().get(piece).mesh().formedMesh();
    for (int k = 0; k < SAMPLES; k++) {
      int triangle = k * mesh.triangleCount() / SAMPLES;
      FormedPieces.Foot foot = formed.nearest(other, image(mesh.centre(triangle)));
      Vec3 face = mesh.areaVector(triangle);
      // A flat piece is not its own image, face down.
      if (foot.distance() > within || face.minus(normal.times(2 * normal.dot(face))).dot(foot.normal()) < 0) {
        return -1;
      }
    }
    return other;
  }

  private int imageOf(SpaceCurve seam, FormedPieces formed, double within) {
    return IntStream.range(0, seams.length)
        .filter(other -> Math.abs(formed.seams().get(other).length() - seam.length()) < 2 * within)
        .filter(other -> IntStream.rangeClosed(0, 6).allMatch(k -> formed.seams().get(other).nearestWithin(image(seam.at(k * seam.length() / 6)), within).isPresent()))
        .findFirst()
        .orElse(-1);
  }

  /** The move that takes a piece's pattern, turned over, nearest to that of its image. */
  Placement reflection(int piece, FormedPieces formed) {
    PieceMesh mesh = formed.result().pieces().get(piece).mesh();
    List<Vec2> from = new ArrayList<>();
    List<Vec2> to = new ArrayList<>();
    boolean[] border = MeshTopology.of(mesh.formedMesh()).borderVertices();
    // Beside a dart or a seam within the piece, the nearest point may lie on the wrong side.
    boolean thin = IntStream.range(0, border.length).filter(vertex -> !border[vertex]).count() < SAMPLES;
    for (int vertex = 0; vertex < border.length; vertex++) {
      if (thin || !border[vertex]) {
        from.add(Vec2.at(mesh.flat(), vertex));
        to.add(formed.nearest(pieces[piece], image(Vec3.at(mesh.formed(), vertex))).flat());
      }
    }
    List<Vec2> rim = IntStream.range(0, border.length).filter(vertex -> border[vertex]).mapToObj(vertex -> Vec2.at(mesh.flat(), vertex)).toList();
    Placement rough = fitted(from, to);
    FlatRegion target = new FlatRegion(new FlatCurves(formed.result().pieces().get(pieces[piece])).loops());
    for (int round = 0; round < SAMPLES; round++) {
      rough = fitted(rim, rim.stream().map(rough::apply).map(point -> target.nearestEdge(point).nearestPoint(point)).toList());
    }
    return rough;
  }

  private static Placement fitted(List<Vec2> from, List<Vec2> to) {
    Vec2 start = from.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / from.size());
    Vec2 end = to.stream().reduce(new Vec2(0, 0), Vec2::plus).times(1.0 / to.size());
    double sin = 0;
    double cos = 0;
    for (int i = 0; i < from.size(); i++) {
      Vec2 arm = new Vec2(from.get(i).x() - start.x(), start.y() - from.get(i).y());
      sin += arm.cross(to.get(i).minus(end));
      cos += arm.dot(to.get(i).minus(end));
    }
    Placement turned = new Placement(true, Math.atan2(sin, cos), new Vec2(0, 0));
    return new Placement(true, turned.turn(), end.minus(turned.apply(start)));
  }
}
