package org.planish.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The files that the exact run wrote. No other file is ever served.
 *
 * @param job the job's folder
 */
record RunDownloads(Path job, List<String> names) {
  private static final int MOST_ROWS = 2000;
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-downloads allow-modals; default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  Reply file(String name) throws IOException {
    byte[] content = Files.readAllBytes(path(name));
    return name.equals("report.html")
        ? Reply.of("text/html; charset=utf-8", content).with(Reply.POLICY, REPORT_POLICY)
        : Reply.download(name.substring(name.lastIndexOf('/') + 1), content);
  }

  /** The first rows of a CSV file, its headings among them. */
  Reply table(String name) throws IOException {
    if (!name.endsWith(".csv")) {
      throw RequestRefused.notFound();
    }
    try (CSVParser parser =
        CSVParser.parse(path(name), StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
      List<List<String>> rows =
          parser.stream().limit(MOST_ROWS + 2).map(CSVRecord::toList).toList();
      return Reply.json(
          Json.object(
              "rows",
              rows.stream().limit(MOST_ROWS + 1).toList(),
              "whole",
              rows.size() <= MOST_ROWS + 1));
    }
  }

  Reply zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(path(name), zip);
      }
    }
    return Reply.download(job.getFileName() + ".zip", bytes.toByteArray());
  }

  private Path path(String name) {
    if (!names.contains(name)) {
      throw RequestRefused.notFound();
    }
    return job.resolve(Solving.RUN).resolve(name);
  }
}
