package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.spline.Curvature;
import org.planish.support.Parallel;

/** Finds a piece's tightest bends from its exact form, at the vertices of its mesh. */
final class TightestBends {
  /** How far a marked fold reaches to each side, as a share of the root of the piece's area. */
  private static final double FOLD_REACH = 0.03;

  /** A bend that is gentler than this, in 1/mm, is rounding. */
  private static final double LEAST_CURVATURE = 1e-10;

  private static final int GRAIN = 2048;

  private final Piece piece;
  private final PieceMesh mesh;
  private final int[] largestTriangle;
  private final List<Vec2[]> folds = new ArrayList<>();
  private final double foldReach;

  private TightestBends(Piece piece) {
    this.piece = piece;
    mesh = piece.mesh();
    largestTriangle = new int[mesh.vertexCount()];
    double[] largest = new double[mesh.vertexCount()];
    double total = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double area = Math.abs(FlatCover.signedArea(mesh, triangle));
      total += area;
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        int vertex = mesh.triangles()[corner];
        if (area > largest[vertex]) {
          largest[vertex] = area;
          largestTriangle[vertex] = triangle;
        }
      }
    }
    foldReach = FOLD_REACH * Math.sqrt(total);
    for (Fold fold : piece.folds()) {
      Vec2[] line = new Vec2[fold.parameters().length / 2];
      for (int i = 0; i < line.length; i++) {
        line[i] = piece.form().flat(fold.parameters()[2 * i], fold.parameters()[2 * i + 1]);
      }
      folds.add(line);
    }
  }

  static BendRadii leastRadii(Piece piece) {
    TightestBends bending = new TightestBends(piece);
    int count = piece.mesh().vertexCount();
    BendRadii least = BendRadii.FLAT;
    for (BendRadii radii :
        Parallel.map(
            (count + GRAIN - 1) / GRAIN,
            i -> bending.within(i * GRAIN, Math.min(count, (i + 1) * GRAIN)))) {
      least = least.tighter(radii);
    }
    return least;
  }

  private BendRadii within(int from, int to) {
    BendRadii least = BendRadii.FLAT;
    for (int vertex = from; vertex < to; vertex++) {
      BendRadii tighter = least.tighter(at(vertex));
      boolean isNew =
          tighter.least() < least.least()
              || tighter.alongGrain() < least.alongGrain()
              || tighter.acrossGrain() < least.acrossGrain();
      if (isNew && !isOnFold(Vec2.at(mesh.flat(), vertex))) {
        least = tighter;
      }
    }
    return least;
  }

  private BendRadii at(int vertex) {
    Vec2 uv = Vec2.at(mesh.parameters(), vertex);
    Curvature curvature = piece.form().at(uv.x(), uv.y()).curvature();
    int a = mesh.triangles()[3 * largestTriangle[vertex]];
    int b = mesh.triangles()[3 * largestTriangle[vertex] + 1];
    int c = mesh.triangles()[3 * largestTriangle[vertex] + 2];
    Vec3 first = Vec3.at(mesh.formed(), b).minus(Vec3.at(mesh.formed(), a));
    Vec3 second = Vec3.at(mesh.formed(), c).minus(Vec3.at(mesh.formed(), a));
    Vec2 flatFirst = Vec2.at(mesh.flat(), b).minus(Vec2.at(mesh.flat(), a));
    Vec2 flatSecond = Vec2.at(mesh.flat(), c).minus(Vec2.at(mesh.flat(), a));
    Vec3 along = first.times(flatSecond.y()).minus(second.times(flatFirst.y()));
    Vec3 across = second.times(flatFirst.x()).minus(first.times(flatSecond.x()));
    return new BendRadii(
        radius(curvature.main()), radius(curvature, along), radius(curvature, across));
  }

  /** Euler's formula. */
  private static double radius(Curvature curvature, Vec3 direction) {
    double cos = direction.dot(curvature.mainDirection());
    double sin = direction.dot(curvature.minorDirection());
    return radius(
        (curvature.main() * cos * cos + curvature.minor() * sin * sin) / (cos * cos + sin * sin));
  }

  private static double radius(double curvature) {
    return Math.abs(curvature) > LEAST_CURVATURE
        ? 1 / Math.abs(curvature)
        : Double.POSITIVE_INFINITY;
  }

  private boolean isOnFold(Vec2 point) {
    for (Vec2[] line : folds) {
      for (int i = 1; i < line.length; i++) {
        Vec2 step = line[i].minus(line[i - 1]);
        Vec2 offset = point.minus(line[i - 1]);
        double along = Math.max(0, Math.min(1, offset.dot(step) / step.dot(step)));
        if (offset.distance(step.times(along)) < foldReach) {
          return true;
        }
      }
    }
    return false;
  }
}
