package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.seam.Course;
import org.planish.seam.LineSet;
import org.planish.seam.ScanSurface;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.Rim;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.MeshUnfolding;

/**
 * The cuts without which a piece cannot lie flat: from each end of a tube, and from a cone's tip,
 * to the outline. A rim is an end, and no hole, when letting it gape takes most of the strain away.
 */
public final class OpeningCuts {
  /** From this gape on, in radians, a shape is a tube. Below it, it must be a cone to be opened. */
  private static final double WIDE_GAPE = 2;

  /** Opening a cone lowers its root mean square strain at least so many times. */
  private static final double RELIEF_OF_A_CONE = 5;

  private static final int STRAIGHTENINGS = 150;

  private final LineSet lines;
  private final MeshTopology piece;
  private final Mesh mesh;
  private final MeshLocator surface;
  private final List<Vec3> junctions;
  private final List<SpaceCurve> reachedCurves = new ArrayList<>();
  private final BitSet reached = new BitSet();

  private OpeningCuts(LineSet lines, Mesh mesh, List<Vec3> junctions) {
    this.lines = lines;
    this.mesh = mesh;
    this.junctions = junctions;
    piece = MeshTopology.of(mesh);
    surface = MeshLocator.of(mesh);
  }

  /** Whether a scan may need an opening, by a quick look at its borders alone. */
  public static boolean mayBeNeeded(ScanSurface scan) {
    return !Rim.gaping(Rim.allOf(scan.topology())).isEmpty();
  }

  /**
   * The openings of all pieces, which must have a border and no handle.
   *
   * @param strain what the material can take, so that nothing is opened without need
   */
  public static List<Course> of(LineSet lines, SeamedMesh sheet, double strain) {
    double[] points = sheet.parted(sheet.flatVertices()).points();
    List<Vec3> junctions = new ArrayList<>();
    lines.graph().nodes().forEach(node -> junctions.add(node.point()));
    List<Course> courses = new ArrayList<>();
    for (PieceTriangles part : PieceTriangles.of(sheet)) {
      Mesh mesh = new Mesh(part.gather(points, 3), part.corners());
      List<Rim> rims = Rim.allOf(MeshTopology.of(mesh));
      if (!rims.isEmpty() && !(Rim.gaping(rims).isEmpty() && lines.tips().isEmpty())) {
        courses.addAll(new OpeningCuts(lines, mesh, junctions).open(rims, strain));
      }
    }
    return courses;
  }

  private List<Course> open(List<Rim> rims, double strain) {
    List<Course> courses = new ArrayList<>();
    reach(rims.get(0).vertices());
    for (Rim rim : Rim.gaping(rims)) {
      int[] path = path(rim.vertices());
      if (path.length > 1 && (rim.gape() > WIDE_GAPE || relieves(path, strain))) {
        SpaceCurve line =
            alongRuling(rim).orElseGet(() -> straightened(path, ring(rim.vertices())));
        courses.add(cut(SeamLine.Kind.SEAM, line, path));
        reach(rim.vertices());
      }
    }
    boolean[] onBorder = piece.borderVertices();
    for (int vertex = 0; vertex < onBorder.length; vertex++) {
      Vec3 point = mesh.vertex(vertex);
      if (!onBorder[vertex]
          && lines.tips().contains(point)
          && defect(vertex) > 2 * Math.PI * strain) {
        int[] path = path(vertex);
        if (path.length > 1) {
          SpaceCurve tip = SpaceCurve.through(List.of(point, point));
          courses.add(cut(SeamLine.Kind.DART, straightened(path, tip), path));
        }
      }
    }
    return courses;
  }

  private Course cut(SeamLine.Kind kind, SpaceCurve line, int[] path) {
    junctions.addAll(List.of(line.start(), line.end()));
    IntStream.of(path).forEach(reached::set);
    reachedCurves.add(line.divided(lines.scale().step()));
    return Course.planned(kind, line, lines.scale());
  }

  private void reach(int[] rim) {
    IntStream.of(rim).forEach(reached::set);
    reachedCurves.add(ring(rim));
  }

  private SpaceCurve ring(int[] vertices) {
    return SpaceCurve.ring(IntStream.of(vertices).mapToObj(mesh::vertex).toList())
        .divided(lines.scale().step());
  }

  private int[] path(int... starts) {
    boolean[] onBorder = piece.borderVertices();
    return CheapestPath.between(
        piece,
        starts,
        reached::get,
        edge ->
            onBorder[piece.to(edge)] && !reached.get(piece.to(edge))
                ? Double.POSITIVE_INFINITY
                : mesh.vertex(piece.from(edge)).distance(mesh.vertex(piece.to(edge))));
  }

