package org.planish.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.planish.piece.History;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.support.Words;

/** Names the finished pieces, the largest first, and numbers their seams and darts. */
final class Assembly {
  private static final int MOST_NAMED = 8;

  private Assembly() {}

  static Result result(
      List<Draft> unsorted, List<Join> joins, double widestGap, List<String> warnings) {
    List<Draft> drafts =
        unsorted.stream().sorted(Comparator.comparingDouble(draft -> -draft.area())).toList();
    List<Piece> pieces = new ArrayList<>();
    List<History> histories = new ArrayList<>();
    for (Draft draft : drafts) {
      Piece piece = draft.made().piece();
      String name = drafts.size() == 1 ? piece.name() : name(pieces.size());
      pieces.add(piece.named(name));
      draft.made().histories().forEach(history -> histories.add(history.about(name)));
    }
    List<Seam> seams = new ArrayList<>();
    List<String> eased = new ArrayList<>();
    List<String> gaping = new ArrayList<>();
    for (Join join : inOrder(joins, drafts)) {
      seams.add(
          new Seam(
              seams.size() + 1,
              Seam.Kind.SEAM,
              side(join.first(), drafts),
              side(join.second(), drafts)));
      if (join.gap() > widestGap) {
        gaping.add(seams.size() + " (" + Words.length(join.gap()) + ")");
      }
      if (join.ease() > Workshop.MOST_EASE) {
        eased.add(seams.size() + " (" + Words.percent(join.ease()) + ")");
      }
    }
    for (int piece = 0; piece < drafts.size(); piece++) {
      for (Slitter.Sides dart : drafts.get(piece).made().darts()) {
        Seam.Side left = new Seam.Side(piece, dart.left());
        seams.add(
            new Seam(seams.size() + 1, Seam.Kind.DART, left, new Seam.Side(piece, dart.right())));
      }
    }
    List<String> all = new ArrayList<>(warnings);
    if (!eased.isEmpty()) {
      all.add(
          "The two sides differ in length, and must be eased together, at seam "
              + listed(eased)
              + ". The lengths are in seams.csv.");
    }
    if (!gaping.isEmpty()) {
      all.add(
          "The formed pieces do not quite meet, and must be drawn together, at seam "
              + listed(gaping)
              + ". That adds strain which the figures leave out.");
    }
    return new SheetResult(pieces, seams, histories, Tradeoff.NONE, all);
  }

  private static String listed(List<String> seams) {
    return seams.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (seams.size() > MOST_NAMED ? " and " + (seams.size() - MOST_NAMED) + " more" : "");
  }

  /** A to Z, then AA: letters, because seams have the numbers. */
  static String name(int index) {
    return (index < 26 ? "" : name(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  private static List<Join> inOrder(List<Join> joins, List<Draft> drafts) {
    return joins.stream()
        .map(
            join ->
                drafts.indexOf(join.first().draft()) <= drafts.indexOf(join.second().draft())
                    ? join
                    : new Join(/* first= */ join.second(), /* second= */ join.first()))
        .sorted(
            Comparator.<Join>comparingInt(join -> drafts.indexOf(join.first().draft()))
                .thenComparingInt(join -> drafts.indexOf(join.second().draft())))
        .toList();
  }

  private static Seam.Side side(Join.Side side, List<Draft> drafts) {
    return new Seam.Side(drafts.indexOf(side.draft()), side.line());
  }
}
