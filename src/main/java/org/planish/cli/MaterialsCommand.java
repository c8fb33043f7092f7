package org.planish.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planish.material.LeastRadius;
import org.planish.material.MaterialCard;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.Types;
import org.planish.support.Words;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish materials}. */
final class MaterialsCommand extends Command {

  MaterialsCommand() {
    super("materials", "List the built-in material cards with their sources.", List.of());
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.option(spec, "--show", "NAME", "Print one card as a file to copy and change.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) {
    Optional<String> shown =
        arguments.value("--show", Types.choice(MaterialCards.spellings(), name -> name));
    if (shown.isPresent()) {
      terminal.result(MaterialCards.text(shown.get()).strip());
      return Exit.DONE;
    }
    for (String name : MaterialCards.NAMES) {
      MaterialCard card = MaterialCards.builtIn(name);
      terminal.result(card.name() + ": " + card.description());
      terminal.result(
          "  Strain:  " + strain(card) + (card.startingValues() ? " (starting value)" : ""));
      radius(card.bending()).ifPresent(radius -> terminal.result("  Radius:  " + radius));
      terminal.result("  Source:  " + card.source() + "\n");
    }
    terminal.result("Starting values are Planish's own, not standards: try them on a sample.");
    terminal.result("For a card of your own, save and change \"planish materials --show NAME\".");
    return Exit.DONE;
  }

  private static String strain(MaterialCard card) {
    MaterialCard.Strains strains = card.strains();
    List<String> parts = new ArrayList<>();
    strains.stretch().ifPresent(limit -> parts.add(Words.percent(limit) + " stretch"));
    strains.compression().ifPresent(limit -> parts.add(Words.percent(limit) + " compression"));
    strains.alongGrain().ifPresent(limit -> parts.add(Words.percent(limit) + " along the grain"));
    strains.acrossGrain().ifPresent(limit -> parts.add(Words.percent(limit) + " across it"));
    return parts.isEmpty() ? "stress / E" : String.join(", ", parts);
  }

  private static Optional<String> radius(MaterialCard.Bending bending) {
    if (bending.modulus().isPresent()) {
      return bending
          .modulus()
          .map(modulus -> "E t / (2 stress), with E = " + Words.number(modulus / 1000) + " GPa");
    }
    Optional<String> along = bending.alongGrain().map(MaterialsCommand::rule);
    if (bending.alongGrain().equals(bending.acrossGrain())) {
      return along;
    }
    String across = bending.acrossGrain().map(MaterialsCommand::rule).orElse("any");
    return Optional.of("along the grain " + along.orElse("any") + "; across it " + across);
  }

  private static String rule(LeastRadius radius) {
    if (radius instanceof LeastRadius.Table table) {
      return table.rows().stream()
          .map(row -> Words.length(row.radius()) + " at " + Words.length(row.thickness()))
          .collect(Collectors.joining(", "));
    }
    return radius instanceof LeastRadius.Thicknesses multiple
        ? Words.number(multiple.count()) + " x the thickness"
        : Words.length(radius.at(0));
  }
}
