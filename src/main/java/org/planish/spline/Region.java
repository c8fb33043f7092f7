package org.planish.spline;

/**
 * A trimmed domain whose parameters are roughly millimetres, ready to be sampled.
 *
 * @param size the root of the sheet's area, in mm
 */
public record Region(Trim trim, TrimIndex index, double size) {
  public static Region of(Trim trim, double size) {
    return new Region(trim, new TrimIndex(trim), size);
  }

  /** The points inside that lie at the given shares of each knot span, both ways. */
  public Quadrature inside(SplineBasis basis, double[] shares) {
    return Quadrature.inside(basis, index, shares);
  }

  /** Points along the border, about so many to a mean knot span. */
  public Quadrature border(SplineBasis basis, double perSpan) {
    double domain = (basis.u().end() - basis.u().start()) * (basis.v().end() - basis.v().start());
    double span = Math.sqrt(domain / ((basis.u().count() - 3) * (basis.v().count() - 3)));
    return Quadrature.even(trim.borderPoints(Math.min(span, size / 8) / perSpan));
  }

  /** The points inside and, with a tenth of their weight, as dense a row along the border. */
  public Quadrature insideAndBorder(SplineBasis basis, double[] shares) {
    return inside(basis, shares).and(border(basis, shares.length + 1), 0.1);
  }
}
