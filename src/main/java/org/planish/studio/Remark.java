package org.planish.studio;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message of the pipeline, with the field or the line of the page that it is about. */
final class Remark {
  private static final Pattern PLACE =
      Pattern.compile("(job|seams)\\.yaml, line (\\d{1,7})|^--([a-z-]+)");

  private Remark() {}

  static JsonObject of(String message, Draft draft, Path folder) {
    String text = message.replace(folder + File.separator, "");
    JsonObject remark = Json.object("message", text);
    Matcher place = PLACE.matcher(text);
    if (!place.find()) {
      return remark;
    }
    if (place.group(3) != null) {
      remark.addProperty("option", place.group(3));
    } else if (place.group(1).equals("job")) {
      draft
          .optionOnLine(Integer.parseInt(place.group(2)))
          .ifPresent(name -> remark.addProperty("option", name));
    } else {
      DrawingYaml.itemOnLine(draft.drawing(), Integer.parseInt(place.group(2)))
          .ifPresent(item -> remark.add("item", item));
    }
    return remark;
  }
}
