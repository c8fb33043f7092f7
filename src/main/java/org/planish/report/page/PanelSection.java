package org.planish.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Paneling.Mould;
import org.planish.piece.Paneling.Panel;
import org.planish.piece.measure.Spread;
import org.planish.report.Findings;
import org.planish.report.figure.Figure;
import org.planish.report.figure.PanelFigures;
import org.planish.report.figure.PiecesFigure;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.support.Parallel;
import org.planish.support.Words;

/** What to order: panels by type, their cost, and how well they meet. */
final class PanelSection {
  private static final int MOST_LISTED = 12;

  private PanelSection() {}

  static Section of(Scene scene, Paneling paneling) {
    PanelFigures figures = new PanelFigures(scene, paneling);
    List<Supplier<Figure>> wanted =
        paneling.joints().isEmpty()
            ? List.of(() -> PiecesFigure.of(scene))
            : List.of(() -> PiecesFigure.of(scene), figures::gaps, figures::kinks);
    List<Figure> drawn = Parallel.map(wanted.size(), i -> wanted.get(i).get());
    return Section.empty("panels", "Panels", "")
        .with(drawn.get(0))
        .with(cost(paneling))
        .with(joints(paneling))
        .with(drawn.subList(1, drawn.size()))
        .with(panels(scene.findings(), paneling));
  }

  /** Such as "9 planes, 80 cylinders, on 23 moulds". */
  static String types(Paneling paneling) {
    List<String> counts = new ArrayList<>();
    for (PanelType type : PanelType.values()) {
      long count = paneling.count(type);
      if (count > 0) {
        counts.add(Words.count(count, type.isExact() ? type.word() : type.word() + " panel"));
      }
    }
    int moulds = paneling.moulds().size();
    return String.join(", ", counts) + (moulds == 0 ? "" : ", on " + Words.count(moulds, "mould"));
  }

  private static Table cost(Paneling paneling) {
    List<List<Cell>> rows = new ArrayList<>();
    for (PanelType type : PanelType.values()) {
      List<Panel> panels = paneling.panels().stream().filter(p -> p.type() == type).toList();
      List<Mould> moulds = paneling.moulds().stream().filter(m -> m.type() == type).toList();
      if (!panels.isEmpty()) {
        double cost =
            panels.stream().mapToDouble(Panel::cost).sum()
                + moulds.stream().mapToDouble(Mould::cost).sum();
        rows.add(
            costRow(
                Cell.coloured(type.word(), Palette.of(type)), panels.size(), moulds.size(), cost));
      }
    }
    if (rows.size() > 1) {
      rows.add(
          costRow(
              Cell.words("all"),
              paneling.panels().size(),
              paneling.moulds().size(),
              paneling.cost()));
    }
    return Table.of("Types and cost", List.of("Type", "Panels", "Moulds", "Cost"), rows)
        .noting(
            "Panels of nearly the same shape share a mould. Cost covers panels and moulds, in the"
                + " unit of the costs in the settings; Planish's own are for comparing, not prices.");
  }

  private static List<Cell> costRow(Cell type, int panels, int moulds, double cost) {
    return List.of(
        type,
        Cell.number(Amounts.whole(panels)),
        Cell.number(Amounts.whole(moulds)),
        Cell.number(Words.number(cost)));
  }

  private static Table joints(Paneling paneling) {
    Spread gap = Spread.of(paneling.joints().stream().mapToDouble(Paneling.Joint::gap).toArray());
    Spread kink = Spread.of(paneling.joints().stream().mapToDouble(Paneling.Joint::kink).toArray());
    List<List<Cell>> rows =
        List.of(
            lengthRow("Gap", gap),
            List.of(
                Cell.words("Kink"),
                Cell.number(Amounts.degrees(kink.rms())),
                Cell.number(Amounts.degrees(kink.max()))));
    if (paneling.joints().stream().anyMatch(joint -> joint.opening().across().length > 0)) {
      Spread step =
          Spread.of(
              paneling.joints().stream().mapToDouble(joint -> joint.opening().step()).toArray());
      Spread width =
          Spread.of(
              paneling.joints().stream().mapToDouble(joint -> joint.opening().widest()).toArray());
      rows =
          Stream.concat(
                  rows.stream(),
                  Stream.of(lengthRow("Step", step), lengthRow("Width of the joint", width)))
              .toList();
    }
    return Table.of(
            Words.count(paneling.joints().size(), "joint"),
            List.of("Between neighbours", "Typical (rms)", "Worst"),
            paneling.joints().isEmpty() ? List.of() : rows)
        .noting(
            "The gap is what a seal or frame must bridge; the kink is the angle that it must take.");
  }

  private static List<Cell> lengthRow(String name, Spread spread) {
    return List.of(
        Cell.words(name),
        Cell.number(Amounts.length(spread.rms())),
        Cell.number(Amounts.length(spread.max())));
  }

  private static Table panels(Findings findings, Paneling paneling) {
    List<Panel> panels = paneling.panels();
    boolean all = panels.size() <= MOST_LISTED;
    List<List<Cell>> rows =
        IntStream.range(0, panels.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> all ? i : -panels.get(i).deviation()))
            .limit(MOST_LISTED)
            .map(i -> panelRow(findings.pieces().get(i).name(), panels.get(i)))
            .toList();
    return Table.of(
            all ? "Each panel" : "The " + MOST_LISTED + " panels furthest from the scan",
            List.of(
                "Panel", "Type", "Radius", "Half angle", "Blank", "Off by", "Gap", "Kink", "Mould"),
            rows)
        .noting(
            "A cone's radius is that at its middle. Off by is the worse of the distances both ways. panels.csv lists every panel, with its axis.");
  }

  private static List<Cell> panelRow(String name, Panel panel) {
    return List.of(
        Cell.words(name),
        Cell.coloured(panel.type().word(), Palette.of(panel.type())),
        Cell.number(Amounts.length(panel.radius())),
        Cell.number(Amounts.degrees(panel.halfAngle())),
        Cell.number(Amounts.size(panel.blankLength(), panel.blankWidth())),
        Cell.number(Amounts.length(panel.deviation())),
        Cell.number(Amounts.length(panel.gap())),
        Cell.number(Amounts.degrees(panel.kink())),
        Cell.number(panel.mould() == 0 ? Amounts.NONE : Integer.toString(panel.mould())));
  }
}
