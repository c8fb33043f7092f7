package org.planish.sheetmetal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FreeFace;
import org.planish.sheetmetal.PartFaces.PartFace;

/**
 * Divides a part that has more than flanges and bends. A flange that runs smoothly into something
 * curved is a landing of that free-form face: it is exact from its bends to half way there. Where a
 * bend leads straight into the curve, the landing has no width.
 */
final class FreeFaces {
  private final PartFaces faces;
  private final Skin skin;

  private FreeFaces(PartFaces faces) {
    this.faces = faces;
    skin = faces.skin;
  }

  /**
   * Gives every triangle a face. False if no plain bend is left, or if the faces do not hang
   * together.
   */
  static boolean mark(PartFaces faces) {
    FreeFaces free = new FreeFaces(faces);
    List.copyOf(faces.flanges).stream()
        .filter(flange -> ChanceFlats.isCrumb(faces, flange))
        .forEach(faces::dissolve);
    do {
      free.addLips();
    } while (free.dropCurved());
    List.copyOf(faces.flanges).stream()
        .filter(flange -> faces.bends.stream().noneMatch(bend -> bend.touches(flange)))
        .forEach(faces::dissolve);
    if (faces.bends.stream().noneMatch(bend -> faces.isTight(bend.shape))) {
      return false;
    }
    faces.flanges.sort(
        Comparator.comparingDouble(flange -> -faces.skin.area(faces.triangles(flange))));
    free.markFaces();
    return faces.reached().size() == faces.flanges.size()
        && Stream.of(faces.faceOf)
            .distinct()
            .allMatch(
                face -> face instanceof FreeFace ? faces.freeFaces().contains(face) : face != null);
  }

  /** What has no face yet, and is more than a crumb or something pressed into one face. */
  private List<int[]> curved() {
    return skin.groups(faces.triangles(null)).stream()
        .filter(
            group ->
                skin.area(group) > FormedAreas.MOST_FORMED * skin.mesh().area()
                    || !FormedAreas.mark(faces.copy(), group))
        .toList();
  }

  private void addLips() {
    for (int[] group : curved()) {
      faces
          .contacts(group)
          .forEach(
              (face, contact) -> {
                if (face instanceof Flange flange && isFlat(flange)) {
                  new ChainFinder(faces)
                      .lip(
                          IntStream.of(group).filter(t -> faces.faceOf[t] == null).toArray(),
                          flange,
                          contact);
                }
              });
    }
  }

  /**
   * Gives the curves those flats and wide bends beside them that are only more of the same. Says
   * whether there were any.
   */
  private boolean dropCurved() {
    int before = faces.bends.size() + faces.flanges.size();
    for (Flange flange : open(curved())) {
      for (BentStrip bend : List.copyOf(faces.bends)) {
        if (bend.touches(flange) && !faces.isTight(bend.shape)) {
          faces.assign(faces.triangles(bend), null);
          faces.bends.remove(bend);
        }
      }
      if (!isFlat(flange) || faces.bends.stream().noneMatch(bend -> bend.touches(flange))) {
        faces.dissolve(flange);
      }
    }
    return faces.bends.size() + faces.flanges.size() < before;
  }

  private List<Flange> open(List<int[]> curved) {
    Set<PartFace> touched =
        curved.stream()
            .flatMap(group -> faces.contacts(group).keySet().stream())
            .collect(Collectors.toSet());
    return faces.flanges.stream().filter(touched::contains).toList();
  }

  /** Whether the half of a flange that lies by its bends is in one plane with the other half. */
  private boolean isFlat(Flange flange) {
    int[] far = farHalf(flange);
    Set<Integer> inFar = IntStream.of(far).boxed().collect(Collectors.toSet());
    int[] near = IntStream.of(faces.triangles(flange)).filter(t -> !inFar.contains(t)).toArray();
    return far.length == 0
        || (near.length > 0
            && normal(near, flange).angleTo(normal(far, flange)) < 2 * PartFaces.LEAST_ANGLE);
  }

  private Vec3 normal(int[] triangles, Flange flange) {
    return FlangePlane.through(skin.points(triangles, 500), flange.plane.normal()).normal();
  }

  /**
   * The triangles that lie nearer to a curve than to any bend. Noise hides where the curve begins.
   */
  private int[] farHalf(Flange flange) {
    int[] inner = IntStream.of(faces.rim(flange)).filter(edge -> skin.across(edge) >= 0).toArray();
    IntPredicate curves =
        edge -> faces.across(edge) == null || faces.across(edge) instanceof FreeFace;
    double[] curve = starts(IntStream.of(inner).filter(curves));
    double[] bends =
        starts(
            IntStream.of(inner)
                .filter(
                    edge ->
                        faces.across(edge) instanceof BentStrip
                            || faces.across(edge) instanceof Flange));
    if (skin.noise() <= Skin.FINEST || curve.length == 0 || bends.length == 0) {
      return new int[0];
    }
    ToDoubleFunction<Vec3> fromCurve = distanceFrom(curve);
    ToDoubleFunction<Vec3> fromBends = distanceFrom(bends);
    return IntStream.of(faces.triangles(flange))
        .filter(
            t ->
                fromCurve.applyAsDouble(skin.mesh().centre(t))
                    < fromBends.applyAsDouble(skin.mesh().centre(t)))
        .toArray();
  }

  private double[] starts(IntStream edges) {
    return edges
        .mapToObj(skin::start)
        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
        .toArray();
  }

  private static ToDoubleFunction<Vec3> distanceFrom(double[] points) {
    KdTree tree = KdTree.of(points);
    return point -> point.distance(Vec3.at(points, tree.nearest(point)));
  }

  private void markFaces() {
    List<int[]> curved = curved();
    List<Flange> landings = open(curved);
    BitSet free = new BitSet();
    curved.forEach(group -> IntStream.of(group).forEach(free::set));
    skin.groups(IntStream.of(faces.triangles(null)).filter(t -> !free.get(t)).toArray())
        .forEach(group -> FormedAreas.mark(faces, group));
    landings.forEach(landing -> IntStream.of(faces.triangles(landing)).forEach(free::set));
    for (int[] group : skin.groups(free.stream().toArray())) {
      FreeFace face = new FreeFace();
      for (int triangle : group) {
        if (faces.faceOf[triangle] instanceof Flange landing) {
          landing.free = face;
        } else {
          faces.faceOf[triangle] = face;
        }
      }
      for (PartFace beside : faces.contacts(faces.triangles(face)).keySet()) {
        if (beside instanceof BentStrip lip && lip.to.link && faces.triangles(lip.to).length == 0) {
          lip.to.free = face;
        }
      }
    }
    landings.forEach(landing -> faces.assign(farHalf(landing), landing.free));
  }
}
