package org.planish.pipeline.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.material.LeastRadius;
import org.planish.material.MaterialCard;

/** The options that say what the material can take and how close the result must be. */
public final class MaterialSettings {

  static final OptionGroup OPTIONS = new OptionGroup(Stage.JOB);

  /** The options that are also the keys of a material card. */
  static final OptionGroup CARD = new OptionGroup(Stage.JOB);

  private static final Type<LeastRadius> RADIUS = Type.of("RADIUS", MaterialSettings::radius);

  public static final Option<Optional<MaterialCard>> MATERIAL =
      OPTIONS.optional(
          "material",
          Types.wordOrFile(
              "NAME|FILE", MaterialCards.spellings(), MaterialCards::builtIn, MaterialCards::read),
          "Limits from a material card; single options override it. \"planish materials\" lists the names.");

  public static final Option<Optional<Distance>> TOLERANCE =
      OPTIONS.optional(
          "tolerance",
          Types.DISTANCE,
          "The distance from the scan that 99% of it, and of each piece, must keep; a percentage is of its bounding-box diagonal.");

  public static final Option<Optional<Distance>> MAX_DEVIATION =
      OPTIONS.auto(
          "max-deviation",
          Type.of("LENGTH|PERCENT|none", MaterialSettings::distanceOrNone),
          "How far any real feature of the scan may lie from the result; lone stray points do not count. Without it: 3 times the tolerance.");
  public static final Option<Optional<Double>> MAX_STRAIN =
      CARD.auto(
          "max-strain",
          Types.PERCENT,
          "The largest principal strain allowed anywhere, from flat to formed. With no limit and no tolerance, 0.5% is assumed.");

  public static final Option<Optional<Double>> MAX_STRETCH =
      CARD.auto("max-stretch", Types.PERCENT, "A limit on stretch alone.");

  public static final Option<Optional<Double>> MAX_COMPRESSION =
      CARD.auto("max-compression", Types.PERCENT, "A limit on compression alone.");

  public static final Option<Optional<Double>> MAX_STRAIN_ALONG =
      CARD.auto(
          "max-strain-along-grain",
          Types.PERCENT,
          "A limit on strain along the grain or the warp.");

  public static final Option<Optional<Double>> MAX_STRAIN_ACROSS =
      CARD.auto(
          "max-strain-across-grain",
          Types.PERCENT,
          "A limit on strain across the grain, or along the weft.");

  public static final Option<Optional<Double>> THICKNESS =
      CARD.auto(
          "thickness",
          Types.LENGTH,
          "The sheet's thickness, for the neutral layer and the least bend radius.");

  public static final Option<Optional<LeastRadius>> MIN_RADIUS =
      CARD.auto(
          "min-radius",
          RADIUS,
          "The least bend radius: a length, or a multiple of the thickness such as 1.5t.");

  public static final Option<Optional<LeastRadius>> MIN_RADIUS_ALONG =
      CARD.auto("min-radius-along-grain", RADIUS, "The same for a bend that curves the grain.");

  public static final Option<Optional<LeastRadius>> MIN_RADIUS_ACROSS =
      CARD.auto(
          "min-radius-across-grain", RADIUS, "The same for a bend that leaves the grain straight.");

  public static final Option<Optional<Boolean>> BENDS_ONLY =
      CARD.auto(
          "bends-only",
          Types.FLAG,
          "Whether the sheet is rolled or bent, and so needs straight rulings.");

  public static final Option<Optional<Double>> ALLOWED_STRESS =
      CARD.auto(
          "allowed-stress",
          Types.STRESS,
          "For cold-bent glass: the stress that sets the least radius and the strain limit.");

  public static final Option<Optional<Double>> MODULUS =
      CARD.auto("modulus", Types.STRESS, "Young's modulus, to go with an allowed stress.");

  private MaterialSettings() {}

  private static LeastRadius radius(Given given) {
    if (given instanceof Given.Text && !given.text().startsWith("{")) {
      String text = given.text();
      return text.matches(".*[\\d ][tT]")
          ? new LeastRadius.Thicknesses(
              Types.WEIGHT.read(Given.typed(given.place(), text.substring(0, text.length() - 1))))
          : new LeastRadius.Fixed(Types.LENGTH.read(given));
    }
    List<LeastRadius.Row> rows = new ArrayList<>();
    for (Given.Entry entry : given.entries()) {
      // Keys come with hyphens for spaces, as in "6.4-mm".
      Given key = Given.typed(entry.place(), entry.key().replaceAll("(?<=\\d)-", ""));
      double thickness = Types.POSITIVE_LENGTH.read(key);
      if (rows.stream().anyMatch(row -> row.thickness() == thickness)) {
        throw key.refused("this thickness is listed twice", "Keep one of the two.");
      }
      if (!(entry.value() instanceof Given.Text) || entry.value().text().startsWith("{")) {
        throw key.refused("a single radius is needed here", "Write it like 6.4mm: 600mm.");
      }
      rows.add(new LeastRadius.Row(thickness, radius(entry.value()).at(thickness)));
    }
    if (rows.isEmpty()) {
      throw given.refused(
          "the table is empty", "List thicknesses with their radii, as in {6.4mm: 600mm}.");
    }
    return new LeastRadius.Table(rows);
  }

  private static Distance distanceOrNone(Given given) {
    return given.text().equalsIgnoreCase("none")
        ? new Distance(Double.POSITIVE_INFINITY, false)
        : Types.DISTANCE.read(given);
  }
}
