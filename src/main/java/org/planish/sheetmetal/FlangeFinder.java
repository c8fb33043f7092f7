package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.FlatPatches.FlatPatch;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.PartFace;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/**
 * Divides a skin into flanges and bends, from the largest down. A stretch of the scan becomes a
 * bend if one fits between the flanges that it touches. If none does, its largest flat patch
 * becomes a flange, and what is left is looked at again. So the facets of a bend are never taken
 * for flanges.
 */
final class FlangeFinder {
  /** A patch with less than this share of a stretch is a chance flat on something curved. */
  private static final double LEAST_SHARE = 0.02;

  /** A patch that uses up more than this share of its flatness lies on something curved. */
  private static final double MOST_BOW = 0.4;

  private static final int FITTED_POINTS = 300;

  private final Skin skin;
  private final PartFaces faces;
  private final FlatPatches patches;
  private final Map<Flange, List<Vec3>> samples = new HashMap<>();
  private final PriorityQueue<Stretch> stretches =
      new PriorityQueue<>(Comparator.comparingDouble(stretch -> -stretch.area));

  /** Connected triangles that have no face yet. */
  private record Stretch(int[] triangles, double area) {}

  /** A bend, and the triangles that lie on it. */
  private record Claim(BentStrip bend, int[] triangles, double area) {}

  private FlangeFinder(Skin skin) {
    this.skin = skin;
    faces = new PartFaces(skin);
    patches = new FlatPatches(skin);
  }

  /** Empty if the skin has no flange. Triangles that are neither flat nor bent get no face. */
  static Optional<PartFaces> find(Skin skin) {
    FlangeFinder finder = new FlangeFinder(skin);
    finder.queue(IntStream.range(0, skin.mesh().triangleCount()).toArray());
    while (!finder.stretches.isEmpty()) {
      Cancellation.check();
      finder.explain(finder.stretches.remove().triangles);
    }
    if (finder.faces.flanges.isEmpty()) {
      return Optional.empty();
    }
    finder.addCreases();
    List.copyOf(finder.faces.flanges).stream().skip(1).forEach(finder::mergeBendsAt);

    SplitWebs.join(finder.faces);
    return Optional.of(finder.faces);
  }

  private void explain(int[] stretch) {
    Map<PartFace, int[]> contacts = faces.contacts(stretch);
    if (absorb(stretch, contacts.keySet())
        || bend(stretch, contacts)
        || flange(stretch)
        || new ChainFinder(faces).explain(stretch, contacts)
        || (isBetweenTwo(contacts) && narrowFlange(stretch))) {
      queue(stretch);
    }
  }

  private void queue(int[] triangles) {
    for (int[] group :
        skin.groups(IntStream.of(triangles).filter(t -> faces.faceOf[t] == null).toArray())) {
      stretches.add(new Stretch(group, skin.area(group)));
    }
  }

  /** Gives a neighbour what only the noise kept from it, or what a hole parts from its bend. */
  private boolean absorb(int[] stretch, Set<PartFace> neighbours) {
    List<Vec3> points = skin.points(stretch, FITTED_POINTS);
    List<PartFace> takers = new ArrayList<>(neighbours);
    faces.bends.stream()
        .filter(
            bend -> neighbours.contains(bend.from) && (bend.curl || neighbours.contains(bend.to)))
        .forEach(bend -> takers.add(0, bend));
    for (PartFace face : takers) {
      // No scan follows a cone all the way to its tip.
      boolean tip =
          face instanceof BentStrip bend
              && bend.shape instanceof ConicalBend cone
              && points.stream().allMatch(point -> point.distance(cone.tip()) < skin.crumb());
      if (tip
          || points.stream()
              .allMatch(point -> Math.abs(PartFaces.height(face, point)) < 2 * skin.flatness())) {
        faces.assign(stretch, face);
        return true;
      }
    }
    return false;
  }

