package org.planish.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.material.LeastRadius;
import org.planish.material.Material;
import org.planish.material.MaterialCard;
import org.planish.pipeline.option.Distance;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.support.Words;

/** The options that say what the material can take and how close the result must be. */
final class MaterialSettings {
  /** The limit of a job that gives none: that of paper, which most sheet materials can take. */
  static final double ASSUMED_STRAIN = 0.005;

  static final OptionGroup OPTIONS = new OptionGroup(Stage.JOB);

  /** The options that are also the keys of a material card. */
  static final OptionGroup CARD = new OptionGroup(Stage.JOB);

  private static final Type<LeastRadius> RADIUS = Type.of("RADIUS", MaterialSettings::radius);

  static final Option<Optional<MaterialCard>> MATERIAL =
      OPTIONS.optional(
          "material",
          Types.wordOrFile(
              "NAME|FILE", MaterialCards.spellings(), MaterialCards::builtIn, MaterialCards::read),
          "Limits from a material card; single options override it. \"planish materials\" lists the names.");

  static final Option<Optional<Distance>> TOLERANCE =
      OPTIONS.optional(
          "tolerance",
          Types.DISTANCE,
          "The distance from the scan that 99% of it must keep; a percentage is of its bounding-box diagonal.");

  static final Option<Optional<Double>> MAX_STRAIN =
      CARD.auto(
          "max-strain",
          Types.PERCENT,
          "The largest principal strain allowed anywhere, from flat to formed. With no limit and no tolerance, 0.5% is assumed.");

  static final Option<Optional<Double>> MAX_STRETCH =
      CARD.auto("max-stretch", Types.PERCENT, "A limit on stretch alone.");

  static final Option<Optional<Double>> MAX_COMPRESSION =
      CARD.auto("max-compression", Types.PERCENT, "A limit on compression alone.");

  static final Option<Optional<Double>> MAX_STRAIN_ALONG =
      CARD.auto(
          "max-strain-along-grain",
          Types.PERCENT,
          "A limit on strain along the grain or the warp.");

  static final Option<Optional<Double>> MAX_STRAIN_ACROSS =
      CARD.auto(
          "max-strain-across-grain",
          Types.PERCENT,
          "A limit on strain across the grain, or along the weft.");

  static final Option<Optional<Double>> THICKNESS =
      CARD.auto(
          "thickness",
          Types.LENGTH,
          "The sheet's thickness, for the neutral layer and the least bend radius.");

  static final Option<Optional<LeastRadius>> MIN_RADIUS =
      CARD.auto(
          "min-radius",
          RADIUS,
          "The least bend radius: a length, or a multiple of the thickness such as 1.5t.");

  static final Option<Optional<LeastRadius>> MIN_RADIUS_ALONG =
      CARD.auto("min-radius-along-grain", RADIUS, "The same for a bend that curves the grain.");

  static final Option<Optional<LeastRadius>> MIN_RADIUS_ACROSS =
      CARD.auto(
          "min-radius-across-grain", RADIUS, "The same for a bend that leaves the grain straight.");

  static final Option<Optional<Boolean>> BENDS_ONLY =
      CARD.auto(
          "bends-only",
          Types.FLAG,
          "Whether the sheet is rolled or bent, and so needs straight rulings.");

  static final Option<Optional<Double>> ALLOWED_STRESS =
      CARD.auto(
          "allowed-stress",
          Types.STRESS,
          "For cold-bent glass: the stress that sets the least radius and the strain limit.");

  static final Option<Optional<Double>> MODULUS =
      CARD.auto("modulus", Types.STRESS, "Young's modulus, to go with an allowed stress.");

  private MaterialSettings() {}

  /** The material, whose strain is not limited when nobody limited it. */
  static Material material(Settings settings) {
    Option<?> chosenBy = settings.get(MATERIAL).isPresent() ? MATERIAL : ALLOWED_STRESS;
    return card(settings).resolve(settings.given(chosenBy).place());
  }

  /** Whether a strain limit is given as an option, not only by a card. */
  static boolean setsStrain(Settings settings) {
    return Stream.of(MAX_STRAIN, MAX_STRETCH, MAX_COMPRESSION)
        .anyMatch(option -> settings.get(option).isPresent());
  }

  /** Whether the job would have nothing to aim at without an assumed strain limit. */
  static boolean assumesStrain(Settings settings, Material material) {
    return !material.strain().limitsAnything()
        && settings.get(TOLERANCE).isEmpty()
        && !PanelSettings.wanted(settings)
        && DevelopSettings.needsStrainLimit(settings);
  }

  /** What the user should know about the material's figures, as whole sentences. */
  static List<String> assumptions(Settings settings) {
    MaterialCard card = card(settings);
    List<String> sentences = new ArrayList<>(card.cautions());
    if (settings.get(THICKNESS).isEmpty()) {
      card.bending()
          .thickness()
          .ifPresent(
              mm ->
                  sentences.add(
                      "The thickness, "
                          + Words.length(mm)
                          + ", is the card's: give --thickness for another."));
    }
    return sentences;
  }

  /** The strain limits among the settings. Where two limit the same thing, both hold. */
  static MaterialCard.Strains strains(Settings settings) {
    return new MaterialCard.Strains(
        lesser(settings.get(MAX_STRETCH), settings.get(MAX_STRAIN)),
        lesser(settings.get(MAX_COMPRESSION), settings.get(MAX_STRAIN)),
        settings.get(MAX_STRAIN_ALONG),
        settings.get(MAX_STRAIN_ACROSS));
  }

  static MaterialCard.Bending bending(Settings settings) {
    return new MaterialCard.Bending(
        settings.get(THICKNESS),
        settings.get(MIN_RADIUS_ALONG).or(() -> settings.get(MIN_RADIUS)),
        settings.get(MIN_RADIUS_ACROSS).or(() -> settings.get(MIN_RADIUS)),
        settings.get(BENDS_ONLY),
        settings.get(MODULUS),
        settings.get(ALLOWED_STRESS));
  }

  private static MaterialCard card(Settings settings) {
    MaterialCard options =
        new MaterialCard("", "", "", false, strains(settings), bending(settings));
    return settings.get(MATERIAL).orElse(MaterialCard.BLANK).overriddenBy(options);
  }

  private static Optional<Double> lesser(Optional<Double> one, Optional<Double> other) {
    return Stream.concat(one.stream(), other.stream()).min(Double::compare);
  }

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
}
