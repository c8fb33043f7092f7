package org.planish.pattern;

import java.util.List;
import org.planish.piece.Result;
import org.planish.support.Parallel;
import org.planish.support.Progress;

/** Makes the pattern of a result. */
public final class PatternMaker {
  private PatternMaker() {}

  public static Pattern make(Result result, PatternOptions options, Progress progress) {
    List<Blank> blanks =
        result.pieces().stream()
            .map(
                piece ->
                    new Blank(
                        piece.name(),
                        0,
                        Placement.shift(0, 0),
                        new FlatCurves(piece)
                            .loops().stream().map(l -> new Line(Operation.CUT, l, true)).toList(),
                        List.of(),
                        List.of()))
            .toList();
    List<Placement> shifts =
        Rows.fromTheTop(blanks.stream().map(Blank::bounds).toList(), options.layout().spacing());
    List<Blank> placed = Parallel.map(blanks.size(), i -> blanks.get(i).placed(0, shifts.get(i)));
    Bounds all = placed.stream().map(Blank::bounds).reduce(Bounds::union).orElseThrow();
    return new Pattern(placed, List.of(all), false, false, List.of(), List.of());
  }
}
