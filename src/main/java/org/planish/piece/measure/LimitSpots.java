package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.support.DoubleList;

/**
 * Finds where the material's strain limit costs most distance. A result that uses its material has
 * the same strain, the limit, over large areas, so the size of the strain cannot rank them.
 */
public final class LimitSpots {
  /** The share of a limit from which the limit is taken to hold the sheet back. */
  private static final double REACHED = 0.9;

  private LimitSpots() {}

  /** The limits on stretch, on compression, and on strain along and across the grain. */
  public record Limits(double stretch, double compression, double along, double across) {
    /** The strain at a vertex that takes up most of its limit; zero if none reaches it. */
    private double reachedAt(StrainField field, int vertex) {
      double[] strains = {
        Math.max(0, field.major()[vertex]),
        Math.min(0, field.minor()[vertex]),
        field.alongGrain()[vertex],
        field.acrossGrain()[vertex]
      };
      double[] limits = {stretch, compression, along, across};
      double most = REACHED;
      double reached = 0;
      for (int i = 0; i < limits.length; i++) {
        if (Math.abs(strains[i]) / limits[i] > most) {
          most = Math.abs(strains[i]) / limits[i];
          reached = strains[i];
        }
      }
      return reached;
    }
  }

  /** A spot of strain, and how far the result lies from the scan there, in mm. */
  public record Cost(Spot strain, double distance) {}

  /** Well-separated places that have reached a limit, the furthest from the scan first. */
  public static List<Cost> of(Result result, Measures measures, Limits limits) {
    List<Spot> candidates = new ArrayList<>();
    DoubleList places = new DoubleList();
    DoubleList distances = new DoubleList();
    for (int piece = 0; piece < result.pieces().size(); piece++) {
      PieceMesh mesh = result.pieces().get(piece).mesh();
      PieceMeasures measured = measures.pieces().get(piece);
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        double strain = limits.reachedAt(measured.vertexStrain(), vertex);
        if (strain != 0) {
          Vec3 formed = Vec3.at(mesh.formed(), vertex);
          candidates.add(new Spot(piece, formed, Vec2.at(mesh.flat(), vertex), strain));
          places.add(formed.x(), formed.y(), formed.z());
          distances.add(Math.abs(measured.vertexDeviation()[vertex]));
        }
      }
    }
    return WorstSpots.pick(places.toArray(), distances.toArray(), measures.diagonal()).stream()
        .map(i -> new Cost(candidates.get(i), distances.get(i)))
        .toList();
  }
}
