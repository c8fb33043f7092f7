package org.planish.cut;

import java.util.List;
import java.util.function.Supplier;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Result;
import org.planish.piece.SplineForm;

/** The stages that turn a cut-open mesh into a piece. Several pieces are made at once. */
public interface PieceMaker {
  /** The parts of the work, for timing. */
  enum Phase {
    CUT,
    FIT,
    DEVELOP,
    FLATTEN
  }

  /** How firmly a piece's seams are held in space while it is shaped. */
  enum Grip {
    FIRM,
    GENTLE,
    LOOSE
  }

  /**
   * One side of a seam, which must stay where the fitted sheet has it.
   *
   * @param parameters u and v of points along it
   * @param flatLength its length in the pattern, in mm; not a number if it is free
   */
  record Edge(double[] parameters, double flatLength) {}

  /** Fits one open sheet. */
  FittedSheet fit(Mesh sheet);

  /** Fits a sheet that is too crumpled for that, by smoothing it out. */
  FittedSheet fitSmoothly(Mesh sheet);

  /**
   * A sheet shaped roughly.
   *
   * @param sheet with that shape, as the start for shaping it in earnest
   * @param form that shape with its pattern
   * @param layer the one whose strain counts
   */
  record Rough(FittedSheet sheet, SplineForm form, NeutralLayer layer) {}

  /** Shapes a sheet in a few steps, with its seams held only loosely. */
  Rough rehearse(FittedSheet sheet, List<Edge> seams, double leeway);

  /**
   * Shapes a sheet, and returns the step that flattens it to a result of one piece.
   *
   * @param leeway how many times its strain limits the sheet may take, as darts will relieve it
   */
  Supplier<Result> develop(FittedSheet sheet, List<Edge> seams, double leeway, Grip grip);

  /** Does a phase's work for all pieces. Phases are never nested. */
  default <T> T during(Phase phase, Supplier<T> work) {
    return work.get();
  }
}
