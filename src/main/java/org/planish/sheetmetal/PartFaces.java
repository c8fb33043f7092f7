package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * A skin's flanges and bends, and the one that each triangle belongs to. The stages that find, cut
 * and fit a part work on it in turn.
 */
final class PartFaces {
  /** Flanges that differ by less than this are one. */
  static final double LEAST_ANGLE = Math.toRadians(0.5);

  /** No bend turns further than this. A fit that does has wound itself round a flaw. */
  static final double MOST_ANGLE = Math.toRadians(300);

  /** A bend whose radius is above so many thicknesses is rolled, or made in several strokes. */
  static final double WIDEST_PUNCH = 30;

  /** A flange, a bend, a formed area or a free-form face. */
  abstract static sealed class PartFace permits Flange, BentStrip, FormedArea, FreeFace {}

  /** A face that is neither flat nor simply bent, and so is shaped by the sewing solve. */
  static final class FreeFace extends PartFace {}

  /** Something pressed into a flange or a bend, which the blank leaves flat. */
  static final class FormedArea extends PartFace {
    final PartFace host;

    FormedArea(PartFace host) {
      this.host = host;
    }
  }

  /** A flat face. That which ends a curl has no triangles. */
  static final class Flange extends PartFace {
    FlangePlane plane;

    /**
     * Whether its plane is known only from a chain of bends, as it has too little width to show
     * one.
     */
    boolean link;

    /** The free-form face that it runs smoothly into, which makes it a landing of that face. */
    @Nullable FreeFace free;

    Flange(FlangePlane plane) {
      this.plane = plane;
    }
  }

  /** A bend between two flanges. */
  static final class BentStrip extends PartFace {
    Flange from;
    Flange to;
    BendShape shape;

    /** Whether it runs to the edge of the sheet. */
    boolean curl;

    BentStrip(Flange from, Flange to, BendShape shape) {
      this.from = from;
      this.to = to;
      this.shape = shape;
    }

    boolean touches(@Nullable PartFace face) {
      return from == face || to == face;
    }

    /** Takes another shape, and with it the plane of the flange that it leads to. */
    void reshape(BendShape other) {
      shape = other;
      to.plane = other.ruling(1).plane();
    }

    void reverse() {
      Flange first = from;
      from = to;
      to = first;
      shape = shape.reversed();
    }
  }

  Skin skin;

  /** Null for a triangle that is neither flat nor simply bent. */
  @Nullable PartFace[] faceOf;

  /** The first is the one that the others hang on. */
  final List<Flange> flanges = new ArrayList<>();

  final List<BentStrip> bends = new ArrayList<>();

  PartFaces(Skin skin) {
    this.skin = skin;
    faceOf = new PartFace[skin.mesh().triangleCount()];
  }

  /** Another division of the same skin, which shares the faces. */
  PartFaces copy() {
    PartFaces copy = new PartFaces(skin);
    copy.faceOf = faceOf.clone();
    copy.flanges.addAll(flanges);
    copy.bends.addAll(bends);
    return copy;
  }

  /** A flange, and after it the other landings of its free-form face. */
  List<Flange> withLandings(Flange flange) {
    return Stream.concat(
            Stream.of(flange),
            flanges.stream()
                .filter(
                    other -> other != flange && other.free != null && other.free == flange.free))
        .toList();
  }

  List<FreeFace> freeFaces() {
    return flanges.stream().map(flange -> flange.free).filter(Objects::nonNull).distinct().toList();
  }

  /** The half-edges of a flange's triangles at which it ends. */
  int[] rim(Flange flange) {
    return Skin.edges(triangles(flange)).filter(edge -> across(edge) != flange).toArray();
  }

  int[] triangles(@Nullable PartFace face) {
    return IntStream.range(0, faceOf.length).filter(t -> faceOf[t] == face).toArray();
  }

  /** Takes another mesh, whose triangles keep the faces of those that they came from. */
  void replace(Mesh mesh, int[] origins) {
    @Nullable PartFace[] kept = new PartFace[origins.length];
    for (int triangle = 0; triangle < origins.length; triangle++) {
      kept[triangle] = faceOf[origins[triangle]];
    }
    skin = skin.on(mesh);
    faceOf = kept;
  }

  void assign(int[] triangles, @Nullable PartFace face) {
    IntStream.of(triangles).forEach(t -> faceOf[t] = face);
  }

  /** The face across a half-edge; null at the border too. */
  @Nullable PartFace across(int halfEdge) {
    return skin.across(halfEdge) < 0 ? null : faceOf[skin.across(halfEdge)];
  }

