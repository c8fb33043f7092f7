package org.planish.export.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.planish.export.cad.IgesFile.Use;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;
import org.planish.geometry.Vec3;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/** Writes IGES: each face is a trimmed surface over a spline, a plane or a revolved line. */
public final class IgesWriter {
  private static final int COMPOSITE_CURVE = 102;
  private static final int PLANE = 108;
  private static final int LINE = 110;
  private static final int SURFACE_OF_REVOLUTION = 120;
  private static final int SPLINE_CURVE = 126;
  private static final int SPLINE_SURFACE = 128;
  private static final int CURVE_ON_SURFACE = 142;
  private static final int TRIMMED_SURFACE = 144;
  private static final int PROPERTY = 406;
  private static final int NAME_FORM = 15;
  private static final int FULL = 15;

  private final IgesFile file;
  private final CadFace face;

  /** A surface in the file, and what the base surface's parameters are on it. */
  private record Surface(String pointer, UnaryOperator<Vec3> parameters) {}

  private IgesWriter(IgesFile file, CadFace face) {
    this.file = file;
    this.face = face;
  }

  public static void write(List<CadFace> faces, String title, OutputStream out) throws IOException {
    IgesFile file = new IgesFile();
    double resolution = 0;
    double reach = 0;
    for (CadFace face : faces) {
      new IgesWriter(file, face).trimmedSurface();
      resolution = Math.max(resolution, face.tolerance());
      for (CadFace.Edge edge : face.loops().get(0)) {
        reach = Math.max(reach, edge.inSpace().start().length() + face.size());
      }
    }
    file.write(out, title, resolution, reach);
  }

  private void trimmedSurface() {
    Surface surface = surface();
    List<String> parameters = new ArrayList<>();
    Collections.addAll(parameters, surface.pointer(), "1", whole(face.loops().size() - 1));
    face.loops().forEach(edges -> parameters.add(boundary(surface, edges)));
    String name =
        file.add(PROPERTY, NAME_FORM, Use.PART, List.of("1", IgesFile.string(face.name())));
    Collections.addAll(parameters, "0", "1", name);
    file.add(TRIMMED_SURFACE, 0, Use.ROOT, Names.ascii(face.name()), parameters);
  }

  private Surface surface() {
    if (face.base() instanceof BaseSurface.Plane plane) {
      List<String> parameters = new ArrayList<>();
      add(parameters, plane.normal(), FULL);
      parameters.add(Decimals.real(plane.normal().dot(plane.form().origin()), face.places()));
      parameters.add("0");
      add(parameters, plane.form().origin(), face.places());
      parameters.add("0.");
      return new Surface(file.add(PLANE, 0, Use.PART, parameters), UnaryOperator.identity());
    } else if (face.base() instanceof BaseSurface.Revolved round) {
      return revolved(round);
    }
    return new Surface(
        spline(((BaseSurface.Spline) face.base()).surface()), UnaryOperator.identity());
  }

  /** IGES runs from 0 to 1 along the line and then by the angle, so the line sets the face side. */
  private Surface revolved(BaseSurface.Revolved round) {
    DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (CadFace.Edge edge : face.loops().get(0)) {
      for (Vec3 point : edge.onSurface().controlPoints()) {
        angles.accept(point.x());
        heights.accept(point.y());
      }
    }
    double spare = 0.01 * (heights.getMax() - heights.getMin());
    double apex = -round.radius() / Math.tan(round.halfAngle());
    double low = Math.max(heights.getMin() - spare, (heights.getMin() + apex) / 2);
    double high = heights.getMax() + spare;
    double from = round.convex() ? high : low;
    double to = round.convex() ? low : high;
    double spareAngle = 0.01 * (angles.getMax() - angles.getMin());
    // A long axis keeps its direction through the rounding of its ends.
    Vec3 axisEnd = round.centre().plus(round.axis().times(round.radius() + face.size()));
    List<String> parameters =
        List.of(
            line(round.centre(), axisEnd),
            line(round.position(0, from), round.position(0, to)),
            Decimals.real(Math.max(0, angles.getMin() - spareAngle), FULL),
            Decimals.real(Math.min(2 * Math.PI, angles.getMax() + spareAngle), FULL));
    return new Surface(
        file.add(SURFACE_OF_REVOLUTION, 0, Use.PART, parameters),
        point -> new Vec3((point.y() - from) / (to - from), point.x(), 0));
  }

