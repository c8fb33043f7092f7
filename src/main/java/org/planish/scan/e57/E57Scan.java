package org.planish.scan.e57;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.Rgb;
import org.planish.scan.read.Affine;
import org.planish.scan.read.Damage;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.ReadLimits;
import org.planish.support.Cancellation;
import org.planish.support.InputException;

/** The points that were taken from one position of the scanner. */
final class E57Scan {
  private static final int SECTION_HEADER = 32;
  private static final int DATA_PACKET = 1;
  private static final int LAST_PACKET_KIND = 2;

  /** Writers fill up the last word of a stream. */
  private static final int MOST_PADDING_BITS = 128;

  private static final List<String> CARTESIAN = List.of("cartesianX", "cartesianY", "cartesianZ");
  private static final List<String> SPHERICAL =
      List.of("sphericalRange", "sphericalAzimuth", "sphericalElevation");
  private static final List<String> CHANNELS = List.of("colorRed", "colorGreen", "colorBlue");

  final long count;

  private final E57Pages pages;
  private final List<E57Element> prototype;
  private final Map<Integer, E57Field> fieldOfStream = new TreeMap<>();
  private final boolean spherical;
  private final E57Field[] position;
  private final E57Field[] invalid;
  private final E57Field[] colour;
  private final E57Field[] colourInvalid;
  private final double[][] colourRange = new double[3][];
  private final Affine pose;
  private final long sectionStart;

  E57Scan(E57Pages pages, E57Element scan) {
    this.pages = pages;
    E57Element points = scan.child("points");
    count = points.integer("recordCount", -1);
    if (count < 0) {
      throw Damage.at(pages.name(), "a scan does not count its points");
    }
    ReadLimits.check(pages.name(), count, ReadLimits.VERTICES, "points");
    if (points.child("codecs").children().stream()
        .anyMatch(codec -> !codec.child("bitPackCodec").exists())) {
      throw new InputException(
          pages.name(),
          "the points are packed in a way that is not in the E57 standard",
          "Export the scan as plain E57 or as LAS.");
    }
    sectionStart = pages.logical(points.integer("fileOffset", -1));
    prototype = points.child("prototype").leaves().toList();
    E57Field[] cartesian = fields(CARTESIAN);
    spherical = cartesian.length == 0;
    position = spherical ? fields(SPHERICAL) : cartesian;
    if (position.length == 0) {
      throw Damage.at(pages.name(), "a scan has neither Cartesian nor spherical coordinates");
    }
    invalid = fields(List.of(spherical ? "sphericalInvalidState" : "cartesianInvalidState"));
    colour = fields(CHANNELS);
    colourInvalid = fields(List.of("isColorInvalid"));
    for (int i = 0; i < colour.length; i++) {
      E57Element limits = scan.child("colorLimits");
      double[] stated = {
        limits.child(colour[i].name + "Minimum").value(),
        limits.child(colour[i].name + "Maximum").value()
      };
      colourRange[i] = stated[1] > stated[0] ? stated : colour[i].range();
    }
    E57Element rotation = scan.child("pose").child("rotation");
    pose =
        Affine.pose(
            rotation.child("w").value(),
            rotation.triple(),
            scan.child("pose").child("translation").triple());
  }

  /** The fewest bytes that could hold the points; never less than one each. */
  long leastBytes() {
    return count
        * Math.max(8, fieldOfStream.values().stream().mapToInt(field -> field.bits).sum())
        / 8;
  }

  /** Adds the valid points, in the file's frame, and tells how many records each packet gave. */
  void read(MeshBuilder found, LongConsumer progress) throws IOException {
    if (count == 0) {
      return;
    }
    ByteBuffer section = pages.read(sectionStart, SECTION_HEADER, "its points");
    if (section.get(0) != 1) {
      throw Damage.at(pages.name(), "a scan's points are not where the XML says");
    }
    long end = sectionStart + section.getLong(8);
    long at = pages.logical(section.getLong(16));
    long left = count;
    while (at < end) {
      Cancellation.check();
      ByteBuffer head = pages.read(at, 4, "its points");
      int length = head.getChar(2) + 1;
      if (head.get(0) < 0 || head.get(0) > LAST_PACKET_KIND || length < 4) {
        throw Damage.at(pages.name(), "a packet of points is of no known kind");
      } else if (head.get(0) == DATA_PACKET) {
        share(pages.read(at, length, "its points"));
      }
      long ready =
          Math.min(
              left, fieldOfStream.values().stream().mapToLong(E57Field::available).min().orElse(0));
      for (long i = 0; i < ready; i++) {
        takePoint(found);
      }
      progress.accept(ready);
      left -= ready;
      at += length;
      if (left == 0
          && Arrays.stream(position).anyMatch(field -> field.spareBits() > MOST_PADDING_BITS)) {
        throw Damage.at(
            pages.name(), "a scan holds more than the " + count + " points that it counts");
      }
    }
    if (left > 0) {
      throw Damage.at(
          pages.name(), "a scan counts " + count + " points, but holds " + (count - left));
    }
  }

  /** Hands each field its stretch of the packet. */
  private void share(ByteBuffer packet) {
    int from = 6 + 2 * prototype.size();
    if (from > packet.limit() || packet.getChar(4) != prototype.size()) {
      throw Damage.at(pages.name(), "a packet does not have the fields of its scan");
    }
    for (int stream = 0; stream < prototype.size(); stream++) {
      int length = packet.getChar(6 + 2 * stream);
      if (from + length > packet.limit()) {
        throw Damage.at(pages.name(), "a packet is shorter than its contents");
      }
      E57Field field = fieldOfStream.get(stream);
      if (field != null) {
        field.append(packet, from, length);
      }
      from += length;
    }
  }

  private void takePoint(MeshBuilder found) {
    double a = position[0].next();
    double b = position[1].next();
    double c = position[2].next();
    int rgb = colour.length == 0 ? Rgb.NONE : Rgb.of(channel(0), channel(1), channel(2));
    boolean coloured = !isSet(colourInvalid) && rgb != Rgb.NONE;
    if (isSet(invalid)) {
      return;
    }
    Vec3 point =
        spherical
            ? pose.point(
                a * Math.cos(c) * Math.cos(b), a * Math.cos(c) * Math.sin(b), a * Math.sin(c))
            : pose.point(a, b, c);
    int index = found.addPoint(point.x(), point.y(), point.z());
    if (coloured) {
      found.colour().setVertex(index, rgb);
    }
  }

  private double channel(int index) {
    double[] range = colourRange[index];
    return (colour[index].next() - range[0]) / (range[1] - range[0]);
  }

  private static boolean isSet(E57Field[] flag) {
    return flag.length > 0 && flag[0].next() != 0;
  }

  /** The fields of these names, which are read from now on; none unless all are there. */
  private E57Field[] fields(List<String> wanted) {
    List<String> names = prototype.stream().map(E57Element::name).toList();
    if (!names.containsAll(wanted)) {
      return new E57Field[0];
    }
    return wanted.stream()
        .map(names::indexOf)
        .map(stream -> fieldOfStream.computeIfAbsent(stream, i -> new E57Field(prototype.get(i))))
        .toArray(E57Field[]::new);
  }
}
