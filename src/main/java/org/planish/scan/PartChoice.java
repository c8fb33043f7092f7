package org.planish.scan;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planish.scan.ScanOptions.Selection;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.Parts;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Keeps the part of a clean mesh that the user asked for, or else its largest. */
final class PartChoice {
  /** Leaving out this share of the area unasked is worth a warning. */
  private static final double REAL_SHARE = 0.02;

  private static final int NAMES_SHOWN = 10;

  private PartChoice() {}

  static void apply(
      WorkingMesh working,
      @Nullable String wanted,
      List<String> groupNames,
      List<String> warnings) {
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
    double lost =
        byArea.stream()
            .filter(part -> all ? parts.isSpeck(part) : !part.equals(chosen))
            .mapToDouble(Parts.Part::share)
            .sum();
    if (lost >= REAL_SHARE && !byRank) {
      warnings.add(
          "The scan has "
              + byArea.size()
              + " separate parts, and "
              + Words.percent(lost)
              + " of its area was left out"
              + (all ? " as specks." : " by taking the largest.")
              + " Choose another with --part, or join near edges with --weld.");
    }
    Parts.keep(working, part -> all ? !parts.isSpeck(part) : part.equals(chosen));
  }

  private static void keepGroup(WorkingMesh working, String name, List<String> groupNames) {
    int group = groupNames.indexOf(name);
    BitSet others = new BitSet();
    for (int triangle = 0; triangle < working.groups().length; triangle++) {
      others.set(triangle, working.groups()[triangle] != group);
    }
    if (group < 0 || others.cardinality() == working.mesh().triangleCount()) {
      String names = groupNames.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
      throw new InputException(
          "--part",
          "the scan has no faces in a group named \"" + name + "\"",
          "Give a part's number, or all"
              + (names.isEmpty() ? "." : ", or a group: " + names + "."));
    }
    working.dropTriangles(others);
    working.count(Fix.OTHER_PARTS, groupNames.size() - 1);
    MeshCleaner.cleanAgain(working);
  }
}
