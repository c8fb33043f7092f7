package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.planish.piece.History;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.report.draw.ShadedMesh;
import org.planish.spline.Curvature;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/**
 * All pieces at one saved iteration. A piece that finished sooner stays as it ended.
 *
 * @param surfaces one for each piece
 */
public record Step(int iteration, boolean last, List<Surface> surfaces) {
  private static final int BENDING_SAMPLES = 50;

  /**
   * A step as triangles.
   *
   * @param curvature the Gaussian curvature at each vertex, in 1/m²
   * @param bending the median size of the larger principal curvature, in 1/m
   */
  public record Shape(Step step, ShadedMesh skin, double[] curvature, double bending) {}

  /** The saved steps in order: first the fit, if it was kept, and last the result. */
  static List<Step> of(Result result) {
    Map<String, List<History.Snapshot>> byPiece = new HashMap<>();
    TreeSet<Integer> saved = new TreeSet<>();
    int end = 0;
    for (History history : result.histories()) {
      List<History.Snapshot> snapshots = history.snapshots();
      if (snapshots.size() > 1) {
        byPiece.put(history.subject(), snapshots);
        snapshots.subList(0, snapshots.size() - 1).forEach(shot -> saved.add(shot.iteration()));
        end = Math.max(end, snapshots.get(snapshots.size() - 1).iteration());
      }
    }
    List<Step> steps = new ArrayList<>();
    for (int iteration : saved) {
      List<Surface> surfaces = new ArrayList<>();
      for (Piece piece : result.pieces()) {
        surfaces.add(at(iteration, piece, byPiece.getOrDefault(piece.name(), List.of())));
      }
      steps.add(new Step(iteration, false, surfaces));
    }
    steps.add(
        new Step(
            end, true, result.pieces().stream().map(piece -> at(0, piece, List.of())).toList()));
    return steps;
  }

  private static Surface at(int iteration, Piece piece, List<History.Snapshot> snapshots) {
    for (int i = snapshots.size() - 1; i >= 0; i--) {
      if (snapshots.get(i).iteration() <= iteration) {
        SplineSurface surface = snapshots.get(i).surface();
        return surface::at;
      }
    }
    return piece.form()::at;
  }

  /** Such as {@code "Iteration 5"}. */
  public String label() {
    if (last) {
      return iteration == 0 ? "Result" : "Result, iteration " + iteration;
    }
    return iteration == 0 ? "Fit to the scan" : "Iteration " + iteration;
  }

  /** This step at the vertices of an assembly. */
  public Shape on(CombinedMesh assembly) {
    double[] parameters = assembly.parameters();
    int[] pieceOf = assembly.pieceOf();
    double[] points = new double[3 * pieceOf.length];
    double[] normals = new double[points.length];
    double[] curvature = new double[pieceOf.length];
    int stride = 1 + pieceOf.length / BENDING_SAMPLES;
    double[] bending = new double[(pieceOf.length + stride - 1) / stride];
    for (int i = 0; i < pieceOf.length; i++) {
      SurfacePoint point = surfaces.get(pieceOf[i]).at(parameters[2 * i], parameters[2 * i + 1]);
      point.position().store(points, i);
      point.normal().store(normals, i);
      Curvature bend = point.curvature();
      curvature[i] = 1e6 * bend.gaussian();
      if (i % stride == 0) {
        bending[i / stride] = 1e3 * Math.abs(bend.main());
      }
    }
    Arrays.sort(bending);
    return new Shape(
        this, assembly.skin().moved(points, normals), curvature, bending[bending.length / 2]);
  }
}
