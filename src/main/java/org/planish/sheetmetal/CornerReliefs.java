package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;

/**
 * Cuts away the metal that two bends would both have to bend: in a closed corner, and where creases
 * meet that are to get a radius.
 */
final class CornerReliefs {
  /** A relief reaches so many thicknesses past the bends. */
  private static final double MARGIN = 0.25;

  /** Bends whose directions have a cosine above this do not cross. */
  private static final double PARALLEL = 0.95;

  private CornerReliefs() {}

  /** Returns what was cut away, a mesh for each pair of bends. */
  static List<Mesh> cut(PartFaces faces, BendAllowance allowance) {
    List<Mesh> removed = new ArrayList<>();
    for (int i = 0; i < faces.bends.size(); i++) {
      for (BentStrip other : faces.bends.subList(i + 1, faces.bends.size())) {
        BentStrip one = faces.bends.get(i);
        if (mayCollide(faces, one, other)) {
          List<FlangePlane> box =
              Stream.of(one, other)
                  .flatMap(bend -> bounds(faces, bend, allowance).stream())
                  .toList();
          if (reaches(faces, one, box) && reaches(faces, other, box)) {
            removed.add(remove(faces, box));
          }
        }
      }
    }
    return removed;
  }

  /** The planes across a bend's two flanges, a margin from it, with their normals towards it. */
  static List<FlangePlane> bounds(PartFaces faces, BentStrip bend, BendAllowance allowance) {
    BendShape shape = bend.shape;
    if (shape instanceof RoundBend round && faces.isSharp(bend)) {
      shape =
          round.withRadius(
              allowance.options().material().radiusAlongGrain()
                  + allowance.overInside(round.angle()));
    }
    double margin = MARGIN * faces.skin.thickness() + faces.skin.flatness();
    return Stream.of(shape, shape.reversed())
        .map(end -> end.ruling(0))
        .map(
            ruling ->
                new FlangePlane(
                    ruling.point().minus(ruling.onward().times(margin)), ruling.onward()))
        .toList();
  }

  private static boolean mayCollide(PartFaces faces, BentStrip one, BentStrip other) {
    if (!(one.shape instanceof RoundBend
            && other.shape instanceof RoundBend
            && (one.touches(other.from) || one.touches(other.to)))
        || Math.abs(one.shape.ruling(0).direction().dot(other.shape.ruling(0).direction()))
            > PARALLEL) {
      return false;
    }
    Flange first = other.touches(one.from) ? one.to : one.from;
    Flange second = one.touches(other.from) ? other.to : other.from;
    return faces.isSharp(one)
        || faces.isSharp(other)
        || faces.bends.stream().anyMatch(third -> third.touches(first) && third.touches(second));
  }

  private static boolean reaches(PartFaces faces, BentStrip bend, List<FlangePlane> box) {
    return IntStream.of(faces.core(bend))
        .mapToObj(faces.skin::start)
        .anyMatch(
            point -> box.stream().allMatch(side -> side.height(point) > -faces.skin.thickness()));
  }

  private static Mesh remove(PartFaces faces, List<FlangePlane> box) {
    double snap = Skin.FINEST;
    for (FlangePlane side : box) {
      Mesh mesh = faces.skin.mesh();
      IntPredicate near =
          t ->
              box.stream()
                  .allMatch(
                      other ->
                          IntStream.range(0, 3)
                              .anyMatch(k -> other.height(mesh.corner(t, k)) > snap));
      EdgeSplits splits = EdgeSplits.of(mesh, near, side::height, snap);
      faces.replace(splits.mesh(), splits.origins());
    }
    Mesh mesh = faces.skin.mesh();
    int[] kept =
        IntStream.range(0, mesh.triangleCount())
            .filter(t -> box.stream().anyMatch(side -> side.height(mesh.centre(t)) < 0))
            .toArray();
    faces.replace(mesh.part(kept), kept);
    return mesh.part(
        IntStream.range(0, mesh.triangleCount())
            .filter(t -> Arrays.binarySearch(kept, t) < 0)
            .toArray());
  }
}
