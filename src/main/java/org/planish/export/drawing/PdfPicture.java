package org.planish.export.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.spline.SurfacePoint;

/** A picture of the formed pieces with their names and seam numbers, painted from back to front. */
final class PdfPicture {
  /** Pale enough for black lettering, also on a grey printer. */
  private static final int[] COLOURS = {
    0xF3D9A4, 0xB9D7EE, 0xC5E3B8, 0xF0C0BA, 0xD8C8EA, 0xBCE6E0, 0xE9E6A6
  };

  private static final int INSIDE = 0xB0B0B0;
  private static final int TRIAL_PLACES = 60;

  /** How far behind a triangle, in mm of the page, something may lie and still be seen. */
  private static final double SLACK = 2;

  /**
   * A triangle on the page, as x, y and the height towards the viewer.
   *
   * @param size how far it reaches from its first corner
   */
  private record Facet(
      int piece, Vec3[] corners, boolean[] border, double facing, Vec3 centre, double size) {
    static Facet of(int piece, Vec3[] corners, boolean[] border) {
      Vec3 first = corners[1].minus(corners[0]);
      Vec3 second = corners[2].minus(corners[0]);
      return new Facet(
          piece,
          corners,
          border,
          first.cross(second).unit().z(),
          corners[0].plus(first.plus(second).times(1.0 / 3)),
          Math.max(first.length(), second.length()));
    }

    boolean isOnBorder() {
      return border[0] || border[1] || border[2];
    }

    boolean hides(Vec3 point) {
      if (Math.abs(corners[0].x() - point.x()) > size
          || Math.abs(corners[0].y() - point.y()) > size) {
        return false;
      }
      double height = 0;
      double whole = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).z();
      for (int k = 0; k < 3; k++) {
        double share =
            corners[(k + 1) % 3].minus(point).cross(corners[(k + 2) % 3].minus(point)).z() / whole;
        if (!(share >= 0)) {
          return false;
        }
        height += share * corners[k].z();
      }
      return height > point.z() + SLACK;
    }
  }

  private final PdfPage page;
  private final Result result;
  private final UnaryOperator<Vec3> view;
  private final List<Facet> facets = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  private PdfPicture(PdfPage page, Result result, UnaryOperator<Vec3> view) {
    this.page = page;
    this.result = result;
    this.view = view;
  }

  /**
   * Two pictures side by side: from opposite corners of an open thing, or from all round a closed
   * one.
   */
  static void drawBothSides(PdfPage page, Result result, Bounds room) {
    List<Mesh> meshes = result.pieces().stream().map(piece -> piece.mesh().formedMesh()).toList();
    Vec3 faces =
        meshes.stream()
            .flatMap(mesh -> IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::areaVector))
            .reduce(Vec3.ZERO, Vec3::plus);
    boolean open = faces.length() > 0.2 * meshes.stream().mapToDouble(Mesh::area).sum();
    Vec3 up = open ? faces.unit() : new Vec3(0, 0, 1);
    Vec3 aside = new Vec3(0.6, -0.7, 0.1).cross(up).cross(up).unit();
    List<Vec3> points =
        meshes.stream()
            .flatMap(mesh -> IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex))
            .toList();
    for (int side = 0; side < 2; side++) {
      Vec3 eye = aside.times(2 * side - 1).plus(up.times(open || side == 0 ? 0.8 : -0.8)).unit();
      Vec3 right = up.cross(eye).unit();
      UnaryOperator<Vec3> turn =
          point -> new Vec3(point.dot(right), point.dot(eye.cross(right)), point.dot(eye));
      Bounds box =
          Bounds.around(
              points.stream()
                  .map(turn)
                  .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                  .toArray());
      double scale = 0.95 * Math.min(room.width() / 2 / box.width(), room.height() / box.height());
      Vec3 from = new Vec3(box.centre().x(), box.centre().y(), 0);
      Vec3 to = new Vec3(room.left() + (side + 0.5) * room.width() / 2, room.centre().y(), 0);
      new PdfPicture(page, result, point -> turn.apply(point).minus(from).times(scale).plus(to))
          .draw();
    }
  }

  private void draw() {
    for (int piece = 0; piece < result.pieces().size(); piece++) {
      MeshTopology topology = MeshTopology.of(result.pieces().get(piece).mesh().formedMesh());
      for (int triangle = 0; triangle < topology.mesh().triangleCount(); triangle++) {
        Vec3[] corners = new Vec3[3];
        boolean[] border = new boolean[3];
        for (int k = 0; k < 3; k++) {
          corners[k] = view.apply(topology.mesh().corner(triangle, k));
          border[k] = topology.isBorder(3 * triangle + k);
        }
        facets.add(Facet.of(piece, corners, border));
      }
    }
    facets.sort(Comparator.comparingDouble(facet -> facet.centre().z()));
    // An edge is drawn a little late, or the triangles beside it would paint over half of it.
    List<Facet> outlined = facets.stream().filter(Facet::isOnBorder).toList();
    int next = 0;
    for (Facet facet : facets) {
      while (next < outlined.size()
          && outlined.get(next).centre().z() + SLACK < facet.centre().z()) {
        outline(outlined.get(next++));
      }
      paint(facet);
    }
    outlined.subList(next, outlined.size()).forEach(this::outline);
    if (result.pieces().size() > 1) {
      IntStream.range(0, result.pieces().size()).forEach(this::name);
    }
    result.seams().forEach(this::number);
    labels.forEach(page::label);
  }

  private void paint(Facet facet) {
    int colour = facet.facing() > 0 ? COLOURS[facet.piece() % COLOURS.length] : INSIDE;
    int shaded = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      shaded |=
          (int) (((colour >> shift) & 0xFF) * (0.75 + 0.25 * Math.abs(facet.facing()))) << shift;
    }
    Vec3[] at = facet.corners();
    page.fill(shaded, at[0].x(), at[0].y(), at[1].x(), at[1].y(), at[2].x(), at[2].y());
  }

  private void outline(Facet facet) {
    Vec3[] at = facet.corners();
    for (int k = 0; k < 3; k++) {
      if (facet.border()[k]) {
        page.pen(PdfDrawing.BLACK, 0.35);
        page.stroke(false, at[k].x(), at[k].y(), at[(k + 1) % 3].x(), at[(k + 1) % 3].y());
      }
    }
  }

  private boolean shows(Vec3 point) {
    for (int k = facets.size() - 1; k >= 0; k--) {
      if (facets.get(k).hides(point)) {
        return false;
      }
    }
    return true;
  }

  /** Writes a piece's name where most of what is seen of it lies. */
  private void name(int piece) {
    List<Facet> own =
        facets.stream().filter(facet -> facet.piece() == piece && facet.facing() > 0.2).toList();
    int trials = Math.min(own.size(), Math.max(6, TRIAL_PLACES * own.size() / facets.size()));
    List<Vec3> rim =
        facets.stream()
            .filter(facet -> facet.piece() == piece && facet.isOnBorder())
            .map(Facet::centre)
            .toList();
    // Whether a place shows is the costly question, so the roomiest places are asked first.
    Map<Vec3, Double> rooms = new LinkedHashMap<>();
    for (int k = 0; k < trials; k++) {
      Vec3 place = own.get((2 * k + 1) * own.size() / (2 * trials)).centre();
      rooms.put(place, rim.stream().mapToDouble(place::distance).min().orElse(0));
    }
    rooms.entrySet().stream()
        .sorted(Map.Entry.<Vec3, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .filter(this::shows)
        .findFirst()
        .ifPresent(place -> write(result.pieces().get(piece).name(), place, 2.4));
  }

  private void number(Seam seam) {
    double[] uv = seam.first().parameters();
    for (int quarter : new int[] {2, 1, 3}) {
      int at = quarter * (uv.length / 2) / 4;
      SurfacePoint point =
          result.pieces().get(seam.first().piece()).form().at(uv[2 * at], uv[2 * at + 1]);
      Vec3 place = view.apply(point.position());
      boolean faces = view.apply(point.position().plus(point.normal())).z() > place.z();
      if (faces && shows(place) && write(Integer.toString(seam.number()), place, 1.8)) {
        double half = 1.4 + 0.5 * Integer.toString(seam.number()).length();
        page.fill(
            0xFFFFFF,
            new Bounds(place.x() - half, place.y() - 1.4, place.x() + half, place.y() + 1.4)
                .corners());
        return;
      }
    }
  }

  private boolean write(String text, Vec3 place, double height) {
    Label label = new Label(Label.Kind.NOTE, text, new Vec2(place.x(), place.y()), height, 0);
    return labels.stream().noneMatch(label::overlaps) && labels.add(label);
  }
}
