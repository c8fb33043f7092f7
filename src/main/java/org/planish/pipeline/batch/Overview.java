package org.planish.pipeline.batch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.export.table.CsvTable;
import org.planish.pipeline.batch.JobEnding.Status;
import org.planish.pipeline.store.RunFolder;
import org.planish.pipeline.store.Summary;
import org.planish.report.page.Templates;
import org.planish.support.Words;

/**
 * A batch's table of results and its overview page. Neither holds a time, so both repeat exactly.
 */
public final class Overview {
  static final String TABLE = "results.csv";
  static final String PAGE = "index.html";
  public static final List<String> FILES = List.of(TABLE, PAGE);

  private static final List<String> SPREAD = List.of("rms", "p99", "max");
  private static final List<String> HEADER =
      List.of(
          "name",
          "verdict",
          "pieces",
          "deviation_rms_mm",
          "deviation_p99_mm",
          "deviation_max_mm",
          "strain_rms_percent",
          "strain_p99_percent",
          "strain_max_percent",
          "flat_area_mm2",
          "folder",
          "message");

  /** One job; its summary is empty unless it has a verdict. */
  private record Row(BatchJob job, JobEnding ending, JsonObject summary) {
    static Row of(BatchJob job) {
      JobEnding ending = job.ending();
      boolean judged = ending.status() == Status.PASS || ending.status() == Status.FAIL;
      Optional<JsonObject> summary = judged ? Summary.read(job.folder()) : Optional.empty();
      return new Row(job, ending, summary.orElseGet(JsonObject::new));
    }

    String verdict() {
      return switch (ending.status()) {
        case PASS -> "pass";
        case FAIL -> "fail";
        case REFUSED, BROKEN -> "error";
        case PENDING -> "pending";
      };
    }

    double millimetres() {
      return Summary.number(summary, "mm_per_unit");
    }

    double deviation(String figure) {
      return Summary.number(summary, "deviation", figure) * millimetres();
    }
  }

  private Overview() {}

  /** Reads the receipts while it holds the folder, so the last shard to write has seen them all. */
  public static void write(List<BatchJob> jobs, Path folder, List<Path> inputs) throws IOException {
    try (RunFolder open = RunFolder.open(folder, inputs)) {
      List<Row> rows = jobs.stream().map(Row::of).toList();
      table(rows, open.draft().resolve(TABLE));
      page(rows, open.draft().resolve(PAGE));
      open.commit(name -> true);
    }
  }

  private static void table(List<Row> rows, Path file) throws IOException {
    try (CsvTable table = new CsvTable(Files.newOutputStream(file), HEADER)) {
      for (Row row : rows) {
        table
            .text(row.job().name())
            .text(row.verdict())
            .number(Summary.number(row.summary(), "pieces"));
        for (String figure : SPREAD) {
          table.number(row.deviation(figure));
        }
        for (String figure : SPREAD) {
          table.number(Summary.number(row.summary(), "strain", figure));
        }
        table.number(
            Summary.number(row.summary(), "flat_area") * row.millimetres() * row.millimetres());
        table
            .text(row.summary().isEmpty() ? "" : row.job().folderName())
            .text(row.ending().message())
            .endRow();
      }
    }
  }

  private static void page(List<Row> rows, Path file) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    List.of("pass", "fail", "error", "pending")
        .forEach(
            word ->
                counts.put(word, rows.stream().filter(row -> row.verdict().equals(word)).count()));
    counts.values().removeIf(count -> count == 0);
    Map<String, Object> model =
        Map.of(
            "title", Words.count(rows.size(), "job"),
            "counts",
                counts.entrySet().stream()
                    .map(count -> Map.of("word", count.getKey(), "count", count.getValue()))
                    .toList(),
            "rows", rows.stream().map(Overview::model).toList());
    Templates.load(Overview.class, "overview.mustache").write(model, file);
  }

  private static Map<String, Object> model(Row row) {
    Map<String, Object> model = new HashMap<>();
    model.put("name", row.job().name());
    model.put("verdict", row.verdict());
    model.put("message", row.ending().message());
    if (!row.summary().isEmpty()) {
      model.put("pieces", Words.number(Summary.number(row.summary(), "pieces")));
      model.put("deviation", Words.length(row.deviation("p99")));
      model.put("strain", Words.number(Summary.number(row.summary(), "strain", "max")) + "%");
      String folder =
          URLEncoder.encode(row.job().folderName(), StandardCharsets.UTF_8).replace("+", "%20");
      model.put(
          "links",
          Stream.of("report.html", "pattern.pdf", "pattern.dxf")
              .filter(name -> Files.exists(row.job().folder().resolve(name)))
              .map(name -> Map.of("file", name, "href", "./" + folder + "/" + name))
              .toList());
    }
    return model;
  }
}