  /** Weights and control points are listed with u running fastest. */
  private String spline(SplineSurface surface) {
    SplineBasis basis = surface.basis();
    double[] weights = basis.weights();
    int countU = basis.u().count();
    int countV = basis.v().count();
    List<String> parameters = new ArrayList<>();
    Collections.addAll(parameters, whole(countU - 1), whole(countV - 1), "3,3,0,0");
    Collections.addAll(parameters, weights == null ? "1" : "0", "0,0");
    add(parameters, basis.u().values());
    add(parameters, basis.v().values());
    for (int k = 0; k < basis.count(); k++) {
      add(parameters, weights == null ? 1 : weights[k % countU * countV + k / countU]);
    }
    for (int k = 0; k < basis.count(); k++) {
      add(parameters, surface.controlPoint(k % countU, k / countU), face.places());
    }
    add(parameters, basis.u().start(), basis.u().end(), basis.v().start(), basis.v().end());
    return file.add(SPLINE_SURFACE, 0, Use.PART, parameters);
  }

  /** A plane has no parameters in IGES, so its boundary is known in space only. */
  private String boundary(Surface surface, List<CadFace.Edge> edges) {
    boolean plane = face.base() instanceof BaseSurface.Plane;
    List<String> inSpace = new ArrayList<>(List.of(whole(edges.size())));
    List<String> onSurface = new ArrayList<>(inSpace);
    for (CadFace.Edge edge : edges) {
      CubicPath path = edge.inSpace();
      inSpace.add(
          plane && path.isStraight()
              ? line(path.start(), path.end())
              : curve(path, UnaryOperator.identity(), Use.PART));
      if (!plane) {
        onSurface.add(curve(edge.onSurface(), surface.parameters(), Use.PARAMETRIC_PART));
      }
    }
    String flat = plane ? "0" : file.add(COMPOSITE_CURVE, 0, Use.PARAMETRIC_PART, onSurface);
    String formed = file.add(COMPOSITE_CURVE, 0, Use.PART, inSpace);
    List<String> parameters = List.of("0", surface.pointer(), flat, formed, plane ? "2" : "3");
    return file.add(CURVE_ON_SURFACE, 0, Use.PART, parameters);
  }

  private String curve(CubicPath path, UnaryOperator<Vec3> map, Use use) {
    boolean flat = use == Use.PARAMETRIC_PART;
    List<Vec3> points = path.controlPoints();
    double[] breaks = path.breaks();
    double first = breaks[0];
    double last = breaks[breaks.length - 1];
    List<String> parameters = new ArrayList<>();
    Collections.addAll(parameters, whole(points.size() - 1), "3", flat ? "1" : "0", "0,1,0");
    add(parameters, first, first);
    for (double knot : breaks) {
      add(parameters, knot, knot);
    }
    add(parameters, last, last);
    parameters.addAll(Collections.nCopies(points.size(), "1."));
    points.forEach(point -> add(parameters, map.apply(point), flat ? FULL : face.places()));
    add(parameters, first, last, 0, 0, flat ? 1 : 0);
    return file.add(SPLINE_CURVE, 0, use, parameters);
  }

  private String line(Vec3 start, Vec3 end) {
    List<String> parameters = new ArrayList<>();
    add(parameters, start, face.places());
    add(parameters, end, face.places());
    return file.add(LINE, 0, Use.PART, parameters);
  }

  private static void add(List<String> parameters, Vec3 point, int places) {
    parameters.add(Decimals.real(point.x(), places));
    parameters.add(Decimals.real(point.y(), places));
    parameters.add(Decimals.real(point.z(), places));
  }

  private static void add(List<String> parameters, double... values) {
    for (double value : values) {
      parameters.add(Decimals.real(value, FULL));
    }
  }

  private static String whole(int value) {
    return Integer.toString(value);
  }
}
