package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.piece.SeamLine;
import org.planish.seam.LineScale;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.MeshUnfolding;

/**
 * Decides which creases that could lie flat stay folds. It unfolds the faces one by one into nets,
 * breadth first from the largest, and a crease that would not close there, or whose face would
 * overlap or outgrow the stock, becomes a seam.
 */
final class CreaseNet {
  /**
   * How far a crease's sides may part, as a share of its length, beyond the noise and the strain.
   */
  private static final double GAP = 0.01;

  /** The share of a face that may lie on its neighbours because their edges do not quite agree. */
  private static final double GRAZE = 0.01;

  private final SeamedMesh sheet;
  private final LineScale scale;
  private final PlanOptions.BlankSize blank;
  private final double strain;
  private final List<PieceTriangles> faces;
  private final int[] faceOf;
  private final int[] vertexOf;
  private final double[] flat;
  private final int[] netOf;

  private CreaseNet(CutLayout apart, PlanOptions.BlankSize blank, double strain) {
    sheet = apart.whole();
    scale = apart.lines().scale();
    this.blank = blank;
    this.strain = strain;
    faces = PieceTriangles.of(sheet);
    faceOf = sheet.pieces().of();
    vertexOf = sheet.flatVertices().of();
    flat = MeshUnfolding.unfold(sheet.parted(sheet.flatVertices()));
    netOf = new int[faces.size()];
    Arrays.fill(netOf, -1);
  }

  /** Of some lines of a layout, which are all cut there, those that must be. */
  static Set<SeamLine> seams(
      CutLayout apart, Set<SeamLine> creases, PlanOptions.BlankSize blank, double strain) {
    CreaseNet net = new CreaseNet(apart, blank, strain);
    List<int[]> chains =
        net.sheet.chains().stream()
            .filter(chain -> chain.length > 0 && creases.contains(net.line(chain)))
            .sorted(Comparator.comparingDouble(chain -> -net.length(chain)))
            .toList();
    IntStream.range(0, net.faces.size())
        .boxed()
        .sorted(Comparator.comparingDouble(face -> -net.outline(face).getArea()))
        .forEach(face -> net.grow(face, chains));
    return chains.stream()
        .filter(
            chain ->
                net.netOf[net.faceOf[chain[0] / 3]]
                        != net.netOf[net.faceOf[net.opposite(chain)[0] / 3]]
                    || !net.closes(chain))
        .map(net::line)
        .collect(Collectors.toSet());
  }

  private void grow(int root, List<int[]> chains) {
    if (netOf[root] >= 0) {
      return;
    }
    netOf[root] = root;
    List<Integer> members = new ArrayList<>(List.of(root));
    for (int k = 0; k < members.size(); k++) {
      for (int[] side :
          chains.stream().flatMap(chain -> Stream.of(chain, opposite(chain))).toList()) {
        int next = faceOf[opposite(side)[0] / 3];
        if (faceOf[side[0] / 3] == members.get(k) && netOf[next] < 0) {
          place(next, side);
          if (closes(side) && hasRoom(next, members)) {
            netOf[next] = root;
            members.add(next);
          }
        }
      }
    }
  }

  /** Turns and moves a face so that the ends of its side of a crease meet the other side's. */
  private void place(int face, int[] side) {
    Vec2[] here = ends(side);
    Vec2[] there = ends(opposite(side));
    Vec2 goal = here[1].minus(here[0]);
    Vec2 chord = there[0].minus(there[1]);
    double turn = Math.atan2(chord.cross(goal), chord.dot(goal));
    for (int vertex : faces.get(face).flatVertices()) {
      Vec2.at(flat, vertex).minus(there[1]).turned(turn).plus(here[0]).store(flat, vertex);
    }
  }

  private boolean closes(int[] side) {
    double most = (GAP + strain) * length(side) + scale.touch();
    return IntStream.of(side)
        .allMatch(
            edge -> {
              int other = sheet.topology().opposite(edge);
              return at(edge).distance(at(MeshTopology.next(other))) < most
                  && at(other).distance(at(MeshTopology.next(edge))) < most;
            });
  }

  private boolean hasRoom(int face, List<Integer> members) {
    Geometry outline = outline(face);
    double[] all =
        Stream.concat(members.stream(), Stream.of(face))
            .flatMapToDouble(k -> DoubleStream.of(faces.get(k).gather(flat, 2)))
            .toArray();
    int[] parts = BlankSplits.parts(EnclosingRectangle.smallest(all), blank);
    return parts[0] * parts[1] == 1
        && members.stream()
            .map(this::outline)
            .allMatch(
                other ->
                    other.intersection(outline).getArea()
                        < GRAZE * Math.min(outline.getArea(), other.getArea()));
  }

  private Geometry outline(int face) {
    PieceTriangles part = faces.get(face);
    double[] own = part.gather(flat, 2);
    return MeshTopology.of(new Mesh(new double[3 * part.flatVertices().length], part.corners()))
        .borderLoops()
        .stream()
        .map(
            loop ->
                IntStream.of(loop)
                    .flatMap(v -> IntStream.of(2 * v, 2 * v + 1))
                    .mapToDouble(k -> own[k])
                    .toArray())
        .map(loop -> Polygons.of(List.of(loop)).buffer(0))
        .max(Comparator.comparingDouble(Geometry::getArea))
        .orElse(Polygons.FACTORY.createPolygon());
  }

  private Vec2[] ends(int[] side) {
    return new Vec2[] {at(side[0]), at(MeshTopology.next(side[side.length - 1]))};
  }

  private Vec2 at(int corner) {
    return Vec2.at(flat, vertexOf[corner]);
  }

  private int[] opposite(int[] side) {
    return IntStream.range(0, side.length)
        .map(k -> sheet.topology().opposite(side[side.length - 1 - k]))
        .toArray();
  }

  private double length(int[] side) {
    return IntStream.of(side).mapToDouble(sheet.mesh()::edgeLength).sum();
  }

  private SeamLine line(int[] side) {
    return sheet.graph().edges().get(sheet.graphEdge(side[0])).line();
  }
}
