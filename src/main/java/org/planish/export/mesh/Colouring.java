package org.planish.export.mesh;

import java.util.function.DoubleToIntFunction;
import org.planish.export.text.Decimals;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;

/** Colours vertices by their signed strain, or by their signed deviation. */
public final class Colouring {
  private final Measures measures;
  private final boolean byDeviation;
  private final DoubleToIntFunction colourMap;
  private final double limit;

  /**
   * Spreads the colours evenly about zero, out to the worst value.
   *
   * @param colourMap gives 0xRRGGBB for a share from 0 to 1, with zero at a half
   */
  public Colouring(Measures measures, boolean byDeviation, DoubleToIntFunction colourMap) {
    this.measures = measures;
    this.byDeviation = byDeviation;
    this.colourMap = colourMap;
    double worst = byDeviation ? measures.deviation().max() : measures.strain().principal().max();
    this.limit = Math.max(worst, 1e-6);
  }

  int at(int piece, int vertex) {
    PieceMeasures own = measures.pieces().get(piece);
    double value = byDeviation ? own.vertexDeviation()[vertex] : own.vertexStrain().worst(vertex);
    return colourMap.applyAsInt(0.5 + value / limit / 2);
  }

  String legend() {
    String end = Decimals.significant(byDeviation ? limit : 100 * limit, 3);
    return byDeviation
        ? "deviation from -" + end + " mm (blue) to " + end + " mm (orange)"
        : "strain from -" + end + "% (blue) to " + end + "% (orange)";
  }
}
