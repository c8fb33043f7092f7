package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * A skin's flanges and bends, and the one that each triangle belongs to. The stages that find, cut
 * and fit a part work on it in turn.
 */
final class PartFaces {
  /** A flange, a bend or a formed area. */
  abstract static sealed class PartFace permits Flange, BentStrip, FormedArea {}

  /** Something pressed into a flange or a bend, which the blank leaves flat. */
  static final class FormedArea extends PartFace {
    final PartFace host;

    FormedArea(PartFace host) {
      this.host = host;
    }
  }

  /** A flat face. That which ends a curl has no triangles. */
  static final class Flange extends PartFace {
    FlangePlane plane;

    Flange(FlangePlane plane) {
      this.plane = plane;
    }
  }

  /** A bend between two flanges. */
  static final class BentStrip extends PartFace {
    Flange from;
    Flange to;
    BendShape shape;

    /** Whether it runs to the edge of the sheet. */
    boolean curl;

    BentStrip(Flange from, Flange to, BendShape shape) {
      this.from = from;
      this.to = to;
      this.shape = shape;
    }

    boolean touches(@Nullable PartFace face) {
      return from == face || to == face;
    }

    void reverse() {
      Flange first = from;
      from = to;
      to = first;
      shape = shape.reversed();
    }
  }

  Skin skin;

  /** Null for a triangle that is neither flat nor simply bent. */
  @Nullable PartFace[] faceOf;

  /** The first is the one that the others hang on. */
  final List<Flange> flanges = new ArrayList<>();

  final List<BentStrip> bends = new ArrayList<>();

  PartFaces(Skin skin) {
    this.skin = skin;
    faceOf = new PartFace[skin.mesh().triangleCount()];
  }

  int[] triangles(@Nullable PartFace face) {
    return IntStream.range(0, faceOf.length).filter(t -> faceOf[t] == face).toArray();
  }

  /** Takes another mesh, whose triangles keep the faces of those that they came from. */
  void replace(Mesh mesh, int[] origins) {
    @Nullable PartFace[] kept = new PartFace[origins.length];
    for (int triangle = 0; triangle < origins.length; triangle++) {
      kept[triangle] = faceOf[origins[triangle]];
    }
    skin = skin.on(mesh);
    faceOf = kept;
  }

  void assign(int[] triangles, @Nullable PartFace face) {
    IntStream.of(triangles).forEach(t -> faceOf[t] = face);
  }

  /** The face across a half-edge; null at the border too. */
  @Nullable PartFace across(int halfEdge) {
    return skin.across(halfEdge) < 0 ? null : faceOf[skin.across(halfEdge)];
  }

  /** The half-edges of some triangles that each other face lies across. */
  Map<PartFace, int[]> contacts(int[] triangles) {
    Map<PartFace, IntList> found = new LinkedHashMap<>();
    Skin.edges(triangles)
        .forEach(
            edge -> {
              PartFace other = across(edge);
              if (other != null && other != faceOf[edge / 3]) {
                found.computeIfAbsent(other, face -> new IntList()).add(edge);
              }
            });
    Map<PartFace, int[]> contacts = new LinkedHashMap<>();
    found.forEach((face, edges) -> contacts.put(face, edges.toArray()));
    return contacts;
  }

  /** The half-edges of a bend's triangles, and those on which its two flanges meet. */
  int[] core(BentStrip bend) {
    return IntStream.range(0, 3 * faceOf.length)
        .filter(
            edge ->
                faceOf[edge / 3] == bend
                    || (bend.touches(faceOf[edge / 3])
                        && across(edge) != faceOf[edge / 3]
                        && bend.touches(across(edge))))
        .toArray();
  }

  /** How far a point lies over a flange or a bend. */
  static double height(PartFace face, Vec3 point) {
    return face instanceof Flange flange
        ? flange.plane.height(point)
        : ((BentStrip) face).shape.locate(point).height();
  }

  /** Whether a bend is a crease, as far as the scan can tell. */
  boolean isSharp(BentStrip bend) {
    return !bend.curl
        && bend.shape instanceof RoundBend round
        && round.cornerGap() < Math.max(skin.noise(), Skin.FINEST / 2);
  }

  /** The flanges that bends lead to from the first, the nearest first. */
  List<Flange> reached() {
    List<Flange> reached = new ArrayList<>(flanges.subList(0, 1));
    for (int head = 0; head < reached.size(); head++) {
      for (BentStrip bend : bends) {
        Flange other = bend.from == reached.get(head) ? bend.to : bend.from;
        if (bend.touches(reached.get(head)) && !reached.contains(other)) {
          reached.add(other);
        }
      }
    }
    return reached;
  }

  /** Takes a flange and its bends away, and leaves their triangles without a face. */
  void dissolve(Flange flange) {
    bends.stream()
        .filter(bend -> bend.touches(flange))
        .forEach(bend -> assign(triangles(bend), null));
    bends.removeIf(bend -> bend.touches(flange));
    assign(triangles(flange), null);
    flanges.remove(flange);
  }
}
