package org.planish.viewer;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.report.Findings;
import org.planish.report.scene.Field;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Step;
import org.planish.support.Words;

/** The lines of text beside the sphere. */
final class Readout {
  private Readout() {}

  /** The figures at the picked point, or how to pick one. */
  static List<String> of(Model model, ViewState state) {
    return state
        .pick()
        .map(pick -> at(pick, model, state))
        .orElse(
            List.of(
                "Each way that the surface",
                "faces is a blue point here.",
                "Click either picture to mark",
                "the same place in both."));
  }

  private static List<String> at(Pick pick, Model model, ViewState state) {
    Scene scene = model.scene();
    Findings findings = scene.findings();
    Step.Shape shape = model.shape(state.step());
    Vec3 place = pick.among(shape.skin().mesh().points());
    int piece = scene.pieces().pieceOf()[pick.vertices()[0]];
    List<String> lines = new ArrayList<>();
    lines.add("On " + findings.pieces().get(piece).name());
    lines.add(
        "At "
            + Math.round(place.x())
            + ", "
            + Math.round(place.y())
            + ", "
            + Math.round(place.z())
            + " mm");
    if (state.atResult()) {
      lines.add("From the scan: " + size(pick, Field.deviation(scene)) + " mm");
      lines.add("Stretch: " + size(pick, Field.stretch(scene)) + "%");
      lines.add("Compression: " + size(pick, Field.compression(scene)) + "%");
    }
    lines.add("Curvature: " + Words.number(pick.value(shape.curvature())) + " /m\u00b2");
    lines.add("Pink faces the same way.");
    return lines;
  }

  private static String size(Pick pick, Field field) {
    return Words.number(Math.rint(1000 * Math.max(0, pick.value(field.values()))) / 1000);
  }
}
