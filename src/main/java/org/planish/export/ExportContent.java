package org.planish.export;

import java.util.function.DoubleToIntFunction;
import org.planish.pattern.Pattern;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;

/**
 * All that the files are written from.
 *
 * @param title the job's name, as the user gave it
 * @param unit how many mm one unit of the scan's file is; OBJ and PLY are written in that unit
 * @param colourMap gives 0xRRGGBB for a share from 0 to 1: blue, then pale at a half, then orange
 */
public record ExportContent(
    String title,
    Result result,
    Measures measures,
    Pattern pattern,
    double unit,
    DoubleToIntFunction colourMap,
    Judgement judgement) {
  /**
   * What the shop drawing and the holes go by.
   *
   * @param material its name
   * @param noise the scan's, in mm
   * @param tolerance in mm; infinite when there is none
   */
  public record Judgement(String material, double noise, double tolerance, boolean passes) {}
}
