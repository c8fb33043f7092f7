package org.planish.scan.cloud;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.cloud.Surfels.Surfel;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * Triangles between surfels. Each surfel cuts its own disc down to its Voronoi cell, whose corners
 * propose Delaunay triangles, and a triangle is taken when its corners agree on it (after Boltcheva
 * and Levy, 2017). Nothing is projected to one plane, so rolled sheets are as easy as flat ones.
 */
final class SurfelTriangulator {
  /** No triangle spans an empty circle wider than this many spacings in radius: that is a hole. */
  private static final double WIDEST = 1.7;

  /** A corner of a cell, and the neighbour whose wall starts there, or -1. */
  private record Corner(Vec2 at, int wall) {}

  private final Surfels surfels;

  /** Small random weights settle ties, as among the four corners of a square, the same for all. */
  private final double[] weights;

  /** For each surfel, the other two corners of each triangle that it proposes. */
  private final int[][] proposed;

  private final IntList[] taken;
  private final IntList triangles = new IntList();

  private SurfelTriangulator(Surfels surfels) {
    this.surfels = surfels;
    SplittableRandom random = new SplittableRandom(1);
    weights = new double[surfels.count()];
    taken = new IntList[surfels.count()];
    for (int site = 0; site < weights.length; site++) {
      Vec3 nearest = Vec3.at(surfels.points, surfels.neighbours[site][1]).minus(point(site));
      weights[site] = 0.1 * nearest.dot(nearest) * random.nextDouble();
      taken[site] = new IntList(12);
    }
    proposed = new int[surfels.count()][];
    Parallel.forRanges(
        proposed.length,
        1024,
        (from, to) -> {
          for (int site = from; site < to; site++) {
            proposed[site] = propose(site);
          }
        });
  }

  /** The triangles, wound either way. */
  static int[] triangles(Surfels surfels) {
    SurfelTriangulator triangulator = new SurfelTriangulator(surfels);
    triangulator.takeWith(3);
    triangulator.takeWith(2);
    return triangulator.triangles.drain();
  }

  private Vec3 point(int site) {
    return Vec3.at(surfels.points, site);
  }

  private int[] propose(int site) {
    IntList pairs = new IntList(12);
    surfels.get(site).normals().forEach(normal -> propose(site, normal, pairs));
    return pairs.drain();
  }

  /** Whether two sites are known to lie on different sheets, seen from one disc of the first. */
  private boolean areParted(Surfel site, Vec3 normal, Surfel other) {
    Vec3 offset = other.point().minus(site.point());
    return site.faceted()
        && other.faceted()
        && (other.normals().stream().noneMatch(theirs -> Facets.areParallel(normal, theirs))
            || Math.abs(offset.dot(normal)) > 0.5 * offset.length());
  }

  private void propose(int site, Vec3 normal, IntList pairs) {
    Vec3 across = normal.perpendicular();
    Vec3 up = normal.cross(across);
    double reach = WIDEST * surfels.spacing[site];
    List<Corner> cell = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      cell.add(new Corner(new Vec2(i % 3 == 0 ? -reach : reach, i < 2 ? -reach : reach), -1));
    }
    for (int other : surfels.neighbours[site]) {
      if (other != site && !areParted(surfels.get(site), normal, surfels.get(other))) {
        Vec3 offset = point(other).minus(point(site));
        double limit = (offset.dot(offset) + weights[site] - weights[other]) / 2;
        cell = cut(cell, new Vec2(offset.dot(across), offset.dot(up)), limit, other);
      }
    }
    for (int i = 0; i < cell.size(); i++) {
      Corner corner = cell.get(i);
      int before = cell.get((i + cell.size() - 1) % cell.size()).wall();
      if (before >= 0 && corner.wall() >= 0 && corner.at().length() <= reach) {
        pairs.add(before);
        pairs.add(corner.wall());
      }
    }
  }

  private static List<Corner> cut(List<Corner> cell, Vec2 towards, double limit, int wall) {
    boolean reached = false;
    for (int i = 0; i < cell.size() && !reached; i++) {
      reached = cell.get(i).at().dot(towards) > limit;
    }
    if (!reached) {
      return cell;
    }
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      Corner from = cell.get(i);
      Vec2 to = cell.get((i + 1) % cell.size()).at();
      double start = from.at().dot(towards) - limit;
      double end = to.dot(towards) - limit;
      if (start <= 0) {
        kept.add(from);
      }
      if ((start <= 0) != (end <= 0)) {
        Vec2 crossing = from.at().plus(to.minus(from.at()).times(start / (start - end)));
        kept.add(new Corner(crossing, start <= 0 ? wall : from.wall()));
      }
    }
    return kept;
  }

  private void takeWith(int votes) {
    for (int a = 0; a < proposed.length; a++) {
      for (int i = 0; i < proposed[a].length; i += 2) {
        int b = proposed[a][i];
        int c = proposed[a][i + 1];
        if (b != c
            && 1 + vote(b, a, c) + vote(c, a, b) == votes
            && (votes == 3
                ? a < b && a < c
                : isFree(a, b, c) && isFree(b, c, a) && isFree(c, a, b))) {
          triangles.add(a, b, c);
          note(a, b, c);
          note(b, c, a);
          note(c, a, b);
        }
      }
    }
  }

  private int vote(int voter, int b, int c) {
    int[] pairs = proposed[voter];
    for (int i = 0; i < pairs.length; i++) {
      if (pairs[i] == b && pairs[i ^ 1] == c) {
        return 1;
      }
    }
    return 0;
  }

  private void note(int a, int b, int c) {
    taken[a].add(b);
    taken[a].add(c);
  }

  /** Whether no triangle at corner a overlaps the angle between b and c. */
  private boolean isFree(int a, int b, int c) {
    for (int i = 0; i < taken[a].size(); i += 2) {
      int d = taken[a].get(i);
      int e = taken[a].get(i + 1);
      if (halves(a, b, c, d, e) || halves(a, d, e, b, c)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the line that halves the angle from d to e lies in the angle from b to c. */
  private boolean halves(int a, int b, int c, int d, int e) {
    Vec3 first = point(b).minus(point(a));
    Vec3 second = point(c).minus(point(a));
    Vec3 normal = discOf(a, b, c);
    if (!normal.equals(discOf(a, d, e))) {
      return false;
    }
    Vec3 middle = point(d).minus(point(a)).unit().plus(point(e).minus(point(a)).unit());
    double way = first.cross(second).dot(normal);
    return first.cross(middle).dot(normal) * way >= 0
        && middle.cross(second).dot(normal) * way >= 0;
  }

  /** The normal of that disc of corner a in which a triangle lies. */
  private Vec3 discOf(int a, int b, int c) {
    List<Vec3> normals = surfels.get(a).normals();
    Vec3 own = point(b).minus(point(a)).cross(point(c).minus(point(a)));
    Vec3 last = normals.get(normals.size() - 1);
    return Math.abs(own.dot(normals.get(0))) > Math.abs(own.dot(last)) ? normals.get(0) : last;
  }
}
