package org.planish.scan.read;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a scan names: only those in its own folder or below, wherever links lead. */
public final class NearbyFiles {
  private static final Pattern URL = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:");

  private final Path folder;

  public NearbyFiles(Path scan) {
    folder = Objects.requireNonNullElse(scan.toAbsolutePath().getParent(), scan);
  }

  /** Whether the name is a web address, or a path that leaves the folder that it starts in. */
  public static boolean leadsAway(String name) {
    if (URL.matcher(name).lookingAt() || name.matches("(?s)([/\\\\]|[A-Za-z]:).*")) {
      return true;
    }
    int depth = 0;
    for (String step : name.split("[/\\\\]", -1)) {
      depth += step.equals("..") ? -1 : step.isEmpty() || step.equals(".") ? 0 : 1;
      if (depth < 0) {
        return true;
      }
    }
    return false;
  }

  /** The path that a URI stands for. One with a stray percent sign was not escaped at all. */
  public static String unescaped(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }

  /** The file of this name, which may have been written on a system that ignores letter case. */
  public Optional<Path> find(String name) {
    if (leadsAway(name)) {
      return Optional.empty();
    }
    try {
      Path home = folder.toRealPath();
      Path found = home;
      for (Path step : Path.of(name.replace('\\', '/')).normalize()) {
        found = inAnyCase(found, step.toString()).toRealPath();
        if (!found.startsWith(home)) {
          return Optional.empty();
        }
      }
      return Optional.of(found).filter(Files::isRegularFile);
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * As {@link #find}, or else the file of that name beside the scan: exporters write whole paths.
   */
  Optional<Path> findMoved(String name) {
    return find(name)
        .or(
            () ->
                find(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)));
  }

  /** A picture's bytes; empty, with a warning, when it cannot be had. */
  public Optional<byte[]> texture(String name, MeshBuilder warnings) {
    String problem = "is not in the scan's folder, and Planish looks nowhere else";
    Path file = findMoved(name).orElse(null);
    try {
      if (file != null && Files.size(file) <= ReadLimits.TEXTURE_BYTES) {
        return Optional.of(Files.readAllBytes(file));
      }
      problem = file == null ? problem : "is larger than the limit of 256 MB";
    } catch (IOException e) {
      problem = "cannot be read";
    }
    warnings.warn(
        "The texture " + Damage.quoted(name) + " " + problem + ". Its colour is left out.");
    return Optional.empty();
  }

  private static Path inAnyCase(Path parent, String name) throws IOException {
    Path exact = parent.resolve(name);
    if (Files.exists(exact)) {
      return exact;
    }
    try (Stream<Path> all = Files.list(parent)) {
      return all.filter(path -> name.equalsIgnoreCase(String.valueOf(path.getFileName())))
          .sorted()
          .findFirst()
          .orElse(exact);
    }
  }
}
