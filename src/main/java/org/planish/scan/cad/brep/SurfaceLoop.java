package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.spline.Trim;

/**
 * A border among a surface's parameters.
 *
 * @param winding how far the parameters have moved on when it is back at its start: a period if it
 *     runs round the surface, and else zero
 */
record SurfaceLoop(List<Station> stations, Vec2 winding) {
  private static final Vec2 NO_WINDING = new Vec2(0, 0);

  /** A vertex within this share of the border's length of a pole lies in it. */
  private static final double IN_POLE = 1e-6;

  /** Follows the vertices over the surface; the guesses are parameters from the file, or null. */
  static SurfaceLoop trace(
      CadSurface surface, List<CadVertex> vertices, List<@Nullable Vec2> guesses) {
    int count = vertices.size();
    double length = 0;
    for (int i = 0; i < count; i++) {
      length += vertices.get(i).position().distance(vertices.get((i + 1) % count).position());
    }
    CadSurface.@Nullable Pole[] poles = new CadSurface.Pole[count];
    int first = 0;
    for (int i = 0; i < count; i++) {
      for (CadSurface.Pole pole : surface.poles()) {
        if (pole.point().distance(vertices.get(i).position()) < IN_POLE * length) {
          poles[i] = pole;
          first = (i + 1) % count;
        }
      }
    }
    Vec2[] found = locate(surface, vertices, guesses);
    List<Station> stations = new ArrayList<>();
    Vec2 last = found[first];
    for (int k = 0; k < count; k++) {
      int i = (first + k) % count;
      CadSurface.Pole pole = poles[i];
      if (pole == null) {
        last = surface.beside(found[i], last);
        stations.add(new Station(last, vertices.get(i)));
      } else {
        Vec2 next =
            k == count - 1 ? found[first] : past(surface, pole, last, found[(i + 1) % count]);
        stations.add(new Station(onPole(surface, pole, last), vertices.get(i)));
        stations.add(new Station(onPole(surface, pole, next), vertices.get(i)));
        last = next;
      }
    }
    return new SurfaceLoop(stations, surface.beside(found[first], last).minus(found[first]));
  }

  /** Each point guides the next. The start had no guide, so the walk goes on until it agrees. */
  private static Vec2[] locate(
      CadSurface surface, List<CadVertex> vertices, List<@Nullable Vec2> guesses) {
    int count = vertices.size();
    Vec2[] found = new Vec2[count];
    Vec2 last = null;
    for (int k = 0; k < 2 * count; k++) {
      Vec2 guess = guesses.get(k % count);
      last = surface.parameters(vertices.get(k % count).position(), guess == null ? last : guess);
      if (k >= count && last.distance(found[k % count]) <= 1e-7 * last.length()) {
        break;
      }
      found[k % count] = last;
    }
    return found;
  }

  private static Vec2 onPole(CadSurface surface, CadSurface.Pole pole, Vec2 near) {
    return surface.beside(
        pole.alongU() ? new Vec2(near.x(), pole.level()) : new Vec2(pole.level(), near.y()), near);
  }

  /** Where the border goes on after a pole, along which it runs with the face on its left. */
  private static Vec2 past(CadSurface surface, CadSurface.Pole pole, Vec2 before, Vec2 after) {
    Vec2 inwards = before.minus(onPole(surface, pole, before)).unit();
    Vec2 way = new Vec2(inwards.y(), -inwards.x());
    double period = (pole.alongU() ? surface.u() : surface.v()).period();
    return surface.beside(after, before.plus(way.times(0.501 * period)));
  }

  boolean winds() {
    return winding.length() > 0;
  }

  double area() {
    return Trim.signedArea(Station.polygon(stations));
  }

  Vec2 centre() {
    return stations.stream().map(Station::uv).reduce(NO_WINDING, Vec2::plus).times(1.0 / size());
  }

  int size() {
    return stations.size();
  }

  /** Any index has a meaning: the loop goes on, round after round. */
  Station station(int index) {
    int rounds = Math.floorDiv(index, size());
    return stations.get(Math.floorMod(index, size())).moved(winding.times(rounds));
  }

  SurfaceLoop moved(Vec2 step) {
    return new SurfaceLoop(stations.stream().map(station -> station.moved(step)).toList(), winding);
  }

  SurfaceLoop reversed() {
    List<Station> back = new ArrayList<>(stations);
    Collections.reverse(back);
    return new SurfaceLoop(back, winding.times(-1));
  }

  static SurfaceLoop closed(List<Station> stations) {
    return new SurfaceLoop(stations, NO_WINDING);
  }
}
