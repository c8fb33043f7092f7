package org.planish.export.drawing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;

/**
 * Writes the pattern as SVG, one unit a mm, with a group for each operation. Lines carry no
 * transform, because cutters' importers differ on those.
 */
public final class SvgWriter {
  private static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

  /** The diagonal in mm at which dashes have their stated length and lines are 0.25 mm wide. */
  private static final double USUAL_SIZE = 500;

  private final XMLStreamWriter xml;
  private final Bounds page;
  private final int places;
  private final double scale;

  private SvgWriter(XMLStreamWriter xml, Pattern pattern) {
    this.xml = xml;
    this.page = Drawings.page(pattern);
    this.places = Drawings.places(pattern);
    double largest =
        pattern.blanks().stream().mapToDouble(blank -> blank.bounds().diagonal()).max().orElse(0);
    // Lines that suit a drawing of many blanks would hide the marks on each.
    this.scale = Math.min(page.diagonal(), 3 * largest) / USUAL_SIZE;
  }

  public static void write(Pattern pattern, String title, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new SvgWriter(xml, pattern).document(pattern, title);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.write('\n');
    text.flush();
  }

  private void document(Pattern pattern, String title) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeNamespace("inkscape", INKSCAPE);
    xml.writeAttribute("width", number(page.width()) + "mm");
    xml.writeAttribute("height", number(page.height()) + "mm");
    xml.writeAttribute("viewBox", "0 0 " + number(page.width()) + " " + number(page.height()));
    start("title");
    xml.writeCharacters(Names.oneLine(title));
    xml.writeEndElement();
    List<Label> labels = Drawings.labels(pattern);
    if (!labels.isEmpty()) {
      labels(labels);
    }
    for (Map.Entry<Operation, List<Line>> layer : Drawings.layers(pattern).entrySet()) {
      lines(layer.getKey(), layer.getValue());
    }

    xml.writeCharacters("\n");
    xml.writeEndDocument();
  }

  private void lines(Operation operation, List<Line> lines) throws XMLStreamException {
    layer(operation);
    xml.writeAttribute("fill", "none");
    xml.writeAttribute("stroke", colour(operation));
    xml.writeAttribute("stroke-width", Decimals.significant(scale / 4, 2));
    xml.writeAttribute("stroke-linejoin", "round");
    StringJoiner dashes = new StringJoiner(" ");
    for (double length : operation.dashes()) {
      dashes.add(Decimals.significant(length * scale / 2, 2));
    }
    if (dashes.length() > 0) {
      xml.writeAttribute("stroke-dasharray", dashes.toString());
    }
    for (Line line : lines) {
      StringBuilder path = new StringBuilder();
      for (int i = 0; i < line.count(); i++) {
        Vec2 point = line.point(i);
        path.append(i == 0 ? "M " : " L ").append(x(point)).append(' ').append(y(point));
      }
      xml.writeCharacters("\n");
      xml.writeEmptyElement("path");
      xml.writeAttribute("d", path.append(line.closed() ? " Z" : "").toString());
    }
    xml.writeEndElement();
  }

  private void labels(List<Label> labels) throws XMLStreamException {
    layer(Operation.LABEL);
    xml.writeAttribute("fill", colour(Operation.LABEL));
    xml.writeAttribute("font-family", "Helvetica, Arial, sans-serif");
    xml.writeAttribute("text-anchor", "middle");
    for (Label label : labels) {
      Vec2 foot = label.foot();
      start("text");
      xml.writeAttribute("x", x(foot));
      xml.writeAttribute("y", y(foot));
      xml.writeAttribute("font-size", number(label.height() / Drawings.CAPITAL));
      String degrees = Decimals.fixed(-Math.toDegrees(label.angle()), 2);
      if (!degrees.equals("0")) {
        xml.writeAttribute("transform", "rotate(" + degrees + " " + x(foot) + " " + y(foot) + ")");
      }
      xml.writeCharacters(Names.oneLine(label.text()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void layer(Operation operation) throws XMLStreamException {
    start("g");
    xml.writeAttribute("id", operation.layer());
    xml.writeAttribute("inkscape", INKSCAPE, "groupmode", "layer");
    xml.writeAttribute("inkscape", INKSCAPE, "label", operation.layer());
  }

  private void start(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private static String colour(Operation operation) {
    return "#" + Names.hex(operation.rgb(), 6);
  }

  private String x(Vec2 point) {
    return number(point.x() - page.left());
  }

  /** SVG's y axis points down. */
  private String y(Vec2 point) {
    return number(page.top() - point.y());
  }

  private String number(double value) {
    return Decimals.fixed(value, places);
  }
}
