package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.planish.panel.Costs;
import org.planish.panel.JointPattern;
import org.planish.panel.NetworkOptions;
import org.planish.panel.PanelRule;
import org.planish.panel.layout.Address;
import org.planish.piece.PanelType;
import org.planish.support.Words;

/** The options for panels. */
public final class PanelSettings {
  public static final int MOST_PANELS = 20_000;
  private static final Type<List<PanelType>> TYPE_LIST = Types.list(Types.choice(PanelType.class));

  static final OptionGroup OPTIONS = new OptionGroup(Stage.PANEL);

  public static final Option<Optional<Counts>> PANELS =
      OPTIONS.optional(
          "panels",
          Types.counts(1, 1000)
              .where(
                  grid -> grid.product() <= MOST_PANELS,
                  "Give at most " + MOST_PANELS + " panels."),
          "A grid of panels instead of one sheet; the larger count goes along the longer side.");
  public static final Option<Optional<Path>> LAYOUT =
      OPTIONS.optional(
          "layout",
          Types.FILE,
          "An OBJ mesh of quads, in the scan's frame and unit: one panel a face.");
  public static final Option<Optional<Size>> SIZE =
      OPTIONS.optional(
          "panel-size",
          Types.SIZE,
          "Panels instead of one sheet, by the largest blank; their number follows.");

  public static final Option<Optional<JointPattern>> PATTERN =
      OPTIONS.auto(
          "panel-layout",
          Types.choice(JointPattern.class),
          "How the joints run; auto is a grid with --panels, and else the better of grid and curvature.");

  public static final Option<Double> JOINT_WIDTH =
      OPTIONS.value(
          "joint-width",
          Types.LENGTH,
          "0mm",
          "The open joint between neighbouring panels; a gap is then the departure from it.");

  public static final Option<List<PanelType>> TYPES =
      OPTIONS.value("panel-types", TYPE_LIST, "plane,cylinder,cone", "The allowed types of panel.");
  public static final Option<Optional<List<PanelRule>>> RULES =
      OPTIONS.optional(
          "panel-rules",
          Types.list(Type.of("RULE", PanelSettings::rule)),
          "Types or a cone's half angle for some panels: [{panels: A1-B4, type: cone, half-angle: 20deg}].");
  public static final Option<Optional<Distance>> MAX_GAP =
      OPTIONS.optional(
          "max-gap", Types.DISTANCE, "The widest gap allowed between two panels' edges.");
  public static final Option<Optional<Double>> MAX_KINK =
      OPTIONS.optional(
          "max-kink",
          Types.ANGLE.where(angle -> angle > 0, "Give an angle above zero."),
          "The largest angle allowed between two panels at their joint.");
  public static final Option<Map<PanelType, Double>> PANEL_COSTS =
      costs(
          "panel-costs", Costs.DEFAULT.panel(), "What one panel of each type costs, in any unit.");
  public static final Option<Map<PanelType, Double>> MOULD_COSTS =
      costs("mould-costs", Costs.DEFAULT.mould(), "What one mould of each type costs.");
  public static final Option<Optional<Distance>> MOULD_TOLERANCE =
      OPTIONS.auto(
          "mould-tolerance",
          Types.DISTANCE,
          "How far a panel's shape may change so that it shares a mould.");
  public static final Option<Double> SLIDE =
      OPTIONS.value(
          "panel-slide",
          Types.PERCENT.where(share -> share <= 0.3, "Give at most 30%."),
          "20%",
          "About how far joints may move along the surface, as a share of a panel's side; 0% keeps the layout.");
  public static final Option<Integer> SAMPLES =
      OPTIONS.value(
          "panel-samples",
          Types.count(3, 30),
          "4",
          "Samples each way on a panel, for its Gauss image and its axis.");
  public static final Option<Optional<Integer>> CLOSENESS_SAMPLES =
      OPTIONS.auto(
          "panel-closeness-samples",
          Types.count(4, 100),
          "Samples each way on a panel, for closeness.");
  public static final Option<Integer> ITERATIONS =
      OPTIONS.value(
          "panel-iterations",
          Types.count(0, 1000),
          Integer.toString(NetworkOptions.DEFAULT.iterations()),
          "Iterations on the Bezier network, before its panels are made exact.");
  public static final Option<Optional<Double>> DEVELOPABILITY_WEIGHT =
      OPTIONS.auto(
          "panel-developability-weight",
          Types.WEIGHT,
          "The weight of planar Gauss images in the network; auto raises it step by step.");
  public static final Option<Optional<Double>> ROTATION_WEIGHT =
      OPTIONS.auto(
          "panel-rotation-weight",
          Types.WEIGHT,
          "The weight of the rotational energy; auto is that of developability.");
  public static final Option<Double> CLOSENESS_WEIGHT =
      OPTIONS.value(
          "panel-closeness-weight",
          Types.NUMBER.where(weight -> weight > 0, "Give a value above zero."),
          "1",
          "The weight of closeness in the network.");
  public static final Option<Optional<Double>> FAIRNESS_WEIGHT =
      OPTIONS.auto("panel-fairness-weight", Types.WEIGHT, "The weight of fairness in the network.");

  private PanelSettings() {}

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
        angle.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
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
