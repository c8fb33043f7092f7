package org.planish.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.panel.Costs;
import org.planish.panel.NetworkOptions;
import org.planish.panel.PanelOptions;
import org.planish.panel.PanelRule;
import org.planish.panel.Paneler;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.LayoutReader;
import org.planish.piece.Check;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.Distance;
import org.planish.pipeline.option.Fields;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.support.InputException;
import org.planish.support.Words;

/** The options for panels, and the stage that makes them. */
final class PanelSettings {
  private static final int MOST_PANELS = 20_000;
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final Type<List<PanelType>> TYPE_LIST = Types.list(Types.choice(PanelType.class));

  static final OptionGroup OPTIONS = new OptionGroup(Stage.PANEL);

  static final Option<Optional<Counts>> PANELS =
      OPTIONS.optional(
          "panels",
          Types.counts(1, 1000)
              .where(
                  grid -> grid.product() <= MOST_PANELS,
                  "Give at most " + MOST_PANELS + " panels."),
          "A grid of panels instead of one sheet; the larger count goes along the longer side.");
  static final Option<Optional<Path>> LAYOUT =
      OPTIONS.optional(
          "layout",
          Types.FILE,
          "An OBJ mesh of quads, in the scan's frame and unit: one panel a face.");
  static final Option<List<PanelType>> TYPES =
      OPTIONS.value("panel-types", TYPE_LIST, "plane,cylinder,cone", "The allowed types of panel.");
  static final Option<Optional<List<PanelRule>>> RULES =
      OPTIONS.optional(
          "panel-rules",
          Types.list(Type.of("RULE", PanelSettings::rule)),
          "Types or a cone's half angle for some panels: [{panels: A1-B4, type: cone, half-angle: 20deg}].");
  static final Option<Optional<Distance>> MAX_GAP =
      OPTIONS.optional(
          "max-gap", Types.DISTANCE, "The widest gap allowed between two panels' edges.");
  static final Option<Optional<Double>> MAX_KINK =
      OPTIONS.optional(
          "max-kink",
          Types.ANGLE.where(angle -> angle > 0, "Give an angle above zero."),
          "The largest angle allowed between two panels at their joint.");
  static final Option<Map<PanelType, Double>> PANEL_COSTS =
      costs(
          "panel-costs", Costs.DEFAULT.panel(), "What one panel of each type costs, in any unit.");
  static final Option<Map<PanelType, Double>> MOULD_COSTS =
      costs("mould-costs", Costs.DEFAULT.mould(), "What one mould of each type costs.");
  static final Option<Optional<Distance>> MOULD_TOLERANCE =
      OPTIONS.auto(
          "mould-tolerance",
          Types.DISTANCE,
          "How far a panel's shape may change so that it shares a mould.");
  static final Option<Double> SLIDE =
      OPTIONS.value(
          "panel-slide",
          Types.PERCENT.where(share -> share <= 0.3, "Give at most 30%."),
          "20%",
          "About how far joints may move along the surface, as a share of a panel's side; 0% keeps the layout.");
  static final Option<Integer> SAMPLES =
      OPTIONS.value(
          "panel-samples",
          Types.count(3, 30),
          "4",
          "Samples each way on a panel, for its Gauss image and its axis.");
  static final Option<Optional<Integer>> CLOSENESS_SAMPLES =
      OPTIONS.auto(
          "panel-closeness-samples",
          Types.count(4, 100),
          "Samples each way on a panel, for closeness.");
  static final Option<Integer> ITERATIONS =
      OPTIONS.value(
          "panel-iterations",
          Types.count(0, 1000),
          Integer.toString(NetworkOptions.DEFAULT.iterations()),
          "Iterations on the Bezier network, before its panels are made exact.");
  static final Option<Optional<Double>> DEVELOPABILITY_WEIGHT =
      OPTIONS.auto(
          "panel-developability-weight",
          Types.WEIGHT,
          "The weight of planar Gauss images in the network; auto raises it step by step.");
  static final Option<Optional<Double>> ROTATION_WEIGHT =
      OPTIONS.auto(
          "panel-rotation-weight",
          Types.WEIGHT,
          "The weight of the rotational energy; auto is that of developability.");
  static final Option<Double> CLOSENESS_WEIGHT =
      OPTIONS.value(
          "panel-closeness-weight",
          Types.NUMBER.where(weight -> weight > 0, "Give a value above zero."),
          "1",
          "The weight of closeness in the network.");
  static final Option<Optional<Double>> FAIRNESS_WEIGHT =
      OPTIONS.auto("panel-fairness-weight", Types.WEIGHT, "The weight of fairness in the network.");

