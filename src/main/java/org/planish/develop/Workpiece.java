package org.planish.develop;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Anchors;
import org.planish.energy.Freedom;
import org.planish.energy.Net;
import org.planish.fit.FittedSheet;
import org.planish.flatten.FlattenOptions;
import org.planish.flatten.Flattener;
import org.planish.flatten.Flattener.Effort;
import org.planish.flatten.StrainBounds;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.material.StrainLimits;
import org.planish.piece.History;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.NeutralLayer;
import org.planish.piece.SplineForm;
import org.planish.spline.Knots;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.InputException;

/** A fitted sheet and its options, with what every method derives from the two. */
final class Workpiece {
  /** A held side's weight. At this it moves by a ten-thousandth of what its neighbours do. */
  private static final double HELD_SIDE = 1e4;

  /** A pattern needs knot spans no longer than this share of the size, whatever the surface has. */
  private static final double PATTERN_SPAN = 1.0 / 11;

  /** A one-sided pattern keeps this share of its worst strain clear of the other side. */
  private static final double ONE_SIDED = 0.025;

  /** Tight bends get knots only while the net stays this small. */
  private static final int MOST_POINTS = 1400;

  /** A looser limit gets the knots of this one: a lack of knots is no reason to strain a sheet. */
  private static final double FINE_STRAIN = 0.005;

  /** What a lack of knots may add on a sheet that has no strain of its own. */
  private static final double NO_STRAIN = 5e-4;

  private final FittedSheet sheet;
  private final DevelopOptions options;
  private final Region region;
  private final NeutralLayer thickLayer;
  private final Set<Integer> fixed = new HashSet<>();

  Workpiece(FittedSheet sheet, DevelopOptions options) {
    this(sheet, options, options.flattening().layer());
  }

  private Workpiece(FittedSheet sheet, DevelopOptions options, NeutralLayer thickLayer) {
    this.thickLayer = thickLayer;
    this.sheet = sheet;
    this.options = options;
    region = Region.of(sheet.trim(), sheet.size());
    int rows = sheet.surface().basis().u().count();
    int columns = sheet.surface().basis().v().count();
    for (Holds.ControlPoint point : options.holds().points()) {
      if (point.i() >= rows || point.j() >= columns) {
        throw new InputException(
            "fixed-points",
            "point "
                + point.i()
                + ","
                + point.j()
                + " is not in the "
                + rows
                + "x"
                + columns
                + " net",
            "Count from 0, along the longer side first, and give --net to know the net's size.");
      }
      fixed.add(point.i() * columns + point.j());
    }
  }

  FittedSheet sheet() {
    return sheet;
  }

  DevelopOptions options() {
    return options;
  }

  Region region() {
    return region;
  }

  double size() {
    return sheet.size();
  }

  NeutralLayer layer() {
    return options.flattening().layer();
  }

  /**
   * This sheet as if it were a skin with no thickness, and a share of its limits. The layer can be
   * flattened about as well as the face can.
   */
  Workpiece face(double share) {
    DevelopOptions.Flattening whole = options.flattening();
    DevelopOptions.Flattening skin =
        new DevelopOptions.Flattening(whole.sense(), NeutralLayer.SURFACE, whole.grainAngle());
    StrainLimits kept = options.material().strain().times(share);
    return new Workpiece(sheet, options.with(skin).with(options.material().with(kept)), thickLayer);
  }

  /** The layer of the real sheet, also where only its face is being shaped. */
  NeutralLayer thickLayer() {
    return thickLayer;
  }

  StrainBounds bounds() {
    return StrainBounds.of(options.material().strain());
  }

  /** The distance in mm that 99% of the scan keeps from a surface. */
  double deviation(SplineSurface surface) {
    return sheet.points().feetOn(surface, 4).quantile(0.99);
  }

  /** Whether the fit is nearly developable. */
  boolean hasRulings() {
    return region.isSinglyCurved(sheet.surface());
  }

  /** No face bends more tightly than round the sheet's own thickness, whatever its material. */
  boolean limitsBending() {
    return options.material().limitsBending() || thickLayer.depth() != 0;
  }

  /** Whether it matters which way the pattern lies on the material. */
  boolean hasGrain() {
    return bounds().hasGrain()
        || options.material().radiusAlongGrain() != options.material().radiusAcrossGrain();
  }

  /** The fit and its rough pattern, on spans up to a share of the size if knots may be added. */
  SplineForm start(double longestSpan) {
    SplineForm form = turnedToGrain(sheet);
    return mayChooseKnots() ? refined(form, longestSpan) : form;
  }

  SplineForm turnedToGrain(FittedSheet fit) {
    return new SplineForm(
        fit.surface(), fit.flat().moved(-options.flattening().grainAngle(), new Vec2(0, 0)));
  }

