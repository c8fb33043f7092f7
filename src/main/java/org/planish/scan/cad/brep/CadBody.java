package org.planish.scan.cad.brep;

import java.util.List;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;

/**
 * Faces that belong together, in their own coordinates, and each place where a copy of them stands.
 *
 * @param name empty, or what the names of its faces are to start with
 */
public record CadBody(String name, List<Face> faces, Joining joining, List<Axes> placements) {
  private static final int MOST_FACES = 5000;

  /** What the file says about how the faces meet. */
  public enum Joining {
    /** They share their edges, and enclose a volume. */
    SOLID,
    /** They share their edges. */
    SHELL,
    /** Nothing: they are joined wherever their edges meet. */
    LOOSE
  }

  public static void checkFaceCount(int count, Place place) {
    if (count > MOST_FACES) {
      throw new InputException(
          place.words(),
          "a part has more than " + MOST_FACES + " faces",
          "Export only the part that is to be made, or export a mesh.");
    }
  }

  /** Faces that stand once, where they are, and name no common edges. */
  public static CadBody loose(List<Face> faces) {
    return new CadBody("", faces, Joining.LOOSE, List.of(Axes.WORLD));
  }
}
