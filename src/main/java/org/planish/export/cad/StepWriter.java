package org.planish.export.cad;

import static org.planish.export.cad.StepFile.list;
import static org.planish.export.cad.StepFile.string;
import static org.planish.export.cad.StepGeometry.UNNAMED;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;

/** Writes STEP AP214: one product, in which each face is an open shell named for its piece. */
public final class StepWriter {
  private final StepFile file;
  private final String parameterSpace;

  private StepWriter(StepFile file) throws IOException {
    this.file = file;
    this.parameterSpace =
        file.addComplex(
            "GEOMETRIC_REPRESENTATION_CONTEXT(2)",
            "PARAMETRIC_REPRESENTATION_CONTEXT()",
            "REPRESENTATION_CONTEXT('2D SPACE','')");
  }

  public static void write(List<CadFace> faces, String title, OutputStream out) throws IOException {
    StepFile file = new StepFile(out, title);
    StepWriter writer = new StepWriter(file);
    List<String> items = new ArrayList<>();
    items.add(new StepGeometry(file, 0).frame(Vec3.ZERO, new Vec3(0, 0, 1), new Vec3(1, 0, 0)));
    double tolerance = 0;
    for (CadFace face : faces) {
      String name = string(face.name());
      String shell = file.add("OPEN_SHELL", name, list(writer.face(face)));
      items.add(file.add("SHELL_BASED_SURFACE_MODEL", name, list(shell)));
      tolerance = Math.max(tolerance, face.tolerance());
    }
    String shape =
        file.add(
            "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
            string(title),
            list(items),
            writer.context(tolerance));
    file.add("SHAPE_DEFINITION_REPRESENTATION", writer.product(string(title)), shape);
    file.finish();
  }

  /** The chain without which a reader finds no root, and opens the file empty. */
  private String product(String name) throws IOException {
    String application =
        file.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
    file.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "'international standard','automotive_design',2000",
        application);
    String discipline = file.add("PRODUCT_CONTEXT", UNNAMED, application, "'mechanical'");
    String product = file.add("PRODUCT", name, name, UNNAMED, list(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", list(product));
    String version = file.add("PRODUCT_DEFINITION_FORMATION", UNNAMED, UNNAMED, product);
    String stage =
        file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
    String definition = file.add("PRODUCT_DEFINITION", "'design'", UNNAMED, version, stage);
    return file.add("PRODUCT_DEFINITION_SHAPE", UNNAMED, UNNAMED, definition);
  }

  private String context(double tolerance) throws IOException {
    String mm = file.addComplex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
    String radian = file.addComplex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    String steradian =
        file.addComplex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
    String uncertainty =
        file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            "LENGTH_MEASURE(" + Decimals.real(tolerance, Decimals.places(tolerance, 2)) + ")",
            mm,
            "'distance_accuracy_value'",
            UNNAMED);
    return file.addComplex(
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
        "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(" + list(uncertainty) + ")",
        "GLOBAL_UNIT_ASSIGNED_CONTEXT(" + list(mm, radian, steradian) + ")",
        "REPRESENTATION_CONTEXT('','3D')");
  }

  private String face(CadFace face) throws IOException {
    StepGeometry geometry = new StepGeometry(file, face.places());
    String surface = geometry.surface(face.base());
    List<String> bounds = new ArrayList<>();
    for (List<CadFace.Edge> edges : face.loops()) {
      List<String> vertices = new ArrayList<>();
      for (CadFace.Edge edge : edges) {
        vertices.add(file.add("VERTEX_POINT", UNNAMED, geometry.point(edge.inSpace().start())));
      }
      List<String> uses = new ArrayList<>();
      for (int i = 0; i < edges.size(); i++) {
        String curve = curve(geometry, edges.get(i), face.base(), surface);
        String end = vertices.get((i + 1) % edges.size());
        String edge = file.add("EDGE_CURVE", UNNAMED, vertices.get(i), end, curve, ".T.");
        uses.add(file.add("ORIENTED_EDGE", UNNAMED, "*", "*", edge, ".T."));
      }
      String loop = file.add("EDGE_LOOP", UNNAMED, list(uses));
      bounds.add(
          file.add(bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND", UNNAMED, loop, ".T."));
    }
    boolean hollow = face.base() instanceof BaseSurface.Revolved round && !round.convex();
    return file.add(
        "ADVANCED_FACE", string(face.name()), list(bounds), surface, hollow ? ".F." : ".T.");
  }

  /** On a plane, cylinder or cone every reader finds the parameters exactly by itself. */
  private String curve(StepGeometry geometry, CadFace.Edge edge, BaseSurface base, String surface)
      throws IOException {
    CubicPath path = edge.inSpace();
    if (!(base instanceof BaseSurface.Spline)) {
      return path.isStraight()
          ? geometry.line(path.start(), path.end())
          : geometry.curve(path, true);
    }
    String flat = list(geometry.curve(edge.onSurface(), false));
    String definition = file.add("DEFINITIONAL_REPRESENTATION", UNNAMED, flat, parameterSpace);
    String onSurface = file.add("PCURVE", UNNAMED, surface, definition);
    return file.add(
        "SURFACE_CURVE", UNNAMED, geometry.curve(path, true), list(onSurface), ".PCURVE_S1.");
  }
}
