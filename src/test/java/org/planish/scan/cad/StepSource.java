package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;

/**
 * Writes STEP text from the format's rules, an instance a line. Names of references are returned.
 */
final class StepSource {
  static final String MM = "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))";
  static final String RADIAN = "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))";
  static final Vec3 X = new Vec3(1, 0, 0);
  static final Vec3 Z = new Vec3(0, 0, 1);

  private final List<String> lines = new ArrayList<>();

  /** A product's definition and shape. */
  record Product(String definition, String shape, String origin) {}

  String add(String instance) {
    lines.add("#" + (lines.size() + 1) + "=" + instance + ";\n");
    return "#" + lines.size();
  }

  String add(String type, Object... values) {
    return add(type + list(values));
  }

  static String list(Object... values) {
    return Stream.of(values).map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
  }

  String point(Vec3 at) {
    return add("CARTESIAN_POINT", "''", list(at.x(), at.y(), at.z()));
  }

  String direction(Vec3 way) {
    return add("DIRECTION", "''", list(way.x(), way.y(), way.z()));
  }

  String frame(Vec3 origin, Vec3 axis, Vec3 reference) {
    return add("AXIS2_PLACEMENT_3D", "''", point(origin), direction(axis), direction(reference));
  }

  String level(double z) {
    return frame(new Vec3(0, 0, z), Z, X);
  }

  /** A whole circle as one edge, counter-clockwise round the axis. */
  String ring(Vec3 centre, Vec3 axis, double radius) {
    Vec3 reference = axis.perpendicular();
    String vertex = add("VERTEX_POINT", "''", point(centre.plus(reference.times(radius))));
    String circle = add("CIRCLE", "''", frame(centre, axis, reference), radius);
    return add("EDGE_CURVE", "''", vertex, vertex, circle, ".T.");
  }

  /** A closed polyline as one edge. */
  String polygon(List<Vec3> corners) {
    List<String> points = new ArrayList<>(corners.stream().map(this::point).toList());
    points.add(points.get(0));
    String vertex = add("VERTEX_POINT", "''", points.get(0));
    return add(
        "EDGE_CURVE", "''", vertex, vertex, add("POLYLINE", "''", list(points.toArray())), ".T.");
  }

  String bound(String edge, boolean forward) {
    String use = add("ORIENTED_EDGE", "''", "*", "*", edge, forward ? ".T." : ".F.");
    return add("FACE_BOUND", "''", add("EDGE_LOOP", "''", list(use)), ".T.");
  }

  String tip(Vec3 at) {
    return add(
        "FACE_BOUND", "''", add("VERTEX_LOOP", "''", add("VERTEX_POINT", "''", point(at))), ".T.");
  }

  String face(String surface, boolean sameSense, String... bounds) {
    return add("ADVANCED_FACE", "''", list((Object[]) bounds), surface, sameSense ? ".T." : ".F.");
  }

  String solid(String... faces) {
    return add("MANIFOLD_SOLID_BREP", "''", add("CLOSED_SHELL", "''", list((Object[]) faces)));
  }

  String shell(String... faces) {
    return add(
        "SHELL_BASED_SURFACE_MODEL", "''", list(add("OPEN_SHELL", "''", list((Object[]) faces))));
  }

  /** A cylinder that stands on the origin, with no seam. */
  String drum(double radius, double height) {
    String foot = ring(Vec3.ZERO, Z, radius);
    String top = ring(Z.times(height), Z, radius);
    return solid(
        face(
            add("CYLINDRICAL_SURFACE", "''", level(0), radius),
            true,
            bound(foot, true),
            bound(top, false)),
        face(add("PLANE", "''", level(0)), false, bound(foot, false)),
        face(add("PLANE", "''", level(height)), true, bound(top, true)));
  }

  /** A unit that is so many of another. */
  String converted(String kind, String name, double factor, String base) {
    String measure = add(kind + "_MEASURE_WITH_UNIT", kind + "_MEASURE(" + factor + ")", add(base));
    return "(CONVERSION_BASED_UNIT('"
        + name
        + "',"
        + measure
        + ")"
        + kind
        + "_UNIT()NAMED_UNIT(*))";
  }

  Product product(String name, String length, String angle, String... items) {
    String units = list(add(length), add(angle));
    String context =
        add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT("
                + units
                + ")REPRESENTATION_CONTEXT('',''))");
    String origin = level(0);
    Object[] all = Stream.concat(Stream.of(origin), Stream.of(items)).toArray();
    String shape = add("SHAPE_REPRESENTATION", "''", list(all), context);
    String version =
        add(
            "PRODUCT_DEFINITION_FORMATION",
            "''",
            "''",
            add("PRODUCT", "''", "'" + name + "'", "''", "()"));
    String definition = add("PRODUCT_DEFINITION", "''", "''", version, "$");
    add(
        "SHAPE_DEFINITION_REPRESENTATION",
        add("PRODUCT_DEFINITION_SHAPE", "''", "''", definition),
        shape);
    return new Product(definition, shape, origin);
  }

  /** Puts a part's origin on a frame of an assembly, with the two named in either order. */
  void place(Product part, Product assembly, String frame, boolean partFirst) {
    String shapes =
        partFirst ? part.shape + "," + assembly.shape : assembly.shape + "," + part.shape;
    String move =
        add(
            "ITEM_DEFINED_TRANSFORMATION",
            "''",
            "''",
            partFirst ? part.origin : frame,
            partFirst ? frame : part.origin);
    String link =
        add(
            "(REPRESENTATION_RELATIONSHIP('','',"
                + shapes
                + ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION("
                + move
                + ")SHAPE_REPRESENTATION_RELATIONSHIP())");
    String usage =
        add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            "''",
            "''",
            "''",
            assembly.definition,
            part.definition,
            "$");
    add(
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
        link,
        add("PRODUCT_DEFINITION_SHAPE", "''", "''", usage));
  }

  /** The file, with these items as one part in mm. */
  String part(String... items) {
    product("part", MM, RADIAN, items);
    return text();
  }

  /** Instance N stands on line N + 4. */
  String text() {
    return "ISO-10303-21;\nHEADER; /* it's #1; */ FILE_NAME('a;''b','',(''),(''),'','','');\nENDSEC;\nDATA;\n"
        + String.join("", lines)
        + "ENDSEC;\nEND-ISO-10303-21;\n";
  }
}
