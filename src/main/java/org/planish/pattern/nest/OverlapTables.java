package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.support.Parallel;

/** An {@link OverlapTable} for each two poses. That pays where many shapes are of a few kinds. */
final class OverlapTables {
  /** Cells along a table's side. */
  private static final int FINEST = 40;

  private static final int COARSEST = 16;

  /** In all tables together, which then take up to about 200 MB. */
  private static final double MOST_CELLS = 2.5e6;

  /**
   * The steps that one cell takes for one pair of parts, and the share of a search that may go to
   * it.
   */
  private static final double CELL_STEPS = 5;

  private static final double MOST_SHARE = 0.5;

  private final OverlapTable[] tables;
  private final int count;

  private OverlapTables(List<NestPose> poses, double gap, double slack, int cells) {
    count = poses.size();
    tables = new OverlapTable[count * count];
    Parallel.forEachInTurn(
        count,
        one -> {
          for (int other = one; other < count; other++) {
            OverlapTable table =
                new OverlapTable(poses.get(one), poses.get(other), gap, slack, cells);
            tables[one * count + other] = table;
            tables[other * count + one] = table;
          }
        });
  }

  /**
   * The tables, unless they would be too large, or take too long for a search of so many steps.
   *
   * @param kinds in the order of their poses' numbers
   */
  static Optional<OverlapTables> of(List<NestShape> kinds, double gap, double slack, double steps) {
    double poseCount = kinds.stream().mapToInt(NestShape::turnCount).sum();
    double parts = kinds.stream().mapToInt(kind -> kind.turnCount() * kind.partCount()).sum();
    double most =
        Math.min(
            MOST_CELLS / (poseCount * poseCount),
            MOST_SHARE * steps / (CELL_STEPS * parts * parts));
    int cells = (int) Math.min(FINEST, Math.sqrt(2 * most));
    if (cells < COARSEST) {
      return Optional.empty();
    }
    List<NestPose> poses = new ArrayList<>();
    for (NestShape kind : kinds) {
      for (int turn = 0; turn < kind.turnCount(); turn++) {
        poses.add(kind.pose(turn));
      }
    }
    return Optional.of(new OverlapTables(poses, gap, slack, cells));
  }

  /** As {@link OverlapTable#estimate}. */
  double estimate(NestPose pose, double x, double y, Body other) {
    int number = other.pose().number;
    double sign = 1 | (number - pose.number) >> 31;
    return tables[pose.number * count + number].estimate(
        sign * (x - other.x()), sign * (y - other.y()));
  }

  /** As {@link OverlapTable#addTo}. */
  void addTo(Slope slope, NestPose pose, double x, double y, Body other) {
    int number = other.pose().number;
    double sign = 1 | (number - pose.number) >> 31;
    tables[pose.number * count + number].addTo(slope, x - other.x(), y - other.y(), sign);
  }

  /** As {@link Penetration#overlap}. */
  double overlap(NestPose pose, double x, double y, Body other) {
    int number = other.pose().number;
    double sign = 1 | (number - pose.number) >> 31;
    return tables[pose.number * count + number].overlap(
        sign * (x - other.x()), sign * (y - other.y()));
  }
}
