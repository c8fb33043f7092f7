package org.planish.scan.read;

import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.scan.colour.Rgb;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** Wavefront OBJ. Only positions join faces: texture indices give colour alone. */
final class ObjReader {
  /** Files that people type are short, and often lack their last line end. */
  private static final int TYPED_VERTICES = 100;

  private ObjReader() {}

  /** What one block of lines holds. It cannot know how many vertices came before it. */
  private static final class Block {
    final MeshBuilder found = new MeshBuilder();
    final IntList corners = new IntList();
    long highest;
    int lineOfHighest;
    long lowest;
    int lineOfLowest;
    boolean countsBack;
    boolean freeForm;
    final ObjMaterials.@Nullable Uses uses;
    final IntList places = new IntList();

    Block(TextCursor text, boolean hasMaterials) {
      uses = hasMaterials ? new ObjMaterials.Uses() : null;
      for (; text.hasLine(); text.nextLine()) {
        if (!text.hasWord()) {
          continue;
        }
        if (text.take("v")) {
          addTriple(text, found.points);
          if (text.hasWord()) {
            readColour(text);
          }
        } else if (text.take("f")) {
          readFace(text);
        } else if (text.take("vn")) {
          readNormal(text);
        } else if (text.take("g") || text.take("o")) {
          found.startGroup(text.restOfLine());
        } else if (text.take("surf")) {
          freeForm = true;
        } else if (uses != null && text.take("vt")) {
          uses.places.add(text.numberOr(0));
          uses.places.add(text.numberOr(0));
        } else if (uses != null && text.take("usemtl")) {
          uses.materialFrom.put(found.triangleCount(), text.restOfLine());
        }
      }
    }

    private static void addTriple(TextCursor text, DoubleList list) {
      list.add(text.number(), text.number(), text.number());
    }

    /** Three more numbers are red, green and blue: up to 1, or whole and up to 255. */
    private void readColour(TextCursor text) {
      double red = text.numberOr(Double.NaN);
      double green = text.numberOr(Double.NaN);
      double blue = text.numberOr(Double.NaN);
      double full = Math.max(red, Math.max(green, blue)) >= 2 ? 255 : 1;
      if (!Double.isNaN(red + green + blue)) {
        found.colour.setVertex(
            found.vertexCount() - 1, Rgb.of(red / full, green / full, blue / full));
      }
    }

    private int readPlace(TextCursor text, int known) {
      long index = text.take('/') ? text.integerOr(0) : 0;
      if (index == 0 || Math.abs(index) >= ReadLimits.VERTICES / 2) {
        return ObjMaterials.Uses.NO_PLACE;
      }
      return (int) (index > 0 ? index - 1 : index + known - ReadLimits.VERTICES);
    }

    private void readNormal(TextCursor text) {
      if (found.triangles.isEmpty()) {
        addTriple(text, found.normals);
      }
    }

    private void readFace(TextCursor text) {
      corners.clear();
      places.clear();
      while (text.hasWord()) {
        long index = text.integer();
        if (uses != null) {
          places.add(readPlace(text, uses.places.size() / 2));
        }
        text.skipWord();
        if (index == 0) {
          throw text.fault("a face names vertex 0, but OBJ counts from 1");
        } else if (index < 0) {
          countsBack = true;
          index += found.vertexCount();
          if (index < lowest) {
            lowest = index;
            lineOfLowest = text.line();
          }
          // Negative marks an index that counts from this block's first vertex.
          corners.add((int) (index - 2L * ReadLimits.VERTICES));
        } else {
          if (index > highest) {
            highest = index;
            lineOfHighest = text.line();
          }
          corners.add((int) (index - 1));
        }
      }
      if (corners.size() < 3) {
        throw text.fault("a face has only " + corners.size() + " of its three or more corners");
      }
      if (corners.size() > ReadLimits.POLYGON_CORNERS) {
        throw text.fault("a face has more than " + ReadLimits.POLYGON_CORNERS + " corners");
      }
      found.addFace(corners);
      for (int i = 2; uses != null && i < places.size(); i++) {
        uses.corners.add(places.get(0), places.get(i - 1), places.get(i));
      }
    }

    void countFrom(int verticesBefore) {
      IntList triangles = found.triangles;
      for (int i = 0; countsBack && i < triangles.size(); i++) {
        if (triangles.get(i) < 0) {
          triangles.set(i, triangles.get(i) + 2 * ReadLimits.VERTICES + verticesBefore);
        }
      }
    }
  }

  static RawScan read(Source source) throws IOException {
    ObjMaterials materials = new ObjMaterials(source);
    boolean hasMaterials = materials.matter();
    ObjMaterials.Uses uses = new ObjMaterials.Uses();
    TextBlocks<Block> blocks = new TextBlocks<>(source, 0, text -> new Block(text, hasMaterials));
    MeshBuilder all = new MeshBuilder();
    long highest = 0;
    String placeOfHighest = source.name();
    boolean freeForm = false;
    for (Block block; (block = blocks.next()) != null; ) {
      if (block.lowest + all.vertexCount() < 0) {
        throw new InputException(
            blocks.place(block.lineOfLowest),
            "a face counts back past the first vertex",
            "The file is damaged: export the scan again.");
      }
      if (block.highest > highest) {
        highest = block.highest;
        placeOfHighest = blocks.place(block.lineOfHighest);
      }
      freeForm |= block.freeForm;
      block.countFrom(all.vertexCount());
      all.append(block.found);
      if (block.uses != null) {
        uses.append(block.uses);
      }
      all.checkLimits(source.name());
    }
    if (highest > all.vertexCount()) {
      throw ScanReader.outOfRange(placeOfHighest, (double) highest, all.vertexCount());
    }
    if (freeForm && all.triangles.isEmpty()) {
      throw new InputException(
          source.name(),
          "the file holds free-form surfaces, and no faces",
          "Export it as a polygon mesh, or as IGES.");
    }
    if (hasMaterials) {
      materials.paint(uses, all);
    }
    RawScan scan = all.build(source.name(), "OBJ");
    if (!blocks.lastLineEnded() && looksCutShort(scan.mesh())) {
      throw new InputException(
          source.name(),
          "the file stops in the middle of a line, and seems to be cut short",
          "Copy or export it again. If it is whole, add a line end after its last line.");
    }
    return scan;
  }

  /** OBJ has no counts to check, but a cut leaves vertices unused or a last face far too long. */
  private static boolean looksCutShort(Mesh mesh) {
    if (mesh.vertexCount() <= TYPED_VERTICES) {
      return false;
    }
    BitSet used = new BitSet();
    double longest = 0;
    double last = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      longest = Math.max(longest, last);
      last = 0;
      for (int corner = 0; corner < 3; corner++) {
        used.set(mesh.triangles()[3 * triangle + corner]);
        last += mesh.corner(triangle, corner).distance(mesh.corner(triangle, (corner + 1) % 3));
      }
    }
    return used.cardinality() < 0.95 * mesh.vertexCount() || last > 2 * longest;
  }
}
