package org.planish.scan.threemf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.planish.geometry.Vec3;
import org.planish.scan.read.Affine;
import org.planish.scan.read.Damage;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.NearbyFiles;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ReadLimits;
import org.planish.scan.read.XmlInput;
import org.planish.scan.read.ZipArchive;
import org.planish.scan.threemf.ModelPart.Body;
import org.planish.scan.threemf.ModelPart.Use;
import org.planish.support.Cancellation;

/** Reads what a 3MF package builds, in the unit of its main model. Each item is a group. */
public final class ThreeMfReader {
  private static final String RELATIONSHIPS = "_rels/.rels";
  private static final int DEEPEST = 100;
  private static final long BEING_COUNTED = -1;

  /** A copy takes about as long to place as so many vertices, even if it is empty. */
  private static final int COST_OF_A_COPY = 4;

  private final String name;
  private final long fileBytes;
  private final ZipArchive zip;
  private final Map<String, ModelPart> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final IdentityHashMap<Body, Long> sizes = new IdentityHashMap<>();
  private final MeshBuilder found = new MeshBuilder();

  private ThreeMfReader(Path file, ZipArchive zip) throws IOException {
    name = file.toString();
    fileBytes = Files.size(file);
    this.zip = zip;
  }

  /** Whether a zip file is laid out as a 3MF package. */
  public static boolean recognises(ZipArchive zip) {
    return zip.has(RELATIONSHIPS)
        && zip.names().stream().anyMatch(entry -> entry.endsWith(".model"));
  }

  public static RawScan read(Path file, ZipArchive zip) throws IOException {
    return new ThreeMfReader(file, zip).read();
  }

  private RawScan read() throws IOException {
    ModelPart main = part(mainPath());
    long size = 0;
    for (Use item : main.items) {
      size += size(item, 0);
      ReadLimits.checkPlaced(name, size, fileBytes);
    }
    for (Use item : main.items) {
      found.startGroup(body(item).name());
      place(item, Affine.IDENTITY, main.millimetres, 0);
    }
    found.stateUnit(main.millimetres);
    found.checkLimits(name);
    return found.build(name, "3MF");
  }

  private String mainPath() throws IOException {
    try (InputStream in = zip.read(RELATIONSHIPS)) {
      XmlInput xml = new XmlInput(name + ", " + RELATIONSHIPS, in);
      for (boolean open = xml.nextChild(0); open && xml.nextChild(1); ) {
        if (xml.attribute("Type").endsWith("/3dmodel")) {
          return ModelPart.entryName(xml.attribute("Target"));
        }
      }
    }
    throw Damage.at(name, "the package names no 3D model");
  }

  private ModelPart part(String path) throws IOException {
    ModelPart part = parts.get(path);
    if (part == null) {
      String entry = zip.has(path) ? path : NearbyFiles.unescaped(path);
      try (InputStream in = zip.read(entry)) {
        part = new ModelPart(path, new XmlInput(name + ", " + Damage.quoted(entry), in));
      }
      parts.put(path, part);
    }
    return part;
  }

  private Body body(Use use) throws IOException {
    Body body = part(use.path()).bodies.get(use.id());
    if (body == null) {
      throw Damage.at(name, "object " + Damage.quoted(use.id()) + " is used, but is not there");
    }
    return body;
  }

  /** How many vertices and triangles a copy brings, found without making it. */
  private long size(Use use, int depth) throws IOException {
    Body body = body(use);
    Long known = sizes.putIfAbsent(body, BEING_COUNTED);
    if (known != null && known == BEING_COUNTED) {
      throw Damage.at(
          name,
          "components refer to each other, so that object "
              + Damage.quoted(use.id())
              + " contains itself");
    } else if (known != null) {
      return known;
    }
    ReadLimits.check(name, depth, DEEPEST, "levels of components");
    long size = (long) COST_OF_A_COPY + body.mesh().vertexCount() + body.mesh().triangleCount();
    for (Use component : body.components()) {
      size += size(component, depth + 1);
      ReadLimits.checkPlaced(name, size, fileBytes);
    }
    sizes.put(body, size);
    return size;
  }

  private void place(Use use, Affine outer, double outerUnit, int depth) throws IOException {
    Cancellation.check();
    ReadLimits.check(name, depth, DEEPEST, "levels of components");
    Body body = body(use);
    if (body.support()) {
      found.warn("The file's supports for 3D printing were left out.");
      return;
    }
    double unit = part(use.path()).millimetres;
    Affine map =
        outer.after(use.map()).after(Affine.scaling(new Vec3(1, 1, 1).times(unit / outerUnit)));
    int first = found.vertexCount();
    double[] points = body.mesh().points();
    for (int at = 0; at < points.length; at += 3) {
      Vec3 point = map.point(points[at], points[at + 1], points[at + 2]);
      found.addPoint(point.x(), point.y(), point.z());
    }
    // A mirrored copy keeps its outside out.
    int second = map.mirrors() ? 2 : 1;
    int[] corners = body.mesh().triangles();
    for (int at = 0; at < corners.length; at += 3) {
      found.addTriangle(
          first + corners[at], first + corners[at + second], first + corners[at + 3 - second]);
    }
    for (Use component : body.components()) {
      place(component, map, unit, depth + 1);
    }
  }
}
