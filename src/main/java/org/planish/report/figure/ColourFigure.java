package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.ColouredScan;
import org.planish.report.scene.Scene;
import org.planish.scan.colour.ScanColour;

/** The scan in its own colours, from two sides. */
public final class ColourFigure {
  private static final int TRIANGLES = 100_000;

  private ColourFigure() {}

  /** None for a scan without colour. */
  public static List<Figure> of(Scene scene) {
    ScanColour colour = scene.findings().scan().colour();
    if (colour.isEmpty()) {
      return List.of();
    }
    ShadedMesh skin = scene.scan(TRIANGLES);
    ColouredScan coloured = ColouredScan.of(skin, colour);
    Viewpoint front = scene.view();
    Viewpoint back = Viewpoint.from(front.toward().times(-1), front.up());
    List<Figure.Panel> panels = new ArrayList<>();
    for (Viewpoint view : List.of(front, back)) {
      Picture picture = Picture.of(scene, view, skin, Figure.HALF);
      picture.canvas.fillInColour(coloured.skin(), coloured.colours(), Light.SOFT);
      panels.add(
          new Figure.Panel(
              panels.isEmpty() ? "As in the other figures" : "From the opposite side",
              picture.edges(skin, Colours.INK).drawing()));
    }
    return List.of(
        new Figure(
            "scan-colour",
            "The scan in colour",
            "The colours are those of the scan file, with a little shading added.",
            panels,
            List.of()));
  }
}
