package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * A stretch of a skin seen along the line on which it leaves a flange, and the chain of bends that
 * it looks like from there.
 */
final class Profile {
  private static final int MOST_POINTS = 600;

  /** The line's direction is sought among so many to each side, in ever finer rounds. */
  private static final int TRIED = 3;

  /** Pieces whose headings differ by less than this run smoothly into each other. */
  private static final double SMOOTH = Math.toRadians(1);

  /** In order along the section; closest at its ends, where the tight bends mostly are. */
  final List<Vec3> points;

  private final Skin skin;
  private final FlangePlane plane;
  private final double noise;
  private Vec3 onward;

  /**
   * Takes the part of a stretch that lies within reach of its contact with a flange, along the
   * section.
   *
   * @param heading the way from the flange into the stretch, as long as the contact
   */
  Profile(
      Skin skin,
      int[] stretch,
      int[] contact,
      FlangePlane from,
      Vec3 heading,
      double reach,
      double noise) {
    this.skin = skin;
    this.noise = noise;
    plane = new FlangePlane(from.foot(FlangePlane.mean(skin.ends(contact))), from.normal());
    onward = plane.along(heading);
    points = chosen(distances(stretch, contact, reach));
    // The contact is jagged by about an edge.
    double step =
        skin.noise() > Skin.FINEST
            ? Math.min(0.05, skin.length(contact) / contact.length / heading.length())
            : 0;
    for (; step * heading.length() > noise; step /= TRIED + 1) {
      double each = step;
      onward =
          IntStream.rangeClosed(-TRIED, TRIED)
              .mapToObj(k -> plane.turned(onward, k * each))
              .map(way -> Map.entry(way, pieces(way).cost))
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
    }
  }

  /** Dijkstra's method, in which steps along the line count for nothing. */
  private Map<Integer, Double> distances(int[] stretch, int[] contact, double reach) {
    Vec3 axis = plane.normal().cross(onward);
    Map<Integer, IntList> leaving = new HashMap<>();
    Skin.edges(stretch)
        .forEach(
            edge ->
                leaving
                    .computeIfAbsent(skin.topology().from(edge), vertex -> new IntList(6))
                    .add(edge));
    PriorityQueue<Map.Entry<Integer, Double>> queue =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    IntStream.of(contact)
        .forEach(
            edge ->
                queue.add(
                    Map.entry(
                        skin.topology().from(edge),
                        skin.start(edge).minus(plane.point()).dot(onward))));
    Map<Integer, Double> found = new LinkedHashMap<>();
    while (!queue.isEmpty() && queue.element().getValue() < reach) {
      Map.Entry<Integer, Double> next = queue.remove();
      if (found.putIfAbsent(next.getKey(), next.getValue()) == null) {
        Vec3 here = skin.mesh().vertex(next.getKey());
        for (int edge : Objects.requireNonNull(leaving.get(next.getKey())).toArray()) {
          for (int vertex :
              new int[] {
                skin.topology().to(edge), skin.topology().from(MeshTopology.previous(edge))
              }) {
            if (!found.containsKey(vertex)) {
              queue.add(
                  Map.entry(
                      vertex,
                      next.getValue()
                          + skin.mesh().vertex(vertex).minus(here).cross(axis).length()));
            }
          }
        }
      }
    }
    return found;
  }

  private List<Vec3> chosen(Map<Integer, Double> distances) {
    List<Map.Entry<Integer, Double>> all = new ArrayList<>(distances.entrySet());
    double start = all.get(0).getValue();
    double length = all.get(all.size() - 1).getValue() - start;
    List<IntList> shares = Stream.generate(IntList::new).limit(MOST_POINTS / 4).toList();
    for (int i = 0; i < all.size(); i++) {
      double turn =
          Math.acos(Math.max(-1, 1 - 2 * (all.get(i).getValue() - start) / (length + Skin.FINEST)))
              / Math.PI;
      shares.get((int) Math.min(shares.size() - 1, turn * shares.size())).add(i);
    }
    int each = MOST_POINTS / (int) shares.stream().filter(share -> !share.isEmpty()).count();
    return shares.stream()
        .flatMapToInt(share -> IntStream.of(Skin.some(share.toArray(), each)))
        .mapToObj(i -> skin.mesh().vertex(all.get(i).getKey()))
        .toList();
  }

  private ProfilePieces pieces(Vec3 way) {
    return new ProfilePieces(
        points.stream()
            .map(point -> new Vec2(point.minus(plane.point()).dot(way), plane.height(point)))
            .toList(),
        noise);
  }

  /**
   * A rough chain through the points; empty if they lie flat.
   *
   * @param arrival the normal of the flange that it must end in, if there is one
   */
  Optional<BendChain> chain(Optional<Vec3> arrival) {
    List<ProfilePieces.ProfilePiece> pieces = new ArrayList<>(pieces(onward).pieces());
    Vec2 at = pieces.get(0).start();
    Vec2 end = pieces.get(pieces.size() - 1).end();
    arrival.ifPresent(
        normal ->
            pieces.add(
                new ProfilePieces.ProfilePiece(
                    end, end, Math.atan2(-normal.dot(onward), normal.dot(plane.normal())), 0, 0)));
    RoundBend first =
        new RoundBend(plane.point().plus(onward.times(at.x())), onward, plane.normal(), 0, 0);
    List<RoundBend> bends = new ArrayList<>();
    DoubleList gaps = new DoubleList();
    double flat = 0;
    double heading = 0;
    for (ProfilePieces.ProfilePiece piece : pieces) {
      double kink = Math.IEEEremainder(piece.heading() - heading, 2 * Math.PI);
      RoundBend before = bends.isEmpty() || flat > 0 ? null : bends.get(bends.size() - 1);
      RoundBend own = piece.turn() == 0 ? null : first.resized(piece.radius(), piece.turn());
      if (before != null
          && takesUp(before, kink)
          && (own == null || !takesUp(own, kink) || before.radius() < own.radius())) {
        bends.set(bends.size() - 1, before.withAngle(before.angle() + kink));
      } else if (own != null && takesUp(own, kink)) {
        own = own.withAngle(own.angle() + kink);
      } else if (Math.abs(kink) > SMOOTH) {
        bends.add(first.resized(skin.thickness(), kink));
        gaps.add(flat);
        flat = 0;
      } else {
        heading -= kink;
      }
      heading += kink + piece.turn();
      if (own == null) {
        flat += piece.start().distance(piece.end());
      } else {
        bends.add(own);
        gaps.add(flat);
        flat = 0;
      }
    }
    if (bends.isEmpty()) {
      return Optional.empty();
    }
    double[] widths = gaps.toArray();
    bends.set(0, bends.get(0).moved(new double[] {widths[0], 0, 0, 0}));
    widths[0] = 0;
    return Optional.of(BendChain.linked(bends, widths));
  }

  /** Whether a kink beside a bend is just more of that bend, or the error of its fit. */
  private boolean takesUp(RoundBend bend, double kink) {
    return bend.radius() * Math.abs(kink) < 3 * skin.thickness() + 10 * skin.flatness()
        && (kink * bend.angle() > 0 || Math.abs(kink) < Math.abs(bend.angle()) / 3);
  }
}
