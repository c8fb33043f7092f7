package org.planish.piece.measure;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.BentResult;
import org.planish.piece.Piece;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * Bent pieces with their thickness: face, back and rim. A scan of all three is judged by its
 * distance from this body's surface.
 */
final class WholeBody {
  private static final int GRAIN = 4096;

  private final MeshLocator body;

  /** For each triangle of the body, the points of the face that its corners stand for. */
  private final Mesh onFace;

  /** The face's normal at each of those points. */
  private final double[] normals;

  private final int faceTriangles;

  /** The face of what reliefs cut away; null if there are none. */
  private final @Nullable MeshLocator relieved;

  private final double thickness;

  WholeBody(BentResult result) {
    JoinedPieces joined = new JoinedPieces(result.pieces());
    Mesh face = joined.mesh;
    int count = face.vertexCount();
    normals = new double[6 * count];
    double[] doubled = new double[6 * count];
    double[] points = new double[6 * count];
    for (int p = 0; p < joined.pieceCount(); p++) {
      Piece piece = result.pieces().get(p);
      for (int own = 0; own < piece.mesh().vertexCount(); own++) {
        int vertex = joined.firstVertex(p) + own;
        Vec2 at = Vec2.at(piece.mesh().parameters(), own);
        Vec3 normal = piece.form().at(at.x(), at.y()).normal();
        for (int side = 0; side < 2; side++) {
          normal.store(normals, vertex + side * count);
          face.vertex(vertex).store(doubled, vertex + side * count);
          face.vertex(vertex)
              .minus(normal.times(side * piece.layer().depth()))
              .store(points, vertex + side * count);
        }
      }
    }
    IntList corners = new IntList();
    IntStream.of(face.triangles()).forEach(corners::add);
    for (int corner = face.triangles().length - 1; corner >= 0; corner--) {
      corners.add(face.triangles()[corner] + count);
    }
    for (int[] loop : MeshTopology.of(face).borderLoops()) {
      for (int i = 0; i < loop.length; i++) {
        int next = loop[(i + 1) % loop.length];
        corners.add(next, loop[i], loop[i] + count);
        corners.add(next, loop[i] + count, next + count);
      }
    }
    faceTriangles = face.triangleCount();
    relieved = result.discarded().triangleCount() == 0 ? null : MeshLocator.of(result.discarded());
    thickness = result.gauge().thickness();
    onFace = new Mesh(doubled, corners.toArray());
    body = MeshLocator.of(new Mesh(points, onFace.triangles()));
  }

  /**
   * Points of a scan, each moved to stand as far off the face as it stood off the body. A mesh
   * gives its vertices and an even sample.
   */
  Mesh broughtToFace(Mesh scan, int samples) {
    double[] points =
        scan.triangleCount() == 0
            ? scan.points().clone()
            : DoubleStream.concat(
                    DoubleStream.of(scan.points()),
                    DoubleStream.of(new AreaSampler(scan).spread(samples).xyz()))
                .toArray();
    Parallel.forRanges(
        points.length / 3,
        GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            broughtToFace(Vec3.at(points, i)).store(points, i);
          }
        });
    return new Mesh(points, new int[0]);
  }

  private Vec3 broughtToFace(Vec3 point) {
    MeshLocator.Hit hit = body.closest(point);
    MeshLocator.Hit cutAway = relieved == null ? null : relieved.closest(point);
    if (cutAway != null
        && cutAway.distance() < thickness + hit.distance()
        && hit.distance() > thickness / 10) {
      return cutAway.point();
    }
    double out =
        Math.copySign(
            hit.distance(), point.minus(hit.point()).dot(body.mesh().areaVector(hit.triangle())));
    Vec3 moved = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      int vertex = onFace.triangles()[3 * hit.triangle() + corner];
      moved =
          moved.plus(
              onFace
                  .vertex(vertex)
                  .plus(Vec3.at(normals, vertex).times(out))
                  .times(hit.weight(corner)));
    }
    return moved;
  }

  /**
   * The triangles of a scan that lie nearer to the face than to the back or the rim, and face as
   * most of those do.
   */
  Mesh faceOf(Mesh scan) {
    double[] facing = new double[scan.triangleCount()];
    Parallel.forRanges(
        facing.length,
        GRAIN,
        (from, to) -> {
          for (int triangle = from; triangle < to; triangle++) {
            int nearest = body.closest(scan.centre(triangle)).triangle();
            facing[triangle] =
                nearest < faceTriangles
                    ? scan.areaVector(triangle).dot(onFace.areaVector(nearest).unit())
                    : 0;
          }
        });
    // A solid may have been stored inside out.
    double usual = DoubleStream.of(facing).sum();
    Mesh face =
        scan.part(
            IntStream.range(0, facing.length)
                .filter(triangle -> facing[triangle] * usual > 0)
                .toArray());
    return usual > 0 ? face : face.turnedOver();
  }
}