  boolean mayChooseKnots() {
    return !sheet.keepsKnots() && fixed.isEmpty();
  }

  private SplineForm refined(SplineForm form, double longestSpan) {
    // A long strip would otherwise get very many spans along it.
    Knots alongU = form.surface().basis().u();
    double length = Math.max(size(), (alongU.end() - alongU.start()) / 4);
    SplineSurface even =
        form.surface().refined(form.surface().basis().withSpansUpTo(longestSpan * length));

    double strain = hasRulings() ? NO_STRAIN : FINE_STRAIN;
    SplineBasis finer =
        TurnKnots.added(even, region, Math.min(strain, bounds().scale()), MOST_POINTS);
    return new SplineForm(form.surface().refined(finer), form.flatMap().refined(finer));
  }

  /** What a method has made of this sheet. */
  ShapedSheet shaped(
      String method,
      SplineSurface surface,
      SplineForm form,
      boolean isFlattened,
      HistoryRecorder recorder) {
    History history = recorder.ofSheet(Developer.PIECE, method, sheet.surface(), surface);
    return new ShapedSheet(sheet, surface, form, isFlattened, history, recorder.warnings());
  }

  Freedom freedom(int point, Freedom unlessFixed) {
    return fixed.contains(point) ? Freedom.FIXED : unlessFixed;
  }

  /** The best pattern of a shape, with knots added if it needs them. See the flattener for more. */
  Flattener.Flattening flatten(SplineForm form, Effort effort) {
    double unseen = 0.2 * Math.min(FINE_STRAIN, bounds().scale());
    return flattenOnOwnKnots(
        LayerKnots.added(refined(form, PATTERN_SPAN), region, layer(), unseen), effort);
  }

  Flattener.Flattening flattenOnOwnKnots(SplineForm form, Effort effort) {

    if (bounds().hasGrain() && options.flattening().sense() == DevelopOptions.Sense.BOTH) {

      // Sparing the threads costs shear, which is strain too. It is spent only if they need it.
      FlattenOptions evenly = new FlattenOptions(FlattenOptions.DEFAULT.proportions(), layer());
      Flattener.Flattening even = Flattener.flatten(form, region, evenly, effort);
      if (even.survey().excess(Margins.accepted(bounds())) <= 0) {
        return even;
      }
    }
    return Flattener.flatten(form, region, new FlattenOptions(proportions(), layer()), effort);
  }

  private StrainBounds proportions() {
    double none = Double.POSITIVE_INFINITY;
    StrainBounds bounds = Margins.aimed(bounds(), 0);
    double range = bounds.high() - bounds.low();
    return switch (options.flattening().sense()) {
      case STRETCH_ONLY -> new StrainBounds(ONE_SIDED, 1, none, none);
      case COMPRESS_ONLY -> new StrainBounds(-1, -ONE_SIDED, none, none);
      case BOTH -> {
        if (!Double.isFinite(bounds.scale()) || !(bounds.scale() > 0)) {
          yield FlattenOptions.DEFAULT.proportions();
        }
        double far = 4 * bounds.scale();
        yield Double.isFinite(range)
            ? bounds
            : new StrainBounds(
                Double.isFinite(bounds.low()) ? bounds.low() : -far,
                Double.isFinite(bounds.high()) ? bounds.high() : far,
                bounds.along(),
                bounds.across());
      }
    };
  }

  /** The term that keeps held sides where the fit has them, if there are any. */
  Optional<AnchorTerm> holding(Net net) {
    DoubleStream.Builder uv = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    if (!options.holds().sides().isEmpty()) {
      double[] border = region.border(net.basis(), 6).parameters();
      double[] flat = border.clone();
      for (int i = 0; i < border.length / 2; i++) {
        sheet.flat().position(border[2 * i], border[2 * i + 1]).store(flat, i);
      }
      // A design's sides are those of its parameters; a fit's may be turned to suit its bends.
      double[] upright = sheet.keepsKnots() ? border : flat;
      EnclosingRectangle box = EnclosingRectangle.turned(upright, 0);
      for (int i = 0; i < border.length / 2; i++) {
        if (options.holds().sides().contains(Holds.Side.of(Vec2.at(upright, i), box))) {
          uv.add(border[2 * i]).add(border[2 * i + 1]);
          weights.add(8 * HELD_SIDE / border.length);
        }
      }
    }

    Quadrature points = new Quadrature(uv.build().toArray(), weights.build().toArray());
    return points.count() == 0
        ? Optional.empty()
        : Optional.of(new AnchorTerm("held", net, Anchors.on(sheet.surface(), points, 1, 1)));
  }
}
