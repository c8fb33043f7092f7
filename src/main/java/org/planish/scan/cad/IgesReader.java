package org.planish.scan.cad;

import static org.planish.scan.cad.IgesGeometry.SPLINE_SURFACE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;

/** Finds the B-spline faces of an IGES file: trimmed, bounded, of a solid, or bare. */
final class IgesReader {
  static final String FORMAT = "IGES";

  private static final int BOUNDARY = 141;
  private static final int CURVE_ON_SURFACE = 142;
  private static final int BOUNDED_SURFACE = 143;
  private static final int TRIMMED_SURFACE = 144;
  private static final int SOLID = 186;
  private static final int SUBFIGURE_INSTANCE = 408;
  private static final int LOOP = 508;
  private static final int SOLID_FACE = 510;
  private static final int SHELL = 514;
  private static final Set<Integer> FACES = Set.of(BOUNDED_SURFACE, TRIMMED_SURFACE, SOLID_FACE);
  private static final Set<Integer> SURFACES = Set.of(114, 118, 120, 122, SPLINE_SURFACE, 140);

  private static final int SCALE = 13;
  private static final int UNIT_FLAG = 14;
  private static final int UNIT_NAME = 15;
  private static final List<String> UNIT_OF_FLAG =
      List.of("IN", "IN", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");
  private static final Map<String, Double> MILLIMETRES =
      Map.of(
          "IN",
          25.4,
          "MM",
          1.0,
          "FT",
          304.8,
          "MI",
          1_609_344.0,
          "M",
          1000.0,
          "KM",
          1e6,
          "MIL",
          0.0254,
          "UM",
          1e-3,
          "CM",
          10.0,
          "UIN",
          2.54e-5);

  private final IgesSections file;
  private final IgesGeometry geometry;
  private final Place whole;
  private final List<Face> faces = new ArrayList<>();
  private final Set<Integer> trimmed = new HashSet<>();

  /** The faces and shells that their shell or solid turns over. */
  private final Set<Integer> reversed = new HashSet<>();

  private final Set<Integer> unreadTypes = new TreeSet<>();
  private final double unitsPerNumber;
  private final LengthUnit unit;

  private IgesReader(String name, String text) {
    file = new IgesSections(name, text);
    geometry = new IgesGeometry(file);
    whole = new Place(name);
    double millimetres = millimetres(new Place(name + ", global section"));
    unit =
        List.of(LengthUnit.values()).stream()
            .filter(known -> known.millimetres() == millimetres)
            .findFirst()
            .orElse(LengthUnit.MM);
    unitsPerNumber = millimetres / unit.millimetres();
  }

  static CadModel read(String name, String text) {
    return new IgesReader(name, text).model();
  }

  private double millimetres(Place place) {
    String flagWord = file.global(UNIT_FLAG);
    int flag = flagWord.isEmpty() ? 0 : place.whole(place.number(flagWord));
    String name = flag >= 0 && flag < UNIT_OF_FLAG.size() ? UNIT_OF_FLAG.get(flag) : "";
    if (name.isEmpty() || (flag == 0 && !file.global(UNIT_NAME).isBlank())) {
      name = file.global(UNIT_NAME).strip().toUpperCase(Locale.ROOT).replace("INCH", "IN");
    }
    Double millimetres = MILLIMETRES.get(name);
    double scale = file.global(SCALE).isEmpty() ? 1 : place.number(file.global(SCALE));
    if (millimetres == null || (scale != 0 && scale < 1e-12)) {
      throw place.damaged("its unit or scale is not one that IGES knows");
    }
    return scale == 0 ? millimetres : millimetres / scale;
  }

  private CadModel model() {
    List<IgesSections.Entry> entries = file.entries();
    // Blanked faces are construction geometry, unless there is nothing else.
    boolean anyShown = entries.stream().anyMatch(entry -> isFace(entry) && !entry.hidden());
    for (IgesSections.Entry entry : entries) {
      if (entry.type() == SUBFIGURE_INSTANCE) {
        throw new InputException(
            whole.words(),
            "it holds instances of blocks, which are not read",
            "Explode the blocks, and export the file again.");
      } else if (FACES.contains(entry.type())) {
        trimmed.add(surfaceOf(file.entity(entry.pointer(), whole)));
      }
    }
    for (int type : new int[] {SOLID, SHELL}) {
      entries.stream()
          .filter(entry -> entry.type() == type)
          .forEach(entry -> readOrientations(file.entity(entry.pointer(), whole)));
    }
    for (IgesSections.Entry entry : entries) {
      if (isFace(entry) && !trimmed.contains(entry.pointer()) && !(anyShown && entry.hidden())) {
        addFace(file.entity(entry.pointer(), whole));
      }
    }
    String unread = "surfaces of IGES type " + unreadTypes.toString().replaceAll("[\\[\\]]", "");
    if (faces.isEmpty()) {
      throw whole.unsupported(
          "it holds no B-spline surface" + (unreadTypes.isEmpty() ? "" : ", only " + unread));
    }
    List<String> warnings =
        unreadTypes.isEmpty()
            ? List.of()
            : List.of("The file's " + unread + " were left out. Export them as B-splines (NURBS).");
    return new CadModel(FORMAT, faces, unit, warnings);
  }

  /**
   * A solid flags its shells, and a shell its faces: 0 means that the normal points the other way.
   */
  private void readOrientations(IgesEntity owner) {
    if (owner.entry().type() == SOLID) {
      readOrientation(owner);
    }
    for (int left = owner.hasMore() ? owner.count() : 0; left > 0; left--) {
      readOrientation(owner);
    }
  }

  private void readOrientation(IgesEntity owner) {
    int member = owner.whole();
    if ((owner.whole() == 0) != reversed.contains(owner.entry().pointer())) {
      reversed.add(member);
    }
  }

  private static boolean isFace(IgesSections.Entry entry) {
    return FACES.contains(entry.type()) || (SURFACES.contains(entry.type()) && !entry.dependent());
  }

  private static int surfaceOf(IgesEntity face) {
    return face.skip(face.entry().type() == BOUNDED_SURFACE ? 1 : 0).whole();
  }

  private void addFace(IgesEntity face) {
    int type = face.entry().type();
    boolean bare = !FACES.contains(type);
    IgesEntity base = bare ? face : file.entity(surfaceOf(face), face.place());
    if (base.entry().type() != SPLINE_SURFACE) {
      unreadTypes.add(base.entry().type());
      return;
    }
    UnaryOperator<Vec3> own = bare ? UnaryOperator.identity() : geometry.placement(face);
    UnaryOperator<Vec3> placement = point -> own.apply(point).times(unitsPerNumber);
    NurbsSurface surface = geometry.surface(base, placement);
    boolean wholeOutline = bare;
    int count = 0;
    if (type == TRIMMED_SURFACE) {
      wholeOutline = face.whole() == 0;
      count = face.count() + (wholeOutline ? 0 : 1);
      face.skip(wholeOutline ? 1 : 0);
    } else if (!bare) {
      count = face.count();
      wholeOutline = type == SOLID_FACE && face.whole() == 0 && count == 0;
    }
    List<Border> borders = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      borders.add(border(file.entity(face.whole(), face.place()), placement));
    }
    String label = face.entry().label().isEmpty() ? "face" : face.entry().label();
    Face read =
        Face.of(label + "-" + (faces.size() + 1), surface, borders, wholeOutline, face.place());
    faces.add(reversed.contains(face.entry().pointer()) ? read.turnedOver() : read);
    CadModel.checkFaceCount(faces.size(), whole);
  }

