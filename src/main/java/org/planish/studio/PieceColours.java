package org.planish.studio;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.report.Findings;
import org.planish.report.scene.Palette;

/**
 * Lets a piece keep its colour from one edit to the next. Pieces are numbered by size, so two that
 * are nearly alike would otherwise swap colours at any touch.
 */
final class PieceColours {
  /** A point on each piece of the last result, by the number of its colour. */
  private List<Vec3> last = List.of();

  /**
   * Each piece's colour.
   *
   * @param middles a point on each piece
   * @param pieceAt finds the piece at a point
   */
  int[] of(Findings findings, List<Vec3> middles, ToIntFunction<Vec3> pieceAt) {
    int count = middles.size();
    if (findings.result() instanceof PanelResult) {
      return IntStream.range(0, count).map(piece -> Palette.of(findings, piece)).toArray();
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int number = 0; number < Math.min(count, last.size()); number++) {
      numbers.putIfAbsent(pieceAt.applyAsInt(last.get(number)), number);
    }
    Set<Integer> taken = Set.copyOf(numbers.values());
    Iterator<Integer> free = IntStream.range(0, count).filter(n -> !taken.contains(n)).iterator();
    Vec3[] next = new Vec3[count];
    int[] colours = new int[count];
    for (int piece = 0; piece < count; piece++) {
      int number = numbers.computeIfAbsent(piece, unknown -> free.next());
      next[number] = middles.get(piece);
      colours[piece] = Palette.of(findings, number);
    }
    last = List.of(next);
    return colours;
  }
}