  private boolean bend(int[] stretch, Map<PartFace, int[]> contacts) {
    List<Flange> beside = faces.flanges.stream().filter(contacts::containsKey).toList();
    double area = skin.area(stretch);
    List<Vec3> points = skin.points(stretch, FITTED_POINTS);
    // A wide curl could pass for a flange beyond a small jog.
    if (beside.size() == 1
        && contacts.size() == 1
        && patches.among(stretch).stream()
            .noneMatch(patch -> patch.area() > 0.7 * area && isFlat(patch))) {
      Flange from = beside.get(0);
      int[] edges = contacts.getOrDefault(from, stretch);
      return take(
          new BendFit(skin, points, List.of())
              .curl(from.plane, FlangePlane.mean(skin.ends(edges)), faces.heading(from, edges))
              .map(shape -> new BentStrip(from, new Flange(shape.ruling(1).plane()), shape))
              .map(
                  bend -> {
                    bend.curl = true;
                    return claim(bend, stretch);
                  })
              .filter(
                  claim ->
                      claim.area > 0.98 * area
                          && Math.abs(claim.bend.shape.angle()) < PartFaces.MOST_ANGLE)
              .filter(
                  claim ->
                      claim.bend.shape.radius(0, 0) * Math.abs(claim.bend.shape.angle())
                          > 2 * skin.thickness()));
    }
    for (int i = 0; i < beside.size(); i++) {
      for (int j = i + 1; j < beside.size(); j++) {
        Flange from = beside.get(i);
        Flange to = beside.get(j);
        int[] leaves = contacts.getOrDefault(from, stretch);
        int[] arrives = contacts.getOrDefault(to, stretch);

        boolean alone = contacts.size() == 2;
        BendFit fit =
            new BendFit(
                skin,
                alone ? points : between(stretch, from, to),
                samples.getOrDefault(to, List.of()));
        Optional<Claim> claim =
            fit.round(from.plane, to.plane, faces.heading(from, leaves))
                .map(shape -> claim(new BentStrip(from, to, shape), stretch));
        double round = claim.map(Claim::area).orElse(0.0);
        if (alone && round < 0.8 * area) {
          Optional<Claim> cone =
              fit.cone(from.plane, to.plane, skin.ends(leaves), skin.ends(arrives))
                  .map(shape -> claim(new BentStrip(from, to, shape), stretch))
                  .filter(found -> found.area > 0.95 * area);
          claim = cone.isPresent() ? cone : claim;
        }
        if (take(claim.filter(found -> found.area > (alone ? 0.6 * area : 0)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Where bends run into each other: the points whose normals lie between those of two flanges. */
  private List<Vec3> between(int[] stretch, Flange from, Flange to) {
    double turn = from.plane.normal().angleTo(to.plane.normal());
    return skin.points(
        IntStream.of(stretch)
            .filter(
                t -> {
                  Vec3 normal = skin.mesh().areaVector(t);
                  double early = normal.angleTo(from.plane.normal());
                  double late = normal.angleTo(to.plane.normal());
                  return early + late < 1.05 * turn && Math.min(early, late) > 0.1 * turn;
                })
            .toArray(),
        FITTED_POINTS);
  }

  private boolean take(Optional<Claim> claim) {
    claim.ifPresent(
        found -> {
          faces.assign(found.triangles, found.bend);
          faces.bends.add(found.bend);
          if (found.bend.curl) {
            faces.flanges.add(found.bend.to);
          }
        });
    return claim.isPresent();
  }

  /** The triangles that lie on a bend, if they lead from its one flange to the other. */
  private Claim claim(BentStrip bend, int[] stretch) {
    IntList claimed = new IntList();
    for (int[] group :
        skin.groups(IntStream.of(stretch).filter(t -> liesOn(bend.shape, t)).toArray())) {
      Set<PartFace> touched = faces.contacts(group).keySet();
      if (touched.contains(bend.from) && (bend.curl || touched.contains(bend.to))) {
        IntStream.of(group).forEach(claimed::add);
      }
    }
    int[] triangles = claimed.toArray();
    double excess = 0;
    for (Vec3 point : skin.points(triangles, FITTED_POINTS)) {
      BendShape.BendStation at = bend.shape.locate(point);
      excess +=
          at.height() * at.height()
              - Math.pow(1.3 * skin.noise(), 2)
              - Math.pow(skin.roundness(radius(bend.shape, at)), 2);
    }
    return new Claim(
        bend,
        triangles,
        excess < 0 && Math.abs(bend.shape.angle()) > PartFaces.LEAST_ANGLE
            ? skin.area(triangles)
            : 0);
  }

  private boolean liesOn(BendShape shape, int triangle) {
    for (int corner = 0; corner < 3; corner++) {
      BendShape.BendStation at = shape.locate(skin.mesh().corner(triangle, corner));
      if (!(Math.abs(at.height()) < skin.flatness() + 2 * skin.roundness(radius(shape, at)))) {
        return false;
      }
    }
    // A facet of 45 degrees sags by this share of the radius. A coarse scan cuts tight bends
    // shorter.
    BendShape.BendStation middle = shape.locate(skin.mesh().centre(triangle));
    return Math.abs(middle.share() - 0.5) < 0.6
        && Math.abs(middle.height())
            < skin.flatness() + Math.max(0.07 * radius(shape, middle), skin.thickness() / 2);
  }

  private static double radius(BendShape shape, BendShape.BendStation at) {
    return shape.radius(Math.max(0, Math.min(1, at.share())), at.along());
  }

  private boolean flange(int[] stretch) {
    double least = LEAST_SHARE * skin.area(stretch);
    Optional<FlatPatch> patch =
        patches.among(stretch).stream()
            .takeWhile(found -> found.area() > least)
            .filter(patches::mayBeFlange)
            // What its neighbours left of a patch may be flat only because it is narrow.
            .map(found -> patches.regrown(found, t -> faces.faceOf[t] == null))
            .filter(this::isFlat)
            .findFirst();
    patch.ifPresent(this::promote);
    return patch.isPresent();
  }

  private boolean isFlat(FlatPatch patch) {
    return patches.bow(patch) < MOST_BOW && !PatchCurve.isCurved(skin, patch);
  }

  private static boolean isBetweenTwo(Map<PartFace, int[]> contacts) {
    return contacts.size() == 2 && contacts.keySet().stream().allMatch(Flange.class::isInstance);
  }

  /**
   * The patch of a narrow flange is bowed by what it has taken in of the bends on both its sides.
   */
  private boolean narrowFlange(int[] stretch) {
    Optional<FlatPatch> patch =
        patches.among(stretch).stream()
            .findFirst()
            .filter(found -> found.area() > 10 * LEAST_SHARE * skin.area(stretch) && isFlat(found));
    patch.ifPresent(found -> promote(patches.regrown(found, t -> faces.faceOf[t] == null)));
    return patch.isPresent();
  }

  private void promote(FlatPatch patch) {
    Flange flange = new Flange(patch.plane());
    faces.flanges.add(flange);
    faces.assign(patch.triangles(), flange);
    samples.put(flange, skin.points(patch.triangles(), FITTED_POINTS));
  }

  /** Joins the flanges that touch along the line in which their planes meet. */
  private void addCreases() {
    for (Flange from : faces.flanges) {
      faces
          .contacts(faces.triangles(from))
          .forEach(
              (face, edges) -> {
                if (face instanceof Flange to
                    && faces.bends.stream()
                        .noneMatch(bend -> bend.touches(from) && bend.touches(to))) {
                  crease(from, to, edges).ifPresent(faces.bends::add);
                }
              });
    }
  }

  private Optional<BentStrip> crease(Flange from, Flange to, int[] edges) {
    Vec3 onward = from.plane.along(to.plane.normal());
    double heading = onward.dot(faces.heading(from, edges));
    double turn = from.plane.normal().angleTo(to.plane.normal());
    if (turn < PartFaces.LEAST_ANGLE
        || turn > Math.PI - PartFaces.LEAST_ANGLE
        || Math.abs(heading) < skin.thickness()) {
      return Optional.empty();
    }
    Vec3 corner = from.plane.meeting(to.plane, FlangePlane.mean(skin.ends(edges)));
    double sign = Math.signum(heading);
    return Optional.of(
        new BentStrip(
            from,
            to,
            RoundBend.inCorner(
                corner, onward.times(sign), from.plane.normal(), RoundBend.SHARP, -sign * turn)));
  }

  /** A chance flat in a bend may have been taken before the flange beyond it was known. */
  private void mergeBendsAt(Flange flange) {
    List<BentStrip> pair = faces.bends.stream().filter(bend -> bend.touches(flange)).toList();
    if (pair.size() != 2
        || pair.get(0).shape.angle() * pair.get(1).shape.angle() < 0
        || pair.stream().anyMatch(bend -> bend.curl)) {
      return;
    }
    List<Flange> ends =
        pair.stream().map(bend -> bend.from == flange ? bend.to : bend.from).toList();
    int[] stretch =
        Stream.of(flange, pair.get(0), pair.get(1))
            .map(faces::triangles)
            .flatMapToInt(IntStream::of)
            .toArray();
    int[] leaves = faces.contacts(stretch).get(ends.get(0));
    if (leaves != null) {
      new BendFit(
              skin,
              skin.points(stretch, FITTED_POINTS),
              samples.getOrDefault(ends.get(1), List.of()))
          .round(ends.get(0).plane, ends.get(1).plane, faces.heading(ends.get(0), leaves))
          .map(shape -> claim(new BentStrip(ends.get(0), ends.get(1), shape), stretch))
          .filter(claim -> claim.area > 0.9 * skin.area(stretch))
          .ifPresent(
              claim -> {
                faces.dissolve(flange);
                faces.assign(stretch, claim.bend);
                faces.bends.add(claim.bend);
              });
    }
  }
}
