package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.support.Parallel;

/** Takes all the measures of a result and puts them together. */
final class Survey {
  private Survey() {}

  static Measures of(Mesh scan, double[] cloud, Result result) {
    List<Piece> pieces = result.pieces();
    JoinedPieces joined = new JoinedPieces(pieces);
    AreaSampler scanSampler = new AreaSampler(scan);
    double diagonal = scan.bounds().diagonal();
    Deviation deviation = new Deviation(joined, scanSampler, cloud);
    Overhang overhang = new Overhang(joined, CoarseScan.of(scan, scanSampler.area()));
    List<TriangleStrains> strains =
        Parallel.map(pieces.size(), p -> TriangleStrains.of(pieces.get(p)));
    List<PieceMeasures> each =
        Parallel.map(
            pieces.size(), p -> measure(pieces.get(p), p, strains.get(p), deviation, overhang));
    TriangleStrains all = TriangleStrains.joined(strains);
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
        seams);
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
