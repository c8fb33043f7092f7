package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.BendShape.BendStation;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.sheetmetal.PartFaces.FreeFace;
import org.planish.sheetmetal.PartFaces.PartFace;
import org.planish.support.IntList;
import org.planish.support.Words;

/**
 * Fits a tree of flanges and bends to all their vertices. A flange's patch runs some way into its
 * bends, so each vertex is first given to the face that it lies on by the last fit.
 */
final class PartFit {
  private static final int ROUNDS = 2;
  private static final int FITTED_POINTS = 1500;

  private final PartFaces faces;
  private final Skin skin;
  private final PartFace[] owner;
  private final List<List<BentStrip>> chains;
  private final double[] cloud;

  /** The vertex nearest to each point of the cloud; negative for a point of another part. */
  private final int[] nearest;

  private final Map<PartFace, List<Vec3>> points = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Takes measured points as well, if there are any that say more than a noisy mesh. */
  PartFit(PartFaces faces, double[] measured) {
    this.faces = faces;
    skin = faces.skin;
    cloud = skin.noise() > Skin.FINEST ? measured : new double[0];
    nearest = new int[cloud.length / 3];
    if (hasCloud()) {
      KdTree tree = KdTree.of(skin.mesh().points());
      double reach =
          2 * (skin.thickness() + Math.sqrt(skin.mesh().area() / skin.mesh().vertexCount()));
      Arrays.parallelSetAll(
          nearest,
          i -> tree.nearestWithin(cloud[3 * i], cloud[3 * i + 1], cloud[3 * i + 2], reach));
    }
    owner = new PartFace[skin.mesh().vertexCount()];
    chains = faces.chains();
    // The patches of two flanges meet over a bend that is tight enough, so noise may make a crease
    // of it.
    boolean noisy = skin.noise() > Skin.FINEST;
    faces.bends.stream()
        .filter(bend -> noisy && isCrease(bend))
        .forEach(bend -> bend.shape = ((RoundBend) bend.shape).withRadius(skin.thickness()));
    for (int round = 0; round < ROUNDS; round++) {
      share();
      for (Flange flange : faces.flanges) {
        if (faces.bends.stream().noneMatch(bend -> bend.to == flange)
            && !pointsOf(flange).isEmpty()) {
          flange.plane = FlangePlane.through(pointsOf(flange), flange.plane.normal());
        }
      }
      chains.forEach(chain -> fit(chain, bend -> !noisy && isCrease(bend), bend -> false));
    }
    share();
  }

  /** The flange or bend that a vertex lies on. */
  PartFace owner(int vertex) {
    return owner[vertex];
  }

  boolean hasCloud() {
    return cloud.length > 0;
  }

  /** The cloud's points, by the face that each lies nearest to. */
  Map<PartFace, List<Vec3>> cloud() {
    Map<PartFace, List<Vec3>> byFace = new LinkedHashMap<>();
    for (int i = 0; i < nearest.length; i++) {
      if (nearest[i] >= 0) {
        byFace.computeIfAbsent(owner[nearest[i]], face -> new ArrayList<>()).add(Vec3.at(cloud, i));
      }
    }
    return byFace;
  }

  /** Whole sentences on what was not left as measured. */
  List<String> notes() {
    return notes;
  }

  /** Gives creases the least radius, and rounds angles and radii if the shop asks for that. */
  void round(BendAllowance allowance) {
    SheetMetalOptions options = allowance.options();
    double least = options.material().radiusAlongGrain();
    int creases = 0;
    for (BentStrip bend : faces.bends) {
      if (bend.shape instanceof RoundBend measured) {
        double over = allowance.overInside(measured.angle());
        double inside = measured.radius() - over;
        double radius = Math.max(inside, 0);
        boolean sharp = faces.isSharp(bend) && inside < least + Skin.FINEST;
        if (sharp
            || (inside < least && measured.withRadius(least - inside).cornerGap() < skin.noise())) {
          radius = least;
          creases += sharp ? 1 : 0;
        }
        double angle = rounded(measured.angle(), options.angleStep());
        radius = rounded(radius, options.radiusStep());
        noteRounding(bend, options, measured, angle, sharp ? radius : inside, radius);
        RoundBend shape =
            sharp
                ? measured.withRadius(Math.max(RoundBend.SHARP, radius + over)).withAngle(angle)
                : measured.moved(
                    new double[] {
                      0, 0, radius + over - measured.radius(), angle - measured.angle()
                    });
        bend.shape = shape;
        if (sharp && shape.cornerGap() > 2 * skin.noise()) {
          // The corner of the crease lies off the bend, and must not draw it outwards.
          points.put(bend, List.of());
        }
      }
    }
    for (List<BentStrip> chain : chains) {
      fit(chain, bend -> true, bend -> chain.size() == 1 || options.angleStep() > 0);
    }
    ConePairs.part(faces).forEach(bend -> fit(bend, ConicalBend.ALL_BUT_WEIGHT));
    if (creases > 0) {
      notes.add(
          "The scan shows no radius in "
              + Words.count(creases, "bend")
              + ", so the material's least inside radius of "
              + Words.length(least)
              + " was taken. Give your tool's with --min-radius.");
    }
    share();
  }

