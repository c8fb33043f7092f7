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

  /**
   * Whether a surface is close to having rulings: on average its minor curvature is a small share
   * of its main one. Such a surface has next to no strain of its own.
   */
  public boolean isSinglyCurved(SplineSurface surface) {
    Quadrature points = inside(surface.basis(), Quadrature.twoPoints());
    double doubly = 0;
    double singly = 0;
    for (int i = 0; i < points.count(); i++) {
      Curvature curvature =
          surface.at(points.parameters()[2 * i], points.parameters()[2 * i + 1]).curvature();
      doubly += points.weights()[i] * Math.abs(curvature.gaussian());
      singly += points.weights()[i] * curvature.main() * curvature.main();
    }
    return doubly < 0.05 * singly;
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
