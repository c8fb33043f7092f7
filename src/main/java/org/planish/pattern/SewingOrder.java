package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.geometry.Vec3;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;

/**
 * An order in which the seams can be sewn. Darts come first. The seams of one line are sewn in one
 * go, after every seam that ends on that line; otherwise shorter ones come first.
 */
final class SewingOrder {
  private final FormedPieces formed;

  private SewingOrder(FormedPieces formed) {
    this.formed = formed;
  }

  /** The indices of the seams of each step. */
  static List<List<Integer>> of(FormedPieces formed) {
    List<Seam> seams = formed.result().seams();
    Map<Object, List<Integer>> byLine = new LinkedHashMap<>();
    for (int seam = 0; seam < seams.size(); seam++) {
      Object line = lineOf(formed.result(), seam).<Object>map(SeamLine::numbers).orElse(seam);
      byLine.computeIfAbsent(line, unseen -> new ArrayList<>()).add(seam);
    }
    for (List<Integer> step : byLine.values()) {
      lineOf(formed.result(), step.get(0))
          .ifPresent(
              line ->
                  step.sort(
                      Comparator.comparingInt(
                          seam -> line.numbers().indexOf(seams.get(seam).number()))));
    }
    return new SewingOrder(formed).sorted(new ArrayList<>(byLine.values()));
  }

  static Optional<SeamLine> lineOf(Result result, int seam) {
    int number = result.seams().get(seam).number();
    return result.drawing().lines().stream()
        .filter(line -> line.numbers().contains(number))
        .findFirst();
  }

  private List<List<Integer>> sorted(List<List<Integer>> left) {
    Map<List<Integer>, List<List<Integer>>> awaited = new HashMap<>();
    left.forEach(
        step ->
            awaited.put(
                step,
                left.stream()
                    .filter(other -> !other.equals(step) && endsOn(other, step))
                    .collect(Collectors.toCollection(ArrayList::new))));
    List<List<Integer>> order = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> next =
          Collections.min(
              left,
              Comparator.<List<Integer>>comparingInt(
                      step -> awaited.getOrDefault(step, List.of()).size())
                  .thenComparing(
                      step -> formed.result().seams().get(step.get(0)).kind() != Seam.Kind.DART)
                  .thenComparingLong(step -> Math.round(100 * length(step) / formed.diagonal())));
      left.remove(next);
      order.add(next);
      awaited.values().forEach(steps -> steps.remove(next));
    }
    return order;
  }

  /** Whether one line stops where the other runs through. */
  private boolean endsOn(List<Integer> stem, List<Integer> through) {
    return ends(stem).anyMatch(end -> meetings(stem, end) == 1 && meetings(through, end) > 1);
  }

  private long meetings(List<Integer> step, Vec3 point) {
    return ends(step).filter(end -> formed.meet(end, point)).count();
  }

  private Stream<Vec3> ends(List<Integer> step) {
    return step.stream()
        .map(formed.seams()::get)
        .flatMap(curve -> Stream.of(curve.start(), curve.end()));
  }

  private double length(List<Integer> step) {
    return step.stream().mapToDouble(seam -> formed.seams().get(seam).length()).sum();
  }
}
