package org.planish.sheetmetal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;

/**
 * Keeps two cones from overlapping where the flange between them ends in a point, as on a
 * square-to-round duct. A scan shows only roughly where a wide cone leaves its plane, so their
 * first rulings can be turned apart at no cost to the fit.
 */
final class ConePairs {

  private ConePairs() {}

  /** Returns the cones that were changed. Their planes stay as they were. */
  static Set<BentStrip> part(PartFaces faces) {
    Set<BentStrip> changed = new LinkedHashSet<>();
    for (Flange flange : faces.flanges) {
      List<BentStrip> cones =
          faces.bends.stream()
              .filter(bend -> bend.shape instanceof ConicalBend && bend.touches(flange))
              .toList();
      for (int i = 0; i < cones.size(); i++) {
        for (BentStrip other : cones.subList(i + 1, cones.size())) {
          List<BentStrip> pair = List.of(cones.get(i), other);
          clearPoint(faces.skin, leaving(pair.get(0), flange), leaving(other, flange))
              .ifPresent(
                  point -> {
                    for (BentStrip bend : pair) {
                      ConicalBend turned = leaving(bend, flange).startingAt(point);
                      bend.shape = bend.from == flange ? turned : turned.reversed();
                      changed.add(bend);
                    }
                  });
        }
      }
    }
    return changed;
  }

  private static ConicalBend leaving(BentStrip bend, Flange flange) {
    return (ConicalBend) (bend.from == flange ? bend.shape : bend.shape.reversed());
  }

  /**
   * Where the first rulings of two cones should cross to be clear of the sheet; empty if they are.
   */
  private static Optional<Vec3> clearPoint(Skin skin, ConicalBend one, ConicalBend other) {
    Vec3 across = other.ruling(0).onward();
    double reach = other.tip().minus(one.tip()).dot(across) / one.outward(0).dot(across);
    Vec3 crossing = one.tip().plus(one.outward(0).times(reach));
    if (!(reach > 0 && crossing.minus(other.tip()).dot(other.outward(0)) > 0)) {
      return Optional.empty();
    }
    Vec3 outward = one.outward(0).plus(other.outward(0)).unit();
    double margin = 3 * skin.flatness() + skin.thickness() / 20;
    int rim =
        skin.topology().borderHalfEdges().stream()
            .flatMapToInt(IntStream::of)
            .boxed()
            .min(Comparator.comparingDouble(edge -> skin.distance(edge, crossing)))
            .orElseThrow();
    Vec3 inward = one.ruling(0).normal().cross(skin.step(rim)).unit();
    double depth =
        (margin + crossing.minus(skin.start(rim)).dot(inward))
            / Math.max(0.3, -outward.dot(inward));
    return depth > 0 && depth < reach / 10
        ? Optional.of(crossing.plus(outward.times(depth)))
        : Optional.empty();
  }
}
