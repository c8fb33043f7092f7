package org.planish.pipeline.verdict;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.export.text.Decimals;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Check.Kind;
import org.planish.piece.Check.Where;
import org.planish.piece.Form;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spot;
import org.planish.piece.measure.StrainField;
import org.planish.pipeline.stage.JobContext;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;

/** Finds where a result is at its worst, and says it so that the user can find it on the scan. */
record Places(JobContext context, Result result, Measures measures) {
  /** The share of the scan's size that a small step on a surface takes. */
  private static final double STEP = 1e-5;

  /** The size of some strain at one triangle. */
  @FunctionalInterface
  interface StrainAt {
    double of(StrainField field, int triangle);
  }

  /** A bend with its signed curvature. */
  record Bend(Where where, double curvature) {}

  @Nullable Where farthest() {
    return measures.deviationSpots().stream().findFirst().map(this::at).orElse(null);
  }

  /** The piece's vertex that is furthest from the scan. */
  Where farthestOn(int piece) {
    double[] distances = measures.pieces().get(piece).vertexDeviation();
    int worst = 0;
    for (int vertex = 1; vertex < distances.length; vertex++) {
      worst = Math.abs(distances[vertex]) > Math.abs(distances[worst]) ? vertex : worst;
    }
    return at(piece, formed(piece).vertex(worst));
  }

  Where at(Spot spot) {
    return at(spot.piece(), spot.formed());
  }

  @Nullable Where mostStrained(StrainAt strain) {
    double most = 0;
    int worstPiece = -1;
    int worstTriangle = 0;
    for (int piece = 0; piece < measures.pieces().size(); piece++) {
      StrainField field = measures.pieces().get(piece).triangleStrain();
      for (int triangle = 0; triangle < field.size(); triangle++) {
        if (strain.of(field, triangle) > most) {
          most = strain.of(field, triangle);
          worstPiece = piece;
          worstTriangle = triangle;
        }
      }
    }
    return worstPiece < 0 ? null : at(worstPiece, formed(worstPiece).corner(worstTriangle, 0));
  }

  /** The piece's tightest bend of the kind. */
  Bend tightest(int index, Kind kind) {
    Piece piece = result.pieces().get(index);
    double sharpest = 0;
    int worst = 0;
    for (int vertex = 0; vertex < piece.mesh().vertexCount(); vertex++) {
      double curvature = curvature(piece.form(), Vec2.at(piece.mesh().parameters(), vertex), kind);
      if (Math.abs(curvature) > Math.abs(sharpest)) {
        sharpest = curvature;
        worst = vertex;
      }
    }
    return new Bend(at(index, formed(index).vertex(worst)), sharpest);
  }

  /** The index of the piece with the greatest figure. */
  int worstPiece(ToDoubleFunction<PieceMeasures> figure) {
    return IntStream.range(0, measures.pieces().size())
        .boxed()
        .max(
            Comparator.comparingDouble(piece -> figure.applyAsDouble(measures.pieces().get(piece))))
        .orElseThrow();
  }

  /** The middle of the seam with the widest gap, of a result that has seams. */
  Where widestSeam() {
    Seam seam =
        result
            .seams()
            .get(
                IntStream.range(0, result.seams().size())
                    .boxed()
                    .max(Comparator.comparingDouble(k -> measures.seams().get(k).gap()))
                    .orElseThrow());
    Seam.Side side = seam.first();
    Vec2 middle = Vec2.at(side.parameters(), side.parameters().length / 4);
    Vec3 formed = result.pieces().get(side.piece()).form().position(middle.x(), middle.y());
    return new Where(side.piece(), formed, "at seam " + seam.number());
  }

  Where joint(Paneling.Joint joint) {
    String words =
        "between panels "
            + result.pieces().get(joint.first()).name()
            + " and "
            + result.pieces().get(joint.second()).name();
    return new Where(joint.first(), Vec3.at(joint.points(), joint.points().length / 6), words);
  }

  /** A piece as a whole. */
  Where whole(int piece) {
    return new Where(piece, formed(piece).bounds().centre(), "on " + name(piece));
  }

  private Where at(int piece, Vec3 formed) {
    double unit = context.fileUnit();
    int decimals = Decimals.places(context.diagonal() / unit, 3);
    String point =
        DoubleStream.of(formed.x(), formed.y(), formed.z())
            .mapToObj(millimetres -> Decimals.fixed(millimetres / unit, decimals))
            .collect(Collectors.joining(", ", "near (", ") in the scan"));
    return new Where(
        piece, formed, result.pieces().size() == 1 ? point : "on " + name(piece) + ", " + point);
  }

  private double curvature(Form form, Vec2 at, Kind kind) {
    SurfacePoint point = form.at(at.x(), at.y());
    Curvature curvature = point.curvature();
    if (kind == Kind.BEND_RADIUS) {
      return curvature.main();
    }
    Vec2 next =
        at.plus(point.parameterStep(curvature.mainDirection().times(STEP * context.diagonal())));
    Vec2 flat = form.flat(next.x(), next.y()).minus(form.flat(at.x(), at.y())).unit();
    double cosine = kind == Kind.BEND_RADIUS_ALONG_GRAIN ? flat.x() : flat.y();
    return curvature.minor() + (curvature.main() - curvature.minor()) * cosine * cosine;
  }

  private Mesh formed(int piece) {
    return result.pieces().get(piece).mesh().formedMesh();
  }

  private String name(int piece) {
    return result.noun() + " " + result.pieces().get(piece).name();
  }
}
