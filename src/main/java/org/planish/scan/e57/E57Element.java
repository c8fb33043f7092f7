package org.planish.scan.e57;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.scan.read.Damage;
import org.planish.scan.read.ReadLimits;
import org.planish.scan.read.XmlInput;
import org.planish.support.InputException;

/** An element of the XML that describes an E57 file's scans. */
record E57Element(
    String file,
    String name,
    Map<String, String> attributes,
    String text,
    List<E57Element> children) {
  private static final int MOST_ELEMENTS = 500_000;

  static E57Element parse(String file, byte[] bytes) throws IOException {
    XmlInput xml = new XmlInput(file + ", XML", new ByteArrayInputStream(bytes));
    if (!xml.nextChild(0)) {
      throw Damage.at(file, "the XML is empty");
    }
    return read(file, xml, xml.namespace(), new int[1]);
  }

  private static E57Element read(String file, XmlInput xml, String standard, int[] count) {
    ReadLimits.check(file, ++count[0], MOST_ELEMENTS, "XML elements");
    // An extension's names must not pass for the standard's.
    String name = (xml.namespace().equals(standard) ? "" : ":") + xml.element();
    Map<String, String> attributes = xml.attributes();
    List<E57Element> children = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      children.add(read(file, xml, standard, count));
    }
    return new E57Element(file, name, attributes, xml.text(), List.copyOf(children));
  }

  /** The child of this name, or else an empty element. */
  E57Element child(String wanted) {
    return children.stream()
        .filter(child -> child.name.equals(wanted))
        .findFirst()
        .orElseGet(() -> new E57Element(file, "", Map.of(), "", List.of()));
  }

  boolean exists() {
    return !name.isEmpty();
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** The element's number. One that is left out is zero. */
  double value() {
    return parsed(text, 0) * number("scale", 1) + number("offset", 0);
  }

  Vec3 triple() {
    return new Vec3(child("x").value(), child("y").value(), child("z").value());
  }

  double number(String key, double otherwise) {
    return parsed(attribute(key), otherwise);
  }

  long integer(String key, long otherwise) {
    try {
      return attribute(key).isEmpty() ? otherwise : Long.parseLong(attribute(key));
    } catch (NumberFormatException e) {
      throw notANumber(attribute(key));
    }
  }

  /** The elements without children, in the order in which they are written. */
  Stream<E57Element> leaves() {
    boolean holdsOthers =
        attribute("type").equals("Structure") || attribute("type").equals("Vector");
    return holdsOthers ? children.stream().flatMap(E57Element::leaves) : Stream.of(this);
  }

  private double parsed(String number, double otherwise) {
    try {
      return number.isEmpty() ? otherwise : Double.parseDouble(number);
    } catch (NumberFormatException e) {
      throw notANumber(number);
    }
  }

  private InputException notANumber(String found) {
    return Damage.at(
        file, Damage.quoted(found) + " in " + Damage.quoted(name) + " is not a number");
  }
}
