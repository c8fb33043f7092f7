package org.planish.report.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.planish.pattern.SewingSheet;
import org.planish.piece.BentResult;
import org.planish.piece.PanelResult;
import org.planish.report.Findings;
import org.planish.report.figure.FieldFigures;
import org.planish.report.figure.Figure;
import org.planish.report.figure.FigureFile;
import org.planish.report.scene.Scene;
import org.planish.support.Parallel;

/**
 * Writes a run's report: one HTML page that needs no network and no scripts, and each of its
 * figures as an SVG file. It needs no display and no fonts.
 */
public final class Report {
  public static final String NAME = "report.html";

  /** The folder of the figures, within the run's. */
  public static final String FIGURES = "figures";

  /**
   * What the page says of the run itself.
   *
   * @param version that of Planish
   * @param files the run's other files, relative to its folder, with slashes
   */
  public record About(String version, List<Setting> settings, List<String> files) {}

  /** An option's value, and whether the user gave it. */
  public record Setting(String name, String value, boolean given) {}

  /** What the page's template is filled from. */
  record Page(
      String name,
      String scan,
      String version,
      Answers first,
      Figure figure,
      List<Section> sections) {}

  private Report() {}

  /** Writes into a folder that exists. */
  public static void write(Findings findings, About about, Path folder) throws IOException {
    Scene scene = Scene.of(findings);

    List<Supplier<Section>> parts = new ArrayList<>();
    parts.add(() -> Section.empty("overview", "", "").with(FieldFigures.overview(scene)));
    if (findings.result() instanceof PanelResult paneled) {
      parts.add(() -> PanelSection.of(scene, paneled.paneling()));
    }
    SewingSheet.of(findings.result(), findings.pattern())
        .ifPresent(sheet -> parts.add(() -> SewingSection.of(scene, sheet)));
    if (findings.result() instanceof BentResult) {
      parts.add(() -> ShopSection.of(scene));
    }
    parts.add(() -> PatternSection.of(scene));
    parts.add(() -> SpotsSection.of(scene));
    parts.add(() -> StrainSection.of(scene));
    parts.add(() -> RecordSections.scan(findings));
    parts.add(() -> RecordSections.settings(findings, about));
    parts.add(() -> RecordSections.files(about.files()));
    parts.add(() -> GeometrySection.of(scene));
    List<Section> sections = Parallel.map(parts.size(), i -> parts.get(i).get());
    List<Figure> figures = Section.figuresOf(sections);
    Page page =
        new Page(
            findings.name(),
            findings.scan().fileName(),
            about.version(),
            Answers.of(findings),
            figures.get(0),
            PageBudget.within(
                PageBudget.BYTES - figures.get(0).bytes(), sections.subList(1, sections.size())));
    Templates.load(Report.class, "report.mustache").write(page, folder.resolve(NAME));
    Templates plate = Templates.load(Report.class, "plate.mustache");
    Path figureFolder = Files.createDirectories(folder.resolve(FIGURES));
    for (Figure figure : figures) {
      plate.write(FigureFile.of(figure), figureFolder.resolve(figure.name() + ".svg"));
    }
  }
}
