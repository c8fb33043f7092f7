package org.planish.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.planish.geometry.Vec3;

/** For {@code bin/benchmark}: how long the studio takes from an edit to its rough picture. */
public final class StudioTimes {
  private StudioTimes() {}

  /**
   * The seconds of each of these: opening; the first edit, made while the first exact solve runs; a
   * line taken away; that line drawn again; and the exact result after that.
   *
   * @param options names and values in turn, as on the command line
   */
  public static String of(Path scan, Path seams, String[] options) throws IOException {
    StringBuilder config = new StringBuilder("scan: " + scan + "\nseams: " + seams + "\n");
    for (int k = 0; k < options.length; k += 2) {
      config.append(options[k].substring(2)).append(": ").append(options[k + 1]).append('\n');
    }
    Path home = Files.createTempDirectory(seams.getParent(), "studio");
    Path job = Files.writeString(home.resolve("job.yaml"), config);
    List<Double> seconds = new ArrayList<>();
    long start = System.nanoTime();
    try (Studio studio = Studio.start(home, Optional.of(job), 0)) {
      StudioClient client = new StudioClient(studio.address());
      seconds.add(untilRough(client, start));
      JsonElement line = Json.list(client.job().get("drawing"), "lines").get(2);
      List<JsonElement> points = Json.list(line, "points");
      Vec3 moved = Json.point(points.get(1)).plus(new Vec3(3, 0, 0));
      points.set(1, Json.of(moved));
      seconds.add(edit(client, lines -> lines.set(2, line)));
      seconds.add(edit(client, lines -> lines.remove(2)));
      start = System.nanoTime();
      seconds.add(edit(client, lines -> lines.add(line)));
      client.settled();
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    return seconds.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static double edit(StudioClient client, Consumer<JsonArray> change) throws IOException {
    JsonObject drawing = client.job().getAsJsonObject("drawing");
    change.accept(drawing.getAsJsonArray("lines"));
    long start = System.nanoTime();
    client.edit("drawing", drawing.toString());
    return untilRough(client, start);
  }

  private static double untilRough(StudioClient client, long start) throws IOException {
    JsonObject job =
        client.await(
            now -> !Json.text(now, "grade").equals("outdated") || now.get("progress").isJsonNull());
    if (!Json.text(job, "grade").equals("rough")) {
      throw new IllegalStateException("no rough answer: " + job.get("failure"));
    }
    client.get("api/pattern");
    return (System.nanoTime() - start) / 1e9;
  }
}
