package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.pattern.Finishing.Notches;
import org.planish.piece.MirrorPlane;
import org.planish.piece.Seam;

/**
 * Where a seam gets its notches and stitch holes, as shares of its length in space. Both sides take
 * the same shares, so they meet; and a mirrored seam takes the mirrored ones.
 */
final class SeamStations {
  private static final double NOTCH_SPACING = 200;
  private static final int MOST_NOTCHES = 7;

  /** Off the middle, so that the notches do not match when a piece is the wrong way round. */
  private static final double NOTCH_OFFSET = 0.4;

  /** A notch of Planish's own keeps this many mm from any other. */
  private static final double CLEAR = 15;

  private static final double SHARP_TURN = Math.toRadians(40);

  private final FormedPieces formed;
  private final Finishing finishing;
  private final @Nullable PieceSymmetry symmetry;

  SeamStations(FormedPieces formed, Finishing finishing, @Nullable PieceSymmetry symmetry) {
    this.formed = formed;
    this.finishing = finishing;
    this.symmetry = symmetry;
  }

  /** The notches that stand evenly along an edge of some length. */
  static List<Double> spaced(double length) {
    int count = (int) Math.max(1, Math.min(MOST_NOTCHES, Math.round(length / NOTCH_SPACING)));
    return IntStream.range(0, count).mapToObj(notch -> (notch + NOTCH_OFFSET) / count).toList();
  }

  /** The index of a seam's mirror image; its own if it has none. */
  int imageOf(int seam) {
    return symmetry == null || symmetry.seams()[seam] < 0 ? seam : symmetry.seams()[seam];
  }

  /** A seam's notches, given the shares at which the user wants some. */
  List<Double> notches(int seam, List<Double> drawn) {
    SpaceCurve curve = formed.seams().get(seam);
    boolean dart = formed.result().seams().get(seam).kind() == Seam.Kind.DART;
    List<Double> notches = new ArrayList<>(drawn);
    for (int end = dart ? 1 : 0;
        end < 2 && finishing.notches().contains(Notches.JUNCTIONS);
        end++) {
      if (!isRing(seam)) {
        notches.add((double) end);
      }
    }
    List<Double> own = new ArrayList<>();
    if (finishing.notches().contains(Notches.CENTRES) && !dart) {
      own.addAll(crossings(seam).isEmpty() ? List.of(0.5) : crossings(seam));
    }
    if (finishing.notches().contains(Notches.SPACED)) {
      own.addAll(spaced(curve.length()));
    }
    for (double share : symmetric(seam, own)) {
      if (notches.stream().allMatch(other -> Math.abs(other - share) * curve.length() > CLEAR)) {
        notches.add(share);
      }
    }
    return notches;
  }

  /**
   * A seam's stitch holes: evenly between its ends and corners, as near to the pitch as they can
   * be.
   *
   * @param inset how far from an end that meets another seam the first one lies
   * @param freeInset the same for an end at a free edge
   */
  List<Double> stitches(int seam, double pitch, double inset, double freeInset) {
    SpaceCurve curve = formed.seams().get(seam);
    int image = imageOf(seam);
    if (image < seam) {
      return mirrored(image, seam, stitches(image, pitch, inset, freeInset));
    }
    double length = curve.length();
    List<Double> stops =
        new ArrayList<>(crossings(seam).stream().map(share -> share * length).toList());
    List<Vec3> points = curve.points();
    for (int i = 1; i + 1 < points.size() && inset == 0; i++) {
      if (points.get(i).minus(points.get(i - 1)).angleTo(points.get(i + 1).minus(points.get(i)))
          > SHARP_TURN) {
        stops.add(curve.along(i));
      }
    }
    stops.sort(null);
    if (isRing(seam)) {
      double first = stops.isEmpty() ? 0 : stops.remove(0);
      List<Double> round = evenly(first, stops, first + length, pitch);
      return round.stream().skip(1).map(at -> at / length % 1).toList();
    }
    double gap = inset == 0 ? 0 : inset + pitch / 2;
    boolean dart = formed.result().seams().get(seam).kind() == Seam.Kind.DART;
    double from = dart || formed.isJunction(seam, curve.start()) ? gap : freeInset;
    double to = length - (formed.isJunction(seam, curve.end()) ? gap : freeInset);
    return to - from < pitch / 2
        ? List.of(0.5)
        : evenly(from, stops, to, pitch).stream().map(at -> at / length).toList();
  }

