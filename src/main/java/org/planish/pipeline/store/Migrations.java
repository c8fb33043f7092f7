package org.planish.pipeline.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;

/** Brings the values of an earlier run.planish to today's {@link StoredRun}, a format at a time. */
final class Migrations {
  /** The first step takes format 1 to format 2, and so on. A released step never changes. */
  static final List<Consumer<JsonObject>> STEPS =
      List.of(Migrations::toSecond, Migrations::toThird);

  private Migrations() {}

  /** Format 1 kept only the repaired scan, and its runs were judged against that. */
  private static void toSecond(JsonObject run) {
    run.addProperty("checks", "0.1");
    run.getAsJsonObject("result").add("sewing", JsonNull.INSTANCE);
    run.getAsJsonObject("result").add("bending", JsonNull.INSTANCE);
    if (run.getAsJsonObject("result").get("paneling") instanceof JsonObject paneling) {
      paneling
          .getAsJsonArray("joints")
          .forEach(joint -> joint.getAsJsonObject().add("opening", JsonNull.INSTANCE));
    }
    JsonObject scan = run.getAsJsonObject("scan");
    scan.add("measured", JsonNull.INSTANCE);
    scan.add("leftOut", new JsonArray());
    scan.add("colour", JsonNull.INSTANCE);
  }

  /**
   * A run of format 2 was cut from sheets or a roll, and its strips were sewn pieces like any
   * other.
   */
  private static void toThird(JsonObject run) {
    run.add("hides", new JsonArray());
    run.add("hideWarnings", new JsonArray());
    if (run.getAsJsonObject("result").get("sewing") instanceof JsonObject sewing) {
      sewing.add("stripJoint", JsonNull.INSTANCE);
    }
  }
}
