package org.planish.studio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;

/** Speaks plain HTTP to a studio that the test has started, so that any header can be set. */
record StudioClient(URI address) {
  record Answer(int status, String head, String body) {
    JsonElement json() {
      return JsonParser.parseString(body);
    }
  }

  String host() {
    return "Host: " + address.getAuthority() + "\r\n";
  }

  String ownPage() {
    return host() + "Origin: http://" + address.getAuthority() + "\r\n";
  }

  Answer send(String method, String wholePath, String headers, String body) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String length =
          headers.contains("Content-Length")
              ? ""
              : "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n";
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + wholePath
                      + " HTTP/1.1\r\n"
                      + headers
                      + length
                      + "Connection: close\r\n\r\n"
                      + body)
                  .getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  Answer get(String path) throws IOException {
    return send("GET", address.getPath() + path, host(), "");
  }

  Answer post(String path, Object body) throws IOException {
    return send("POST", address.getPath() + "api/" + path, ownPage(), body.toString());
  }

  JsonObject job() throws IOException {
    return await(job -> true);
  }

  /** The job once nothing is being solved. */
  JsonObject settled() throws IOException {
    return await(job -> job.get("progress").isJsonNull());
  }

  JsonObject await(Predicate<JsonObject> done) throws IOException {
    for (String version = ""; ; ) {
      JsonObject state = get("api/state?after=" + version).json().getAsJsonObject();
      if (done.test(state.getAsJsonObject("job"))) {
        return state.getAsJsonObject("job");
      }
      version = Json.text(state, "version");
    }
  }

  /** Sends the options or the drawing, written as lenient JSON. */
  Answer edit(String what, String json) throws IOException {
    return post(
        "edit", Json.object("revision", job().get("revision"), what, JsonParser.parseString(json)));
  }
}
