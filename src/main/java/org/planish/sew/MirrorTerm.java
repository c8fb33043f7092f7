package org.planish.sew;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.FlatReflection;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.MirrorPlane;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;
import org.planish.support.DoubleList;

/**
 * Makes the patterns of mirrored pieces images of each other, and that of a symmetric piece its
 * own. Each vertex of one's border is drawn on to the other's border, and a corner or a junction on
 * to its like. The two have different vertices, so they still differ by the sag of an edge. Pieces
 * that are too unlike for the material to make up the difference are left alone.
 */
final class MirrorTerm extends BlockTerm {
  /** The share of the strain limit that may go into making two pieces alike. */
  private static final double AFFORDED = 0.5;

  /** Patterns that must keep their grain are tied only if it is mirrored within this angle. */
  private static final double SAME_GRAIN = Math.toRadians(2);

  /** No single place may differ by more than so many times what the material affords all round. */
  private static final double PEAK = 3;

  private static final double CORNER = Math.toRadians(45);

  private final SheetShape shape;
  private final List<Tie> ties = new ArrayList<>();
  private final double root;

  /** The flat vertices on the scan's own border. */
  private final BitSet free = new BitSet();

  /** The part of each tie's gap that is left open, in mm. */
  private final DoubleList ragged = new DoubleList();

  /** A flat vertex whose image lies at a share of an edge, as far as one direction tells. */
  private record Tie(
      int vertex, FlatReflection move, int from, int to, double share, Vec2 direction) {}

  /**
   * Ties the patterns as they were unfolded, and turns the second of a pair to mirror the first's
   * grain.
   */
  MirrorTerm(SheetShape shape, SewOptions options) {
    super("mirrors");
    this.shape = shape;
    SeamedMesh sheet = shape.sheet();
    root = 1 / Math.sqrt(sheet.mesh().area());
    List<PieceTriangles> pieces = PieceTriangles.of(sheet);
    if (!options.fit().mirrors() || options.keepsShape()) {
      return;
    }
    IntStream.range(0, sheet.topology().halfEdgeCount())
        .filter(sheet.topology()::isBorder)
        .forEach(edge -> free.set(shape.unknowns.flatCorners()[edge]));
    double[] points = sheet.parted(sheet.flatVertices()).points();
    List<MeshLocator> onScan =
        pieces.stream()
            .map(piece -> MeshLocator.of(new Mesh(piece.gather(points, 3), piece.corners())))
            .toList();
    MirrorPlane plane =
        MirrorPlane.of(
                onScan,
                options.fit().mirrorNormal(),
                MirrorPlane.NEARLY * sheet.mesh().bounds().diagonal(),
                piece -> false)
            .orElse(null);
    for (int piece = 0; plane != null && piece < pieces.size(); piece++) {
      if (plane.leadsAPair(piece) || plane.images()[piece] == piece) {
        int twin = plane.images()[piece];
        tie(
            plane,
            new Rim(pieces.get(piece), onScan.get(piece)),
            new Rim(pieces.get(twin), onScan.get(twin)),
            options);
      }
    }
  }

  /** A piece's border, with its own vertices. */
  private final class Rim {
    final PieceTriangles piece;
    final MeshLocator onScan;
    final double[] flat;
    final MeshTopology topology;
    final int[] edges;
    final BitSet fixedPoints = new BitSet();

    Rim(PieceTriangles piece, MeshLocator onScan) {
      this.piece = piece;
      this.onScan = onScan;
      flat = piece.gather(shape.unknowns.flat(shape.x), 2);
      topology = MeshTopology.of(onScan.mesh());
      edges = topology.borderHalfEdges().stream().flatMapToInt(IntStream::of).toArray();
      SeamedMesh sheet = shape.sheet();
      int[] lines = new int[sheet.mesh().vertexCount()];
      IntStream.range(0, sheet.topology().halfEdgeCount())
          .filter(sheet::isOpen)
          .forEach(edge -> lines[sheet.topology().from(edge)]++);
      for (int edge : edges) {
        int next = topology.nextOnBorder(edge);
        boolean junction =
            lines[sheet.topology().from(3 * piece.triangles()[next / 3] + next % 3)] > 2;
        fixedPoints.set(
            topology.to(edge),
            junction || along(edge).unit().dot(along(next).unit()) < Math.cos(CORNER));
      }
    }

    Vec2 along(int edge) {
      return Vec2.at(flat, topology.to(edge)).minus(Vec2.at(flat, topology.from(edge)));
    }

    /** The share of an edge at which it is nearest to a point. */
    double share(int edge, Vec2 point) {
      return Math.max(
          0,
          Math.min(
              1,
              point.minus(Vec2.at(flat, topology.from(edge))).dot(along(edge))
                  / along(edge).dot(along(edge))));
    }

