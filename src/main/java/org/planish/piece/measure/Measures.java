package org.planish.piece.measure;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.piece.BentResult;
import org.planish.piece.Result;

/**
 * A result measured against its scan, on the very triangles that are exported. Lengths are in mm
 * and strains are fractions.
 *
 * @param deviation the distance from the scan to the result. The rms and p99 come from an even
 *     sample; the max also covers every point of the scan
 * @param overhang the distance from the result to the scan
 * @param flipped how many triangles are mirrored in the pattern
 * @param overlapArea how much of the patterns lies on another part of the same piece
 * @param scanArea without what the result discards, which no figure here covers
 * @param diagonal of the scan's bounding box
 * @param strainSpots up to ten well-separated places, the worst first, like the other spots
 * @param pieces in the result's order, like the seams
 * @param match empty unless measured by {@link #asRead}
 */
public record Measures(
    Spread deviation,
    Spread overhang,
    Strains strain,
    int flipped,
    double overlapArea,
    BendRadii bendRadii,
    double flatArea,
    double formedArea,
    double scanArea,
    double diagonal,
    List<Spot> strainSpots,
    List<Spot> stretchSpots,
    List<Spot> compressionSpots,
    List<Spot> deviationSpots,
    List<PieceMeasures> pieces,
    List<SeamMeasures> seams,
    ScanMatch match) {
  public Measures {
    strainSpots = List.copyOf(strainSpots);
    stretchSpots = List.copyOf(stretchSpots);
    compressionSpots = List.copyOf(compressionSpots);
    deviationSpots = List.copyOf(deviationSpots);
    pieces = List.copyOf(pieces);
    seams = List.copyOf(seams);
  }

  /** Measures a result against a mesh. Each needs some area, and the mesh no unused vertex. */
  public static Measures of(Mesh scan, Result result) {
    return of(scan, new double[0], result);
  }

  /**
   * Measures a result against a scan that may have come as points.
   *
   * @param cloud the measured points that the mesh was made from, as x, y, z; if there are any, the
   *     deviation is theirs
   */
  public static Measures of(Mesh scan, double[] cloud, Result result) {
    return Survey.of(scan, cloud, result);
  }

  /**
   * Measures a result as the verdict does: the deviation is that of the scan as it was read, less
   * its lone outliers, and each piece gets enough samples to be judged alone.
   *
   * @param asRead a mesh, or a cloud without triangles
   * @param repaired the mesh that the result was made from
   * @param noise the standard deviation of the scan, in mm
   * @param harmless the distance in mm within which no point is taken for an outlier
   */
  public static Measures asRead(
      Mesh asRead, Mesh repaired, double noise, double harmless, Result result) {
    if (result instanceof BentResult bent && bent.gauge().bothSides()) {
      WholeBody body = new WholeBody(bent);
      Mesh points = body.broughtToFace(asRead, AreaSampler.countFor(result.pieces().size()));
      return Survey.asRead(points, body.faceOf(repaired), noise, harmless, result);
    }
    return Survey.asRead(asRead, repaired, noise, harmless, result);
  }

  /** By what share the whole area grows from flat to formed. */
  public double areaChange() {
    return formedArea / flatArea - 1;
  }

  /** The widest gap of any seam; zero without seams. */
  public double seamGap() {
    return seams.stream().mapToDouble(SeamMeasures::gap).max().orElse(0);
  }

  /** The greatest mismatch in flat length of any seam, as a share; zero without seams. */
  public double seamMismatch() {
    return seams.stream().mapToDouble(SeamMeasures::mismatch).max().orElse(0);
  }
}
