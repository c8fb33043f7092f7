package org.planish.seam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.support.Words;

/** Takes out what a course doubles, and carries on the ends that fall short. */
final class CourseMending {
  /** So many clearances side by side are more than two lines that meet at a sharp angle. */
  private static final double DOUBLED = 8;

  /**
   * The cosine of the widest angle from its heading at which an end looks for something to meet.
   */
  private static final double AHEAD = 0.5;

  private final LineScale scale;
  private final ScanBorder border;
  private final List<SeamGraph.Mend> mends;
  private final List<Course> kept = new ArrayList<>();

  private CourseMending(LineScale scale, ScanBorder border, List<SeamGraph.Mend> mends) {
    this.scale = scale;
    this.border = border;
    this.mends = mends;
  }

  /** Mends courses, of which the earlier ones win, and adds what it did to the user's to a list. */
  static List<Course> mended(
      List<Course> courses,
      List<Vec3> tips,
      LineScale scale,
      ScanBorder border,
      List<SeamGraph.Mend> mends) {
    CourseMending mending = new CourseMending(scale, border, mends);
    courses.forEach(mending::addUndoubled);
    for (int k = 0; k < mending.kept.size(); k++) {
      for (boolean atStart : new boolean[] {true, false}) {
        mending.carryOn(k, atStart, tips);
      }
    }
    return mending.kept;
  }

  private void addUndoubled(Course course) {
    SpaceCurve curve = course.curve();
    double clearance = scale.clearance(course);
    List<Optional<String>> doubled =
        curve.points().stream().map(p -> doubledAt(course, p)).toList();
    List<Course> parts = new ArrayList<>();
    double from = 0;
    for (int first = 0, last = 0; first < doubled.size(); first = ++last) {
      if (doubled.get(first).isEmpty()) {
        continue;
      }
      while (last + 1 < doubled.size() && doubled.get(last + 1).isPresent()) {
        last++;
      }
      double length = curve.along(last) - curve.along(first);
      if (length > DOUBLED * clearance || length == curve.length()) {
        int middle = (first + last) / 2;
        note(
            course,
            "runs beside " + doubled.get(middle).orElseThrow() + " and would leave a sliver",
            curve.points().get(middle),
            Words.length(length) + " of it was left out");
        parts.add(course.along(curve.between(from, curve.along(first))));
        from = curve.along(last);
      }
    }
    parts.add(
        from == 0 && parts.isEmpty() ? course : course.along(curve.between(from, curve.length())));
    parts.stream().filter(part -> part.curve().length() > 2 * clearance).forEach(kept::add);
  }

  private Optional<String> doubledAt(Course course, Vec3 point) {
    double clearance = scale.clearance(course);
    for (Course other : kept) {
      if (other
          .curve()
          .nearestWithin(point, Math.min(clearance, scale.clearance(other)))
          .isPresent()) {
        SeamLine line = other.line();
        return Optional.of(line.title() + (line.isGiven() ? " of " + line.place() : ""));
      }
    }
    return border.nearestWithin(point, clearance).map(foot -> "the border");
  }

  private void carryOn(int index, boolean atStart, List<Vec3> tips) {
    Course course = kept.get(index);
    SpaceCurve curve = atStart ? course.curve().reversed() : course.curve();
    double reach = scale.reach(course);
    double clearance = scale.clearance(course);
    Vec3 end = curve.end();
    if (curve.isRing() || tips.stream().anyMatch(tip -> tip.distance(end) < 2 * clearance)) {
      return;
    }
    List<SpaceCurve> others = new ArrayList<>(border.loops());
    kept.stream()
        .filter(other -> !other.equals(course))
        .forEach(other -> others.add(other.curve()));
    if (curve.length() > 6 * reach) {
      others.add(curve.between(0, curve.length() - 4 * reach));
    }
    Vec3 heading = curve.heading(curve.length(), 2 * scale.step());
    Optional<SpaceCurve.Foot> nearest = nearest(others, end, reach);
    if (nearest.isEmpty() || nearest.get().distance() <= clearance) {
      return;
    }
    double ahead = nearest.get().point().minus(end).unit().dot(heading);
    if (ahead > AHEAD) {
      Vec3 straightOn = end.plus(heading.times(nearest.get().distance() / ahead));
      Vec3 goal = nearest(others, straightOn, reach).orElse(nearest.get()).point();
      List<Vec3> points = new ArrayList<>(curve.points());
      points.add(goal);
      SpaceCurve longer = SpaceCurve.through(points).divided(scale.step());
      kept.set(index, course.along(atStart ? longer.reversed() : longer));
      note(
          course,
          "ends " + Words.length(goal.distance(end)) + " short of the border or the next line",
          end,
          "it was carried on");
    }
  }

  private static Optional<SpaceCurve.Foot> nearest(List<SpaceCurve> curves, Vec3 to, double reach) {
    return curves.stream()
        .flatMap(curve -> curve.nearestWithin(to, reach).stream())
        .min(Comparator.comparingDouble(SpaceCurve.Foot::distance));
  }

  private void note(Course course, String what, Vec3 at, String outcome) {
    if (course.line().isGiven()) {
      mends.add(new SeamGraph.Mend(course.line(), what, at, outcome));
    }
  }
}
