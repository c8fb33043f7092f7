package org.planish.flatten;

import java.util.Arrays;
import org.planish.geometry.Vec3;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.support.Cancellation;

/**
 * Nudges a mesh's flat vertices until each triangle's own strain is within bounds. Where the strain
 * of a spline turns quickly, triangles with corners on it show too much and too little by turns;
 * moves of a thousandth of an edge even that out. Triangles are mended one at a time, in order.
 */
final class MeshRelaxer {
  private static final int SWEEPS = 150;

  /** A mended triangle gets this share of the bounds' scale as room, so that the sweeps end. */
  private static final double ROOM = 0.012;

  private final int[] triangles;
  private final double[] flat;

  /** For each triangle, the gradients of its three hat functions in a frame on the formed one. */
  private final double[] hats;

  private final double[] unmoved;
  private StrainBounds bounds = StrainBounds.ZERO;
  private double room;
  private double excess;
  private final double[] map = new double[4];

  MeshRelaxer(PieceMesh mesh, SplineForm form, NeutralLayer layer) {
    triangles = mesh.triangles();
    flat = mesh.flat().clone();
    unmoved = mesh.flat();
    hats = new double[2 * triangles.length];
    for (int at = 0; at < triangles.length; at += 3) {
      NeutralLayer.Edges edges = layer.edges(mesh, form, at / 3);
      Vec3 first = edges.first();
      Vec3 second = edges.second();
      double base = first.length();
      double height = first.cross(second).length() / base;
      hats[2 * at + 2] = 1 / base;
      hats[2 * at + 3] = -first.dot(second) / (base * base * height);
      hats[2 * at + 5] = 1 / height;
      hats[2 * at] = -hats[2 * at + 2];
      hats[2 * at + 1] = -hats[2 * at + 3] - hats[2 * at + 5];
    }
  }

  double[] flat() {
    return flat;
  }

  /** Takes all nudges back. */
  void reset() {
    System.arraycopy(unmoved, 0, flat, 0, flat.length);
  }

  /** How far the worst triangle lies beyond the bounds; zero if none does. */
  double excess(StrainBounds of) {
    bounds = of;
    excess = 0;
    for (int at = 0; at < triangles.length; at += 3) {
      visit(at, false);
    }
    return excess;
  }

  /** Relaxes, and returns which triangles are still out of bounds. */
  boolean[] relax(StrainBounds to) {
    bounds = to;
    room = ROOM * to.scale();
    int[] movedIn = new int[flat.length / 2];
    for (int sweep = 1; sweep <= SWEEPS; sweep++) {
      Cancellation.check();
      boolean moved = false;
      for (int at = 0; at < triangles.length; at += 3) {
        int last =
            Math.max(
                movedIn[triangles[at]],
                Math.max(movedIn[triangles[at + 1]], movedIn[triangles[at + 2]]));
        if (last >= sweep - 1 && visit(at, true)) {
          moved = true;
          for (int corner = at; corner < at + 3; corner++) {
            movedIn[triangles[corner]] = sweep;
          }
        }
      }
      if (!moved) {
        break;
      }
    }
    boolean[] out = new boolean[triangles.length / 3];
    for (int triangle = 0; triangle < out.length; triangle++) {
      out[triangle] = visit(3 * triangle, false);
    }
    return out;
  }

  /** Whether a triangle is out of bounds in a principal direction, or along or across the grain. */
  private boolean visit(int at, boolean mends) {
    Arrays.fill(map, 0);
    for (int corner = at; corner < at + 3; corner++) {
      for (int k = 0; k < 4; k++) {
        map[k] += flat[2 * triangles[corner] + k / 2] * hats[2 * corner + k % 2];
      }
    }
    if (!(map[0] * map[3] - map[1] * map[2] > 0)) {
      excess = Double.MAX_VALUE;
      return true;
    }
    double half = (map[0] * map[0] + map[1] * map[1] - map[2] * map[2] - map[3] * map[3]) / 2;
    double mixed = map[0] * map[2] + map[1] * map[3];
    double spread = Math.sqrt(half * half + mixed * mixed) + 1e-300;
    double cos = Math.sqrt(Math.max(0, 0.5 + half / (2 * spread)));
    double sin = Math.copySign(Math.sqrt(1 - Math.min(1, cos * cos)), mixed);
    boolean out = hold(at, cos, sin, bounds.low(), bounds.high(), mends);
    out |= hold(at, -sin, cos, bounds.low(), bounds.high(), mends);
    if (bounds.hasGrain()) {
      out |= hold(at, 1, 0, -bounds.along(), bounds.along(), mends);
      out |= hold(at, 0, 1, -bounds.across(), bounds.across(), mends);
    }
    return out;
  }

  /** Checks the strain along a flat direction, and makes the least move that brings it in range. */
  private boolean hold(int at, double x, double y, double low, double high, boolean mends) {
    double determinant = map[0] * map[3] - map[1] * map[2];
    double formedX = (map[3] * x - map[1] * y) / determinant;
    double formedY = (map[0] * y - map[2] * x) / determinant;
    double stretch = Math.sqrt(formedX * formedX + formedY * formedY);
    if (stretch - 1 >= low && stretch - 1 <= high) {
      return false;
    }

    excess = Math.max(excess, Math.max(low - stretch + 1, stretch - 1 - high));
    double wanted = 1 + Math.max(low + room, Math.min(high - room, stretch - 1));
    double squares = 0;
    for (int corner = at; mends && corner < at + 3; corner++) {
      double slope = hats[2 * corner] * formedX + hats[2 * corner + 1] * formedY;
      squares += slope * slope;
    }
    double step = Math.max(-0.05, Math.min(0.05, stretch / wanted - 1)) / squares;
    for (int corner = at; mends && corner < at + 3; corner++) {
      double slope = hats[2 * corner] * formedX + hats[2 * corner + 1] * formedY;
      flat[2 * triangles[corner]] += step * slope * x;
      flat[2 * triangles[corner] + 1] += step * slope * y;
    }
    return true;
  }
}
