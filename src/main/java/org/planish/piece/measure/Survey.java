package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.piece.BentResult;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.support.Parallel;

/** Takes all the measures of a result and puts them together. */
final class Survey {
  /** With this many samples, a piece's 99th percentile is no longer its largest. */
  private static final int SAMPLES_PER_PIECE = 400;

  private static final int MOST_SAMPLES = 200_000;

  /** Only a point this many times the usual distance away stands out; normal noise never does. */
  private static final double STANDS_OUT = 3;

  private final Mesh whole;
  private final KeptPart kept;

  /** The whole scan without what is discarded. */
  private final Mesh scan;

  private final Result result;
  private final JoinedPieces joined;
  private final AreaSampler scanSampler;
  private final double diagonal;
  private final List<TriangleStrains> strains;
  private final TriangleStrains all;

  private Survey(Mesh whole, Result result) {
    this.whole = whole;
    this.result = result;
    joined = new JoinedPieces(result.pieces());
    kept = new KeptPart(result, joined);
    scan = kept.of(whole);
    scanSampler = new AreaSampler(scan);
    diagonal = whole.bounds().diagonal();
    strains = Parallel.map(joined.pieceCount(), p -> TriangleStrains.of(result.pieces().get(p)));
    all = TriangleStrains.joined(strains);
  }

  static Measures of(Mesh scan, double[] cloud, Result result) {
    Survey survey = new Survey(scan, result);
    int samples = AreaSampler.countFor(result.pieces().size());
    return survey.measures(
        new Deviation(
            survey.joined, survey.kept, survey.scanSampler, survey.kept.of(cloud), samples),
        ScanMatch.UNKNOWN);
  }

  static Measures asRead(Mesh asRead, Mesh repaired, double noise, double harmless, Result result) {
    Survey survey = new Survey(repaired, result);
    return survey.against(
        asRead.equals(repaired) ? survey.scan : survey.kept.of(asRead), noise, harmless);
  }

  private Measures against(Mesh asRead, double noise, double harmless) {
    ScanProjection read = new ScanProjection(joined, asRead.points());
    double far = Math.max(harmless, STANDS_OUT * read.usual);
    boolean isCloud = asRead.triangleCount() == 0;
    BitSet lone =
        isCloud
            ? LoneOutliers.ofCloud(read, scanSampler.area(), far)
            : LoneOutliers.ofMesh(read, asRead.triangles(), diagonal, far);
    Mesh judged = LoneOutliers.without(asRead, lone);
    int pieces = joined.pieceCount();
    int samples =
        Math.max(AreaSampler.countFor(pieces), Math.min(MOST_SAMPLES, SAMPLES_PER_PIECE * pieces));
    Deviation deviation =
        isCloud
            ? new Deviation(joined, kept, scanSampler, judged.points(), samples)
            : new Deviation(joined, kept, new AreaSampler(judged), new double[0], samples);
    List<Spot> outliers =
        lone.stream()
            .filter(point -> read.distance(point) > deviation.overall().max())
            .filter(point -> kept.contains(read.point(point)))
            .mapToObj(read::foot)
            .sorted(Comparator.comparingDouble(spot -> -spot.value()))
            .toList();
    ScanProjection feet =
        asRead.points() == scan.points() ? read : new ScanProjection(joined, scan.points());
    // A mesh made from points wanders in the tight bends of metal, and a tape would run on through
    // a relief.
    boolean taped =
        result instanceof BentResult
            ? !isCloud && result.discarded().triangleCount() == 0
            : result instanceof SheetResult;
    List<LengthError> lines = taped ? TapeLines.of(scan, feet, noise, all.field()) : List.of();
    return measures(
        deviation, new ScanMatch(outliers, DoubledLayers.worst(scan, feet, noise), lines));
  }

  private Measures measures(Deviation deviation, ScanMatch match) {
    List<Piece> pieces = result.pieces();
    Overhang overhang = new Overhang(joined, CoarseScan.of(whole, scanSampler.area()));

    List<PieceMeasures> each =
        Parallel.map(
            pieces.size(), p -> measure(pieces.get(p), p, strains.get(p), deviation, overhang));

    StrainField field = all.field();
    List<List<Spot>> strainSpots =
        WorstSpots.ofTriangles(
            joined, diagonal, field.worst(), field.stretch(), field.compression());
    int flipped = 0;
    double overlap = 0;
    double flatArea = 0;
    double formedArea = 0;
    BendRadii radii = BendRadii.FLAT;
    for (PieceMeasures piece : each) {
      flipped += piece.flipped();
      overlap += piece.overlapArea();
      flatArea += piece.flatArea();
      formedArea += piece.formedArea();
      radii = radii.tighter(piece.bendRadii());
    }
    List<SeamMeasures> seams = new ArrayList<>();
    result.seams().forEach(seam -> seams.add(SeamMeasures.of(seam, pieces)));
    return new Measures(
        deviation.overall(),
        overhang.overall(),
        each.size() == 1 ? each.get(0).strain() : all.summary(),
        flipped,
        overlap,
        radii,
        flatArea,
        formedArea,
        scanSampler.area(),
        diagonal,
        strainSpots.get(0),
        strainSpots.get(1),
        strainSpots.get(2),
        deviation.worstSpots(diagonal),
        each,
        seams,
        match);
  }

  private static PieceMeasures measure(
      Piece piece, int index, TriangleStrains strains, Deviation deviation, Overhang overhang) {
    FlatCover cover = FlatCover.of(piece.mesh());
    double[] vertexDeviation = overhang.atVertices(index);
    return new PieceMeasures(
        deviation.ofPiece(index).orElse(overhang.ofPiece(index)),
        overhang.ofPiece(index),
        vertexDeviation,
        strains.summary(),
        strains.field(),
        strains.atVertices(piece.mesh()),
        cover.flipped(),
        cover.overlapArea(),
        TightestBends.leastRadii(piece),
        cover.area(),
        piece.mesh().formedMesh().area(),
        cover.border());
  }
}
