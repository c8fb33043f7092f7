package org.planish.pipeline;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.planish.export.ExportOptions;
import org.planish.export.ExportOptions.Format;
import org.planish.export.OrderFiles;
import org.planish.export.drawing.Paper;
import org.planish.export.drawing.PdfWriter;
import org.planish.pattern.Hide;
import org.planish.pattern.Order;
import org.planish.pattern.Pattern;
import org.planish.pattern.Stock;
import org.planish.pattern.nest.Nester;
import org.planish.pipeline.option.NestSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.stage.LayoutStage;
import org.planish.pipeline.store.RunFile;
import org.planish.pipeline.store.RunFolder;
import org.planish.pipeline.store.Summary;
import org.planish.report.page.OrderReport;
import org.planish.report.page.Report;
import org.planish.support.Cancellation;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Nests the pieces of runs and DXF files on one stock, and writes the layout. Not public API. */
public final class NestJob {
  private final List<Path> inputs;
  private final Settings settings;

  /**
   * What was written.
   *
   * @param material what to buy, in words
   * @param stopped whether the search was ended early
   */
  public record Nested(Pattern layout, String material, boolean stopped, Path folder) {}

  public NestJob(List<Path> inputs, Settings settings) {
    this.inputs = List.copyOf(inputs);
    this.settings = settings;
  }

  /**
   * Searches, checks and writes.
   *
   * @param stop ends the search early; the best layout so far is then written
   * @throws InputException when an input or option cannot be used, or the pieces find no room
   */
  public Nested run(Progress progress, BooleanSupplier stop) {
    return Cancellation.run(() -> nest(progress, stop));
  }

  private Nested nest(Progress progress, BooleanSupplier stop) throws IOException {
    LayoutStage.check(settings);
    OrderInputs gathered = new OrderInputs(settings);
    Stock stock =
        LayoutStage.stock(settings, gathered.hides())
            .orElseThrow(
                () ->
                    new InputException(
                        "planish nest",
                        "no stock is given",
                        "Give one of --roll, --sheet and --hides."));
    Path folder = folder();
    List<Path> read =
        Stream.concat(inputs.stream(), settings.get(PatternSettings.HIDES).stream()).toList();
    RunFolder.check(
        folder,
        List.of(
            "pattern.dxf",
            "pattern.svg",
            "pattern.pdf",
            "placements.csv",
            Report.NAME,
            Summary.NAME),
        read);
    Order order = gathered.order(inputs, progress);
    Nester.Search search = new Nester.Search(settings.get(NestSettings.EFFORT), progress, stop);
    Pattern layout = order.on(stock, search, gathered.warnings);
    layout = gathered.fromTheBack() ? layout.fromTheBack() : layout;
    if (settings.get(NestSettings.FORMATS).contains(Format.PDF)) {
      layout = layout.warning(PdfWriter.warnings(layout, settings.get(PatternSettings.PAPER)));
    }
    boolean roll = stock.isRoll();
    Nested nested =
        new Nested(layout, OrderReport.material(layout, roll), stop.getAsBoolean(), folder);
    try (RunFolder target = RunFolder.openToFinish(folder, read)) {
      OrderFiles.write(order, layout, exportOptions(layout), target.draft());
      OrderReport.write(order, layout, roll, nested.stopped(), target.draft());
      Files.writeString(target.draft().resolve(Summary.NAME), summary(order, nested, roll));
      target.commit(name -> false);
    }
    return nested;
  }

  private ExportOptions exportOptions(Pattern layout) {
    Paper paper = settings.get(PatternSettings.PAPER);
    return new ExportOptions(
        Set.copyOf(settings.get(NestSettings.FORMATS)),
        settings.get(PatternSettings.DXF),
        Set.copyOf(settings.get(NestSettings.DXF_PER).stream().toList()),
        PdfWriter.fits(layout, paper) ? paper : Paper.FULL,
        settings.get(PatternSettings.ARCS));
  }

  private Path folder() {
    Path folder =
        settings
            .get(NestSettings.OUT)
            .orElseThrow(
                () ->
                    new InputException(
                        "planish nest", "no folder is given", "Name one with --out."));
    if (Files.exists(folder.resolve(RunFile.NAME))) {
      throw settings.refused(
          NestSettings.OUT, "this folder holds a run, which would be lost", "Give another folder.");
    }
    return folder;
  }

  private String summary(Order order, Nested nested, boolean roll) {
    Pattern layout = nested.layout();
    JsonObject pattern = new JsonObject();
    pattern.addProperty("yield", 100 * layout.materialYield());
    pattern.addProperty("sheets", layout.sheets().size());
    pattern.addProperty("stock_area_mm2", layout.stockArea());
    pattern.addProperty("spacing_mm", order.spacing());
    if (roll) {
      pattern.addProperty("roll_length_mm", layout.sheets().get(0).width());
    }
    if (!layout.hides().isEmpty()) {
      pattern.add("hides", array(layout.hides().stream().map(Hide::name).toList()));
    }
    JsonObject summary = new JsonObject();
    summary.addProperty("format", 1);
    summary.addProperty("headline", nested.material());
    summary.addProperty("pieces", layout.blanks().size());
    summary.addProperty("effort", settings.get(NestSettings.EFFORT));
    summary.addProperty("stopped", nested.stopped());
    summary.add("pattern", pattern);
    summary.add("warnings", array(layout.warnings()));
    return new GsonBuilder().setPrettyPrinting().create().toJson(summary) + "\n";
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
