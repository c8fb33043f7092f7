package org.planish.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * What is stated about a material, by a card or by single options; anything may be left open.
 *
 * @param source where the figures come from, for a reader
 * @param startingValues whether the strain limits are Planish's own, and no standard's
 */
public record MaterialCard(
    String name,
    String description,
    String source,
    boolean startingValues,
    Strains strains,
    Bending bending) {
  /** States nothing. */
  public static final MaterialCard BLANK =
      new MaterialCard(
          "sheet",
          "",
          "",
          false,
          new Strains(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
          new Bending(
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty()));

  /** Limits as fractions, as in {@link StrainLimits}. */
  public record Strains(
      Optional<Double> stretch,
      Optional<Double> compression,
      Optional<Double> alongGrain,
      Optional<Double> acrossGrain) {
    Strains over(Strains base) {
      return new Strains(
          stretch.or(base::stretch),
          compression.or(base::compression),
          alongGrain.or(base::alongGrain),
          acrossGrain.or(base::acrossGrain));
    }
  }

  /**
   * What decides how the sheet bends.
   *
   * @param thickness in mm
   * @param modulus Young's modulus in MPa, for a material that is limited by stress
   * @param allowedStress in MPa
   */
  public record Bending(
      Optional<Double> thickness,
      Optional<LeastRadius> alongGrain,
      Optional<LeastRadius> acrossGrain,
      Optional<Boolean> bendsOnly,
      Optional<Double> modulus,
      Optional<Double> allowedStress) {
    Bending over(Bending base) {
      return new Bending(
          thickness.or(base::thickness),
          alongGrain.or(base::alongGrain),
          acrossGrain.or(base::acrossGrain),
          bendsOnly.or(base::bendsOnly),
          modulus.or(base::modulus),
          allowedStress.or(base::allowedStress));
    }
  }

  /** This card, with what it leaves open taken from the base. */
  public MaterialCard basedOn(MaterialCard base) {
    return new MaterialCard(
        name,
        description,
        source,
        startingValues || base.lendsStartingValuesTo(this),
        strains.over(base.strains),
        bending.over(base.bending));
  }

  /** This card under its own name, with whatever the options state in place of its own. */
  public MaterialCard overriddenBy(MaterialCard options) {
    return new MaterialCard(name, description, source, false, options.strains, options.bending)
        .basedOn(this);
  }

  /**
   * The material with every figure settled.
   *
   * @param place where the card was chosen, for errors
   * @throws InputException when a material that is limited by stress lacks a figure
   */
  public Material resolve(String place) {
    double thickness = bending.thickness().orElse(0.0);
    double elastic = elasticStrain(place);
    double byStress = thickness / (2 * elastic);
    double none = Double.POSITIVE_INFINITY;
    return new Material(
        name,
        new StrainLimits(
            strains.stretch().orElse(elastic),
            strains.compression().orElse(elastic),
            strains.alongGrain().orElse(none),
            strains.acrossGrain().orElse(none)),
        bending.alongGrain().map(radius -> radius.at(thickness)).orElse(byStress),
        bending.acrossGrain().map(radius -> radius.at(thickness)).orElse(byStress),
        thickness,
        bending.bendsOnly().orElse(false));
  }

  /** What a user of the card's figures should know, as whole sentences. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (startingValues) {
      cautions.add(
          "The strain limits of "
              + name
              + " are Planish's own starting values, not a standard: try them on a sample.");
    }
    double thickness = bending.thickness().orElse(0.0);
    List<LeastRadius> radii = new ArrayList<>(bending.alongGrain().stream().toList());
    bending.acrossGrain().ifPresent(radii::add);
    if (thickness == 0
        && radii.stream().anyMatch(radius -> !(radius instanceof LeastRadius.Fixed))) {
      cautions.add(
          "The bend radius of "
              + name
              + " was not checked, because it depends on the thickness: give --thickness.");
    }
    if (radii.stream()
        .anyMatch(
            radius -> radius instanceof LeastRadius.Table table && !table.reaches(thickness))) {
      cautions.add(
          "The card of "
              + name
              + " has no bend radius for "
              + Words.length(thickness)
              + ", so it was extrapolated: give your supplier's with --min-radius.");
    }
    return cautions;
  }

  private boolean lendsStartingValuesTo(MaterialCard other) {
    return startingValues && !other.strains.over(strains).equals(other.strains);
  }

  /** The strain at the allowed stress; infinite for a material that is not limited by stress. */
  private double elasticStrain(String place) {
    if (bending.modulus().isEmpty() && bending.allowedStress().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    if (bending.allowedStress().isEmpty()) {
      throw new InputException(
          place,
          name + " needs the stress that it may carry",
          "Give your engineer's or supplier's figure, as in --allowed-stress 20MPa, and the --thickness.");
    }
    if (bending.modulus().isEmpty()) {
      throw new InputException(
          place,
          "an allowed stress needs the material's modulus",
          "Give --modulus, or a card that has one, such as glass.");
    }
    if (bending.thickness().orElse(0.0) == 0) {
      throw new InputException(
          place,
          "the least radius of " + name + " depends on its thickness",
          "Give it, as in --thickness 6mm.");
    }
    return bending.allowedStress().get() / bending.modulus().get();
  }
}
