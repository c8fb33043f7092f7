package org.planish.studio;

import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Lets in only the studio's own page: other sites and other users of the machine stay out. */
final class Gate {
  private final int port;
  private final String prefix;

  Gate(int port) {
    this.port = port;
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + port + prefix);
  }

  /** The path after the token; empty if the request may not come in. */
  Optional<String> admit(String method, String path, Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String suffix = port == 80 ? "" : ":" + port;
    if (hosts.size() != 1
        || !List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(hosts.get(0))) {
      return Optional.empty();
    }
    List<String> origins = headers.getOrDefault("Origin", List.of());
    boolean ownPage =
        origins.isEmpty()
            ? method.equals("GET")
            : origins.equals(List.of("http://" + hosts.get(0)));
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    boolean token =
        MessageDigest.isEqual(
            start.getBytes(StandardCharsets.UTF_8), prefix.getBytes(StandardCharsets.UTF_8));
    return ownPage && token ? Optional.of(path.substring(prefix.length())) : Optional.empty();
  }
}
