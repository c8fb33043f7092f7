package org.planish.report.page;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** One tab of a headless Chromium, driven through its DevTools protocol. */
final class Browser implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> events = new ArrayList<>();
  private final WebSocket socket;
  private String session = "";
  private int calls;

  /** Starts the program that PLANISH_BROWSER names, or else chromium, with an empty profile. */
  Browser(Path profile) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("PLANISH_BROWSER", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(address(profile), new Listener())
              .join();
      JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
      session =
          call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
              .get("sessionId")
              .getAsString();
      for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
        call(domain + ".enable", Map.of());
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      process.destroy();
      throw e;
    }
  }

  private URI address(Path profile) throws IOException, InterruptedException {
    Path file = profile.resolve("DevToolsActivePort");
    for (int wait = 0; wait < 10 * PATIENCE_SECONDS && process.isAlive(); wait++) {
      List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
      if (lines.size() >= 2) {
        return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
      }
      Thread.sleep(100);
    }
    throw new IOException("The browser did not start");
  }

  /** Loads a file in a window of this size, and forgets what earlier pages did. */
  void open(Path file, int width, int height) throws InterruptedException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    events.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    Predicate<JsonObject> loaded = event -> is(event, "Page.loadEventFired");
    if (events.stream().noneMatch(loaded)) {
      await(loaded);
    }
  }

  JsonElement evaluate(String script) throws InterruptedException {
    JsonObject answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    if (answer.has("exceptionDetails")) {
      throw new IllegalStateException(answer.toString());
    }
    return answer.getAsJsonObject("result").get("value");
  }

  /** What a script's array of strings holds. */
  List<String> strings(String script) throws InterruptedException {
    return evaluate(script).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** All that the page put on the console, and any dialog that it opened. */
  List<String> complaints() {
    return events.stream()
        .filter(
            event ->
                is(event, "Log.entryAdded")
                    || is(event, "Runtime.exceptionThrown")
                    || is(event, "Runtime.consoleAPICalled")
                    || is(event, "Page.javascriptDialogOpening"))
        .map(JsonObject::toString)
        .toList();
  }

  /** The address of all that the page asked for, itself too, but what it carries as data. */
  List<String> requests() {
    return events.stream()
        .filter(event -> is(event, "Network.requestWillBeSent"))
        .map(event -> event.getAsJsonObject("params").getAsJsonObject("request"))
        .map(request -> request.get("url").getAsString())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  /** A PNG of a part of the page. */
  byte[] screenshot(int top, int width, int height) throws InterruptedException {
    Map<String, Integer> clip =
        Map.of("x", 0, "y", top, "width", width, "height", height, "scale", 1);
    return data(
        call("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true)));
  }

  /** The page as a PDF on A4. */
  byte[] print() throws InterruptedException {
    return data(call("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69)));
  }

  private static byte[] data(JsonObject answer) {
    return Base64.getDecoder().decode(answer.get("data").getAsString());
  }

  private JsonObject call(String method, Map<String, ?> parameters) throws InterruptedException {
    int id = ++calls;
    JsonObject message = new JsonObject();
    message.addProperty("id", id);
    message.addProperty("method", method);
    message.add("params", new Gson().toJsonTree(parameters));
    if (!session.isEmpty()) {
      message.addProperty("sessionId", session);
    }
    socket.sendText(message.toString(), true).join();
    JsonObject answer = await(other -> other.has("id") && other.get("id").getAsInt() == id);
    if (answer.has("error")) {
      throw new IllegalStateException(method + ": " + answer);
    }
    return answer.getAsJsonObject("result");
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
    while (true) {
      JsonObject message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (message == null) {
        throw new IllegalStateException("The browser does not answer");
      }
      events.add(message);
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private static boolean is(JsonObject event, String method) {
    return event.has("method") && event.get("method").getAsString().equals(method);
  }

  @Override
  public void close() throws InterruptedException {
    List<ProcessHandle> helpers = process.descendants().toList();
    socket.abort();
    process.destroy();
    process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    // They would go on writing to the profile while it is deleted.
    helpers.forEach(ProcessHandle::destroyForcibly);
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        inbox.add(JsonParser.parseString(text.toString()).getAsJsonObject());
        text.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
