package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/** Fits a plane of symmetry to a surface with its borders. */
final class MirrorFit {
  private static final int SAMPLES = 240;
  private static final int TURNS = 18;

  private final PlanSurface surface;
  private final PrincipalAxes frame;
  private final double[] borderPoints;
  private final KdTree border;

  MirrorFit(PlanSurface surface) {
    this.surface = surface;
    frame = PrincipalAxes.of(surface);
    borderPoints =
        IntStream.range(0, 3 * surface.vertexCount())
            .filter(k -> surface.rim(k / 3) != PlanSurface.INSIDE)
            .mapToDouble(k -> surface.mesh().points()[k])
            .toArray();
    border = KdTree.of(borderPoints);
  }

  /** The plane in which the surface is symmetric within a distance, if it has one. */
  Optional<Mirror> within(double distance) {
    List<Vec3> axes = frame.axes();
    List<Vec3> normals = new ArrayList<>(List.of(axes.get(1), axes.get(0), axes.get(2)));
    // Where two moments are equal, as for a square, the axes say nothing of the plane.
    List<Vec3> turned = new ArrayList<>();
    for (int k = 0; k < 2 * TURNS; k++) {
      double angle = Math.PI * k / TURNS;
      turned.add(
          axes.get(1).times(Math.cos(angle)).plus(axes.get(k / TURNS * 2).times(Math.sin(angle))));
    }
    normals.add(Collections.min(turned, Comparator.comparingDouble(n -> misfit(through(n)))));
    return normals.stream()
        .map(this::through)
        .filter(mirror -> misfit(mirror) < distance + surface.step())
        .map(mirror -> settled(mirror, true))
        .filter(mirror -> misfit(mirror) < distance / 3)
        .findFirst();
  }

  /** The best plane with a given normal. */
  Mirror across(Vec3 normal) {
    return settled(through(normal), false);
  }

  private Mirror through(Vec3 normal) {
    return new Mirror(normal, normal.dot(frame.centre()));
  }

  /** A compass search for the least misfit. */
  private Mirror settled(Mirror start, boolean turns) {
    Mirror best = start;
    double least = misfit(start);
    Vec3 tilt = start.normal().perpendicular();
    for (double step = 0.03; step > 1e-3; step /= 1.5) {
      for (int move = 0; move < (turns ? 6 : 2); move++) {
        double by = move % 2 == 0 ? step : -step;
        Vec3 way = move < 4 ? tilt : start.normal().cross(tilt);
        Vec3 tilted = best.normal().plus(way.times(move < 2 ? 0 : by)).unit();
        double side = best.side(frame.centre()) + (move < 2 ? by * surface.size() / 3 : 0);
        Mirror trial = new Mirror(tilted, tilted.dot(frame.centre()) - side);
        double misfit = misfit(trial);
        best = misfit < least ? trial : best;
        least = Math.min(least, misfit);
      }
    }
    return best;
  }

  /** The mean distance of the image. A flat sheet is not its own image, face down. */
  private double misfit(Mirror mirror) {
    double sum = 0;
    for (int k = 0; k < SAMPLES; k++) {
      int vertex = k * surface.vertexCount() / SAMPLES;
      Vec3 image = mirror.image(surface.mesh().vertex(vertex));
      MeshLocator.Hit hit = surface.closest(image);
      if (surface.rim(vertex) == PlanSurface.INSIDE) {
        Vec3 normal = surface.mesh().areaVector(hit.triangle()).unit();
        boolean faces = mirror.turned(surface.normal(vertex)).dot(normal) > -0.5;
        sum += hit.distance() + (faces ? 0 : surface.step());
      } else {
        double off = image.distance(Vec3.at(borderPoints, border.nearest(image)));
        sum += Math.max(hit.distance(), off - surface.step());
      }
    }
    return sum / SAMPLES;
  }
}
