package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.brep.BodyMesher;
import org.planish.scan.cad.brep.CadBody;
import org.planish.scan.cad.brep.Face;
import org.planish.scan.cad.shape.Axes;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.NurbsSurface;
import org.planish.scan.cad.shape.Place;
import org.planish.scan.read.RawScan;
import org.planish.scan.repair.WorkingMesh;
import org.planish.spline.SplineSurface;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;
import org.planish.support.LengthUnit;

/** The faces of a CAD file. */
public final class CadModel {
  private final String format;
  private final List<CadBody> bodies;
  private final @Nullable LengthUnit unit;

  /** The bodies' placements lead to the given unit, and each body has a face. */
  CadModel(String format, List<CadBody> bodies, @Nullable LengthUnit unit) {
    this.format = format;
    this.bodies = List.copyOf(bodies);
    this.unit = unit;
  }

  /** The unit of the model's numbers, if the format states one. */
  public Optional<LengthUnit> unit() {
    return Optional.ofNullable(unit);
  }

  /**
   * The model's only face as a bicubic, with lower degrees raised exactly. Empty when there are
   * several faces, or the one is no B-spline, or of a degree above three.
   *
   * @param millimetres how many mm one of the model's units is to be
   */
  public Optional<Design> design(double millimetres) {
    CadBody body = bodies.get(0);
    Face face = body.faces().get(0);
    if (bodies.size() > 1
        || body.faces().size() > 1
        || body.placements().size() > 1
        || !(face.surface() instanceof FreeSurface free)) {
      return Optional.empty();
    }
    return free.spline()
        .flatMap(NurbsSurface::bicubic)
        .map(
            surface -> {
              double[] points = surface.points().clone();
              for (int i = 0; i < points.length / 3; i++) {
                Vec3 placed = body.placements().get(0).point(Vec3.at(points, i));
                placed.times(millimetres).store(points, i);
              }
              return new Design(new SplineSurface(surface.basis(), points), face.trim());
            });
  }

  /** All faces as one fine mesh, with a group for each, joined where their edges meet. */
  public RawScan asScan() {
    Place first = bodies.get(0).faces().get(0).place();
    double size =
        bodies.stream().mapToDouble(body -> BodyMesher.size(body) * scale(body)).max().orElse(0);
    if (!(size > 1e-15 && size < 1e30)) {
      throw first.damaged("the surfaces have no area");
    }
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    IntList groups = new IntList();
    List<String> names = new ArrayList<>();
    for (CadBody body : bodies) {
      WorkingMesh own = BodyMesher.mesh(body, size / scale(body));
      requireClosed(body, own);
      int[] corners = own.mesh().triangles();
      for (int copy = 0; copy < body.placements().size(); copy++) {
        BodyMesher.checkTriangleCount(groups.size() + corners.length / 3L, first);
        Axes placement = body.placements().get(copy);
        int turn = placement.volume() < 0 ? 2 : 1;
        int base = points.size() / 3;
        for (int i = 0; i < corners.length; i += 3) {
          triangles.add(base + corners[i], base + corners[i + turn], base + corners[i + 3 - turn]);
          groups.add(names.size() + own.groups()[i / 3]);
        }
        for (int vertex = 0; vertex < own.mesh().vertexCount(); vertex++) {
          Vec3 point = placement.point(own.mesh().vertex(vertex));
          points.add(point.x(), point.y(), point.z());
        }
        String prefix = prefix(body, copy);
        body.faces().forEach(face -> names.add(prefix + face.name()));
      }
    }
    Mesh mesh = new Mesh(points.drain(), triangles.drain());
    if (mesh.triangleCount() == 0 || !Double.isFinite(mesh.area())) {
      throw first.damaged("the surfaces have no area");
    }
    boolean grouped = names.size() > 1;
    return new RawScan(
        format,
        mesh,
        new int[0],
        new double[0],
        grouped ? names : List.of(),
        grouped ? groups.drain() : new int[0],
        unit == null ? 0 : unit.millimetres(),
        List.of());
  }

  private String prefix(CadBody body, int copy) {
    if (body.placements().size() > 1) {
      return body.name() + "-" + (copy + 1) + "/";
    }
    return bodies.size() > 1 ? body.name() + "/" : "";
  }

  private static double scale(CadBody body) {
    return body.placements().get(0).scale();
  }

  /** A solid with a gap has lost a face or has one that crosses itself, and would mislead. */
  private static void requireClosed(CadBody body, WorkingMesh meshed) {
    if (body.joining() != CadBody.Joining.SOLID) {
      return;
    }
    int[] corners = meshed.mesh().triangles();
    Map<Long, Integer> unpaired = new LinkedHashMap<>();
    for (int edge = 0; edge < corners.length; edge++) {
      int from = corners[edge];
      int to = corners[MeshTopology.next(edge)];
      long key = (long) Math.min(from, to) * corners.length + Math.max(from, to);
      if (unpaired.remove(key) == null) {
        unpaired.put(key, meshed.groups()[edge / 3]);
      }
    }
    for (int face : unpaired.values()) {
      throw new InputException(
          body.faces().get(face).place().words(),
          "the solid is not closed at this face: its neighbour is missing, or borders cross",
          "Repair the solid in the CAD program, or export a mesh.");
    }
  }
}
