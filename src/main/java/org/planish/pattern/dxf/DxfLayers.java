package org.planish.pattern.dxf;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.planish.pattern.Operation;

/** What the name of a layer, in capitals, says about its lines. */
final class DxfLayers {
  private static final Pattern MARKING =
      Pattern.compile("(?<![A-Z])(MARK(S|ING)?\\b|ENGRAV|ETCH|SCOR|BEND|FOLD|TEXT|ANNO)");
  private static final Pattern CUTTING = Pattern.compile("^0$|CUT|HOLE|INNER|INTERIOR|INSIDE");

  /** The numbered layers of AAMA and ASTM files. The others hold grading and checking points. */
  private static final Map<String, Operation> GARMENT =
      Map.of(
          "1",
          Operation.CUT,
          "11",
          Operation.CUT,
          "4",
          Operation.NOTCH,
          "6",
          Operation.MIRROR,
          "7",
          Operation.GRAIN,
          "8",
          Operation.MARK,
          "13",
          Operation.DRILL,
          "14",
          Operation.SEW,
          "15",
          Operation.LABEL);

  private DxfLayers() {}

  /** What is done along the layer's lines; cutting, unless its name says otherwise. */
  static Operation operation(String layer) {
    for (Operation operation : Operation.values()) {
      if (operation.layer().equals(layer)) {
        return operation;
      }
    }
    if (isOfHides(layer)) {
      return Operation.SHEET;
    }
    return MARKING.matcher(layer).find() ? Operation.MARK : Operation.CUT;
  }

  /** Whether the layer may hold outlines, and is not one of a garment file's. */
  static boolean isOutline(String layer) {
    return operation(layer) == Operation.CUT && !layer.matches("\\d+(?<!^0)");
  }

  static boolean isOfHides(String layer) {
    return layer.matches("HIDE|FLAW");
  }

  static boolean saysCut(String layer) {
    return CUTTING.matcher(layer).find();
  }

  static Optional<Operation> ofGarment(String layer) {
    return Optional.ofNullable(GARMENT.get(layer));
  }
}
