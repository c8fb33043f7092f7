package org.planish.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.piece.Fold;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.seam.Course;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.spline.Trim;
import org.planish.support.IntList;

/** Makes a sewing's pieces, each with its pattern squared up and its folds marked. */
final class PieceAssembly {
  /** A fold that turns a sharper corner is marked as two. */
  private static final double CORNER = Math.toRadians(30);

  private final Sewing sewing;
  private final SeamedMesh sheet;
  private final double[] formed;
  private final int[] faceVertices;
  private final List<int[]> chains;
  private final boolean keepsDirection;

  PieceAssembly(Sewing sewing, boolean keepsDirection) {
    this.sewing = sewing;
    this.keepsDirection = keepsDirection;
    sheet = sewing.sheet();
    SeamedMesh.Grouping flat = sheet.flatVertices();
    formed = new double[3 * flat.count()];
    for (int corner = 0; corner < flat.of().length; corner++) {
      Vec3.at(sewing.formed(), sheet.topology().from(corner)).store(formed, flat.of()[corner]);
    }
    faceVertices = sheet.faceVertices().of();
    chains = sheet.chains();
  }

  Piece piece(String name, PieceTriangles part) {
    double[] flat = part.gather(sewing.flat(), 2);
    flat =
        (keepsDirection ? EnclosingRectangle.turned(flat, 0) : EnclosingRectangle.smallest(flat))
            .place(flat);
    PieceMesh mesh = new PieceMesh(flat, part.gather(formed, 3), flat, part.corners());
    MeshForm form = new MeshForm(mesh, PieceTriangles.of(part.triangles(), faceVertices).corners());
    List<double[]> loops = new ArrayList<>();
    for (int[] loop : MeshTopology.of(mesh.formedMesh()).borderLoops()) {
      loops.add(points(mesh, IntStream.of(loop)));
    }
    loops.sort(Comparator.comparingDouble(loop -> -Trim.signedArea(loop)));
    return new Piece(name, form, new Trim(loops), mesh, folds(part, form), sewing.layer());
  }

  /** The parameters of some vertices. */
  static double[] points(PieceMesh mesh, IntStream vertices) {
    return vertices
        .mapToObj(v -> DoubleStream.of(mesh.flat()[2 * v], mesh.flat()[2 * v + 1]))
        .flatMapToDouble(s -> s)
        .toArray();
  }

  /** A piece's own number for a half-edge of the whole; negative if it lies in another. */
  static int own(PieceTriangles part, int halfEdge) {
    int place = halfEdge < 0 ? -1 : Arrays.binarySearch(part.triangles(), halfEdge / 3);
    return place < 0 ? -1 : 3 * place + halfEdge % 3;
  }

  /** One fold for each stretch of a line that runs on smoothly, as a valley or as a mountain. */
  private List<Fold> folds(PieceTriangles part, MeshForm form) {
    List<Fold> folds = new ArrayList<>();
    IntList run = new IntList();
    double turned = 0;
    for (int edge = 0; edge < chains.size(); edge++) {
      int[] chain = chains.get(edge);
      if (chain.length > 0 && !sheet.isOpen(chain[0]) && own(part, chain[0]) >= 0) {
        double turn = IntStream.of(chain).mapToDouble(h -> turn(part, form, h)).sum();
        if (!run.isEmpty()
            && (turn * turned < 0 || !carriesOn(run.get(run.size() - 1), chain[0]))) {
          folds.add(fold(part, form, run.toArray()));
          run.clear();
        }
        IntStream.of(chain).forEach(run::add);
        turned = turn;
      }
    }
    if (!run.isEmpty()) {
      folds.add(fold(part, form, run.toArray()));
    }
    return folds;
  }

  private boolean carriesOn(int last, int next) {
    MeshTopology topology = sheet.topology();
    List<SeamGraph.Edge> edges = sheet.graph().edges();
    return topology.to(last) == topology.from(next)
        && edges.get(sheet.graphEdge(last)).line().equals(edges.get(sheet.graphEdge(next)).line())
        && along(last).angleTo(along(next)) < CORNER;
  }

  private Vec3 along(int halfEdge) {
    MeshTopology topology = sheet.topology();
    return Vec3.at(sewing.formed(), topology.to(halfEdge))
        .minus(Vec3.at(sewing.formed(), topology.from(halfEdge)));
  }

  private Fold fold(PieceTriangles part, MeshForm form, int[] halfEdges) {
    int[] corners = form.mesh().triangles();
    IntStream vertices =
        IntStream.concat(
            IntStream.of(corners[own(part, halfEdges[0])]),
            IntStream.of(halfEdges).map(h -> corners[MeshTopology.next(own(part, h))]));
    double length = IntStream.of(halfEdges).mapToDouble(h -> along(h).length()).sum();
    double turn = IntStream.of(halfEdges).mapToDouble(h -> turn(part, form, h)).sum();
    return new Fold(points(form.mesh(), vertices), turn / length);
  }

  /** The angle between the faces at a half-edge, positive in a valley, times its length. */
  private double turn(PieceTriangles part, MeshForm form, int halfEdge) {
    Vec3 left = form.faces().normal(form.faceCorners()[own(part, halfEdge)]);
    int across = own(part, sheet.topology().opposite(halfEdge));
    Vec3 right = form.faces().normal(form.faceCorners()[MeshTopology.next(across)]);
    Vec3 along = along(halfEdge);
    double turn = Math.atan2(right.cross(left).dot(along.unit()), left.dot(right));
    // The first triangles lean towards a rounded fold, which hides a part of its turn.
    Course course = sheet.graph().edges().get(sheet.graphEdge(halfEdge)).course();
    return along.length() * (course.band() > 0 ? Math.copySign(course.angle(), turn) : turn);
  }
}
