package org.planish.sheetmetal;

import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.sheetmetal.PartFaces.PartFace;

/** Decides what the triangles are that lie on no flange and no bend. */
final class FormedAreas {
  /** A part with more than this share of formed areas is pressed, and not bent. */
  static final double MOST_FORMED = 0.25;

  /** A part with less than this share of flanges is a curved sheet that happens to have a flat. */
  private static final double LEAST_FLAT = 0.1;

  /** A formed area is held by its face along at least this share of its rim. */
  private static final double LEAST_HELD = 0.4;

  private FormedAreas() {}

  /** Whether a flange is too wide to be, within the flatness, just more of each curve beside it. */
  private static boolean standsOut(PartFaces faces, PartFaces.Flange flange) {
    Skin skin = faces.skin;
    int[] triangles = faces.triangles(flange);
    if (triangles.length == 0) {
      return false;
    }
    double width = 2 * skin.area(triangles) / skin.length(faces.rim(flange));
    Vec3 middle = FlangePlane.mean(skin.points(triangles, 100));
    double radius =
        faces.bends.stream()
            .filter(bend -> bend.touches(flange))
            .mapToDouble(
                bend ->
                    Math.max(
                        width / Math.abs(bend.shape.angle()),
                        bend.shape.radius(0.5, bend.shape.locate(middle).along())))
            .min()
            .orElse(0);
    return width * width > 16 * skin.flatness() * radius;
  }

  /**
   * Makes a formed area of what one face surrounds. So does a crumb of the scan become one,
   * wherever it lies.
   *
   * @return false if something else is left, so that the part is not one of flanges and bends
   */
  static boolean mark(PartFaces faces) {
    Skin skin = faces.skin;
    int[] left = faces.triangles(null);
    double whole = skin.mesh().area();
    double flat =
        faces.flanges.stream()
            .filter(flange -> standsOut(faces, flange))
            .mapToDouble(flange -> skin.area(faces.triangles(flange)))
            .sum();
    if (skin.area(left) > MOST_FORMED * whole
        || (flat < LEAST_FLAT * whole
            && (flat == 0 || faces.bends.stream().noneMatch(bend -> faces.isTight(bend.shape))))) {
      return false;
    }
    for (int[] group : skin.groups(left)) {
      if (!mark(faces, group)) {
        return false;
      }
    }
    return true;
  }

  /** Makes a formed area of connected triangles, if they are one. */
  static boolean mark(PartFaces faces, int[] group) {
    Skin skin = faces.skin;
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
    boolean crumb = skin.mesh().part(group).bounds().diagonal() < skin.crumb();
    if (!contacts.isEmpty()
        && (crumb
            || (held > LEAST_HELD * (held + free)
                && (contacts.size() == 1 || bends.size() == 1)))) {
      PartFace host = bends.isEmpty() ? contacts.keySet().iterator().next() : bends.get(0);
      faces.assign(group, new FormedArea(host));
      return true;
    }
    return false;
  }
}
