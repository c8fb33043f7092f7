package org.planish.studio;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.planish.pipeline.Failure;

/** What the page may ask for, and who answers. */
final class Routes implements HttpHandler {
  private static final int MOST_JSON_BYTES = 2 << 20;
  private static final String FILES = "files/";

  private final Gate gate;
  private final Session session;
  private final Shelf shelf;

  Routes(Gate gate, Session session, Shelf shelf) {
    this.gate = gate;
    this.session = session;
    this.shelf = shelf;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      answer(exchange).send(exchange);
    }
  }

  private Reply answer(HttpExchange exchange) {
    String method = exchange.getRequestMethod();
    Optional<String> path =
        gate.admit(
            method,
            String.valueOf(exchange.getRequestURI().getPath()),
            exchange.getRequestHeaders());
    if (path.isEmpty()) {
      return Reply.refusal(403, "Open the whole address that \"planish studio\" printed.");
    }
    try {
      return switch (method) {
        case "GET" -> get(path.get(), exchange);
        case "POST" -> post(path.get(), exchange);
        default -> Reply.refusal(405, "The studio takes only GET and POST.");
      };
    } catch (RequestRefused e) {
      return Reply.refusal(e.status(), String.valueOf(e.getMessage()));
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | UnsupportedOperationException e) {
      return Reply.refusal(
          400, "This request is not one that the studio's page makes (" + e + ").");
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      Failure failure = Failure.of(e);
      return Reply.refusal(failure.kind() == Failure.Kind.INPUT ? 422 : 500, failure.message());
    }
  }

  private Reply get(String path, HttpExchange exchange) throws IOException {
    if (path.startsWith(FILES)) {
      return session.download(files -> files.file(path.substring(FILES.length())));
    }
    return switch (path) {
      case "api/state" -> Reply.json(session.stateAfter(query(exchange, "after")));
      case "api/options" -> Reply.json(OptionForms.all());
      case "api/shelf" -> Reply.json(shelf.contents());
      case "api/scan" -> Reply.json(session.board().picture());
      case "api/pattern" -> Reply.json(session.pattern());
      case "api/table" -> session.download(files -> files.table(query(exchange, "name")));
      case "all.zip" -> session.download(RunDownloads::zip);
      default -> PageFiles.at(path).orElseThrow(RequestRefused::notFound);
    };
  }

  private Reply post(String path, HttpExchange exchange) throws IOException {
    if (path.equals("api/upload")) {
      String drop = query(exchange, "drop");
      Path folder = drop.isEmpty() ? session.folder() : shelf.drop(drop);
      Path file =
          Uploads.store(
              folder,
              query(exchange, "name"),
              exchange.getRequestHeaders().getFirst("Content-Length"),
              exchange.getRequestBody());
      return Reply.json(Json.object("file", folder.relativize(file).toString().replace('\\', '/')));
    }
    JsonObject body = body(exchange);
    switch (path) {
      case "api/curves" -> {
        return Reply.json(session.board().curves(Json.list(body, "lines")));
      }
      case "api/snap" -> {
        return Reply.json(session.board().snap(body));
      }
      case "api/mirror" -> {
        return Reply.json(session.board().mirrored(body));
      }
      case "api/abandon" -> new DroppedFiles(shelf.drop(Json.text(body, "drop"))).close();
      case "api/open" -> session.open(shelf.chosen(body));
      case "api/edit" -> session.edit(body);
      case "api/stroke" -> session.keepStroke(body);
      case "api/undo" -> session.step(-1);
      case "api/redo" -> session.step(1);
      case "api/suggest" -> session.suggest();
      case "api/adopt" -> session.adopt();
      case "api/solve" -> session.solve();
      case "api/stop" -> session.stop();
      default -> throw RequestRefused.notFound();
    }
    return Reply.json(session.stateAfter(""));
  }

  private static JsonObject body(HttpExchange exchange) throws IOException {
    byte[] bytes = exchange.getRequestBody().readNBytes(MOST_JSON_BYTES + 1);
    if (bytes.length > MOST_JSON_BYTES) {
      throw new RequestRefused(413, "This edit is over 2 MB. Use fewer lines or points.");
    }
    return JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)).getAsJsonObject();
  }

  private static String query(HttpExchange exchange, String key) {
    return Stream.of(String.valueOf(exchange.getRequestURI().getRawQuery()).split("&", -1))
        .filter(pair -> pair.startsWith(key + "="))
        .map(pair -> URLDecoder.decode(pair.substring(key.length() + 1), StandardCharsets.UTF_8))
        .findFirst()
        .orElse("");
  }
}
