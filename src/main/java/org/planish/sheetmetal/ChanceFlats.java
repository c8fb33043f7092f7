package org.planish.sheetmetal;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.sheetmetal.PartFaces.Flange;

/**
 * Takes away the flanges that are only where something curved, or a flaw of the scan, happens to
 * lie flat.
 */
final class ChanceFlats {
  private ChanceFlats() {}

  /**
   * In a part of flanges and bends alone, a flat is none if no bend leads to it, or if it lies amid
   * curved faces.
   */
  static void drop(PartFaces faces) {
    Skin skin = faces.skin;
    for (Flange flange : List.copyOf(faces.flanges.subList(1, faces.flanges.size()))) {
      int[] rim = faces.rim(flange);
      int[] curved =
          IntStream.of(rim)
              .filter(edge -> skin.across(edge) >= 0 && faces.across(edge) == null)
              .toArray();
      if (isCrumb(faces, flange) || skin.length(curved) > skin.length(rim) / 4) {
        faces.dissolve(flange);
      }
    }
    List<Flange> reached = faces.reached();
    List.copyOf(faces.flanges).stream()
        .filter(flange -> !reached.contains(flange))
        .forEach(faces::dissolve);
  }

  /** Whether a flat is too small to bend. */
  static boolean isCrumb(PartFaces faces, Flange flange) {
    int[] rim = faces.rim(flange);
    return !flange.link && rim.length > 0 && faces.skin.length(rim) < 10 * faces.skin.thickness();
  }
}
