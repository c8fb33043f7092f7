package org.planish.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec2;

/**
 * The corners at the ends of all seams, so that each can be cut like the one that it is laid on.
 */
final class SeamCorners {
  private record End(int seam, boolean start) {}

  private final Map<End, List<AllowanceCorner>> byEnd = new HashMap<>();

  void add(SeamSide side, AllowanceCorner corner) {
    byEnd.computeIfAbsent(end(side, corner), unseen -> new ArrayList<>()).add(corner);
  }

  /** A corner that was added, and its mate if the seam shapes that too. */
  List<AllowanceCorner> mated(SeamSide side, AllowanceCorner corner) {
    return byEnd.getOrDefault(end(side, corner), List.of(corner));
  }

  /** By the heading and not the place, as a side may end where it starts. */
  private static End end(SeamSide side, AllowanceCorner corner) {
    Vec2 behind = corner.point(-side.length() / 1000, 0);
    return new End(side.seam(), side.at(0.001).distance(behind) < side.at(0.999).distance(behind));
  }
}
