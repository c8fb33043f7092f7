package org.planish.pipeline.store;

import static org.planish.pipeline.store.FromStored.each;

import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.piece.BentPart;
import org.planish.piece.BentResult;
import org.planish.piece.BrakeBend;
import org.planish.piece.Contour;
import org.planish.piece.ExactBending;
import org.planish.piece.FormedFeature;
import org.planish.piece.Hole;
import org.planish.piece.Piece;
import org.planish.piece.Seam;

/** What a sheet-metal result adds to {@link StoredRun}, whose rules hold here too. */
record StoredBending(
    double thickness, boolean bothSides, List<PartData> parts, StoredRun.MeshData relieved) {
  private static final Map<String, Hole.Kind> KINDS =
      Map.of("ROUND", Hole.Kind.ROUND, "SLOT", Hole.Kind.SLOT, "OTHER", Hole.Kind.OTHER);

  record Xy(double x, double y) {
    static Xy of(Vec2 point) {
      return new Xy(point.x(), point.y());
    }

    Vec2 point() {
      return new Vec2(x, y);
    }
  }

  record EdgeData(Xy start, Xy end, double sweep) {}

  record HoleData(
      String kind,
      List<EdgeData> edges,
      Xy centre,
      double width,
      double length,
      double direction) {}

  record BendData(
      Xy start, Xy end, double angle, double startRadius, double endRadius, double allowance) {}

  record FeatureData(double[] outline, double height) {}

  record PartData(
      List<EdgeData> outline,
      List<HoleData> holes,
      List<BendData> bends,
      List<FeatureData> features) {}

  record FacesData(double[] normals, double[] directions, double[] curvatures, double[] offsets) {
    static FacesData of(ExactBending exact) {
      return new FacesData(
          exact.normals(), exact.directions(), exact.curvatures(), exact.offsets());
    }

    ExactBending bending() {
      return new ExactBending(normals, directions, curvatures, offsets);
    }
  }

  static StoredBending of(BentResult result) {
    return new StoredBending(
        result.gauge().thickness(),
        result.gauge().bothSides(),
        each(result.parts(), StoredBending::data),
        new StoredRun.MeshData(result.discarded().points(), result.discarded().triangles()));
  }

  BentResult result(List<Piece> pieces, List<Seam> joints, List<String> warnings) {
    return new BentResult(
        pieces,
        each(parts, StoredBending::part),
        joints,
        new BentResult.Gauge(thickness, bothSides),
        new Mesh(relieved.points(), relieved.triangles()),
        warnings);
  }

  private static PartData data(BentPart part) {
    return new PartData(
        edges(part.outline()),
        each(
            part.holes(),
            h ->
                new HoleData(
                    ToStored.word(KINDS, h.kind()),
                    edges(h.contour()),
                    Xy.of(h.centre()),
                    h.width(),
                    h.length(),
                    h.direction())),
        each(
            part.bends(),
            b ->
                new BendData(
                    Xy.of(b.start()),
                    Xy.of(b.end()),
                    b.angle(),
                    b.startRadius(),
                    b.endRadius(),
                    b.allowance())),
        each(part.features(), f -> new FeatureData(f.outline(), f.height())));
  }

  private static BentPart part(PartData data) {
    return new BentPart(
        contour(data.outline()),
        each(
            data.holes(),
            h ->
                new Hole(
                    FromStored.named(KINDS, h.kind()),
                    contour(h.edges()),
                    h.centre().point(),
                    h.width(),
                    h.length(),
                    h.direction())),
        each(
            data.bends(),
            b ->
                new BrakeBend(
                    b.start().point(),
                    b.end().point(),
                    b.angle(),
                    b.startRadius(),
                    b.endRadius(),
                    b.allowance())),
        each(data.features(), f -> new FormedFeature(f.outline(), f.height())));
  }

  private static List<EdgeData> edges(Contour contour) {
    return each(contour.edges(), e -> new EdgeData(Xy.of(e.start()), Xy.of(e.end()), e.sweep()));
  }

  private static Contour contour(List<EdgeData> edges) {
    return new Contour(
        each(edges, e -> new Contour.Edge(e.start().point(), e.end().point(), e.sweep())));
  }
}
