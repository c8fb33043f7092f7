package org.planish.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.planish.piece.History;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.report.figure.Charts;
import org.planish.report.figure.ColourFigure;
import org.planish.report.figure.Figure;
import org.planish.report.figure.PanelFigures;
import org.planish.report.figure.ShapeFigures;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Scene;
import org.planish.support.Parallel;

/** How the shape was found: the figures and tables of the method's paper. */
final class GeometrySection {
  private static final int MOST_HISTORIES = 5;

  private GeometrySection() {}

  static Section of(Scene scene) {
    List<Supplier<List<Figure>>> wanted = figures(scene);
    Section section =
        Section.empty(
            "geometry",
            "Geometry",
            "How the shape was found. Nothing here is needed to cut and form it."
                + (scene.findings().result() instanceof SewnResult
                    ? " All faces were shaped and flattened together, on one mesh of triangles."
                    : scene.steps().size() == 1 && scene.findings().result() instanceof SheetResult
                        ? " The shape that was fitted to the scan is flattened as it is, so it has no earlier iterations to show."
                        : ""));
    for (List<Figure> drawn : Parallel.map(wanted.size(), i -> wanted.get(i).get())) {
      section = section.with(drawn);
    }
    List<History> histories =
        scene.findings().result().histories().stream()
            .sorted(Comparator.comparingInt(history -> -history.iterations().size()))
            .toList();
    if (histories.isEmpty()) {
      return section;
    }
    boolean panels = scene.findings().result() instanceof PanelResult;
    for (int i = 0; i < Math.min(histories.size(), panels ? 2 : 1); i++) {
      History history = histories.get(i);
      if (history.iterations().size() > 1) {
        String subject =
            histories.size() == 1 ? "" : (panels ? " of the " : " of piece ") + history.subject();
        section =
            section.with(
                Charts.energies(history, i == 0 ? "energies" : "energies-2", "Energies" + subject));
      }
    }
    return section.with(table(histories));
  }

  private static List<Supplier<List<Figure>>> figures(Scene scene) {
    ShapeFigures shape = new ShapeFigures(scene);
    if (!(scene.findings().result() instanceof PanelResult paneled)) {
      return List.of(
          () -> List.of(shape.gaussImages()),
          () -> List.of(shape.curvatures()),
          shape::curvatureLines,
          () -> List.of(shape.overlay()),
          shape::inducedRulings,
          () -> ColourFigure.of(scene));
    }
    Paneling paneling = paneled.paneling();
    PanelFigures panels = new PanelFigures(scene, paneling);
    return List.of(
        () -> List.of(panels.arcs()),
        () -> panels.targetPlanes().stream().toList(),
        () -> List.of(shape.overlay()),
        () -> paneling.rulings().isEmpty() ? shape.rulings() : shape.inducedRulings(),
        () -> paneling.count(PanelType.FREE) > 0 ? List.of(shape.curvatures()) : List.of(),
        () -> ColourFigure.of(scene));
  }

  private static Table table(List<History> all) {
    List<History> shown = all.subList(0, Math.min(all.size(), MOST_HISTORIES));
    List<List<History.Fact>> facts = shown.stream().map(GeometrySection::facts).toList();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("Method", shown.stream().map(History::method)));
    List<String> names =
        facts.stream()
            .flatMap(List::stream)
            .map(History.Fact::name)
            .distinct()
            .sorted(Comparator.comparingInt(GeometrySection::rank))
            .toList();
    for (String name : names) {
      rows.add(row(Amounts.capitalised(name), facts.stream().map(own -> value(own, name))));
    }
    List<String> columns =
        all.size() == 1
            ? List.of()
            : Stream.concat(Stream.of("Of"), shown.stream().map(History::subject)).toList();
    String weighed =
        shown.get(0).iterations().isEmpty()
            ? ""
            : "Energies are before weighting, on the scan scaled to a size of 1.";
    String more =
        all.size() > shown.size() ? " These are the longest runs of " + all.size() + "." : "";
    return Table.of("Counts, weights, energies and times", columns, rows)
        .noting((weighed + more).strip());
  }

  /** Counts come first, then weights, energies and times, as in the paper's tables. */
  private static int rank(String name) {
    return name.endsWith("seconds")
        ? 3
        : name.contains("energy") ? 2 : name.endsWith("weight") ? 1 : 0;
  }

  private static List<History.Fact> facts(History history) {
    List<History.Fact> facts = new ArrayList<>(history.facts());
    List<History.Iteration> steps = history.iterations();
    for (int i = 0; i < history.energies().size(); i++) {
      String name = history.energies().get(i) + " energy";
      if (Charts.isUsed(history, i)) {
        facts.add(new History.Fact(name + ", first", steps.get(0).energies()[i]));
        facts.add(new History.Fact(name + ", last", steps.get(steps.size() - 1).energies()[i]));
      }
    }
    return facts;
  }

  private static String value(List<History.Fact> facts, String name) {
    return facts.stream()
        .filter(fact -> fact.name().equals(name))
        .map(fact -> Amounts.scientific(fact.value()))
        .findFirst()
        .orElse(Amounts.NONE);
  }

  private static List<Cell> row(String name, Stream<String> values) {
    return Stream.concat(Stream.of(Cell.words(name)), values.map(Cell::number)).toList();
  }
}
