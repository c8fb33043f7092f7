package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.List;
import org.planish.sheetmetal.BendShape.BendRuling;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.PartFace;

/**
 * Joins what a cut-out has parted. Where a window reaches across two bends or more, the webs on its
 * two sides are found apart, each with bends of its own, and would seem to close a ring.
 */
final class SplitWebs {
  private static final int PROBES = 100;

  private SplitWebs() {}

  static void join(PartFaces faces) {
    for (boolean joined = true; joined; ) {
      joined = false;
      for (int i = 0; i < faces.bends.size() && !joined; i++) {
        for (int j = i + 1; j < faces.bends.size() && !joined; j++) {
          joined = join(faces, faces.bends.get(i), faces.bends.get(j));
        }
      }
    }
  }

  private static boolean join(PartFaces faces, BentStrip kept, BentStrip twin) {
    Flange shared = twin.touches(kept.from) ? kept.from : kept.to;
    Flange web = kept.from == shared ? kept.to : kept.from;
    Flange other = twin.from == shared ? twin.to : twin.from;
    if (!twin.touches(shared)
        || kept.shape.angle() * twin.shape.angle() < 0
        || !areLinked(faces, web, other, shared)
        || leaving(kept, shared).onward().dot(leaving(twin, shared).onward()) < 0.99
        || Math.abs(leaving(kept, shared).ahead(leaving(twin, shared).point())) > faces.skin.crumb()
        || !liesOn(faces, twin, kept)
        || !liesOn(faces, other, web)) {
      return false;
    }
    faces.assign(faces.triangles(twin), kept);
    faces.bends.remove(twin);
    if (other != web) {
      faces.assign(faces.triangles(other), web);
      faces.flanges.remove(other);
      for (BentStrip bend : faces.bends) {
        bend.from = bend.from == other ? web : bend.from;
        bend.to = bend.to == other ? web : bend.to;
      }
    }
    return true;
  }

  private static BendRuling leaving(BentStrip bend, Flange flange) {
    return (bend.from == flange ? bend.shape : bend.shape.reversed()).ruling(0);
  }

  private static boolean liesOn(PartFaces faces, PartFace face, PartFace other) {
    return face == other
        || faces.skin.points(faces.triangles(face), PROBES).stream()
            .allMatch(
                point -> Math.abs(PartFaces.height(other, point)) < 3 * faces.skin.flatness());
  }

  /**
   * Whether bends lead from one flange to another without passing a third. Tabs side by side stay
   * apart.
   */
  private static boolean areLinked(PartFaces faces, Flange one, Flange other, Flange avoided) {
    List<Flange> reached = new ArrayList<>(List.of(avoided, one));
    for (int head = 1; head < reached.size(); head++) {
      for (BentStrip bend : faces.bends) {
        Flange next = bend.from == reached.get(head) ? bend.to : bend.from;
        if (bend.touches(reached.get(head)) && !reached.contains(next)) {
          reached.add(next);
        }
      }
    }
    return reached.contains(other);
  }
}
