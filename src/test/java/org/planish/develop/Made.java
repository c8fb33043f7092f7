package org.planish.develop;

import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.TestFits;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.support.Progress;

/** A scan taken through fit, develop and flatten, and measured on its triangles. */
record Made(Result result, Measures measures) {
  static FittedSheet fit(Mesh scan) {
    return TestFits.fit(scan, FitOptions.DEFAULT);
  }

  static Made of(Mesh scan, DevelopOptions options) {
    return of(scan, fit(scan), options);
  }

  static Made of(Mesh scan, FittedSheet sheet, DevelopOptions options) {
    Result result = Developer.develop(sheet, options, Progress.NONE);
    return new Made(result, Measures.of(scan, new double[0], result));
  }

  Piece piece() {
    return result.pieces().get(0);
  }

  double worstStrain() {
    return measures.strain().principal().max();
  }

  double deviation() {
    return measures.deviation().rms();
  }

  EnclosingRectangle blank() {
    return EnclosingRectangle.turned(piece().mesh().flat(), 0);
  }
}
