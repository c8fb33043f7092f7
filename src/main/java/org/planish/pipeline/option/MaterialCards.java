package org.planish.pipeline.option;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.planish.material.Material;
import org.planish.material.MaterialCard;
import org.planish.support.FileNames;
import org.planish.support.Words;

/** Reads material cards, built in or the user's own, and settles a job's material from them. */
public final class MaterialCards {
  /** The version of the card format that this release reads. */
  static final int FORMAT = 1;

  /** The built-in cards. */
  public static final List<String> NAMES =
      List.of("leather", "cloth", "paper", "plywood", "steel", "aluminium", "glass");

  private static final Map<String, String> ALIASES =
      Map.of(
          "woven-cloth", "cloth",
          "card", "paper",
          "mild-steel", "steel",
          "aluminum", "aluminium",
          "cold-bent-glass", "glass");

  private MaterialCards() {}

  /** The names of the built-in cards, and the other names that they go by. */
  public static List<String> spellings() {
    List<String> spellings = new ArrayList<>(NAMES);
    spellings.addAll(new TreeSet<>(ALIASES.keySet()));
    return spellings;
  }

  public static MaterialCard builtIn(String spelling) {
    return card(YamlReader.builtIn(spelling, text(spelling)), spelling);
  }

  /** A built-in card as its file has it, for the user to copy. */
  public static String text(String spelling) {
    String resource = "materials/" + ALIASES.getOrDefault(spelling, spelling) + ".yaml";
    try (InputStream in =
        Objects.requireNonNull(MaterialCards.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static MaterialCard read(Path file) {
    return card(YamlReader.read(file), FileNames.stem(file));
  }

  private static MaterialCard card(Given whole, String fallbackName) {
    for (Given.Entry entry : whole.entries()) {
      if (entry.key().equals("format")) {
        Config.checkFormat(entry.value(), FORMAT);
      }
    }
    List<String> keys =
        new ArrayList<>(
            List.of("format", "name", "description", "source", "starting-values", "based-on"));
    MaterialSettings.CARD.options().forEach(option -> keys.add(option.name()));
    Fields fields = whole.fields(keys.toArray(String[]::new));
    Settings figures = Settings.DEFAULTS;
    for (Option<?> option : MaterialSettings.CARD.options()) {
      Optional<Given> value = fields.optional(option.name(), Type.of("", given -> given));
      figures = value.isPresent() ? figures.with(option, value.get()) : figures;
    }
    MaterialCard card =
        new MaterialCard(
                fields
                    .optional("name", Types.TEXT)
                    .filter(name -> !name.isEmpty())
                    .orElse(fallbackName),
                fields.optional("description", Types.TEXT).orElse(""),
                fields.optional("source", Types.TEXT).orElse(""),
                fields.optional("starting-values", Types.FLAG).orElse(false),
                strains(figures),
                bending(figures))
            .basedOn(
                fields
                    .optional("based-on", Types.choice(spellings(), name -> name))
                    .map(MaterialCards::builtIn)
                    .orElse(MaterialCard.BLANK));
    if (card.strains().equals(MaterialCard.BLANK.strains())
        && card.bending().equals(MaterialCard.BLANK.bending())) {
      throw whole.refused("this card states no figure", "Add a limit, such as max-strain: 0.5%.");
    }
    return card;
  }

  /** The material, whose strain is not limited when nobody limited it. */
  public static Material material(Settings settings) {
    Option<?> chosenBy =
        settings.get(MaterialSettings.MATERIAL).isPresent()
            ? MaterialSettings.MATERIAL
            : MaterialSettings.ALLOWED_STRESS;
    return card(settings).resolve(settings.given(chosenBy).place());
  }

  /** What the user should know about the material's figures, as whole sentences. */
  public static List<String> assumptions(Settings settings) {
    MaterialCard card = card(settings);
    List<String> sentences = new ArrayList<>(card.cautions());
    if (settings.get(MaterialSettings.THICKNESS).isEmpty()) {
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
        lesser(
            settings.get(MaterialSettings.MAX_STRETCH), settings.get(MaterialSettings.MAX_STRAIN)),
        lesser(
            settings.get(MaterialSettings.MAX_COMPRESSION),
            settings.get(MaterialSettings.MAX_STRAIN)),
        settings.get(MaterialSettings.MAX_STRAIN_ALONG),
        settings.get(MaterialSettings.MAX_STRAIN_ACROSS));
  }

  static MaterialCard.Bending bending(Settings settings) {
    return new MaterialCard.Bending(
        settings.get(MaterialSettings.THICKNESS),
        settings
            .get(MaterialSettings.MIN_RADIUS_ALONG)
            .or(() -> settings.get(MaterialSettings.MIN_RADIUS)),
        settings
            .get(MaterialSettings.MIN_RADIUS_ACROSS)
            .or(() -> settings.get(MaterialSettings.MIN_RADIUS)),
        settings.get(MaterialSettings.BENDS_ONLY),
        settings.get(MaterialSettings.MODULUS),
        settings.get(MaterialSettings.ALLOWED_STRESS));
  }

  private static MaterialCard card(Settings settings) {
    MaterialCard options =
        new MaterialCard("", "", "", false, strains(settings), bending(settings));
    return settings.get(MaterialSettings.MATERIAL).orElse(MaterialCard.BLANK).overriddenBy(options);
  }

  private static Optional<Double> lesser(Optional<Double> one, Optional<Double> other) {
    return Stream.concat(one.stream(), other.stream()).min(Double::compare);
  }
}