  /** What the angles at a vertex lack of a full turn. */
  private double defect(int vertex) {
    double defect = 2 * Math.PI;
    for (int corner = 0; corner < piece.halfEdgeCount(); corner++) {
      if (piece.from(corner) == vertex) {
        Vec3 out = mesh.vertex(piece.to(corner)).minus(mesh.vertex(vertex));
        defect -=
            out.angleTo(
                mesh.vertex(piece.from(MeshTopology.previous(corner))).minus(mesh.vertex(vertex)));
      }
    }
    return defect;
  }

  private boolean relieves(int[] path, double strain) {
    Set<List<Integer>> slit = new HashSet<>();
    for (int k = 1; k < path.length; k++) {
      slit.addAll(List.of(List.of(path[k - 1], path[k]), List.of(path[k], path[k - 1])));
    }
    SeamedMesh.Grouping apart =
        SeamedMesh.wedges(
            piece, h -> piece.isBorder(h) || slit.contains(List.of(piece.from(h), piece.to(h))));
    double closed = unfoldingStrain(mesh);
    return closed > strain / 2 && closed > RELIEF_OF_A_CONE * unfoldingStrain(apart.parting(mesh));
  }

  /** The root mean square change of the edges' lengths. */
  private static double unfoldingStrain(Mesh sheet) {
    double[] flat = MeshUnfolding.unfold(sheet);
    int[] corners = sheet.triangles();
    double squares = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      int from = corners[corner];
      int to = corners[MeshTopology.next(corner)];
      double ratio =
          Vec2.at(flat, from).distance(Vec2.at(flat, to))
              / sheet.vertex(from).distance(sheet.vertex(to));
      squares += sheet.area(corner / 3) * (ratio - 1) * (ratio - 1);
    }
    return Math.sqrt(squares / (3 * sheet.area()));
  }

  /** The shortest ruling from a rim of a cone or cylinder that leaves no stub beside a junction. */
  private Optional<SpaceCurve> alongRuling(Rim rim) {
    double reach = 2 * lines.scale().step() + lines.scale().touch();
    SpaceCurve start = ring(rim.vertices());
    List<Vec3> starts = new ArrayList<>(start.resampled(4 * lines.scale().step()).points());
    junctions.stream()
        .filter(node -> start.nearestWithin(node, reach).isPresent())
        .forEach(starts::add);
    return ConeRulings.of(mesh).stream()
        .flatMap(
            rulings ->
                starts.stream()
                    .flatMap(point -> rulings.from(point, reachedCurves, reach).stream()))
        .sorted(
            Comparator.comparingDouble(
                line -> line.length() * crowding(line.start()) * crowding(line.end())))
        .filter(
            line ->
                line.divided(reach).points().stream()
                    .allMatch(p -> surface.closest(p).distance() < reach))
        .findFirst();
  }

  private double crowding(Vec3 end) {
    double nearest =
        junctions.stream().mapToDouble(end::distance).min().orElse(Double.POSITIVE_INFINITY);
    return nearest < lines.scale().step() ? 0.97 : nearest < 0.06 * lines.scale().size() ? 1.5 : 1;
  }

  /** Pulls a path taut on the piece, while its ends slide along what they join. */
  private SpaceCurve straightened(int[] path, SpaceCurve from) {
    SpaceCurve rough = SpaceCurve.through(IntStream.of(path).mapToObj(mesh::vertex).toList());
    Vec3[] points = rough.resampled(rough.length() / 12).points().toArray(Vec3[]::new);
    int last = points.length - 1;
    for (int round = 0; round < STRAIGHTENINGS; round++) {
      points[0] = nearest(List.of(from), points[1]);
      points[last] = nearest(reachedCurves, points[last - 1]);
      for (int k = 1; k < last; k++) {
        points[k] = surface.closest(points[k - 1].plus(points[k + 1]).times(0.5)).point();
      }
    }
    List<Vec3> dense = SpaceCurve.through(List.of(points)).resampled(lines.scale().step()).points();
    return SpaceCurve.through(dense.stream().map(point -> surface.closest(point).point()).toList());
  }

  private static Vec3 nearest(List<SpaceCurve> curves, Vec3 point) {
    return curves.stream()
        .flatMap(curve -> curve.nearestWithin(point, Double.POSITIVE_INFINITY).stream())
        .min(Comparator.comparingDouble(SpaceCurve.Foot::distance))
        .orElseThrow()
        .point();
  }
}