  private void noteRounding(
      BentStrip bend,
      SheetMetalOptions options,
      RoundBend measured,
      double angle,
      double from,
      double to) {
    List<String> moves = new ArrayList<>();
    if (Math.abs(angle - measured.angle()) > Math.toRadians(0.005)) {
      moves.add(
          String.format(
              Locale.ROOT,
              "from %.2f to %.2f degrees",
              Math.toDegrees(Math.abs(measured.angle())),
              Math.toDegrees(Math.abs(angle))));
    }
    if (options.radiusStep() > 0 && Math.abs(to - from) > 0.005) {
      moves.add(String.format(Locale.ROOT, "from an inside radius of %.2f to %.2f mm", from, to));
    }
    if (!moves.isEmpty()) {
      Vec3 place = pointsOf(bend).isEmpty() ? measured.origin() : FlangePlane.mean(pointsOf(bend));
      notes.add(
          "The bend "
              + options.place().apply(place)
              + " was rounded "
              + String.join(", and ", moves)
              + ".");
    }
  }

  private static boolean isCrease(BentStrip bend) {
    return bend.shape instanceof RoundBend round && round.radius() <= RoundBend.SHARP;
  }

  /** The nearest multiple other than zero. */
  private static double rounded(double value, double step) {
    return step == 0 || value == 0
        ? value
        : Math.copySign(step * Math.max(1, Math.rint(Math.abs(value) / step)), value);
  }

  /**
   * Fits a chain, in which round bends may keep their radius or their angle. One that leads to no
   * flat always keeps its angle.
   */
  private void fit(
      List<BentStrip> chain, Predicate<BentStrip> keepsRadius, Predicate<BentStrip> keepsAngle) {
    BentStrip first = chain.get(0);
    BentStrip last = chain.get(chain.size() - 1);
    boolean alone = chain.size() == 1;
    Set<Integer> held = new HashSet<>();
    for (int i = 0; i < chain.size() && first.shape instanceof RoundBend; i++) {
      BentStrip bend = chain.get(i);
      if (keepsRadius.test(bend)) {
        held.add(alone ? RoundBend.RADIUS : BendChain.radiusOf(i));
      }
      if (keepsAngle.test(bend) || (bend == last && (bend.curl || pointsOf(bend.to).isEmpty()))) {
        held.add(alone ? RoundBend.ANGLE : BendChain.angleOf(i));
      }
    }
    List<Vec3> own =
        chain.stream()
            .flatMap(
                bend ->
                    Stream.concat(
                        pointsOf(bend).stream(),
                        bend == last ? Stream.of() : pointsOf(bend.to).stream()))
            .toList();
    if (alone || own.isEmpty()) {
      chain.forEach(bend -> fit(bend, alone ? held : Set.of(RoundBend.RADIUS, RoundBend.ANGLE)));
      return;
    }
    first.shape = first.shape.leaving(first.from.plane);
    List<Vec3> some =
        IntStream.of(Skin.some(IntStream.range(0, own.size()).toArray(), FITTED_POINTS))
            .mapToObj(own::get)
            .toList();
    BendChain fitted =
        BendChain.of(
                chain.stream().map(bend -> (RoundBend) bend.shape).toList(), FlangePlane.mean(own))
            .fitted(some, pointsOf(last.to), held, 2 * skin.flatness());
    for (int i = 0; i < chain.size(); i++) {
      chain.get(i).reshape(fitted.bends().get(i));
    }
  }