  private static List<Double> evenly(double from, List<Double> stops, double to, double pitch) {
    List<Double> places = new ArrayList<>(List.of(from));
    for (double stop :
        Stream.concat(stops.stream().filter(at -> at < to - pitch), Stream.of(to)).toList()) {
      double start = places.get(places.size() - 1);
      long count =
          stop == to || stop > start + pitch ? Math.max(1, Math.round((stop - start) / pitch)) : 0;
      for (int k = 1; k <= count; k++) {
        places.add(start + (stop - start) * k / count);
      }
    }
    return places;
  }

  /** Where a seam that is its own image crosses the plane of symmetry. */
  private List<Double> crossings(int seam) {
    SpaceCurve curve = formed.seams().get(seam);
    if (symmetry == null || symmetry.seams()[seam] != seam) {
      return List.of();
    }
    double[] sides = curve.points().stream().mapToDouble(symmetry.plane()::side).toArray();
    if (DoubleStream.of(sides).allMatch(side -> Math.abs(side) < finishing.mirroring().within())) {
      return List.of();
    }
    if (!isRing(seam)) {
      return List.of(0.5);
    }
    int i =
        IntStream.range(1, sides.length)
            .filter(k -> (sides[k - 1] > 0) != (sides[k] > 0))
            .findFirst()
            .orElse(1);
    double share =
        (curve.along(i - 1)
                + (curve.along(i) - curve.along(i - 1)) * sides[i - 1] / (sides[i - 1] - sides[i]))
            / curve.length();
    return List.of(share, (share + 0.5) % 1);
  }

  /** Shares that were chosen without regard to symmetry, made to agree with the seam's image. */
  private List<Double> symmetric(int seam, List<Double> shares) {
    int image = imageOf(seam);
    if (image < seam) {
      return mirrored(image, seam, shares);
    }
    List<Double> centres = crossings(seam);
    if (centres.isEmpty()) {
      return shares;
    }
    return shares.stream()
        .flatMap(
            share ->
                centres.contains(share)
                    ? Stream.of(share)
                    : frontOf(seam, share)
                        ? Stream.of(share, (2 * centres.get(0) - share + 1) % 1)
                        : Stream.empty())
        .toList();
  }

  /** Whether a share lies in the half of a symmetric seam that comes before its first crossing. */
  private boolean frontOf(int seam, double share) {
    return (crossings(seam).get(0) - share + 1) % 1 < 0.5;
  }

  private List<Double> mirrored(int from, int to, List<Double> shares) {
    MirrorPlane plane = Objects.requireNonNull(symmetry).plane();
    SpaceCurve source = formed.seams().get(from);
    SpaceCurve target = formed.seams().get(to);
    SpaceCurve.Foot quarter =
        FormedPieces.foot(target, plane.image(source.at(source.length() / 4)));
    Vec3 onward = plane.image(source.at(0.3 * source.length())).minus(quarter.point());
    double way = Math.signum(target.heading(quarter.along(), target.length() / 20).dot(onward));
    if (!isRing(to)) {
      return shares.stream().map(share -> way > 0 ? share : 1 - share).toList();
    }
    return shares.stream()
        .map(share -> (quarter.along() / target.length() + way * (share - 0.25) + 1) % 1)
        .toList();
  }

  /** Whether a seam returns to its start, and meets no other there. */
  private boolean isRing(int seam) {
    SpaceCurve curve = formed.seams().get(seam);
    return formed.meet(curve.start(), curve.end()) && !formed.isJunction(seam, curve.start());
  }
}
