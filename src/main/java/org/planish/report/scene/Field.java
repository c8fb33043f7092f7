package org.planish.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.planish.piece.Check;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.Spread;
import org.planish.report.Findings;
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

  /** The scale of distance spans at least so many times the scan's noise, which then stays pale. */
  private static final double NOISES = 10;

  /** A scale goes on past a limit, so that what is held at it and what is over it differ. */
  private static final double HEADROOM = 1.2;

  public Paint paint() {
    return Paint.of(scale, values);
  }

  /** Round values to mark on a colour bar, its ends among them. */
  public List<Double> ticks() {
    double mantissa = scale.high() / Math.pow(10, Math.floor(Math.log10(1.001 * scale.high())));
    long tenths = Math.round(10 * mantissa);
    int parts = scale.low() < 0 ? 4 : tenths % 3 == 0 ? 3 : tenths % 20 == 0 ? 4 : 5;
    List<Double> ticks = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      ticks.add(scale.low() + (scale.high() - scale.low()) * i / parts);
    }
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

  /** The levels beyond which a value is clearly over a limit, not merely held at it. */
  public List<Double> excesses() {
    return limits.stream().map(limit -> 1.01 * limit).toList();
  }

  public boolean isOverALimit() {
    return !limits.isEmpty() && Arrays.stream(values).max().orElse(0) > Collections.min(excesses());
  }

  /** The same scale for other values. */
  public Field with(double[] otherValues) {
    return new Field(title, scale, otherValues, limits, clipped);
  }

  /** These values on a scale that takes in a limit, so that what is far below it stays pale. */
  public Field reaching(double limit) {
    return Double.isFinite(limit) && limit > scale.high()
        ? new Field(title, Scale.upTo(scale.map(), HEADROOM * limit), values, List.of(limit), false)
        : this;
  }

  /** Exact panels have few vertices off their edges, so distance is shown a panel at a time. */
  public static boolean isByPanel(Findings findings) {
    return findings.isExact() && findings.pieces().size() > 1;
  }

  private static double[] worstAllOver(PieceMeasures piece) {
    double[] values = new double[piece.vertexDeviation().length];
    Arrays.fill(values, piece.deviation().max());
    return values;
  }

  public static Field deviation(Scene scene) {
    Measures measures = scene.findings().measures();
    return sized(
        "Distance from the scan, mm",
        ColourMap.DISTANCE,
        values(
            scene,
            isByPanel(scene.findings()) ? Field::worstAllOver : PieceMeasures::vertexDeviation,
            Math::abs),
        measures.deviation(),
        Math.max(1e-5 * scene.diagonal(), NOISES * scene.findings().scan().noise()),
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

  /**
   * The worse of stretch and compression: as a share of its limit where the two limits differ. It
   * has no sign, which would jump to and fro wherever the two are about as large.
   */
  public static Field strain(Scene scene) {
    Findings findings = scene.findings();
    boolean weighed = findings.weighsStrains();
    double stretchLimit = findings.limit(Check.Kind.STRETCH);
    double compressionLimit = findings.limit(Check.Kind.COMPRESSION);
    double perStretch = weighed ? 100 / stretchLimit : 100;
    double perCompression = weighed ? 100 / compressionLimit : 100;
    double[] values =
        values(scene, piece -> piece.vertexStrain().major(), strain -> perStretch * strain);
    double[] minor =
        values(scene, piece -> piece.vertexStrain().minor(), strain -> -perCompression * strain);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(values[i], minor[i]);
    }
    if (weighed) {
      return sized(
          "Strain, % of what the material takes",
          ColourMap.STRAIN, values, Spread.of(values), 100, 100);
    }
    return sized(
        "Strain, %",
        ColourMap.STRAIN,
        values,
        findings.measures().strain().principal().times(100),
        LEAST_STRAIN,
        100 * Math.max(stretchLimit, compressionLimit));
  }

  /** On a scale that suits the given shape, leaving out the sharpest twentieth of its vertices. */
  public static Field curvature(Scene scene, Step.Shape shape) {
    double[] values = shape.curvature();
    int stride = 1 + values.length / 2000;
    double[] sizes = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(sizes, i -> Math.abs(values[i * stride]));
    Arrays.sort(sizes);
    // Noise leaves some curvature on any rolled sheet, and the more the tighter it is rolled.
    double slight = 0.05 * (Math.pow(1000 / scene.diagonal(), 2) + Math.pow(shape.bending(), 2));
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
      size = Math.abs(limit) <= reach ? Math.max(size, HEADROOM * Math.abs(limit)) : size;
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
