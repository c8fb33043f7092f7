package org.planish.pipeline.stage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.planish.export.ExportContent;
import org.planish.export.ExportOptions;
import org.planish.export.Exporter;
import org.planish.export.drawing.Paper;
import org.planish.export.drawing.PdfWriter;
import org.planish.piece.Check;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.report.Findings;
import org.planish.report.draw.ColourMap;

/** Writes the pattern, the surfaces and the tables. */
public final class ExportStage {

  private ExportStage() {}

  /** The names of the files that {@link #run} will write, for the report's links. */
  public static List<String> files(Findings run, JobContext context) {
    return exporter(run, context).files().stream().filter(name -> !name.contains("/")).toList();
  }

  /** Writes into an empty folder, whose files are moved to the run's folder when all is done. */
  public static void run(Findings run, JobContext context, Path folder) throws IOException {
    exporter(run, context).write(folder);
  }

  private static Exporter exporter(Findings run, JobContext context) {
    Settings settings = context.settings();
    Paper paper = settings.get(PatternSettings.PAPER);
    return new Exporter(
        new ExportContent(
            run.name(),
            run.result(),
            run.measures(),
            run.pattern(),
            context.fileUnit(),
            ColourMap.SIGNED::at,
            new ExportContent.Judgement(
                run.material().name(),
                run.scan().noise(),
                run.limit(Check.Kind.DEVIATION),
                run.verdict().passes())),
        new ExportOptions(
            Set.copyOf(settings.get(PatternSettings.FORMATS)),
            settings.get(PatternSettings.DXF),
            Set.copyOf(settings.get(PatternSettings.DXF_PER).orElse(List.of())),
            PdfWriter.fits(run.pattern(), paper) ? paper : Paper.FULL,
            settings.get(PatternSettings.ARCS)));
  }
}
