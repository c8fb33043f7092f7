package org.planish.sheetmetal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.MeshCurvature;
import org.planish.seam.ScanSurface;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.OpeningCuts;
import org.planish.sew.Pins;
import org.planish.sew.SewOptions;
import org.planish.sew.Sewing;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FreeFace;

/**
 * A free-form face with its landings, shaped and flattened by the sewing solve while the landings
 * stay on their planes. The solve works on the neutral layer itself, as on a sheet without
 * thickness.
 */
final class FreeFaceMap {
  /** A place is on a landing if so much of the weight of the corners round it is. */
  private static final double NEARLY_ALL = 0.95;

  /** How far along the normal the layer lies. */
  final double offset;

  /** The scan, moved into the layer. */
  private final ScanSurface scan;

  private final SewOptions options;

  /** Whether it keeps the limits of the job, as far as the solve can tell. */
  final boolean isWithinLimits;

  private final MeshLocator onScan;
  private final MeshLocator inPattern;
  private final Mesh formed;
  private final @Nullable Flange[] landingOf;
  private final Map<Flange, FlatFrame> frames = new HashMap<>();

  /** Empty if the face cannot lie flat without a cut. */
  static Optional<FreeFaceMap> of(PartFaces faces, FreeFace face, BendAllowance allowance) {
    int[] triangles =
        IntStream.range(0, faces.faceOf.length)
            .filter(
                t ->
                    faces.faceOf[t] == face
                        || (faces.faceOf[t] instanceof Flange flange && flange.free == face))
            .toArray();
    MeshTopology rough = MeshTopology.of(faces.skin.mesh().part(triangles));
    ScanSurface scan =
        ScanSurface.of(SeamedMesh.wedges(rough, rough::isBorder).parting(rough.mesh()));
    if (scan.topology().parts().count() > 1
        || scan.topology().genus() > 0
        || OpeningCuts.mayBeNeeded(scan)) {
      return Optional.empty();
    }
    @Nullable Flange[] held = new Flange[scan.mesh().vertexCount()];
    int[] corners = scan.mesh().triangles();
    for (int corner = 0; corner < corners.length; corner++) {
      int edge = 3 * triangles[corner / 3] + corner % 3;
      if (faces.faceOf[edge / 3] instanceof Flange landing) {
        held[corners[corner]] = landing;
      } else if (faces.across(edge) instanceof BentStrip bend) {
        held[corners[corner]] = bend.to.free == face ? bend.to : bend.from;
        held[corners[MeshTopology.next(corner)]] = held[corners[corner]];
      }
    }
    return Optional.of(new FreeFaceMap(scan, held, allowance))
        .filter(
            map ->
                faces.flanges.stream()
                    .allMatch(flange -> flange.free != face || map.frames.containsKey(flange)));
  }

  private FreeFaceMap(ScanSurface face, @Nullable Flange[] held, BendAllowance allowance) {
    options = allowance.options().sewing();
    Mesh even =
        SeamedMesh.of(face, SeamGraph.EMPTY, options.sizing(face.size() * face.size())).mesh();
    onScan = MeshLocator.of(even);
    MeshCurvature bending = MeshCurvature.of(even);
    offset = allowance.evenOffset(bending);
    double[] start = new double[even.points().length];
    IntStream.range(0, even.vertexCount())
        .forEach(
            vertex ->
                even.vertex(vertex)
                    .plus(bending.normal(vertex).times(offset))
                    .store(start, vertex));
    scan = inLayer(face.mesh(), bending);
    landingOf = new Flange[even.vertexCount()];
    BitSet pinned = new BitSet();
    for (int vertex = 0; vertex < landingOf.length; vertex++) {
      Flange landing = landingAt(face.locator().closest(even.vertex(vertex)), face.mesh(), held);
      landingOf[vertex] = landing;
      if (landing != null) {
        landing
            .plane
            .foot(even.vertex(vertex))
            .plus(landing.plane.normal().times(offset))
            .store(start, vertex);
        pinned.set(vertex);
      }
    }
    Sewing sewing = solve(new Mesh(start, even.triangles()), new Pins(pinned, new double[0]));
    isWithinLimits = sewing.strainUse()[0] <= 1 && sewing.distances().use(options) <= 1;
    formed = new Mesh(sewing.formed(), even.triangles());
    inPattern = MeshLocator.of(pattern(sewing));
    pinned.stream()
        .boxed()
        .collect(Collectors.groupingBy(vertex -> Objects.requireNonNull(landingOf[vertex])))
        .forEach(
            (landing, vertices) -> {
              if (vertices.size() > 1) {
                frames.put(
                    landing,
                    FlatFrame.matching(
                        landing.plane,
                        vertices.stream().map(formed::vertex).toList(),
                        vertices.stream()
                            .map(vertex -> BlankMesh.point(inPattern.mesh().vertex(vertex)))
                            .toList()));
              }
            });
  }

