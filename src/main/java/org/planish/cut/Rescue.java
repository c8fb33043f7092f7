package org.planish.cut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.cut.PieceMaker.Grip;

/**
 * Makes again, with their seams held ever less firmly, the pieces that are beyond their strain
 * limits. An open seam is measured and reported; a torn piece is no pattern at all.
 *
 * @param fails whether the job misses its tolerance, so that no wider gap can fake a pass
 */
record Rescue(Workshop workshop, List<Join> joins, double widestGap, boolean fails) {
  /** A piece that takes this many times its strain limit was torn by its seams. */
  private static final double TORN = 1.5;

  /** Does so, beginning with a loose grip if the pieces were held only gently anyway. */
  void apply(List<Draft> drafts, boolean heldGently) {
    List<Draft> torn =
        drafts.stream().filter(d -> !Workshop.edges(d, joins, Map.of()).isEmpty()).toList();
    for (Grip grip : heldGently ? List.of(Grip.LOOSE) : List.of(Grip.GENTLE, Grip.LOOSE)) {
      torn = torn.stream().filter(draft -> workshop.strainUse(draft.made()) > 1).toList();
      Map<Join, Double> lengths = grip == Grip.LOOSE ? Map.of() : soundLengths(torn);
      if (grip == Grip.LOOSE) {
        torn.forEach(Draft::unstitch);
      }
      List<Draft.Made> again =
          workshop.shape(
              torn,
              draft -> Workshop.edges(draft, joins, lengths),
              draft -> draft.made().leeway(),
              grip);
      for (int k = 0; k < torn.size(); k++) {
        keepBetter(torn.get(k), again.get(k));
      }
    }
  }

  /** A slight excess of strain is not worth seams that stand wide open. */
  private void keepBetter(Draft draft, Draft.Made again) {
    Draft.Made before = draft.made();
    draft.setMade(again);
    boolean opens =
        joins.stream()
            .filter(join -> join.sides().stream().anyMatch(side -> side.draft().equals(draft)))
            .anyMatch(join -> join.gap() > 2 * widestGap);
    double use = workshop.strainUse(before);
    if (workshop.strainUse(again) >= use || (opens && !fails && use < TORN)) {
      draft.setMade(before);
    }
  }

  /** The length of each seam on a side that is not torn, where it has one. */
  private Map<Join, Double> soundLengths(List<Draft> torn) {
    Map<Join, Double> lengths = new HashMap<>();
    for (Join join : joins) {
      join.sides().stream()
          .filter(side -> !torn.contains(side.draft()))
          .forEach(side -> lengths.put(join, side.flatLength()));
    }
    return lengths;
  }
}
