package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.scan.cad.shape.CadSurface;

/**
 * Cuts open a face that runs all round its surface, such as a tube without a seam. The cut goes
 * from one rim straight to the other, by way of any holes that it meets. A rim that the file does
 * not give is a pole, or on a torus any line round it.
 */
final class BandOpening {
  private static final int POLE_STATIONS = 48;

  private final Face face;
  private final CadSurface surface;
  private final Fineness fineness;
  private final List<SurfaceLoop> rims;

  /** The way round, one period long, and the way from the lower rim to the upper, one long. */
  private final Vec2 round;

  private final Vec2 up;
  private final boolean alongU;

  /** A loop's station that the cut leads to, and how the loop must move to lie there. */
  private record Landing(SurfaceLoop loop, int index, Vec2 shift) {}

  BandOpening(Face face, Fineness fineness, List<SurfaceLoop> rims) {
    this.face = face;
    this.surface = face.surface();
    this.fineness = fineness;
    this.rims = new ArrayList<>(rims);
    alongU = rims.isEmpty() || rims.get(0).winding().x() != 0;
    round = alongU ? new Vec2(surface.u().period(), 0) : new Vec2(0, surface.v().period());
    up = alongU ? new Vec2(0, 1) : new Vec2(-1, 0);
    for (SurfaceLoop rim : rims) {
      Vec2 forward = rises(rim) ? rim.winding() : rim.winding().times(-1);
      if (rims.size() > 2 || forward.distance(round) > 1e-6 * round.length()) {
        throw face.place()
            .unsupported("the face's borders wind round it in a way that is not read");
      }
    }
  }

  /** The outline. The clockwise holes that become a part of it are taken from the list. */
  SurfaceLoop open(List<SurfaceLoop> holes) {
    completeRims(holes);
    double period = (alongU ? surface.v() : surface.u()).period();
    rims.sort(
        period > 0
            ? Comparator.comparing(rim -> !rises(rim))
            : Comparator.comparingDouble(this::level));
    SurfaceLoop lower = rises(rims.get(0)) ? rims.get(0) : rims.get(0).reversed();
    SurfaceLoop upper =
        above(lower, rises(rims.get(1)) ? rims.get(1).reversed() : rims.get(1), period);
    holes.replaceAll(hole -> above(lower, hole, period));
    int start = top(lower);
    List<Station> outline = new ArrayList<>(run(lower, start, start + lower.size()));
    List<Station> left = new ArrayList<>();
    Station reached = lower.station(start);
    while (true) {
      Landing landing = landing(reached.uv(), upper, holes);
      SurfaceLoop loop = landing.loop().moved(landing.shift());
      int entry = landing.index();
      List<Station> cut = between(reached.uv(), loop.station(entry).uv());
      left.addAll(cut);
      cut.forEach(station -> outline.add(station.moved(round)));
      if (loop.winds()) {
        outline.addAll(run(loop, entry - loop.size(), entry));
        Collections.reverse(left);
        outline.addAll(left);
        return SurfaceLoop.closed(outline);
      }
      holes.remove(landing.loop());
      int exit = entry + Math.floorMod(top(loop) - entry, loop.size());
      outline.addAll(run(loop.moved(round), entry, exit));
      left.addAll(run(loop, entry + loop.size(), exit));
      reached = loop.station(exit);
    }
  }

  private void completeRims(List<SurfaceLoop> holes) {
    List<CadSurface.Pole> poles =
        surface.poles().stream().filter(pole -> pole.alongU() == alongU).toList();
    if (rims.isEmpty() && poles.size() == 2) {
      rims.add(rim(poles.get(0)));
      rims.add(rim(poles.get(1)).reversed());
    } else if (rims.isEmpty()) {
      SurfaceLoop line = lineClearOf(holes);
      rims.add(line);
      rims.add(line.reversed());
    } else if (rims.size() == 1) {
      SurfaceLoop given = rims.get(0);
      double period = (alongU ? surface.v() : surface.u()).period();
      ToDoubleFunction<SurfaceLoop> ahead =
          pole -> {
            double way = (rises(given) ? 1 : -1) * (level(pole) - level(given));
            return way > 0 ? way : period > 0 ? way + period : Double.MAX_VALUE;
          };
      SurfaceLoop pole =
          poles.stream()
              .map(this::rim)
              .min(Comparator.comparingDouble(ahead))
              .orElseThrow(() -> face.place().damaged("the face has no end on one side"));
      rims.add(rises(given) ? pole.reversed() : pole);
    }
  }