  private PanelSettings() {}

  /** Whether the job is a paneling. */
  static boolean wanted(Settings settings) {
    return settings.get(PANELS).isPresent() || settings.get(LAYOUT).isPresent();
  }

  static Result shape(Work work) {
    Layout layout = layout(work);
    PanelOptions options = options(work);
    Optional<FittedSheet> fitted = work.time(Stage.FIT, () -> fit(work));
    fitted.ifPresent(sheet -> work.countIterations(Stage.FIT, sheet.iterations()));
    Result result =
        work.time(
            Stage.PANEL,
            () ->
                Paneler.panel(
                    work.scan().mesh(), fitted.orElse(null), layout, options, work.progress()));
    result
        .histories()
        .forEach(h -> work.countIterations(Stage.PANEL, Math.max(0, h.iterations().size() - 1)));
    return result;
  }

  /** The verdict's checks on the joints of a paneling; the diagonal is the scan's, in mm. */
  static List<Check> checks(Result result, Settings settings, double diagonal) {
    List<Check> checks = new ArrayList<>();
    Paneling paneling = result.paneling();
    if (paneling != null) {
      settings
          .get(MAX_GAP)
          .map(
              gap ->
                  check(
                      Check.Kind.GAP,
                      gap.millimetres(diagonal),
                      result,
                      paneling,
                      Paneling.Joint::gap))
          .ifPresent(checks::add);
      settings
          .get(MAX_KINK)
          .map(kink -> check(Check.Kind.KINK, kink, result, paneling, Paneling.Joint::kink))
          .ifPresent(checks::add);
    }
    return checks;
  }

  private static Check check(
      Check.Kind kind,
      double limit,
      Result result,
      Paneling paneling,
      ToDoubleFunction<Paneling.Joint> value) {
    Optional<Paneling.Joint> worst =
        paneling.joints().stream().max(Comparator.comparingDouble(value));
    if (worst.isEmpty()) {
      return new Check(kind, limit, 0, true, null);
    }
    Paneling.Joint joint = worst.get();
    String words =
        "between panels "
            + result.pieces().get(joint.first()).name()
            + " and "
            + result.pieces().get(joint.second()).name();
    Vec3 middle = Vec3.at(joint.points(), joint.points().length / 6);
    return new Check(
        kind,
        limit,
        value.applyAsDouble(joint),
        true,
        new Check.Where(joint.first(), middle, words));
  }

  private static Layout layout(Work work) {
    Settings settings = work.settings();
    Optional<Counts> grid = settings.get(PANELS);
    if (grid.isPresent() && settings.get(LAYOUT).isPresent()) {
      throw settings.refused(LAYOUT, "panels is given too", "Give a grid or a layout, not both.");
    }
    if (grid.isPresent()) {
      return new GridLayout(grid.get().larger(), grid.get().smaller());
    }
    double unit = work.scan().unit().millimetres() * work.scan().scale();
    Layout layout = LayoutReader.read(settings.get(LAYOUT).orElseThrow(), unit);
    if (layout.cellCount() > MOST_PANELS) {
      throw settings.refused(
          LAYOUT, "it has " + layout.cellCount() + " faces", "Give at most " + MOST_PANELS + ".");
    }
    return layout;
  }

  /**
   * The spline only places and trims the panels, so a scan that has none can still take a layout.
   */
  private static Optional<FittedSheet> fit(Work work) {
    FitOptions options =
        DevelopSettings.fitOptions(work).withoutFolds().withTolerance(0.01 * work.diagonal());
    try {
      return Optional.of(SurfaceFitter.fit(work.scan().mesh(), options, work.progress()));
    } catch (InputException notOneSheet) {
      return Optional.empty();
    }
  }

