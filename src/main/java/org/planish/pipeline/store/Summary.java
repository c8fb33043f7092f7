package org.planish.pipeline.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;
import org.planish.pattern.Hide;
import org.planish.pattern.Pattern;
import org.planish.piece.Check;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.ScanMatch;
import org.planish.piece.measure.Spread;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.Timeline;
import org.planish.report.Findings;
import org.planish.scan.Scan;

/** The summary.json of a run: its verdict and figures, for scripts. */
public final class Summary {
  public static final String NAME = "summary.json";

  /** Raised when a field goes or changes its meaning; fields may be added without that. */
  private static final int FORMAT = 1;

  private static final int DIGITS = 7;
  private static final double PERCENT = 100;

  private final JsonWriter json;
  private final Findings run;
  private final JobContext context;

  /** From mm to the numbers of the scan's file. */
  private final double perMillimetre;

  private Summary(JsonWriter json, Findings run, JobContext context) {
    this.json = json;
    this.run = run;
    this.context = context;
    this.perMillimetre = 1 / context.fileUnit();
  }

  public static void write(Findings run, JobContext context, Path folder) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(NAME))) {
      JsonWriter json = new JsonWriter(out);
      json.setIndent("  ");
      new Summary(json, run, context).whole();
      out.write('\n');
    }
  }

  /** The summary in a run's folder, unless it is missing or damaged. */
  public static Optional<JsonObject> read(Path folder) {
    try {
      return JsonParser.parseString(Files.readString(folder.resolve(NAME)))
              instanceof JsonObject summary
          ? Optional.of(summary)
          : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** The stages in a folder's summary; none when it has no usable one. */
  public static List<Timeline.Entry> stages(Path folder) {
    List<Timeline.Entry> entries = new ArrayList<>();
    if (read(folder).map(summary -> summary.get("stages")).orElse(null)
        instanceof JsonArray stages) {
      for (JsonElement element : stages) {
        if (element instanceof JsonObject stage
            && stage.get("name") instanceof JsonPrimitive name) {
          double iterations = number(stage, "iterations");
          entries.add(
              new Timeline.Entry(
                  name.getAsString(),
                  number(stage, "seconds"),
                  Double.isNaN(iterations)
                      ? OptionalInt.empty()
                      : OptionalInt.of((int) iterations)));
        }
      }
    }
    entries.removeIf(entry -> !Double.isFinite(entry.seconds()));
    return entries;
  }

  /** The number under the keys in a summary that was read; NaN when there is none. */
  public static double number(JsonObject summary, String... keys) {
    JsonElement value = summary;
    for (String key : keys) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value instanceof JsonPrimitive number && number.isNumber()
        ? number.getAsDouble()
        : Double.NaN;
  }

  private void whole() throws IOException {
    Measures measures = run.measures();
    json.beginObject().name("format").value(FORMAT).name("name").value(run.name());
    json.name("verdict")
        .value(run.verdict().word())
        .name("headline")
        .value(run.verdict().headline());
    json.name("material").value(context.material().name());
    number("mm_per_unit", context.fileUnit());
    number("thickness_mm", context.material().thickness());
    json.name("pieces").value(run.result().pieces().size());
    json.name("seams").value(run.result().seams().size());
    spread("deviation", measures.deviation().times(perMillimetre));
    spread("overhang", measures.overhang().times(perMillimetre));
    spread("strain", measures.strain().principal().times(PERCENT));
    spread("stretch", measures.strain().stretch().times(PERCENT));
    spread("compression", measures.strain().compression().times(PERCENT));
    spread("area_change", measures.strain().areaChange().times(PERCENT));
    spread("edge_length_error", measures.strain().edgeLength().times(PERCENT));
    number("flat_area", measures.flatArea() * perMillimetre * perMillimetre);
    number("formed_area", measures.formedArea() * perMillimetre * perMillimetre);
    number("least_radius", measures.bendRadii().least() * perMillimetre);
    lengths();
    joints();
    pattern();
    checks();
    sentences("advice", run.verdict().advice());
    sentences("assumptions", run.verdict().assumptions());
    sentences("warnings", run.warnings());
    scan();
    stages();
    json.endObject();
  }

  private void lengths() throws IOException {
    ScanMatch match = run.measures().match();
    json.name("length_error").beginObject();
    number(
        "least",
        match.shortest().map(line -> PERCENT * line.excess() / line.length()).orElse(Double.NaN));
    number(
        "most",
        match.longest().map(line -> PERCENT * line.excess() / line.length()).orElse(Double.NaN));
    json.endObject();
  }

  private void joints() throws IOException {
    if (run.result() instanceof PanelResult panels) {
      number("gap_max", panels.paneling().widestGap() * perMillimetre);
      number("kink_max", Math.toDegrees(panels.paneling().sharpestKink()));
      json.name("moulds").value(panels.paneling().moulds().size());
      number("cost", panels.paneling().cost());
    } else {
      number("gap_max", Paneling.widestGap(run.result(), run.measures().seamGap()) * perMillimetre);
      number("seam_mismatch_max", run.measures().seamMismatch() * PERCENT);
    }
  }

  private void pattern() throws IOException {
    Pattern pattern = run.pattern();
    json.name("pattern").beginObject();
    number("width_mm", pattern.bounds().width());
    number("height_mm", pattern.bounds().height());
    if (pattern.onStock()) {
      json.name("sheets").value(pattern.sheets().size());
      number("yield", pattern.materialYield() * PERCENT);
    }
    if (!pattern.hides().isEmpty()) {
      json.name("hides").beginArray();
      for (Hide hide : pattern.hides()) {
        json.value(hide.name());
      }
      json.endArray();
    }
    json.endObject();
  }

  private void checks() throws IOException {
    json.name("checks").beginArray();
    for (Check check : run.verdict().checks()) {
      double factor =
          switch (check.kind().unit()) {
            case LENGTH -> perMillimetre;
            case SHARE -> PERCENT;
            case ANGLE -> Math.toDegrees(1);
            case COUNT -> 1;
          };
      json.beginObject().name("name").value(check.kind().key()).name("pass").value(check.passes());
      json.name("assumed").value(!check.given());
      number("limit", check.limit() * factor);
      number("value", check.value() * factor);
      Check.Where where = check.where();
      if (where != null) {
        json.name("piece").value(run.result().pieces().get(where.piece()).name());
        place(where.formed());
      }
      json.endObject();
    }
    json.endArray();
  }

  private void scan() throws IOException {
    Scan scan = run.scan();
    json.name("scan").beginObject().name("file").value(scan.fileName());
    json.name("vertices")
        .value(scan.asRead().vertices())
        .name("triangles")
        .value(scan.asRead().triangles());
    json.name("units").value(scan.unit().symbol());
    json.name("units_assumed").value(scan.unitAssumed());
    number("scale", scan.scale());
    number("diagonal", context.diagonal() * perMillimetre);
    number("noise", scan.noise() * perMillimetre);
    json.name("repairs").beginObject();
    for (Scan.Repair repair : scan.repairs()) {
      json.name(repair.key()).value(repair.count());
    }
    json.endObject().name("left_out").beginArray();
    for (Scan.LeftOut part : run.leftOut()) {
      json.beginObject().name("what").value(part.what()).name("count").value(part.count());
      number("size", part.size() * perMillimetre);
      number("area", part.area() * perMillimetre * perMillimetre);
      place(part.at());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void stages() throws IOException {
    json.name("stages").beginArray();
    for (Timeline.Entry stage : context.timeline().entries()) {
      json.beginObject().name("name").value(stage.name());
      json.name("seconds").jsonValue(Decimals.fixed(stage.seconds(), 4));
      if (stage.iterations().isPresent()) {
        json.name("iterations").value(stage.iterations().getAsInt());
      }
      json.endObject();
    }
    json.endArray();
  }

  private void place(Vec3 at) throws IOException {
    int decimals = Decimals.places(context.diagonal() * perMillimetre, DIGITS);
    json.name("at").beginArray();
    for (double coordinate : new double[] {at.x(), at.y(), at.z()}) {
      json.jsonValue(Decimals.fixed(coordinate * perMillimetre, decimals));
    }
    json.endArray();
  }

  private void spread(String name, Spread spread) throws IOException {
    json.name(name).beginObject();
    number("rms", spread.rms());
    number("p99", spread.p99());
    number("max", spread.max());
    json.endObject();
  }

  private void sentences(String name, List<String> sentences) throws IOException {
    json.name(name).beginArray();
    for (String sentence : sentences) {
      json.value(sentence);
    }
    json.endArray();
  }

  private void number(String name, double value) throws IOException {
    json.name(name)
        .jsonValue(Double.isFinite(value) ? Decimals.significant(value, DIGITS) : "null");
  }
}
