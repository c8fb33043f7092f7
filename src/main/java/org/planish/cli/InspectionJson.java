package org.planish.cli;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec3;
import org.planish.scan.Inspection;

/** An inspection for scripts. The names here, and those of the records' fields, are a promise. */
final class InspectionJson {
  private static final int VERSION = 1;

  private InspectionJson() {}

  static String of(Inspection inspection) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", VERSION);
    json.put("file", inspection.fileName());
    json.put("format", inspection.asRead().format());
    json.put("vertices", inspection.asRead().vertices());
    json.put("triangles", inspection.asRead().triangles());
    json.put("area", inspection.asRead().area());
    json.put("min", triple(inspection.bounds().min()));
    json.put("max", triple(inspection.bounds().max()));
    json.put("size", triple(inspection.bounds().size()));
    json.put("groups", inspection.groups());
    json.put("parts", inspection.parts());
    json.put("surface", inspection.surface().orElse(null));
    Map<String, Long> repairs = new LinkedHashMap<>();
    inspection.repairs().forEach(repair -> repairs.put(repair.key(), repair.count()));
    json.put("repairs", repairs);
    json.put("warnings", inspection.warnings());
    json.put("suggestions", inspection.suggestions());
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(json);
  }

  private static List<Double> triple(Vec3 point) {
    return List.of(point.x(), point.y(), point.z());
  }
}