  private SurfaceLoop rim(CadSurface.Pole pole) {
    CadVertex vertex = new CadVertex(pole.point());
    Vec2 start = alongU ? new Vec2(0, pole.level()) : new Vec2(pole.level(), 0);
    return new SurfaceLoop(
        IntStream.range(0, POLE_STATIONS)
            .mapToObj(i -> new Station(start.plus(round.times((double) i / POLE_STATIONS)), vertex))
            .toList(),
        round);
  }

  /** A line round a torus, in the widest gap between the holes' stations. */
  private SurfaceLoop lineClearOf(List<SurfaceLoop> holes) {
    double[] levels =
        holes.stream()
            .flatMap(hole -> hole.stations().stream())
            .mapToDouble(station -> surface.v().inside(station.uv().y()))
            .sorted()
            .toArray();
    double level = surface.v().start();
    double widest = 0;
    for (int i = 0; i < levels.length; i++) {
      double next = i + 1 < levels.length ? levels[i + 1] : levels[0] + surface.v().period();
      if (next - levels[i] > widest) {
        widest = next - levels[i];
        level = levels[i] + widest / 2;
      }
    }
    Vec2 start = new Vec2(surface.u().start(), level);
    List<Station> stations = new ArrayList<>(List.of(station(start)));
    stations.addAll(between(start, start.plus(round)));
    return new SurfaceLoop(stations, round);
  }

  /** The loop, moved by periods to lie above the lower rim by one period at most. */
  private SurfaceLoop above(SurfaceLoop lower, SurfaceLoop loop, double period) {
    double turns = period > 0 ? Math.ceil((level(loop) - level(lower)) / period - 1e-9) - 1 : 0;
    return loop.moved(up.times(-turns * period));
  }

  /** The nearer end of the first side that lies straight above a point. */
  private Landing landing(Vec2 from, SurfaceLoop upper, List<SurfaceLoop> holes) {
    Landing landing = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (SurfaceLoop loop : Stream.concat(Stream.of(upper), holes.stream()).toList()) {
      for (int i = 0; i < loop.size(); i++) {
        Vec2 a = loop.station(i).uv().minus(from);
        Vec2 b = loop.station(i + 1).uv().minus(from);
        double turns = Math.rint(turns(a.towards(b, 0.5)));
        double share = (turns - turns(a)) / (turns(b) - turns(a));
        double height = a.towards(b, share).dot(up);
        if (Math.abs(share - 0.5) < 0.5 + 1e-9 && height >= 0 && height < lowest) {
          lowest = height;
          landing = new Landing(loop, share < 0.5 ? i : i + 1, round.times(-turns));
        }
      }
    }
    if (landing == null) {
      throw face.place().damaged("the face's borders cross each other");
    }
    return landing;
  }

  /** New stations on the way from one point to another, without these two. */
  private List<Station> between(Vec2 from, Vec2 to) {
    double[] cuts =
        fineness
            .divide(List.of(t -> surface.position(from.towards(to, t))), new double[] {0, 1}, 2000)
            .cuts();
    return IntStream.range(1, cuts.length - 1)
        .mapToObj(i -> station(from.towards(to, cuts[i])))
        .toList();
  }

  private Station station(Vec2 uv) {
    return new Station(uv, new CadVertex(surface.position(uv)));
  }

  private static List<Station> run(SurfaceLoop loop, int from, int to) {
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .mapToObj(i -> loop.station(to > from ? from + i : from - i))
        .toList();
  }

  private int top(SurfaceLoop loop) {
    return IntStream.range(0, loop.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> loop.station(i).uv().dot(up)))
        .orElse(0);
  }

  private double turns(Vec2 step) {
    return step.dot(round) / round.dot(round);
  }

  private double level(SurfaceLoop loop) {
    return loop.centre().dot(up);
  }

  /** Whether the face lies above the rim. */
  private boolean rises(SurfaceLoop rim) {
    return rim.winding().dot(round) > 0;
  }
}
