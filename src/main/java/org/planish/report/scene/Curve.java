package org.planish.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.spline.SurfacePoint;

/**
 * A line on a piece.
 *
 * @param parameters u and v of each point
 * @param points x, y and z of each
 * @param normals the unit normal at each: the line's Gauss image
 */
public record Curve(int piece, double[] parameters, double[] points, double[] normals) {
  public static Curve on(int piece, Surface surface, double[] parameters) {
    double[] points = new double[parameters.length / 2 * 3];
    double[] normals = new double[points.length];
    for (int i = 0; i < parameters.length / 2; i++) {
      SurfacePoint point = surface.at(parameters[2 * i], parameters[2 * i + 1]);
      point.position().store(points, i);
      point.normal().store(normals, i);
    }
    return new Curve(piece, parameters, points, normals);
  }

  /** Both sides of every seam. */
  public static List<Curve> seams(Result result, Step step) {
    List<Curve> curves = new ArrayList<>();
    for (Seam seam : result.seams()) {
      for (Seam.Side side : List.of(seam.first(), seam.second())) {
        curves.add(on(side.piece(), step.surfaces().get(side.piece()), side.parameters()));
      }
    }
    return curves;
  }

  public static List<Curve> folds(List<Piece> pieces, Step step) {
    List<Curve> curves = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (Fold fold : pieces.get(piece).folds()) {
        curves.add(on(piece, step.surfaces().get(piece), fold.parameters()));
      }
    }
    return curves;
  }

  public int count() {
    return points.length / 3;
  }
}
