package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import org.planish.scan.read.PlyHeader.Element;
import org.planish.scan.read.PlyHeader.Property;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** Stanford PLY, text or binary, with faces, triangle strips or a range grid in any order. */
final class PlyReader {
  private static final String DAMAGED = "The file is damaged: export the scan again.";

  private final Source source;
  private final PlyHeader header;
  private final Values values;
  private final MeshBuilder found = new MeshBuilder();
  private final IntList list = new IntList();
  private final IntList gridCells = new IntList();
  private final long vertexCount;
  private final PlyColours colours;

  private PlyReader(Source source) throws IOException {
    this.source = source;
    header = new PlyHeader(source);
    ByteOrder order = header.order;
    values =
        order == null
            ? new TextValues(source, header.lines)
            : new BinaryValues(source, header.bytes, order);
    vertexCount = rows("vertex");
    colours = new PlyColours(source, header, found);
  }

  static RawScan read(Source source) throws IOException {
    return new PlyReader(source).readBody();
  }

  private long rows(String name) {
    return header.elements.stream()
        .filter(element -> element.name().equals(name))
        .mapToLong(element -> Math.min(element.count(), 1L << 40))
        .sum();
  }

  private RawScan readBody() throws IOException {
    checkCounts();
    for (Element element : header.elements) {
      if (element.count() > 0 && !element.properties().isEmpty()) {
        readElement(element);
      }
    }
    if (found.vertexCount() != vertexCount) {
      throw new InputException(source.name(), "the vertices have no properties", DAMAGED);
    }
    if (values instanceof BinaryValues binary ? binary.has(8) : values.hasNext()) {
      found.warn("The file goes on past what its header counts. The rest was not read.");
    }
    found.checkLimits(source.name());
    if (found.triangles.isEmpty()) {
      found.gridTriangles = RangeGrid.triangles(gridCells, header.gridColumns);
    }
    return found.build(source.name(), header.order == null ? "PLY, text" : "PLY, binary");
  }

  /** Refuses a header that claims more than the limits or the file allow, before taking memory. */
  private void checkCounts() {
    ReadLimits.check(source.name(), vertexCount, ReadLimits.VERTICES, "vertices");
    ReadLimits.check(source.name(), rows("face"), ReadLimits.TRIANGLES, "faces");
    ReadLimits.check(source.name(), rows("range_grid"), ReadLimits.VERTICES, "grid cells");
    if (source.size() == Source.UNKNOWN_SIZE) {
      return;
    }
    double least = header.bytes - 1;
    for (Element element : header.elements) {
      for (Property property : element.properties()) {
        NumberType first = property.lengthType() == null ? property.type() : property.lengthType();
        least += (double) element.count() * (header.order == null ? 2 : first.bytes);
      }
    }
    if (least > source.size()) {
      throw source.cutShort(
          String.format(
              Locale.ROOT,
              "after %,d bytes, too few for the %,d vertices and %,d faces that its header counts",
              source.size(),
              vertexCount,
              rows("face")));
    }
    // Never more than twice the file's size, whatever the header claims.
    found.points = new DoubleList((int) Math.min(3 * vertexCount, source.size() / 4));
    found.triangles = new IntList((int) Math.min(3 * rows("face"), source.size() / 4));
  }