    double distance(int edge, Vec2 point) {
      return Vec2.at(flat, topology.from(edge))
          .plus(along(edge).times(share(edge, point)))
          .distance(point);
    }
  }

  private void tie(MirrorPlane plane, Rim one, Rim twin, SewOptions options) {
    FlatReflection move = plane.between(one.onScan.mesh(), one.flat, twin.onScan, twin.flat);
    double offGrain = options.hasGrain() ? Math.IEEEremainder(move.turn(), Math.PI) : 0;
    boolean itself = one.piece.equals(twin.piece);
    double askew = itself ? 0 : offGrain;
    FlatReflection square = new FlatReflection(move.turn() - askew, move.shift().turned(-askew));
    double width =
        2
            * one.onScan.mesh().area()
            / IntStream.of(one.edges).mapToDouble(edge -> one.along(edge).length()).sum();
    double slack = AFFORDED * Math.min(options.strainScale(), 0.02) * width;
    List<Tie> found = new ArrayList<>();
    double squares = 0;
    double most = 0;
    for (int own : one.edges) {
      int vertex = one.topology.from(own);
      Vec2 image = move.apply(Vec2.at(one.flat, vertex));
      Vec2 heading = move.direction(one.along(own));
      int edge =
          IntStream.of(twin.edges)
              .filter(other -> twin.along(other).dot(heading) < 0)
              .boxed()
              .min(Comparator.comparingDouble(other -> twin.distance(other, image)))
              .orElse(twin.edges[0]);
      squares += Math.pow(twin.distance(edge, image), 2) / one.edges.length;
      most = Math.max(most, twin.distance(edge, image));
      int from = twin.topology.from(edge);
      int to = twin.topology.to(edge);
      if (itself
          && (vertex == from || vertex == to || plane.side(one.onScan.mesh().vertex(vertex)) < 0)) {
        continue;
      }
      double share = twin.share(edge, image);
      boolean pinned =
          one.fixedPoints.get(vertex)
              && twin.fixedPoints.get(share < 0.5 ? from : to)
              && Math.abs(share - Math.rint(share)) * twin.along(edge).length() < PEAK * slack;
      Vec2 along = twin.along(edge).unit().turned(-askew);
      for (Vec2 direction :
          pinned ? List.of(along, along.turned(Math.PI / 2)) : List.of(along.turned(Math.PI / 2))) {
        found.add(
            new Tie(
                one.piece.flatVertices()[vertex],
                square,
                twin.piece.flatVertices()[from],
                twin.piece.flatVertices()[to],
                pinned ? Math.rint(share) : share,
                direction));
      }
    }
    if (Math.abs(offGrain) > SAME_GRAIN || Math.sqrt(squares) > slack || most > PEAK * slack) {
      return;
    }
    double[] all = shape.unknowns.flat(shape.x);
    IntStream.of(twin.piece.flatVertices())
        .forEach(vertex -> Vec2.at(all, vertex).turned(-askew).store(all, vertex));
    shape.unknowns.startFlatAt(all);
    for (Tie tie : found) {
      ties.add(tie);
      ragged.add(free.get(tie.vertex()) ? gap(tie, shape.x) - usualGap(tie, found, width) : 0);
      addBlock(shape.unknowns.of(new int[0], tie.vertex(), tie.from(), tie.to()), 0);
    }
  }

  /**
   * The mean gap of the ties that face the same way within a reach. A scanned edge is ragged, and
   * no material can make two such edges alike from one vertex to the next.
   */
  private double usualGap(Tie tie, List<Tie> others, double reach) {
    Vec2 place = shape.unknowns.flat(tie.vertex(), shape.x);
    double sum = 0;
    double weights = 0;
    for (Tie other : others) {
      double far = shape.unknowns.flat(other.vertex(), shape.x).distance(place) / reach;
      double weight = Math.max(0, 1 - far) * Math.max(0, other.direction().dot(tie.direction()));
      sum += weight * gap(other, shape.x);
      weights += weight;
    }
    return sum / weights;
  }

  private double gap(Tie tie, double[] x) {
    Vec2 target =
        shape.unknowns.flat(tie.from(), x).towards(shape.unknowns.flat(tie.to(), x), tie.share());
    return tie.move()
        .apply(shape.unknowns.flat(tie.vertex(), x))
        .minus(target)
        .dot(tie.direction());
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    Tie tie = ties.get(block);
    Vec2 direction = tie.direction().times(root);
    double[] row = out.add(root * (gap(tie, x) - ragged.get(block)));
    if (out.wantsDerivatives()) {
      tie.move().direction(direction).store(row, 0);
      direction.times(tie.share() - 1).store(row, 1);
      direction.times(-tie.share()).store(row, 2);
    }
  }
}
