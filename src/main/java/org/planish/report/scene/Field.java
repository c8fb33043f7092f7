package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.planish.piece.Check;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.report.draw.ColourMap;
import org.planish.report.draw.Paint;
import org.planish.report.draw.Scale;
import org.planish.support.Words;

/**
 * A quantity to colour a surface by, in the unit that its title names.
 *
 * @param values one for each vertex
 * @param limits the limits that lie on the scale
 * @param clipped whether some value lies beyond the scale's end
 */
public record Field(
    String title, Scale scale, double[] values, List<Double> limits, boolean clipped) {
  /** Smaller strains, in percent, are rounding noise and get no colour. */
  private static final double LEAST_STRAIN = 0.02;

  public Paint paint() {
    return Paint.of(scale, values);
  }

  /** Round values to mark on a colour bar, its ends among them. */
  public List<Double> ticks() {
    double clear = 0.17 * (scale.high() - scale.low());
    List<Double> ticks = new ArrayList<>(Scale.ticks(scale.low(), scale.high(), 5));
    ticks.removeIf(tick -> tick < scale.low() + clear || tick > scale.high() - clear);
    ticks.add(0, scale.low());
    ticks.add(scale.high());
    return ticks;
  }

  /** A tick's text. An end that also stands for all beyond it says so. */
  public String label(double tick) {
    String number = Words.number(tick).replace('-', '\u2212');
    if (clipped && tick >= scale.high()) {
      return "\u2265 " + number;
    }
    return clipped && tick < 0 && tick <= scale.low() ? "\u2264 " + number : number;
  }

  /** The same scale for other values. */
  public Field with(double[] otherValues) {
    return new Field(title, scale, otherValues, limits, clipped);
  }

  public static Field deviation(Scene scene) {
    Measures measures = scene.findings().measures();
    return sized(
        "Distance from the scan, mm",
        ColourMap.DISTANCE,
        values(scene, PieceMeasures::vertexDeviation, Math::abs),
        measures.deviation(),
        1e-5 * scene.diagonal(),
        scene.findings().limit(Check.Kind.DEVIATION));
  }

  public static Field stretch(Scene scene) {
    return sized(
        "Stretch, %",
        ColourMap.STRETCH,
        values(scene, piece -> piece.vertexStrain().major(), strain -> 100 * strain),
        scene.findings().measures().strain().stretch().times(100),
        LEAST_STRAIN,
        100 * scene.findings().limit(Check.Kind.STRETCH));
  }

  public static Field compression(Scene scene) {
    return sized(
        "Compression, %",
        ColourMap.COMPRESSION,
        values(scene, piece -> piece.vertexStrain().minor(), strain -> -100 * strain),
        scene.findings().measures().strain().compression().times(100),
        LEAST_STRAIN,
        100 * scene.findings().limit(Check.Kind.COMPRESSION));
  }

  /** The larger of the two principal strains, with its sign. */
  public static Field strain(Scene scene) {
    return sized(
        "Compression (\u2212) or stretch (+), %",
        ColourMap.SIGNED,
        values(scene, piece -> piece.vertexStrain().worst(), strain -> 100 * strain),
        scene.findings().measures().strain().principal().times(100),
        LEAST_STRAIN,
        -100 * scene.findings().limit(Check.Kind.COMPRESSION),
        100 * scene.findings().limit(Check.Kind.STRETCH));
  }

  /** On a scale that suits the given shape, leaving out the sharpest twentieth of its vertices. */
  public static Field curvature(Scene scene, Step.Shape shape) {
    double[] values = shape.curvature();
    int stride = 1 + values.length / 2000;
    double[] sizes = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(sizes, i -> Math.abs(values[i * stride]));
    Arrays.sort(sizes);
    double slight = 0.05 * Math.pow(1000 / scene.diagonal(), 2);
    Scale scale = Scale.upTo(ColourMap.SIGNED, Math.max(slight, sizes[sizes.length * 19 / 20]));
    return new Field("Gaussian curvature, 1/m\u00b2", scale, values, List.of(), true);
  }

  /**
   * Values on a scale that reaches the worst of them, unless that is a lone peak, and takes in the
   * limits that are near.
   */
  public static Field sized(
      String title, ColourMap map, double[] values, Spread spread, double least, double... limits) {
    double size = Math.max(least, Math.min(spread.max(), 2 * spread.p99()));
    double reach = 2 * size;
    for (double limit : limits) {
      size = Math.abs(limit) <= reach ? Math.max(size, Math.abs(limit)) : size;
    }
    Scale scale = Scale.upTo(map, size * 0.999);
    List<Double> shown = new ArrayList<>();
    for (double limit : limits) {
      if (limit != 0 && Math.abs(limit) <= scale.high() * 1.002) {
        shown.add(limit);
      }
    }
    return new Field(title, scale, values, shown, spread.max() > scale.high() * 1.002);
  }

  private static double[] values(
      Scene scene, Function<PieceMeasures, double[]> field, DoubleUnaryOperator shown) {
    List<PieceMeasures> pieces = scene.findings().measures().pieces();
    double[] values = scene.pieces().values(piece -> field.apply(pieces.get(piece)));
    for (int i = 0; i < values.length; i++) {
      values[i] = shown.applyAsDouble(values[i]);
    }
    return values;
  }
}
