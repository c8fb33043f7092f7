package org.planish.sew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.seam.SeamGraph;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;

/** Makes a sewing's seams and darts: one for each stretch of a line between two junctions. */
final class SeamAssembly {
  private final SeamedMesh sheet;
  private final MeshTopology topology;
  private final List<PieceTriangles> parts;
  private final List<Piece> pieces;
  private final int[] dartTips;
  private final List<Seam> seams = new ArrayList<>();
  private final List<SeamLine> lines = new ArrayList<>();

  /** Takes the pieces in the result's order, each with its triangles. */
  SeamAssembly(SeamedMesh sheet, List<PieceTriangles> parts, List<Piece> pieces) {
    this.sheet = sheet;
    this.parts = parts;
    this.pieces = pieces;
    topology = sheet.topology();
    dartTips = sheet.graph().dartTips();
    Set<Integer> taken = new HashSet<>();
    sheet.graph().lines().forEach(line -> taken.addAll(line.numbers()));
    PrimitiveIterator.OfInt fresh =
        IntStream.iterate(1, n -> n + 1).filter(n -> !taken.contains(n)).iterator();

    for (SeamLine line : sheet.graph().lines()) {
      List<Integer> numbers = new ArrayList<>();
      for (int[] stretch : stretches(line)) {
        boolean given = numbers.size() < line.numbers().size();
        numbers.add(given ? line.numbers().get(numbers.size()) : fresh.nextInt());

        seams.add(seam(numbers.get(numbers.size() - 1), stretch));
      }
      lines.add(line.settled(kindOf(line), numbers));
    }
    seams.sort(Comparator.comparingInt(Seam::number));
  }

  List<Seam> seams() {
    return seams;
  }

  /** The graph's lines, with the kinds and the numbers that they got. */
  List<SeamLine> lines() {
    return lines;
  }

  private IntStream edgesOf(SeamLine line) {
    List<SeamGraph.Edge> edges = sheet.graph().edges();
    return IntStream.range(0, edges.size()).filter(edge -> edges.get(edge).line().equals(line));
  }

  private SeamLine.Kind kindOf(SeamLine line) {
    if (line.kind() != SeamLine.Kind.CUT) {
      return line.kind();
    }
    return edgesOf(line).allMatch(edge -> dartTips[edge] < 0)
        ? SeamLine.Kind.SEAM
        : SeamLine.Kind.DART;
  }

  /** The half-edges on the left of each stretch that has a piece on both sides. */
  private List<int[]> stretches(SeamLine line) {
    List<int[]> chains = sheet.chains();
    int[] flat = sheet.flatVertices().of();
    List<int[]> stretches = new ArrayList<>();
    for (int edge : edgesOf(line).toArray()) {
      int[] chain = chains.get(edge);
      if (chain.length > 0 && sheet.isOpen(chain[0]) && !topology.isBorder(chain[0])) {
        int last = stretches.size() - 1;
        if (last >= 0 && carriesOn(stretches.get(last), chain, flat)) {
          chain = joined(stretches.remove(last), chain);
        }
        stretches.add(chain);
      }
    }
    int last = stretches.size() - 1;
    if (last > 0 && carriesOn(stretches.get(last), stretches.get(0), flat)) {
      stretches.set(0, joined(stretches.get(last), stretches.get(0)));
      stretches.remove(last);
    }
    return stretches;
  }

  private boolean carriesOn(int[] before, int[] after, int[] flat) {
    int end = before[before.length - 1];
    return flat[MeshTopology.next(end)] == flat[after[0]]
        && flat[topology.opposite(end)] == flat[MeshTopology.next(topology.opposite(after[0]))];
  }

  private static int[] joined(int[] before, int[] after) {
    return IntStream.concat(IntStream.of(before), IntStream.of(after)).toArray();
  }

  private Seam seam(int number, int[] stretch) {
    int edge = sheet.graphEdge(stretch[0]);
    boolean fromTheEnd = dartTips[edge] == sheet.graph().edges().get(edge).to();
    int[] left =
        IntStream.range(0, stretch.length)
            .map(k -> fromTheEnd ? topology.opposite(stretch[stretch.length - 1 - k]) : stretch[k])
            .toArray();
    int[] right = IntStream.of(left).map(topology::opposite).toArray();
    Seam.Side one =
        side(joined(new int[] {left[0]}, IntStream.of(left).map(MeshTopology::next).toArray()));
    Seam.Side other = side(joined(new int[] {MeshTopology.next(right[0])}, right));
    Seam.Kind kind = dartTips[edge] >= 0 ? Seam.Kind.DART : Seam.Kind.SEAM;
    return one.piece() <= other.piece()
        ? new Seam(number, kind, one, other)
        : new Seam(number, kind, other, one);
  }

  private Seam.Side side(int[] corners) {
    int index = 0;
    while (PieceAssembly.own(parts.get(index), corners[0]) < 0) {
      index++;
    }
    PieceTriangles part = parts.get(index);
    IntStream vertices =
        IntStream.of(corners).map(corner -> part.corners()[PieceAssembly.own(part, corner)]);
    return new Seam.Side(index, PieceAssembly.points(pieces.get(index).mesh(), vertices));
  }
}
