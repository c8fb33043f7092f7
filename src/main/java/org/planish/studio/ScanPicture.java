package org.planish.studio;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.measure.CoarseScan;
import org.planish.report.draw.Viewpoint;
import org.planish.scan.Scan;
import org.planish.support.Words;

/** A scan as the page shows it: few enough triangles to turn smoothly, and its facts. */
final class ScanPicture {
  private static final int MOST_TRIANGLES = 150_000;

  private ScanPicture() {}

  /** How many mm a length of 1 in the scan's file is. */
  static double unit(Scan scan) {
    return scan.unit().millimetres() * scan.scale();
  }

  /** Such as "300 x 200 mm": a unit is named only where the next length has another. */
  static String size(double... millimetres) {
    return DoubleStream.of(millimetres)
        .mapToObj(Words::length)
        .collect(Collectors.joining(" \u00d7 "))
        .replaceAll(" (\\w+)(?= \u00d7 \\S+ \\1\\b)", "");
  }

  static JsonObject of(Scan scan) {
    Mesh whole = scan.mesh();
    Mesh shown =
        whole.triangleCount() <= MOST_TRIANGLES
            ? whole
            : CoarseScan.collapsed(whole, Math.sqrt(3 * whole.area() / MOST_TRIANGLES));
    shown = withoutUnusedVertices(shown);
    boolean coarsened = shown.triangleCount() < whole.triangleCount();
    // Colours are shown at vertices, so a texture on large triangles needs more of those.
    while (!coarsened
        && 4 * shown.triangleCount() <= MOST_TRIANGLES
        && 2 * shown.vertexCount() < scan.colour().rgb().length / 4) {
      shown = quartered(shown);
    }
    double[] points = shown.points();
    Box box = whole.bounds();
    double unit = unit(scan);
    Viewpoint view = Viewpoint.showing(shown, Vec3.ZERO);
    return Json.object(
        "origin",
        box.centre().times(1 / unit),
        "diagonal",
        box.diagonal() / unit,
        "points",
        Json.packed(points, box.centre(), unit),
        "triangles",
        Json.packed(shown.triangles()),
        "colours",
        scan.colour().isEmpty() ? null : Json.packed(scan.colour().at(points)),
        "toward",
        view.toward(),
        "up",
        view.up(),
        "file",
        scan.fileName(),
        "size",
        size(box.size().x(), box.size().y(), box.size().z()),
        "detail",
        Words.count(whole.triangleCount(), "triangle")
            + (coarsened ? ", shown coarsened" : "")
            + "; noise "
            + Words.length(scan.noise()),
        "unitAssumed",
        scan.unitAssumed(),
        "repairs",
        Stream.concat(
                scan.repairs().stream().map(repair -> repair.count() + " " + repair.description()),
                scan.leftOut().stream().map(left -> "Left out: " + left.describe(unit)))
            .toList(),
        "warnings",
        scan.warnings());
  }

  private static Mesh withoutUnusedVertices(Mesh mesh) {
    int[] used = IntStream.of(mesh.triangles()).sorted().distinct().toArray();
    double[] points = new double[3 * used.length];
    for (int i = 0; i < used.length; i++) {
      mesh.vertex(used[i]).store(points, i);
    }
    return new Mesh(
        points,
        IntStream.of(mesh.triangles()).map(vertex -> Arrays.binarySearch(used, vertex)).toArray());
  }

  private static Mesh quartered(Mesh mesh) {
    MeshTopology topology = MeshTopology.of(mesh);
    int[] middle = new int[topology.halfEdgeCount()];
    double[] points = Arrays.copyOf(mesh.points(), 3 * (mesh.vertexCount() + middle.length));
    int count = mesh.vertexCount();
    for (int edge = 0; edge < middle.length; edge++) {
      if (topology.isBorder(edge) || topology.opposite(edge) > edge) {
        mesh.vertex(topology.from(edge))
            .plus(mesh.vertex(topology.to(edge)))
            .times(0.5)
            .store(points, count);
        middle[edge] = count++;
      } else {
        middle[edge] = middle[topology.opposite(edge)];
      }
    }
    int[] corners = Arrays.copyOf(middle, 4 * middle.length);
    for (int edge = 0, at = middle.length; edge < middle.length; edge++) {
      corners[at++] = topology.from(edge);
      corners[at++] = middle[edge];
      corners[at++] = middle[MeshTopology.previous(edge)];
    }
    return new Mesh(Arrays.copyOf(points, 3 * count), corners);
  }
}
