package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PieceMesh;
import org.planish.piece.SeamLine;

/** Finds the stretches of a piece's border that a line parts from what is left out. */
final class FreeEdges {
  /** The cosine of the angle within which a free edge runs along a line. */
  private static final double ALONG = 0.7;

  /** An edge that strays from its line for less than so many reaches still belongs to it. */
  private static final double LONGEST_STRAY = 3;

  private final FormedPieces formed;
  private final PieceMesh mesh;

  private final List<SeamSide> joined;

  /** A stretch, its line, and whether its piece lies on the left of that. */
  record OnLine(SeamSide side, SeamLine line, boolean onTheLeft) {}

  private FreeEdges(FormedPieces formed, int piece, List<SeamSide> joined) {
    this.formed = formed;
    this.joined = joined;
    mesh = formed.result().pieces().get(piece).mesh();
  }

  static List<OnLine> of(FormedPieces formed, int piece, List<SeamSide> joined) {
    FreeEdges edges = new FreeEdges(formed, piece, joined);
    List<OnLine> found = new ArrayList<>();
    for (int[] loop : MeshTopology.of(edges.mesh.formedMesh()).borderLoops()) {
      edges.addStretches(loop, found);
    }
    return found;
  }

  private void addStretches(int[] loop, List<OnLine> found) {
    int count = loop.length;
    boolean[] sewn = new boolean[count];
    List<Optional<SeamLine>> lines = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      sewn[k] = isSewn(loop[k], loop[(k + 1) % count]);
      lines.add(sewn[k] ? Optional.empty() : lineAlong(loop[k], loop[(k + 1) % count]));
    }
    List<Optional<SeamLine>> whole = bridged(loop, lines, sewn);
    int start =
        IntStream.range(0, count)
            .filter(k -> !whole.get(k).equals(whole.get((k + count - 1) % count)))
            .findFirst()
            .orElse(0);
    for (int from = start, to = start + 1; from < start + count; to++) {
      Optional<SeamLine> line = whole.get(from % count);
      if (to == start + count || !whole.get(to % count).equals(line)) {
        int[] vertices = IntStream.rangeClosed(from, to).map(k -> loop[k % count]).toArray();
        line.ifPresent(own -> found.add(stretch(vertices, own)));
        from = to;
      }
    }
  }

  /** Each edge's line, carried over the short stretches where the border wavers. */
  private List<Optional<SeamLine>> bridged(
      int[] loop, List<Optional<SeamLine>> lines, boolean[] sewn) {
    int count = loop.length;
    List<Optional<SeamLine>> whole = new ArrayList<>(lines);
    for (int from = 0; from < count; from++) {
      double strayed = 0;
      int to = from + 1;
      while (lines.get(from).isPresent()
          && !sewn[to % count]
          && !lines.get(to % count).equals(lines.get(from))
          && strayed < LONGEST_STRAY * formed.reach()) {
        strayed += step(loop[to % count], loop[++to % count]).length();
      }
      for (int k = from + 1; k < to && lines.get(to % count).equals(lines.get(from)); k++) {
        whole.set(k % count, lines.get(from));
      }
    }
    return whole;
  }

  private OnLine stretch(int[] vertices, SeamLine line) {
    int middle = (vertices.length - 2) / 2;
    Vec3 way =
        step(
            vertices[Math.max(0, middle - 2)], vertices[Math.min(vertices.length - 1, middle + 3)]);
    return new OnLine(
        SeamSide.free(
            IntStream.of(vertices).mapToObj(vertex -> Vec2.at(mesh.flat(), vertex)).toList()),
        line,
        formed.heading(line, Vec3.at(mesh.formed(), vertices[middle])).dot(way) > 0);
  }

  private Vec3 step(int from, int to) {
    return Vec3.at(mesh.formed(), to).minus(Vec3.at(mesh.formed(), from));
  }

  private boolean isSewn(int from, int to) {
    Vec2 middle = Vec2.at(mesh.flat(), from).towards(Vec2.at(mesh.flat(), to), 0.5);
    return joined.stream().anyMatch(side -> side.distance(middle) < 1e-3 * step(from, to).length());
  }

  private Optional<SeamLine> lineAlong(int from, int to) {
    Vec3 middle = Vec3.at(mesh.formed(), from).plus(step(from, to).times(0.5));
    SeamLine nearest = null;
    double least = Double.POSITIVE_INFINITY;
    if (formed.toDiscarded(middle) <= formed.reach()) {
      for (SeamLine line : formed.result().drawing().lines()) {
        SpaceCurve curve = formed.curve(line);
        SpaceCurve.Foot foot = FormedPieces.foot(curve, middle);
        if (line.kind() != SeamLine.Kind.FOLD
            && foot.distance() < least
            && Math.abs(
                    curve.heading(foot.along(), formed.diagonal() / 100).dot(step(from, to).unit()))
                > ALONG) {
          nearest = line;
          least = foot.distance();
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
