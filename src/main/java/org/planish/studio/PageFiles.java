package org.planish.studio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files and those of three.js, all from the jar. */
final class PageFiles {
  private static final Pattern OWN = Pattern.compile("[a-z-]+\\.(js|css|svg)");
  private static final Pattern THREE =
      Pattern.compile("three/(build|examples/jsm/(controls|lines))/\\w[\\w.]*\\.js");
  private static final Pattern IMPORT_MAP =
      Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>");
  private static final String WEBJAR = "/META-INF/resources/webjars/three/0.181.1/";
  private static final Map<String, String> TYPES =
      Map.of(
          "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml", "html", "text/html");

  private PageFiles() {}

  static Optional<Reply> at(String path) throws IOException {
    if (path.isEmpty()) {
      return read("page/index.html").map(page -> page.with(Reply.POLICY, policy(page)));
    }
    if (OWN.matcher(path).matches()) {
      return read("page/" + path);
    }
    return THREE.matcher(path).matches()
        ? read(WEBJAR + path.substring("three/".length()))
        : Optional.empty();
  }

  private static Optional<Reply> read(String resource) throws IOException {
    try (InputStream in = PageFiles.class.getResourceAsStream(resource)) {
      String type =
          TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8";
      return in == null ? Optional.empty() : Optional.of(Reply.of(type, in.readAllBytes()));
    }
  }

  /** Nothing from elsewhere, and no script in the page but its import map. */
  private static String policy(Reply page) {
    Matcher map =
        IMPORT_MAP.matcher(new String(page.body(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
    String script = map.find() ? map.group(1) : "";
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "default-src 'self'; script-src 'self' 'sha256-"
          + Base64.getEncoder().encodeToString(hash)
          + "'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
