package org.planish.studio;

import com.google.gson.JsonElement;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** An answer to a request. Unless its headers say otherwise, it can load and run nothing. */
record Reply(int status, String type, byte[] body, Map<String, String> headers) {
  static final String POLICY = "Content-Security-Policy";

  static Reply of(String type, byte[] body) {
    return new Reply(200, type, body, Map.of());
  }

  static Reply json(JsonElement value) {
    return json(200, value);
  }

  static Reply json(int status, JsonElement value) {
    return new Reply(
        status, "application/json", value.toString().getBytes(StandardCharsets.UTF_8), Map.of());
  }

  static Reply refusal(int status, String message) {
    return json(status, Json.object("message", message));
  }

  static Reply download(String name, byte[] body) {
    String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    return of("application/octet-stream", body)
        .with("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
  }

  Reply with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Reply(status, type, body, more);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers sent = exchange.getResponseHeaders();
    sent.set("Content-Type", type);
    sent.set("Cache-Control", "no-store");
    sent.set("X-Content-Type-Options", "nosniff");
    sent.set("Referrer-Policy", "same-origin");
    sent.set(POLICY, "default-src 'none'; frame-ancestors 'none'");
    headers.forEach(sent::set);
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }
}
