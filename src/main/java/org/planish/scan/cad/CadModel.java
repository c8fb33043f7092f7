package org.planish.scan.cad;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.scan.read.RawScan;
import org.planish.scan.repair.WorkingMesh;
import org.planish.spline.SplineSurface;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;
import org.planish.support.LengthUnit;
import org.planish.support.Parallel;

/** The trimmed B-spline surfaces of a CAD file. */
public final class CadModel {
  private static final int MOST_FACES = 5000;
  private static final int MOST_TRIANGLES = 300_000;

  /** These three are shares of the root of the whole area. */
  private static final double LONGEST_EDGE = 1.0 / 50;

  private static final double SAG = 4e-5;
  private static final double JOIN = 4e-4;

  private final String format;
  private final List<Face> faces;
  private final @Nullable LengthUnit unit;
  private final List<String> warnings;

  CadModel(String format, List<Face> faces, @Nullable LengthUnit unit, List<String> warnings) {
    this.format = format;
    this.faces = List.copyOf(faces);
    this.unit = unit;
    this.warnings = List.copyOf(warnings);
  }

  static void checkFaceCount(int count, Place place) {
    if (count > MOST_FACES) {
      throw new InputException(
          place.words(),
          "the file has more than " + MOST_FACES + " faces",
          "Export only the part that is to be made, or export a mesh.");
    }
  }

  /** The unit of the model's numbers, if the format states one. */
  public Optional<LengthUnit> unit() {
    return Optional.ofNullable(unit);
  }

  /**
   * The model's only face as a bicubic, with lower degrees raised exactly. Empty when there are
   * several faces, or a degree above three.
   *
   * @param millimetres how many mm one of the model's units is to be
   */
  public Optional<Design> design(double millimetres) {
    Face face = faces.get(0);
    return (faces.size() == 1 ? face.surface().bicubic() : Optional.<SplineSurface>empty())
        .map(
            surface -> {
              double[] points = Arrays.stream(surface.points()).map(x -> x * millimetres).toArray();
              return new Design(new SplineSurface(surface.basis(), points), face.trim());
            });
  }

  /** All faces as one fine mesh, with a group for each, joined where their edges meet. */
  public RawScan asScan() {
    List<FaceMesher> meshers = Parallel.map(faces.size(), i -> new FaceMesher(faces.get(i)));
    double area = meshers.stream().mapToDouble(FaceMesher::area).sum();
    if (!(area > 1e-30 && area < 1e60)) {
      throw faces.get(0).place().damaged("the surfaces have no area");
    }
    double size = Math.sqrt(area);
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    IntList groups = new IntList();
    for (int face = 0; face < faces.size(); face++) {
      FaceMesher mesher = meshers.get(face);
      int most = 200 + (int) (MOST_TRIANGLES * Math.max(0, Math.min(1, mesher.area() / area)));
      Mesh mesh = mesher.mesh(LONGEST_EDGE * size, SAG * size, most);
      for (int corner : mesh.triangles()) {
        triangles.add(points.size() / 3 + corner);
      }
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        groups.add(face);
      }
      Arrays.stream(mesh.points()).forEach(points::add);
    }
    Mesh loose = new Mesh(points.toArray(), triangles.toArray());
    requireArea(loose);
    WorkingMesh joined = FaceJoiner.join(loose, groups.toArray(), JOIN * size);
    requireArea(joined.mesh());
    boolean grouped = faces.size() > 1;
    return new RawScan(
        format,
        joined.mesh(),
        new int[0],
        new double[0],
        grouped ? faces.stream().map(Face::name).toList() : List.of(),
        grouped ? joined.groups() : new int[0],
        unit == null ? 0 : unit.millimetres(),
        warnings);
  }

  private void requireArea(Mesh mesh) {
    if (mesh.triangleCount() == 0 || !Double.isFinite(mesh.area())) {
      throw faces.get(0).place().damaged("the surfaces have no area");
    }
  }
}
