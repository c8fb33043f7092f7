package org.planish.scan.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.RawColour;
import org.planish.scan.colour.Rgb;
import org.planish.scan.read.Affine;
import org.planish.scan.read.MeshBuilder;

/** One placed run of points or triangles that share a material. */
final class GltfPrimitive {
  private static final int POINTS = 0;
  private static final int TRIANGLES = 4;
  private static final int STRIP = 5;
  private static final int FAN = 6;

  private record Morph(double weight, GltfAccessor shifts) {}

  final String group;

  private final GltfDocument document;
  private final GltfObject primitive;
  private final Affine map;
  private final int mode;
  private final GltfAccessor positions;
  private final @Nullable GltfAccessor indices;
  private final List<Morph> morphs = new ArrayList<>();

  GltfPrimitive(
      GltfDocument document, GltfObject primitive, String group, Affine map, double[] weights)
      throws IOException {
    this.document = document;
    this.primitive = primitive;
    this.group = group;
    this.map = map;
    mode = primitive.whole("mode", TRIANGLES);
    positions = new GltfAccessor(document, primitive.child("attributes").whole("POSITION"), 3);
    indices =
        primitive.has("indices") ? new GltfAccessor(document, primitive.whole("indices"), 1) : null;
    if (mode > FAN || (mode == TRIANGLES && corners() % 3 != 0)) {
      throw primitive.damaged(corners() + " corners do not suit mode " + mode);
    }
    List<GltfObject> targets = primitive.children("targets");
    for (int i = 0; i < Math.min(weights.length, targets.size()); i++) {
      GltfAccessor shifts = weights[i] == 0 ? null : attribute(targets.get(i), "POSITION", 3);
      if (shifts != null) {
        morphs.add(new Morph(weights[i], shifts));
      }
    }
  }

  boolean hasFaces() {
    return triangleCount() > 0;
  }

  boolean isPoints() {
    return mode == POINTS;
  }

  /** How many vertices and triangles it brings at most, with each morph counted as its vertices. */
  long size() {
    return (1L + morphs.size()) * positions.count + (isPoints() ? corners() : triangleCount());
  }

  /** Adds the triangles or points, with only those vertices that they use. */
  void addTo(MeshBuilder found, GltfMaterials.Look look) throws IOException {
    GltfObject attributes = primitive.child("attributes");
    int[] numbers =
        addVertices(
            found,
            attribute(attributes, "COLOR_0", 3),
            isPoints() ? attribute(attributes, "NORMAL", 3) : null);
    GltfAccessor places =
        look.texture() == RawColour.PLAIN ? null : attribute(attributes, look.coordinates(), 2);
    boolean mirrors = map.mirrors();
    int[] own = new int[3];
    for (int i = 0; i < triangleCount(); i++) {
      for (int k = 0; k < 3; k++) {
        own[k] = vertex(corner(i, mirrors ? (3 - k) % 3 : k));
      }
      if (mode != TRIANGLES && (own[0] == own[1] || own[1] == own[2] || own[0] == own[2])) {
        // A repeated vertex only joins one strip to the next.
        continue;
      }
      int triangle = found.triangleCount();
      found.addTriangle(numbers[own[0]], numbers[own[1]], numbers[own[2]]);
      if (look.rgb() != Rgb.NONE) {
        found.colour().setTriangle(triangle, look.rgb());
      }
      for (int k = 0; places != null && k < 3; k++) {
        Vec3 place = look.map().point(places.get(own[k], 0), places.get(own[k], 1), 0);
        found.colour().setCorner(3 * triangle + k, look.texture(), place.x(), place.y());
      }
    }
  }

  /** Gives the number that each vertex got. */
  private int[] addVertices(
      MeshBuilder found, @Nullable GltfAccessor colours, @Nullable GltfAccessor normals) {
    BitSet used = new BitSet();
    for (int i = 0; i < corners(); i++) {
      used.set(vertex(i));
    }
    int[] numbers = new int[used.length()];
    for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
      Vec3 own = positions.triple(vertex);
      for (Morph morph : morphs) {
        own = own.plus(morph.shifts().triple(vertex).times(morph.weight()));
      }
      Vec3 point = map.point(own.x(), own.y(), own.z());
      numbers[vertex] = found.addPoint(point.x(), point.y(), point.z());
      if (colours != null) {
        Vec3 light = colours.shares(vertex);
        found.colour().setVertex(numbers[vertex], Rgb.ofLinear(light.x(), light.y(), light.z()));
      }
      if (normals != null) {
        found.addNormal(map.normal(normals.triple(vertex)));
      }
    }
    return numbers;
  }

  private int corners() {
    return indices == null ? positions.count : indices.count;
  }

  private int triangleCount() {
    return mode < TRIANGLES ? 0 : mode == TRIANGLES ? corners() / 3 : Math.max(0, corners() - 2);
  }

  /** Where in the list of indices a triangle's corner stands. */
  private int corner(int triangle, int k) {
    return switch (mode) {
      case STRIP -> triangle + (triangle % 2 == 0 ? k : (3 - k) % 3);
      case FAN -> k == 2 ? 0 : triangle + k + 1;
      default -> 3 * triangle + k;
    };
  }

  private int vertex(int corner) {
    double index = indices == null ? corner : indices.get(corner, 0);
    if (!(index >= 0 && index < positions.count)) {
      throw primitive.damaged(
          "a face names vertex " + (long) index + ", but there are " + positions.count);
    }
    return (int) index;
  }

  private @Nullable GltfAccessor attribute(GltfObject owner, String name, int width)
      throws IOException {
    GltfAccessor values =
        owner.has(name) ? new GltfAccessor(document, owner.whole(name), width) : null;
    if (values != null && values.count != positions.count) {
      throw owner.damaged(
          name + " has " + values.count + " items for " + positions.count + " vertices");
    }
    return values;
  }
}