  private void fit(BentStrip bend, Set<Integer> held) {
    bend.reshape(
        new BendFit(skin, pointsOf(bend), pointsOf(bend.to))
            .refined(bend.shape.leaving(bend.from.plane), held));
  }

  private List<Vec3> pointsOf(PartFace face) {
    return points.getOrDefault(face, List.of());
  }

  private void share() {
    int[] corners = skin.mesh().triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      PartFace face = Objects.requireNonNull(faces.faceOf[corner / 3]);
      owner[corners[corner]] = face instanceof FormedArea formed ? formed.host : face;
    }
    Map<BentStrip, int[]> cores = new LinkedHashMap<>();
    faces.bends.forEach(bend -> cores.put(bend, faces.core(bend)));
    cores.forEach(
        (bend, edges) -> IntStream.of(edges).forEach(edge -> owner[corners[edge]] = bend));
    cores.forEach(this::spread);
    BitSet formed = new BitSet();
    IntStream.range(0, corners.length)
        .filter(corner -> faces.faceOf[corner / 3] instanceof FormedArea)
        .forEach(corner -> formed.set(corners[corner]));
    for (BentStrip bend : faces.bends) {
      points.put(
          bend,
          some(
              IntStream.range(0, owner.length)
                  .filter(vertex -> owner[vertex] == bend && !formed.get(vertex))));
    }
    for (Flange flange : faces.flanges) {
      BitSet used = new BitSet();
      Skin.edges(faces.triangles(flange)).forEach(corner -> used.set(corners[corner]));
      List<Vec3> flat = some(used.stream().filter(vertex -> isFlat(vertex, flange)));
      points.put(flange, flat.size() < 3 ? some(used.stream()) : flat);
    }
    cloud()
        .forEach(
            (face, all) -> {
              List<Vec3> near =
                  IntStream.of(
                          Skin.some(IntStream.range(0, all.size()).toArray(), 2 * FITTED_POINTS))
                      .mapToObj(all::get)
                      .filter(
                          point ->
                              !(face instanceof FreeFace)
                                  && Math.abs(PartFaces.height(face, point))
                                      < 1.5 * skin.flatness())
                      .toList();
              points.put(face, near.size() < 10 ? pointsOf(face) : near);
            });
  }

  private List<Vec3> some(IntStream vertices) {
    return IntStream.of(Skin.some(vertices.toArray(), FITTED_POINTS))
        .mapToObj(skin.mesh()::vertex)
        .toList();
  }

  /** Whether a vertex is on a flange, if only on the line where a bend leaves it. */
  private boolean isFlat(int vertex, Flange flange) {
    if (!(owner[vertex] instanceof BentStrip bend)) {
      return true;
    }
    Vec3 point = skin.mesh().vertex(vertex);
    BendStation at = bend.shape.locate(point);
    double end = bend.from == flange ? 0 : 1;
    return Math.abs(
            at.height()
                - point.minus(bend.shape.ruling(end).point()).dot(bend.shape.ruling(end).normal()))
        < 0.1 * Math.max(skin.noise(), Skin.FINEST);
  }

  /** Gives a bend the vertices of its flanges that lie past its lines, as far as they lie on it. */
  private void spread(BentStrip bend, int[] core) {
    int[] corners = skin.mesh().triangles();
    double slack = skin.flatness() / 2;
    BitSet seen = new BitSet();
    IntList queue = new IntList();
    IntStream.of(core).forEach(edge -> queue.add(edge / 3));
    for (int head = 0; head < queue.size(); head++) {
      int triangle = queue.get(head);
      if (triangle < 0 || seen.get(triangle)) {
        continue;
      }
      seen.set(triangle);
      boolean touched = false;
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        if (owner[corners[corner]] instanceof Flange flange && bend.touches(flange)) {
          BendStation at = bend.shape.locate(skin.start(corner));
          boolean past = flange == bend.from ? at.share() > 0 : at.share() < 1;
          if (past
              && Math.abs(at.height())
                  < Math.abs(flange.plane.height(skin.start(corner))) + slack) {
            owner[corners[corner]] = bend;
          }
        }
        touched |= owner[corners[corner]] == bend;
      }
      for (int edge = 3 * triangle; touched && edge < 3 * triangle + 3; edge++) {
        queue.add(skin.across(edge));
      }
    }
  }
}