  private void readElement(Element element) throws IOException {
    Property[] properties = element.properties().toArray(new Property[0]);
    double[] row = new double[properties.length];
    String kind = element.name();
    boolean isVertex = kind.equals("vertex");
    int[] position = isVertex ? columns(element, "x", "y", "z") : new int[0];
    int[] normal = isVertex && rows("face") == 0 ? columns(element, "nx", "ny", "nz") : new int[0];
    if (isVertex && position.length == 0) {
      throw new InputException(source.name(), "the vertices lack x, y or z", DAMAGED);
    }
    int indices = indexList(element);
    boolean isStrip = kind.equals("tristrips");
    boolean isFace = kind.equals("face");
    int places = isFace ? element.indexOf("texcoord") : -1;
    colours.start(element);
    long done = 0;
    try {
      for (; done < element.count(); done++) {
        for (int i = 0; i < properties.length; i++) {
          NumberType lengthType = properties[i].lengthType();
          if (lengthType == null) {
            row[i] = values.next(properties[i].type());
          } else {
            readList(lengthType, properties[i].type(), i == indices, isStrip, i == places);
          }
        }
        if (!values.atLineEnd()) {
          throw new InputException(
              values.place(), "the line does not fit the header's list of properties", DAMAGED);
        }
        if (isVertex) {
          found.points.add(row[position[0]], row[position[1]], row[position[2]]);
          colours.takeVertex(row);
          if (normal.length > 0) {
            found.normals.add(row[normal[0]], row[normal[1]], row[normal[2]]);
          }
        } else if (indices >= 0) {
          takeList(kind);
          if (isFace) {
            colours.takeFace(row, list);
          }
        }
      }
    } catch (EOFException e) {
      throw source.cutShort(
          String.format(
              Locale.ROOT,
              "after %,d of its %,d %s rows",
              done,
              element.count(),
              TextCursor.quoted(kind)));
    }
  }

  /** The three properties' columns, or none when one is missing. */
  private static int[] columns(Element element, String x, String y, String z) {
    int[] columns = {element.indexOf(x), element.indexOf(y), element.indexOf(z)};
    for (int column : columns) {
      if (column < 0 || element.properties().get(column).lengthType() != null) {
        return new int[0];
      }
    }
    return columns;
  }

  /** The column that lists an element's vertices, or -1 when it is of no interest. */
  private int indexList(Element element) {
    if (!List.of("face", "tristrips", "range_grid").contains(element.name())) {
      return -1;
    }
    int first = -1;
    for (int i = element.properties().size() - 1; i >= 0; i--) {
      Property property = element.properties().get(i);
      if (property.lengthType() != null) {
        if (property.name().startsWith("vertex_ind")) {
          return i;
        }
        first = i;
      }
    }
    if (first < 0) {
      throw new InputException(source.name(), "the faces have no list of vertices", DAMAGED);
    }
    return first;
  }

  private void readList(
      NumberType lengthType, NumberType type, boolean wanted, boolean isStrip, boolean isPlaces)
      throws IOException {
    double length = values.next(lengthType);
    int longest = wanted && !isStrip ? ReadLimits.POLYGON_CORNERS : 4 * ReadLimits.TRIANGLES;
    if (length < 0 || length > longest || length != (int) length) {
      throw new InputException(
          values.place(), "a list's length is not a whole number from 0 to " + longest, DAMAGED);
    }
    if (wanted) {
      list.clear();
    } else if (isPlaces) {
      colours.facePlaces.clear();
    }
    for (int i = 0; i < (int) length; i++) {
      double index = values.next(type);
      if (!wanted) {
        if (isPlaces && i < 2 * ReadLimits.POLYGON_CORNERS) {
          colours.facePlaces.add(index);
        }
        continue;
      }
      if (isStrip && (index == -1 || index == 0xffffffffL)) {
        list.add(-1);
      } else if (index >= 0 && index < (double) vertexCount && index == (int) index) {
        list.add((int) index);
      } else {
        throw ScanReader.outOfRange(values.place(), index, vertexCount);
      }
    }
  }

  private void takeList(String kind) {
    if (kind.equals("face")) {
      found.addFace(list);
    } else if (kind.equals("tristrips")) {
      addStrips();
    } else {
      gridCells.add(list.isEmpty() ? RangeGrid.EMPTY : list.get(0));
    }
    found.checkLimits(source.name());
  }

  /** Every other triangle of a strip runs backwards, and repeated vertices only turn it round. */
  private void addStrips() {
    int start = 0;
    for (int i = 0; i < list.size(); i++) {
      int c = list.get(i);
      if (c < 0) {
        start = i + 1;
      } else if (i - start >= 2) {
        int a = list.get(i - 2 + (i - start) % 2);
        int b = list.get(i - 1 - (i - start) % 2);
        if (a != b && b != c && a != c) {
          found.triangles.add(a, b, c);
        }
      }
    }
  }
}
