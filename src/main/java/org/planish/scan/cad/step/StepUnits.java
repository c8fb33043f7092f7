package org.planish.scan.cad.step;

import java.util.Map;

/**
 * The units of one representation. A file may declare others, for notes or for other parts.
 *
 * @param millimetres how long its unit of length is
 * @param radians how large its unit of angle is
 */
record StepUnits(double millimetres, double radians) {
  private static final int DEEPEST_CONVERSION = 8;
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "", 1.0, "KILO", 1e3, "HECTO", 1e2, "DECA", 1e1, "DECI", 1e-1, "CENTI", 1e-2, "MILLI",
          1e-3, "MICRO", 1e-6, "NANO", 1e-9);

  static StepUnits of(StepInstance representation) {
    StepInstance context = representation.values("REPRESENTATION", 0).instance(2);
    double millimetres = 0;
    double radians = 1;
    if (context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
      for (StepInstance unit :
          context.values("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).list(0).instances()) {
        if (unit.is("LENGTH_UNIT")) {
          millimetres = 1000 * size(unit, 0);
        } else if (unit.is("PLANE_ANGLE_UNIT")) {
          radians = size(unit, 0);
        }
      }
    }
    if (!(millimetres > 1e-9 && millimetres < 1e9 && radians > 0)) {
      throw context.place().damaged("the shape's unit of length or angle is missing or absurd");
    }
    return new StepUnits(millimetres, radians);
  }

  /** In metres or radians. */
  private static double size(StepInstance unit, int depth) {
    if (unit.is("SI_UNIT")) {
      Double prefix = PREFIXES.get(unit.values("SI_UNIT", 1).word(0));
      if (prefix == null) {
        throw unit.place().damaged("the unit's prefix is not known");
      }
      return prefix;
    } else if (!unit.is("CONVERSION_BASED_UNIT") || depth == DEEPEST_CONVERSION) {
      throw unit.notRead("a unit");
    }
    StepValues measure =
        unit.values("CONVERSION_BASED_UNIT", 1).instance(1).values("MEASURE_WITH_UNIT", 0);
    return measure.real(0) * size(measure.instance(1), depth + 1);
  }
}