  /** The half-edges of some triangles that each other face lies across. */
  Map<PartFace, int[]> contacts(int[] triangles) {
    Map<PartFace, IntList> found = new LinkedHashMap<>();
    Skin.edges(triangles)
        .forEach(
            edge -> {
              PartFace other = across(edge);
              if (other != null && other != faceOf[edge / 3]) {
                found.computeIfAbsent(other, face -> new IntList()).add(edge);
              }
            });
    Map<PartFace, int[]> contacts = new LinkedHashMap<>();
    found.forEach((face, edges) -> contacts.put(face, edges.toArray()));
    return contacts;
  }

  /** The half-edges of a bend's triangles, and those on which its two flanges meet. */
  int[] core(BentStrip bend) {
    int[] own = ownCore(bend);
    // A tight bend of a chain may fall between two rows of vertices. It then lies by its
    // neighbours.
    return own.length > 0
        ? own
        : Stream.of(bend.from, bend.to)
            .filter(flange -> flange.link)
            .flatMap(link -> bends.stream().filter(other -> other.touches(link)))
            .flatMapToInt(other -> IntStream.of(ownCore(other)))
            .toArray();
  }

  private int[] ownCore(BentStrip bend) {
    return IntStream.range(0, 3 * faceOf.length)
        .filter(
            edge ->
                faceOf[edge / 3] == bend
                    || (bend.touches(faceOf[edge / 3])
                        && across(edge) != faceOf[edge / 3]
                        && bend.touches(across(edge))))
        .toArray();
  }

  /** How far a point lies over a flange or a bend. */
  static double height(PartFace face, Vec3 point) {
    return face instanceof Flange flange
        ? flange.plane.height(point)
        : ((BentStrip) face).shape.locate(point).height();
  }

  /**
   * The way out of a flange over half-edges that lie on either side of its rim; as long as they.
   */
  Vec3 heading(Flange flange, int[] edges) {
    Vec3 sum = Vec3.ZERO;
    for (int edge : edges) {
      sum = sum.plus(skin.step(edge).times(faceOf[edge / 3] == flange ? 1 : -1));
    }
    return sum.cross(flange.plane.normal());
  }

  /** Whether a bend is plainly one stroke of a press brake. */
  boolean isTight(BendShape shape) {
    return shape instanceof RoundBend round
        && round.radius() < WIDEST_PUNCH * skin.thickness()
        && Math.abs(round.angle()) > 10 * LEAST_ANGLE;
  }

  /**
   * All bends, which must lead away from the first flange and be in that order, in chains of one or
   * more.
   */
  List<List<BentStrip>> chains() {
    List<List<BentStrip>> chains = new ArrayList<>();
    for (BentStrip bend : bends) {
      chains.stream()
          .filter(chain -> follows(chain.get(chain.size() - 1), bend))
          .findFirst()
          .ifPresentOrElse(
              chain -> chain.add(bend), () -> chains.add(new ArrayList<>(List.of(bend))));
    }
    return chains;
  }

  /**
   * Whether two round bends are parallel, with no more between them than a flat that is too narrow
   * to show its plane well.
   */
  private boolean follows(BentStrip one, BentStrip next) {
    Flange between = one.to;
    if (next.from != between
        || between.free != null
        || bends.stream().filter(bend -> bend.touches(between)).count() > 2
        || !(one.shape instanceof RoundBend early && next.shape instanceof RoundBend late)) {
      return false;
    }
    if (between.link) {
      return true;
    }
    List<Vec3> points = skin.points(triangles(between), 100);
    DoubleSummaryStatistics gaps =
        points.stream().mapToDouble(point -> BendChain.gap(early, late, point)).summaryStatistics();
    return !points.isEmpty()
        && early.ruling(1).onward().dot(late.onward()) > 0.99
        && gaps.getMax() < 60 * skin.flatness()
        && gaps.getMax() - gaps.getMin() < 4 * skin.flatness();
  }

  /** Whether a bend is a crease, as far as the scan can tell. */
  boolean isSharp(BentStrip bend) {
    return !bend.curl
        && bend.shape instanceof RoundBend round
        && round.cornerGap() < Math.max(skin.noise(), Skin.FINEST / 2);
  }

  /** The flanges that bends lead to from the first, the nearest first. */
  List<Flange> reached() {
    List<Flange> reached = new ArrayList<>(withLandings(flanges.get(0)));
    for (int head = 0; head < reached.size(); head++) {
      for (BentStrip bend : bends) {
        Flange other = bend.from == reached.get(head) ? bend.to : bend.from;
        if (bend.touches(reached.get(head)) && !reached.contains(other)) {
          reached.addAll(withLandings(other));
        }
      }
    }
    return reached;
  }

  /** Takes a flange and its bends away, and leaves their triangles without a face. */
  void dissolve(Flange flange) {
    bends.stream()
        .filter(bend -> bend.touches(flange))
        .forEach(bend -> assign(triangles(bend), null));
    bends.removeIf(bend -> bend.touches(flange));
    assign(triangles(flange), null);
    flanges.remove(flange);
  }
}
