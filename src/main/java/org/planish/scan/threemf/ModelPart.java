package org.planish.scan.threemf;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.planish.geometry.Mesh;
import org.planish.scan.read.Affine;
import org.planish.scan.read.Damage;
import org.planish.scan.read.ReadLimits;
import org.planish.scan.read.XmlInput;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** One model file inside a 3MF package: its objects, and the items that it builds from them. */
final class ModelPart {
  private static final Map<String, Double> UNITS =
      Map.of(
          "",
          1.0,
          "micron",
          1e-3,
          "millimeter",
          1.0,
          "centimeter",
          10.0,
          "inch",
          25.4,
          "foot",
          304.8,
          "meter",
          1000.0);

  /** The extensions that leave the shape of the meshes as it is. */
  private static final Pattern HARMLESS =
      Pattern.compile(".*/(core|production|material|trianglesets)/.*");

  private static final int MOST_USES = 200_000;

  /** A placed copy of the object with this id in the part at this path. */
  record Use(String path, String id, Affine map) {}

  /** An object: a mesh, or copies of other objects. */
  record Body(String name, boolean support, Mesh mesh, List<Use> components) {}

  final Map<String, Body> bodies = new HashMap<>();
  final List<Use> items = new ArrayList<>();
  final double millimetres;

  private final String path;
  private final XmlInput xml;
  private int uses;

  ModelPart(String path, XmlInput xml) {
    this.path = path;
    this.xml = xml;
    if (!xml.nextChild(0) || !xml.element().equals("model")) {
      throw Damage.at(xml.place(), "this is not a 3MF model");
    }
    Double unit = UNITS.get(xml.attribute("unit"));
    if (unit == null) {
      throw Damage.at(xml.place(), Damage.quoted(xml.attribute("unit")) + " is not a 3MF unit");
    }
    millimetres = unit;
    checkExtensions();
    children(
        Map.of(
            "resources",
            () -> children(Map.of("object", this::readObject)),
            "build",
            () -> children(Map.of("item", () -> items.add(use())))));
    // Only the end of the data checks its checksum.
    xml.nextChild(0);
  }

  /** The name of a package's part in its zip file. */
  static String entryName(String path) {
    return path.replaceFirst("^/", "");
  }

  private void checkExtensions() {
    for (String prefix : xml.attribute("requiredextensions").split("\\s+", -1)) {
      String space = prefix.isEmpty() ? "/core/" : xml.namespaceOf(prefix);
      if (!HARMLESS.matcher(space).matches()) {
        throw new InputException(
            xml.place(),
            "the model needs the 3MF extension "
                + Damage.quoted(space.replaceFirst(".*manufacturing/", ""))
                + ", which Planish does not read",
            "Export it as a plain mesh.");
      }
    }
  }

  /** Reads the children of these names, and passes over all others. */
  private void children(Map<String, Runnable> readers) {
    String space = xml.namespace();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      Runnable reader = readers.get(xml.element());
      if (reader != null && xml.namespace().equals(space)) {
        reader.run();
      }
    }
  }

  private void readObject() {
    String id = xml.attribute("id").strip();
    String name = xml.attribute("name").isBlank() ? "object " + id : xml.attribute("name");
    boolean support = xml.attribute("type").endsWith("support");
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    List<Use> components = new ArrayList<>();
    Runnable vertex =
        () ->
            points.add(
                number(xml.attribute("x")), number(xml.attribute("y")), number(xml.attribute("z")));
    Runnable triangle =
        () -> triangles.add(index("v1", points), index("v2", points), index("v3", points));
    Runnable mesh =
        () ->
            children(
                Map.of(
                    "vertices",
                    () -> children(Map.of("vertex", vertex)),
                    "triangles",
                    () -> children(Map.of("triangle", triangle))));
    children(
        Map.of(
            "mesh",
            mesh,
            "components",
            () -> children(Map.of("component", () -> components.add(use())))));
    if (bodies.put(
            id, new Body(name, support, new Mesh(points.drain(), triangles.drain()), components))
        != null) {
      throw Damage.at(xml.place(), "two objects have the id " + Damage.quoted(id));
    }
    ReadLimits.check(xml.place(), bodies.size(), MOST_USES, "objects");
  }

  private Use use() {
    ReadLimits.check(xml.place(), ++uses, MOST_USES, "components");
    String other = xml.attribute("path");
    String transform = xml.attribute("transform").strip();
    Affine map = Affine.IDENTITY;
    if (!transform.isEmpty()) {
      double[] numbers =
          Arrays.stream(transform.split("\\s+", 13)).mapToDouble(this::number).toArray();
      if (numbers.length != 12) {
        throw Damage.at(xml.place(), "a transform does not have 12 numbers");
      }
      map = Affine.of(numbers, 3);
    }
    return new Use(
        other.isEmpty() ? path : entryName(other), xml.attribute("objectid").strip(), map);
  }

  private int index(String attribute, DoubleList points) {
    double index = number(xml.attribute(attribute));
    if (!(index >= 0 && 3 * index < points.size() && index == (int) index)) {
      throw Damage.at(
          xml.place(),
          "a triangle names vertex "
              + Damage.quoted(xml.attribute(attribute))
              + ", but its mesh has "
              + points.size() / 3);
    }
    return (int) index;
  }

  private double number(String text) {
    try {
      return JavaDoubleParser.parseDouble(text);
    } catch (NumberFormatException e) {
      throw Damage.at(xml.place(), Damage.quoted(text) + " is not a number");
    }
  }
}
