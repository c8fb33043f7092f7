package org.planish.scan;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planish.scan.Scan.LeftOut;
import org.planish.scan.ScanOptions.Selection;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.Parts;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Keeps the part of a clean mesh that the user asked for, or else its largest. */
final class PartChoice {

  private static final int NAMES_SHOWN = 10;

  private PartChoice() {}

  /**
   * Chooses, and lists the parts that the user did not ask to lose.
   *
   * @param dropsSpecks whether all parts means all but a scanner's dust
   */
  static List<LeftOut> apply(
      WorkingMesh working, @Nullable String wanted, boolean dropsSpecks, List<String> groupNames) {
    boolean byRank = wanted != null && wanted.matches("\\d{1,9}");
    boolean all = Selection.ALL_PARTS.equals(wanted);
    if (wanted != null && !byRank && !all) {
      keepGroup(working, wanted, groupNames);
    }
    Parts parts = working.parts();
    List<Parts.Part> byArea = parts.byArea();
    int rank = wanted != null && byRank ? Integer.parseInt(wanted) : 1;
    if (rank < 1 || rank > byArea.size()) {
      throw new InputException(
          "--part",
          "there is no part " + rank + ": the scan has " + Words.count(byArea.size(), "part"),
          "Parts count from 1, largest first; planish inspect lists them.");
    }
    Parts.Part chosen = byArea.get(rank - 1);
    Set<Parts.Part> made = all ? Parts.madeSpecks(working) : Set.of();
    Predicate<Parts.Part> kept =
        all ? part -> !dropsSpecks || !parts.isSpeck(part) || made.contains(part) : chosen::equals;
    List<LeftOut> lost = byRank ? List.of() : Omissions.parts(working, kept.negate());
    Parts.keep(working, kept);
    return lost;
  }

  /** The warning for parts that were left out, beside those of the given area that were kept. */
  static String warning(List<LeftOut> lost, double keptArea, boolean all, double fileUnit) {
    LeftOut together = Omissions.together(lost);
    return "Of the scan's area, "
        + Words.percent(together.area() / (keptArea + together.area()))
        + " was left out"
        + (all ? " as specks: " : " by taking the largest part: ")
        + together.describe(fileUnit)
        + (all
            ? ". To keep every part, use --repair none."
            : ". Choose another or all with --part, or join near edges with --weld.");
  }

  private static void keepGroup(WorkingMesh working, String name, List<String> groupNames) {
    // The faces of an assembly's part are named for it, as in "bracket/face-3".
    BitSet named = new BitSet();
    for (int group = 0; group < groupNames.size(); group++) {
      named.set(group, (groupNames.get(group) + "/").startsWith(name + "/"));
    }
    BitSet others = new BitSet();
    for (int triangle = 0; triangle < working.groups().length; triangle++) {
      others.set(triangle, !named.get(working.groups()[triangle]));
    }
    if (named.isEmpty() || others.cardinality() == working.mesh().triangleCount()) {
      String names = groupNames.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
      throw new InputException(
          "--part",
          "the scan has no faces in a group named \"" + name + "\"",
          "Give a part's number, or all"
              + (names.isEmpty() ? "." : ", or a group: " + names + "."));
    }
    working.dropTriangles(others);
    working.count(Fix.OTHER_PARTS, groupNames.size() - named.cardinality());
    MeshCleaner.cleanAgain(working);
  }
}
