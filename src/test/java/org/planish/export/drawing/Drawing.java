package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.planish.export.Written;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.spline.Trim;
import org.planish.support.DoubleList;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Each drawing format, with a reader of its cut lines that shares nothing with the writer. */
public enum Drawing {
  R12,
  R2000,
  AAMA,
  ASTM,
  SVG,
  PDF;

  private static final double MM_PER_POINT = 25.4 / 72;

  /** A stroke in mm with y up, as the format's own rules place it. */
  public record Stroke(double[] points, boolean closed) {
    public double area() {
      return Math.abs(Trim.signedArea(points));
    }

    public Bounds bounds() {
      return Bounds.around(points);
    }

    /** 1 for an L, and -1 for its mirror image, however either is turned. */
    public double hand() {
      Vec2 longLeg = new Vec2(0, 0);
      Vec2 shortLeg = longLeg;
      Polygon polygon = polygon();
      Coordinate[] corners =
          DouglasPeuckerSimplifier.simplify(polygon, bounds().diagonal() / 50).getCoordinates();
      double most = 0;
      for (int i = 0, count = corners.length - 1; i < count; i++) {
        Vec2 one = step(corners[i], corners[i + 1]);
        Vec2 other = step(corners[i], corners[(i + count - 1) % count]);
        if (Math.abs(one.cross(other)) > most) {
          most = Math.abs(one.cross(other));
          longLeg = one.length() > other.length() ? one : other;
          shortLeg = one.length() > other.length() ? other : one;
        }
      }
      return Math.signum(shortLeg.cross(longLeg));
    }

    private Polygon polygon() {
      Coordinate[] ring = new Coordinate[points.length / 2 + 1];
      Arrays.setAll(
          ring,
          i -> new Coordinate(points[2 * i % points.length], points[(2 * i + 1) % points.length]));
      return new GeometryFactory().createPolygon(ring);
    }

    private static Vec2 step(Coordinate from, Coordinate to) {
      return new Vec2(to.x - from.x, to.y - from.y);
    }
  }

  byte[] write(Pattern pattern, String title) throws IOException {
    return Written.bytes(
        out -> {
          switch (this) {
            case R12 -> DxfWriter.writeR12(pattern, out);
            case R2000 -> DxfWriter.write2000(pattern, out);
            case AAMA -> GarmentDxfWriter.writeAama(pattern, title, out);
            case ASTM -> GarmentDxfWriter.writeAstm(pattern, title, out);
            case SVG -> SvgWriter.write(pattern, title, out);
            case PDF -> PdfWriter.write(pattern, title, Paper.FULL, out);
          }
        });
  }

  /** The cut lines, the largest first. */
  public List<Stroke> cuts(byte[] file) throws IOException {
    return inOrder(file).stream()
        .sorted(Comparator.comparingDouble(Stroke::area).reversed())
        .toList();
  }

  /** The cut lines as they follow each other in the file. */
  public List<Stroke> inOrder(byte[] file) throws IOException {
    return switch (this) {
      case R12, R2000 -> inDxf(file, Set.of("CUT"));
      case AAMA, ASTM -> inDxf(file, Set.of("1", "11"));
      case SVG -> inSvg(file);
      case PDF -> {
        try (PDDocument document = Loader.loadPDF(file)) {
          List<Stroke> red = inPdf(document.getPage(0), 1, 0, 0);
          // The last is the legend's sample.
          yield red.subList(0, red.size() - 1);
        }
      }
    };
  }

  private static List<Stroke> inDxf(byte[] file, Set<String> layers) {
    List<String> lines = new String(file, StandardCharsets.US_ASCII).lines().toList();
    List<Stroke> strokes = new ArrayList<>();
    DoubleList points = new DoubleList();
    String entity = "";
    boolean wanted = false;
    boolean closed = false;
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i).strip());
      String value = lines.get(i + 1);
      if (code == 0) {
        entity = value;
        if (wanted && !entity.equals("VERTEX")) {
          strokes.add(new Stroke(points.toArray(), closed));
          points = new DoubleList();
          wanted = false;
        }
      } else if (entity.endsWith("POLYLINE") && code == 8) {
        wanted = layers.contains(value);
      } else if (entity.endsWith("POLYLINE") && code == 70) {
        closed = value.equals("1");
      } else if (wanted && !entity.equals("POLYLINE") && (code == 10 || code == 20)) {
        points.add(Double.parseDouble(value));
      }
    }
    return strokes;
  }

  static Element svg(byte[] file) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(file))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  private static List<Stroke> inSvg(byte[] file) throws IOException {
    Element svg = svg(file);
    assertThat(svg.getAttribute("width")).endsWith("mm");
    double scale =
        Double.parseDouble(svg.getAttribute("width").replace("mm", ""))
            / Double.parseDouble(svg.getAttribute("viewBox").split(" ", -1)[2]);
    List<Stroke> strokes = new ArrayList<>();
    NodeList paths = svg.getElementsByTagName("path");
    for (int i = 0; i < paths.getLength(); i++) {
      Element path = (Element) paths.item(i);
      if (((Element) path.getParentNode()).getAttribute("id").equals("CUT")) {
        String steps = path.getAttribute("d");
        String[] numbers = steps.replaceAll("[MLZ]", "").strip().split(" +", -1);
        double[] points = new double[numbers.length];
        Arrays.setAll(points, k -> (k % 2 == 0 ? scale : -scale) * Double.parseDouble(numbers[k]));
        strokes.add(new Stroke(points, steps.endsWith("Z")));
      }
    }
    return strokes;
  }

  /** A page's strokes of one colour, in their order. */
  static List<Stroke> inPdf(PDPage page, double... rgb) throws IOException {
    double scale = MM_PER_POINT * page.getUserUnit();
    List<Stroke> strokes = new ArrayList<>();
    DoubleList operands = new DoubleList();
    DoubleList points = new DoubleList();
    boolean wanted = false;
    boolean closed = false;
    for (Object token : new PDFStreamParser(page).parse()) {
      if (token instanceof COSNumber number) {
        operands.add(number.floatValue());
      } else if (token instanceof Operator operator) {
        assertThat(operator.getName()).as("this reader follows no matrix").isNotEqualTo("cm");
        switch (operator.getName()) {
          case "RG" -> wanted = Arrays.equals(operands.toArray(), rgb);
          case "m", "l" -> {
            points.add(scale * operands.get(0));
            points.add(scale * operands.get(1));
          }
          case "h" -> closed = true;
          case "S" -> {
            if (wanted) {
              strokes.add(new Stroke(points.toArray(), closed));
            }
            points = new DoubleList();
            closed = false;
          }
          default -> {}
        }
        operands = new DoubleList();
      }
    }
    return strokes;
  }
}