  /** Takes the curves among the parameters where the file has them all, or else those in space. */
  private Border border(IgesEntity loop, UnaryOperator<Vec3> placement) {
    List<Integer> flat = new ArrayList<>();
    List<Integer> formed = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    boolean allFlat = true;
    int type = loop.entry().type();
    if (type == CURVE_ON_SURFACE) {
      flat.add(loop.skip(2).whole());
      formed.add(loop.whole());
      allFlat = flat.get(0) != 0;
    } else if (type == BOUNDARY || type == LOOP) {
      for (int left = loop.skip(type == BOUNDARY ? 3 : 0).count(); left > 0; left--) {
        boolean vertex = type == LOOP && loop.whole() == 1;
        int owner = loop.whole();
        if (type == BOUNDARY) {
          formed.add(owner);
        } else if (vertex) {
          loop.skip(1);
        } else {
          edges.add(new int[] {owner, loop.whole()});
        }
        int count = loop.skip(1).count();
        allFlat &= count > 0 || vertex;
        for (int i = 0; i < count; i++) {
          flat.add(loop.skip(type == LOOP ? 1 : 0).whole());
        }
      }
    } else {
      throw loop.place().damaged("it is named as a border, but is of type " + type);
    }
    for (int i = 0; !allFlat && i < edges.size(); i++) {
      IgesEntity edgeList = file.entity(edges.get(i)[0], loop.place());
      formed.add(edgeList.skip(1 + 5 * (edges.get(i)[1] - 1L)).whole());
    }
    List<TrimCurve> curves = new ArrayList<>();
    for (int pointer : allFlat ? flat : formed) {
      curves.addAll(geometry.curves(pointer, loop.place()));
    }
    if (!allFlat) {
      curves.replaceAll(curve -> curve.mapped(placement));
    }
    return new Border(curves, !allFlat);
  }
}
