package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.brep.Border;
import org.planish.scan.cad.brep.CadBody;
import org.planish.scan.cad.brep.Face;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.cad.shape.TrimCurve;
import org.planish.support.LengthUnit;

/** Finds the faces of an IGES file: trimmed, bounded, of a solid, or bare. */
final class IgesReader {
  static final String FORMAT = "IGES";

  private static final int BOUNDARY = 141;
  private static final int CURVE_ON_SURFACE = 142;
  private static final int BOUNDED_SURFACE = 143;
  private static final int TRIMMED_SURFACE = 144;

  private static final int LOOP = 508;
  private static final int SOLID_FACE = 510;

  private static final Set<Integer> FACES = Set.of(BOUNDED_SURFACE, TRIMMED_SURFACE, SOLID_FACE);
  private static final Set<Integer> SURFACES = Set.of(114, 118, 120, 122, 128, 140);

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
  private final IgesSurfaces surfaces;
  private final Place whole;
  private final List<Face> faces = new ArrayList<>();
  private final Set<Integer> trimmed = new HashSet<>();

  /** The faces and shells that their shell or solid turns over. */
  private final Set<Integer> reversed = new HashSet<>();

  private final double unitsPerNumber;
  private final LengthUnit unit;

  private IgesReader(String name, String text) {
    file = new IgesSections(name, text);
    geometry = new IgesGeometry(file);
    surfaces = new IgesSurfaces(file, geometry);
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

    for (IgesSections.Entry entry : entries) {
      if (FACES.contains(entry.type())) {
        trimmed.add(surfaceOf(file.entity(entry.pointer(), whole)));
      }
    }
    for (int type : new int[] {IgesBlocks.SOLID, IgesBlocks.SHELL}) {
      entries.stream()
          .filter(entry -> entry.type() == type)
          .forEach(entry -> readOrientations(file.entity(entry.pointer(), whole)));
    }
    IgesBlocks blocks =
        new IgesBlocks(
            file, geometry, whole, entry -> FACES.contains(entry.type()) || isBounded(entry));
    List<IgesBlocks.FaceCopy> copies = new ArrayList<>(blocks.copies());
    entries.stream()
        .filter(entry -> isFace(entry) && !blocks.contains(entry))
        .forEach(entry -> copies.add(new IgesBlocks.FaceCopy(entry, UnaryOperator.identity())));
    copies.removeIf(copy -> trimmed.contains(copy.face().pointer()));
    // Blanked faces are construction geometry, unless there is nothing else.
    boolean anyShown = copies.stream().anyMatch(copy -> !copy.face().hidden());
    copies.stream()
        .filter(copy -> !(anyShown && copy.face().hidden()))
        .forEach(copy -> addFace(file.entity(copy.face().pointer(), whole), copy.placement()));
    if (faces.isEmpty()) {
      throw whole.unsupported("it holds no surface");
    }
    return new CadModel(FORMAT, List.of(CadBody.loose(faces)), unit);
  }

  /**
   * A solid flags its shells, and a shell its faces: 0 means that the normal points the other way.
   */
  private void readOrientations(IgesEntity owner) {
    if (owner.entry().type() == IgesBlocks.SOLID) {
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
    return FACES.contains(entry.type()) || (isBounded(entry) && !entry.dependent());
  }

  private static boolean isBounded(IgesSections.Entry entry) {
    return SURFACES.contains(entry.type())
        || (entry.type() == IgesSurfaces.PLANE && entry.form() == 1);
  }

  private static int surfaceOf(IgesEntity face) {
    return face.skip(face.entry().type() == BOUNDED_SURFACE ? 1 : 0).whole();
  }

  private void addFace(IgesEntity face, UnaryOperator<Vec3> copy) {
    int type = face.entry().type();
    boolean bare = !FACES.contains(type);
    IgesEntity base = bare ? face : file.entity(surfaceOf(face), face.place());
    UnaryOperator<Vec3> own = bare ? UnaryOperator.identity() : geometry.placement(face);
    UnaryOperator<Vec3> placement = point -> copy.apply(own.apply(point)).times(unitsPerNumber);
    CadSurface surface = surfaces.read(base, placement);
    boolean spline =
        base.entry().type() == IgesGeometry.SPLINE_SURFACE
            || base.entry().type() == IgesPolynomials.SURFACE;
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
      borders.add(border(file.entity(face.whole(), face.place()), placement, surface, spline));
    }
    if (wholeOutline && base.entry().type() == IgesSurfaces.PLANE) {
      int outline = file.entity(base.entry().pointer(), whole).skip(4).whole();
      List<TrimCurve> curves = geometry.curves(outline, base.place());
      UnaryOperator<Vec3> moved = geometry.placement(base);
      curves.replaceAll(curve -> curve.mapped(moved).mapped(placement));
      borders.add(new Border(curves, true));
    }
    String label = face.entry().label().isEmpty() ? "face" : face.entry().label();
    Face read =
        Face.of(label + "-" + (faces.size() + 1), surface, borders, wholeOutline, face.place());
    faces.add(reversed.contains(face.entry().pointer()) ? read.turnedOver() : read);
    CadBody.checkFaceCount(faces.size(), whole);
  }

  /**
   * On a B-spline, takes the curves among the parameters if the file has them all. On other
   * surfaces writers differ on what the parameters mean, so the curves in space come first.
   */
  private Border border(
      IgesEntity loop, UnaryOperator<Vec3> placement, CadSurface surface, boolean spline) {
    List<Integer> flat = new ArrayList<>();
    List<Integer> formed = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    BitSet backwards = new BitSet();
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
        // A boundary flags a curve that runs against it with 2, and a loop with 0.
        if (loop.whole() == (type == BOUNDARY ? 2 : 0) && !vertex) {
          backwards.set(formed.size() + edges.size() - 1);
        }
        int count = loop.count();
        allFlat &= count > 0 || vertex;
        for (int i = 0; i < count; i++) {
          flat.add(loop.skip(type == LOOP ? 1 : 0).whole());
        }
      }
    } else {
      throw loop.place().damaged("it is named as a border, but is of type " + type);
    }
    allFlat &= spline || (formed.contains(0) && surface instanceof FreeSurface);
    if (!allFlat && formed.contains(0)) {
      throw loop.place().unsupported("this border is not read without its curve in space");
    }
    for (int i = 0; !allFlat && i < edges.size(); i++) {
      IgesEntity edgeList = file.entity(edges.get(i)[0], loop.place());
      formed.add(edgeList.skip(1 + 5 * (edges.get(i)[1] - 1L)).whole());
    }
    List<TrimCurve> curves = new ArrayList<>();
    List<Integer> pointers = allFlat ? flat : formed;
    for (int i = 0; i < pointers.size(); i++) {
      List<TrimCurve> parts = geometry.curves(pointers.get(i), loop.place());
      if (!allFlat && backwards.get(i)) {
        parts.replaceAll(TrimCurve::reversed);
        Collections.reverse(parts);
      }
      curves.addAll(parts);
    }
    if (!allFlat) {
      curves.replaceAll(curve -> curve.mapped(placement));
    }
    return new Border(curves, !allFlat);
  }
}
