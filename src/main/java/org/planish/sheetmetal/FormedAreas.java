package org.planish.sheetmetal;

import java.util.List;
import java.util.Map;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.sheetmetal.PartFaces.PartFace;

/** Decides what the triangles are that lie on no flange and no bend. */
final class FormedAreas {
  /** A part with more than this share of formed areas is pressed, and not bent. */
  private static final double MOST_FORMED = 0.25;

  /** A part with less than this share of flanges is a curved sheet that happens to have a flat. */
  private static final double LEAST_FLAT = 0.1;

  /** A formed area is held by its face along at least this share of its rim. */
  private static final double LEAST_HELD = 0.4;

  private FormedAreas() {}

  /**
   * Makes a formed area of what one face surrounds. A patch in a corner where bends meet keeps no
   * face, and is left out of the blank as a relief.
   *
   * @return false if something else is left, so that the part is not one of flanges and bends
   */
  static boolean mark(PartFaces faces) {
    Skin skin = faces.skin;
    int[] left = faces.triangles(null);
    double whole = skin.mesh().area();
    double flat =
        faces.flanges.stream().mapToDouble(flange -> skin.area(faces.triangles(flange))).sum();
    if (skin.area(left) > MOST_FORMED * whole || flat < LEAST_FLAT * whole) {
      return false;
    }
    for (int[] group : skin.groups(left)) {
      Map<PartFace, int[]> contacts = faces.contacts(group);
      List<BentStrip> bends =
          faces.bends.stream()
              .filter(
                  bend ->
                      contacts.containsKey(bend)
                          || (contacts.containsKey(bend.from) && contacts.containsKey(bend.to)))
              .toList();
      double held = contacts.values().stream().mapToDouble(skin::length).sum();
      double free = skin.length(Skin.edges(group).filter(skin.topology()::isBorder).toArray());
      if (bends.size() > 1) {
        double widest =
            bends.stream().mapToDouble(bend -> bend.shape.radius(0.5, 0)).max().orElse(0)
                + skin.thickness();
        if (skin.mesh().part(group).bounds().diagonal() > 5 * widest) {
          return false;
        }
      } else if (held > LEAST_HELD * (held + free) && (contacts.size() == 1 || bends.size() == 1)) {
        faces.assign(
            group,
            new FormedArea(bends.isEmpty() ? contacts.keySet().iterator().next() : bends.get(0)));
      } else {
        return false;
      }
    }
    return true;
  }
}
