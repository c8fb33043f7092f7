package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.planish.geometry.MeshLocator.Hit;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;

/**
 * The distance from a scan to a result. An even sample gives its spread. Then every point of the
 * scan is either shown by a cheap bound to be nearer than its piece's worst, or measured exactly.
 */
final class Deviation {
  private static final int SAMPLES_PER_TASK = 1024;
  private static final int SWEEPS = 8;

  private final JoinedPieces result;

  private final KeptPart kept;
  private final Spread overall;
  private final double[][] samplesOfPieces;
  private final double[] worstOfPieces;
  private final List<Spot> candidates = new ArrayList<>();

  Deviation(JoinedPieces result, KeptPart kept, AreaSampler scan, double[] cloud, int wanted) {
    this.kept = kept;
    this.result = result;

    double[] samples =
        cloud.length > 0 ? picked(cloud, wanted) : kept.of(scan.spread(wanted).xyz());
    Spot[] spots = new Spot[samples.length / 3];
    double[] distances = new double[spots.length];
    int[] triangles = new int[spots.length];
    Parallel.forRanges(
        spots.length,
        SAMPLES_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Vec3 point = Vec3.at(samples, i);
            Hit hit = result.locator.closest(point);
            spots[i] = spot(point, hit);
            distances[i] = hit.distance();
            triangles[i] = hit.triangle();
          }
        });
    samplesOfPieces = result.byPiece(distances, triangles);
    worstOfPieces = new double[result.pieceCount()];
    note(Arrays.asList(spots));
    sweepAll(cloud.length > 0 ? cloud : scan.mesh().points());
    overall = Spread.of(distances).withMaxAtLeast(Arrays.stream(worstOfPieces).max().orElse(0));
  }

  Spread overall() {
    return overall;
  }

  /** Empty for a piece so small that no sample is nearest to it. */
  Optional<Spread> ofPiece(int piece) {
    double[] samples = samplesOfPieces[piece];
    return samples.length == 0
        ? Optional.empty()
        : Optional.of(Spread.of(samples).withMaxAtLeast(worstOfPieces[piece]));
  }

  List<Spot> worstSpots(double diagonal) {
    return WorstSpots.among(candidates, diagonal);
  }

  private void sweepAll(double[] points) {

    long count = points.length / 3;
    List<List<Spot>> found =
        Parallel.map(
            SWEEPS,
            i -> sweep(points, (int) (count * i / SWEEPS), (int) (count * (i + 1) / SWEEPS)));
    found.forEach(this::note);
  }

  /** The points in a range that beat their piece's worst so far. */
  private List<Spot> sweep(double[] points, int from, int to) {
    List<Spot> found = new ArrayList<>();
    double[] worst = worstOfPieces.clone();
    NearnessBound bound = new NearnessBound(result.nearness);
    for (int i = from; i < to; i++) {
      double x = points[3 * i];
      double y = points[3 * i + 1];
      double z = points[3 * i + 2];
      if (!(bound.distance(x, y, z) <= worst[result.pieceOf(bound.triangle())])) {
        Hit hit = result.locator.closest(x, y, z);
        bound.learn(hit.triangle());
        if (hit.distance() > worst[result.pieceOf(hit.triangle())]
            && kept.contains(new Vec3(x, y, z))) {
          worst[result.pieceOf(hit.triangle())] = hit.distance();
          found.add(spot(new Vec3(x, y, z), hit));
        }
      }
    }
    return found;
  }

  private void note(List<Spot> spots) {
    candidates.addAll(spots);
    for (Spot spot : spots) {
      worstOfPieces[spot.piece()] = Math.max(worstOfPieces[spot.piece()], Math.abs(spot.value()));
    }
  }

  private Spot spot(Vec3 point, Hit hit) {
    double side = hit.point().minus(point).dot(result.mesh.areaVector(hit.triangle()));
    double signed = side < 0 ? -hit.distance() : hit.distance();
    return result.spot(hit.triangle(), hit.weight1(), hit.weight2(), signed);
  }

  /** One point at random from each equal share of a cloud, or all of a small one. */
  private static double[] picked(double[] cloud, int wanted) {
    long count = cloud.length / 3;
    if (count <= 2L * wanted) {
      return cloud;
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] picked = new double[3 * wanted];
    for (int i = 0; i < wanted; i++) {
      int index = (int) random.nextLong(count * i / wanted, count * (i + 1) / wanted);
      System.arraycopy(cloud, 3 * index, picked, 3 * i, 3);
    }
    return picked;
  }
}
