package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.scan.Scan;
import org.planish.support.Parallel;

/**
 * Makes seams of the edges along which a one-sided scan was opened, however the pieces were found.
 */
public final class OpeningSeams {
  /**
   * A seam has so many points for each edge of the scan, and follows the pieces' borders that
   * closely.
   */
  private static final int STEPS = 4;

  /** A stretch of a piece's border. */
  private record Edge(int piece, Vec3 from, Vec3 to, Vec2 fromUv, Vec2 toUv, Vec3 normal) {
    double share(Vec3 point) {
      Vec3 step = to.minus(from);
      return Math.max(
          0,
          Math.min(1, point.minus(from).dot(step) / Math.max(Double.MIN_NORMAL, step.dot(step))));
    }

    double distance(Vec3 point) {
      return from.plus(to.minus(from).times(share(point))).distance(point);
    }
  }

  private record Foot(int piece, Vec2 uv) {}

  private OpeningSeams() {}

  /** The result with those seams and a warning; the same result if the scan has two sides. */
  public static Result addTo(Result result, Scan scan) {
    if (scan.openings().isEmpty() || !(result instanceof SheetResult)) {
      return result;
    }
    List<Edge> borders = borders(result.pieces());
    double[] normals = scan.mesh().vertexNormals();
    List<Seam> seams = new ArrayList<>(result.seams());
    for (Scan.Opening opening : scan.openings()) {
      List<Foot> one = feet(opening.one(), scan.mesh(), normals, borders);
      List<Foot> other = feet(opening.other(), scan.mesh(), normals, borders);
      // Other cuts may part the opening among several pieces.
      for (int start = 0, end = 1; end <= one.size(); end++) {
        if (end == one.size()
            || one.get(end).piece() != one.get(start).piece()
            || other.get(end).piece() != other.get(start).piece()) {
          if (end - start > 1) {
            seams.add(
                new Seam(
                    seams.stream().mapToInt(Seam::number).max().orElse(0) + 1,
                    Seam.Kind.SEAM,
                    side(one.subList(start, end)),
                    side(other.subList(start, end))));
          }
          start = end;
        }
      }
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    for (Seam seam : seams.subList(result.seams().size(), seams.size())) {
      warnings.add(
          "Seam "
              + seam.number()
              + " joins a face to a back: turn one of its sides over before joining them.");
    }
    return result instanceof SewnResult sewn
        ? new SewnResult(
            sewn.pieces(), seams, sewn.drawing(), sewn.discarded(), sewn.histories(), warnings)
        : new SheetResult(
            result.pieces(),
            seams,
            result.drawing(),
            result.histories(),
            result.tradeoff(),
            warnings);
  }

  private static List<Edge> borders(List<Piece> pieces) {
    List<Edge> edges = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      Mesh mesh = pieces.get(piece).mesh().formedMesh();
      double[] uv = pieces.get(piece).mesh().parameters();
      MeshTopology topology = MeshTopology.of(mesh);
      for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
        if (topology.isBorder(edge)) {
          int from = topology.from(edge);
          int to = topology.to(edge);
          edges.add(
              new Edge(
                  piece,
                  mesh.vertex(from),
                  mesh.vertex(to),
                  Vec2.at(uv, from),
                  Vec2.at(uv, to),
                  mesh.areaVector(edge / 3)));
        }
      }
    }
    return edges;
  }

  /** Both sides lie at the same place, but they face opposite ways. */
  private static List<Foot> feet(int[] chain, Mesh scan, double[] normals, List<Edge> borders) {
    return Parallel.map(
        STEPS * (chain.length - 1) + 1,
        step -> {
          Vec3 from = scan.vertex(chain[step / STEPS]);
          Vec3 to = scan.vertex(chain[Math.min(chain.length - 1, step / STEPS + 1)]);
          Vec3 point = from.plus(to.minus(from).times(step % STEPS / (double) STEPS));
          Vec3 normal = Vec3.at(normals, chain[step / STEPS]);
          Edge nearest =
              Collections.min(
                  borders,
                  Comparator.comparing((Edge edge) -> edge.normal().dot(normal) < 0)
                      .thenComparingDouble(edge -> edge.distance(point)));
          return new Foot(
              nearest.piece(), nearest.fromUv().towards(nearest.toUv(), nearest.share(point)));
        });
  }

  private static Seam.Side side(List<Foot> feet) {
    double[] parameters = new double[2 * feet.size()];
    for (int i = 0; i < feet.size(); i++) {
      feet.get(i).uv().store(parameters, i);
    }
    return new Seam.Side(feet.get(0).piece(), parameters);
  }
}
