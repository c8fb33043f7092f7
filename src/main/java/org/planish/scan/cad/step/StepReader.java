package org.planish.scan.cad.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.scan.cad.brep.CadBody;
import org.planish.scan.cad.shape.Axes;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;

/** Reads every solid and shell of a STEP file, at each place where its assemblies put it. */
public final class StepReader {
  public static final String FORMAT = "STEP";

  private static final String[] SOLIDS = {"MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"};
  private static final String[] SHELLS = {"SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL"};

  /** What has no area: frames, points, curves, wires and notes. An endless plane is a datum. */
  private static final Pattern NO_AREA =
      Pattern.compile(
          "(.*(PLACEMENT(_.D)?|POINT|DIRECTION|VECTOR|CURVE(_SET|_WITH_KNOTS)?|LINE|CIRCLE|ELLIPSE|BOLA"
              + "|WIREFRAME_MODEL|(MAPPED|STYLED|MEASURE_REPRESENTATION|DESCRIPTIVE_REPRESENTATION)_ITEM)"
              + "|(ANNOTATION|CAMERA|DRAUGHTING)_.*|PLANE)");

  private final StepInstances file;
  private final Map<Long, List<StepInstance>> shapesOfRepresentation = new HashMap<>();
  private final Map<Long, CadBody> bodies = new LinkedHashMap<>();
  private final Set<Long> read = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> exactProducts = new HashSet<>();
  private @Nullable LengthUnit unit;

  /**
   * Reads a file's text.
   *
   * @throws InputException when it is damaged, or holds a shape that is not read
   */
  public StepReader(String name, String text) {
    if (!text.stripLeading().startsWith("ISO-10303-21") && !text.stripLeading().startsWith("/*")) {
      throw new InputException(
          name,
          "the content is not STEP, as the extension says",
          "Export the file again as plain STEP, not compressed or XML.");
    }
    file = new StepInstances(name, text);
    List<StepAssembly.Placed> placements = StepAssembly.of(file);
    placements.forEach(this::add);
    for (StepAssembly.Placed placed : placements) {
      for (StepInstance shape : shapes(placed.representation())) {
        if (isMesh(shape) && !exactProducts.contains(placed.product())) {
          throw new InputException(
              shape.place().words(),
              shape.type() + " is not read",
              "Export the part with exact faces (B-rep), or as STL.");
        }
      }
    }
    for (StepInstance shape : file.all(type -> List.of(SOLIDS).contains(type))) {
      if (!read.contains(shape.number())) {
        throw shape.place().damaged("this " + shape.type() + " belongs to no product");
      }
    }
    refuseOtherFiles();
    if (bodies.isEmpty()) {
      throw new InputException(
          name, "it holds no solid and no shell", "Export the part as a solid or as surfaces.");
    }
  }

  /** Their placements lead to {@link #unit}. */
  public List<CadBody> bodies() {
    return List.copyOf(bodies.values());
  }

  /** That of the first body, or mm if Planish has no name for it. */
  public LengthUnit unit() {
    return unit == null ? LengthUnit.MM : unit;
  }

  /** Writers fill in a name that they do not have. */
  static boolean isName(String label) {
    return !label.isEmpty() && !label.equalsIgnoreCase("NONE");
  }

  private void refuseOtherFiles() {
    for (StepInstance document : file.all("DOCUMENT_FILE"::equals)) {
      String other = document.values().text(0);
      if (other.toLowerCase(Locale.ROOT).matches(".*\\.(stp|step|p21)")) {
        throw new InputException(
            document.place().words(),
            "DOCUMENT_FILE names a part in another file, " + other + ", which is not read",
            "Give that file itself, or export the assembly as one file.");
      }
    }
  }

  private List<StepInstance> shapes(StepInstance representation) {
    return shapesOfRepresentation.computeIfAbsent(
        representation.number(),
        key ->
            StepAssembly.items(representation).stream()
                .flatMap(
                    item ->
                        item.is("GEOMETRIC_SET")
                            ? item.values().list(1).instances().stream()
                            : Stream.of(item))
                .filter(
                    item ->
                        Stream.of(item.type().split(" [+] ")).noneMatch(NO_AREA.asMatchPredicate()))
                .toList());
  }

  /** A mesh beside a product's exact faces is a picture of them. */
  private static boolean isMesh(StepInstance shape) {
    return shape.type().contains("TESSELLATED") || shape.type().contains("TRIANGULATED");
  }

  /** Each solid is a body, and so are all the shells of one representation together. */
  private void add(StepAssembly.Placed placed) {
    List<StepInstance> shells = new ArrayList<>();
    for (StepInstance shape : shapes(placed.representation())) {
      if (shape.is(SOLIDS)) {
        add(List.of(shape), placed);
      } else if (shape.is(SHELLS)) {
        shells.add(shape);
      } else if (!isMesh(shape)) {
        throw shape.notRead("a shape");
      }
    }
    if (!shells.isEmpty()) {
      add(shells, placed);
    }
  }

  private void add(List<StepInstance> shapes, StepAssembly.Placed placed) {
    StepUnits units = StepUnits.of(placed.representation());
    if (unit == null) {
      unit =
          Arrays.stream(LengthUnit.values())
              .filter(known -> Math.abs(known.millimetres() / units.millimetres() - 1) < 1e-9)
              .findFirst()
              .orElse(LengthUnit.MM);
    }
    CadBody body =
        bodies.computeIfAbsent(
            shapes.get(0).number(), key -> body(shapes, placed.product(), units));
    Axes placement =
        Axes.scaling(units.millimetres())
            .then(placed.placement())
            .then(Axes.scaling(1 / unit().millimetres()));
    if (!body.placements().contains(placement)) {
      body.placements().add(placement);
    }
    exactProducts.add(placed.product());
  }

  private CadBody body(List<StepInstance> shapes, String product, StepUnits units) {
    List<StepInstance> shells = new ArrayList<>();
    for (StepInstance shape : shapes) {
      read.add(shape.number());
      if (shape.is(SHELLS)) {
        shells.addAll(shape.values().list(1).instances());
      } else {
        shells.add(shape.values("MANIFOLD_SOLID_BREP", 1).instance(0));
      }
      if (shape.is("BREP_WITH_VOIDS")) {
        shells.addAll(shape.values("BREP_WITH_VOIDS", 2).list(0).instances());
      }
    }
    StepFaces faces = new StepFaces(units);
    shells.forEach(shell -> faces.add(shell, true, 0));
    if (faces.faces().isEmpty()) {
      throw shapes.get(0).place().damaged("it has no face");
    }
    CadBody.Joining open = shells.size() == 1 ? CadBody.Joining.SHELL : CadBody.Joining.LOOSE;
    return new CadBody(
        unusedName(isName(product) ? product : "part"),
        faces.faces(),
        shapes.get(0).is(SOLIDS) ? CadBody.Joining.SOLID : open,
        new ArrayList<>());
  }

  private String unusedName(String wanted) {
    String name = wanted;
    for (int count = 2; !names.add(name); count++) {
      name = wanted + "." + count;
    }
    return name;
  }
}