  private ScanSurface inLayer(Mesh face, MeshCurvature even) {
    double[] points = new double[face.points().length];
    for (int vertex = 0; vertex < face.vertexCount(); vertex++) {
      MeshLocator.Hit hit = onScan.closest(face.vertex(vertex));
      Vec3 normal = Vec3.ZERO;
      for (int k = 0; k < 3; k++) {
        normal =
            normal.plus(
                even.normal(even.mesh().triangles()[3 * hit.triangle() + k]).times(hit.weight(k)));
      }
      face.vertex(vertex).plus(normal.unit().times(offset)).store(points, vertex);
    }
    return ScanSurface.of(new Mesh(points, face.triangles()));
  }

  /** Shapes a mesh of this face's layer. */
  Sewing solve(Mesh start, Pins pins) {
    return Sewing.pinned(scan, SeamedMesh.uncut(start), options, pins);
  }

  /** A sewing's pattern in the plane z = 0, with the vertices of its formed mesh. */
  static Mesh pattern(Sewing sewing) {
    int[] corners = sewing.sheet().mesh().triangles();
    int[] flatCorners = sewing.sheet().flatVertices().of();
    double[] points = new double[sewing.formed().length];
    for (int corner = 0; corner < corners.length; corner++) {
      System.arraycopy(sewing.flat(), 2 * flatCorners[corner], points, 3 * corners[corner], 2);
    }
    return new Mesh(points, corners);
  }

  /** Where a landing lies in this face's own pattern. */
  FlatFrame frame(Flange landing) {
    return Objects.requireNonNull(frames.get(landing));
  }

  Vec2 flat(Vec3 point) {
    return BlankMesh.point(carried(point, onScan, inPattern.mesh()));
  }

  /** Where a place of the pattern lies in the layer. */
  Vec3 formed(Vec2 flat) {
    return carried(new Vec3(flat.x(), flat.y(), 0), inPattern, formed);
  }

  /** The landing that a place of the pattern lies on, if any. */
  @Nullable Flange landingAt(Vec2 flat) {
    return landingAt(inPattern.closest(flat.x(), flat.y(), 0), formed, landingOf);
  }

  /**
   * How long the solve's edges are at a place of the pattern; they may be longer the further off
   * the face it lies.
   */
  double edgeLength(Vec2 flat) {
    MeshLocator.Hit hit = inPattern.closest(flat.x(), flat.y(), 0);
    return Math.max(scan.size() / 100, 1.3 * formed.edgeLength(formed.longestEdge(hit.triangle())))
        + hit.distance();
  }

  private static @Nullable Flange landingAt(
      MeshLocator.Hit hit, Mesh mesh, @Nullable Flange[] landings) {
    for (int corner = 0; corner < 3; corner++) {
      Flange landing = landings[mesh.triangles()[3 * hit.triangle() + corner]];
      if (landing != null
          && IntStream.range(0, 3)
                  .filter(k -> landings[mesh.triangles()[3 * hit.triangle() + k]] == landing)
                  .mapToDouble(hit::weight)
                  .sum()
              > NEARLY_ALL) {
        return landing;
      }
    }
    return null;
  }

  /**
   * A point by one mesh, as the same point by another with the same triangles. Beyond the border,
   * the nearest triangle runs on.
   */
  private static Vec3 carried(Vec3 point, MeshLocator from, Mesh to) {
    int triangle = from.closest(point).triangle();
    Vec3 area = from.mesh().areaVector(triangle);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      Vec3 part =
          from.mesh()
              .corner(triangle, (k + 1) % 3)
              .minus(point)
              .cross(from.mesh().corner(triangle, (k + 2) % 3).minus(point));
      sum = sum.plus(to.corner(triangle, k).times(part.dot(area) / (2 * area.dot(area))));
    }
    return sum;
  }
}