  private static PanelOptions options(Work work) {
    Settings settings = work.settings();
    Material material = work.material();
    Function<Distance, Double> millimetres = distance -> distance.millimetres(work.diagonal());
    return new PanelOptions(
        Set.copyOf(settings.get(TYPES)),
        settings.get(RULES).orElse(List.of()),
        new Costs(settings.get(PANEL_COSTS), settings.get(MOULD_COSTS)),
        new PanelOptions.Limits(
            work.tolerance().orElse(ANY),
            settings.get(MAX_GAP).map(millimetres).orElse(ANY),
            settings.get(MAX_KINK).orElse(ANY),
            Math.max(material.radiusAlongGrain(), material.radiusAcrossGrain())),
        number(settings.get(MOULD_TOLERANCE).map(millimetres)),
        new NetworkOptions(
            settings.get(SAMPLES),
            settings.get(CLOSENESS_SAMPLES).map(OptionalInt::of).orElse(OptionalInt.empty()),
            settings.get(ITERATIONS),
            number(settings.get(DEVELOPABILITY_WEIGHT)),
            number(settings.get(ROTATION_WEIGHT)),
            settings.get(CLOSENESS_WEIGHT),
            number(settings.get(FAIRNESS_WEIGHT)),
            settings.get(SLIDE)));
  }

  private static OptionalDouble number(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** An option with a cost for each type; those that a user leaves out keep their default. */
  private static Option<Map<PanelType, Double>> costs(
      String name, Map<PanelType, Double> usual, String help) {
    List<PanelType> priced =
        Arrays.stream(PanelType.values()).filter(t -> usual.getOrDefault(t, 0.0) > 0).toList();
    String fallback =
        priced.stream()
            .map(type -> type.word() + ": " + Words.number(usual.getOrDefault(type, 0.0)))
            .collect(Collectors.joining(", ", "{", "}"));
    Function<Given, Map<PanelType, Double>> reader =
        given -> {
          Fields fields = given.fields(priced.stream().map(PanelType::word).toArray(String[]::new));
          Map<PanelType, Double> costs = new EnumMap<>(usual);
          for (PanelType type : priced) {
            fields.optional(type.word(), Types.WEIGHT).ifPresent(cost -> costs.put(type, cost));
          }
          return costs;
        };
    return OPTIONS.value(name, Type.of("{TYPE: COST}", reader), fallback, help);
  }

  private static PanelRule rule(Given given) {
    Fields fields = given.fields("panels", "type", "half-angle");
    List<Address> corners = fields.required("panels", Type.of("A1-B4", PanelSettings::block));
    Optional<Double> angle =
        fields.optional(
            "half-angle",
            Types.ANGLE.where(
                a -> a > 0 && a < Math.PI / 2, "Give an angle between 0deg and 90deg."));
    List<PanelType> types =
        angle.isPresent()
            ? fields.optional("type", TYPE_LIST).orElse(List.of(PanelType.CONE))
            : fields.required("type", TYPE_LIST);
    if (angle.isPresent()
        && !List.of(PanelType.CONE, PanelType.CONSTANT_SLOPE).containsAll(types)) {
      throw given.refused(
          "only cone and constant-slope panels have a half angle", "Remove one of the two.");
    }
    return new PanelRule(
        given.place(),
        corners.get(0),
        corners.get(corners.size() - 1),
        Set.copyOf(types),
        number(angle));
  }

  private static List<Address> block(Given given) {
    String[] corners = given.text().split("\\s*[-:]\\s*", 2);
    try {
      return Arrays.stream(corners).map(Address::parse).toList();
    } catch (IllegalArgumentException e) {
      throw given.refused(
          String.valueOf(e.getMessage()),
          "Name one panel or a block of them: B7 or A1-C4 in a grid, 17 or 3-9 in a layout.");
    }
  }
}
