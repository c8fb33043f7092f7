package org.planish.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Between the names that users give and names that every file system takes. */
public final class FileNames {
  private static final int LONGEST = 60;
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private FileNames() {}

  /** The file's name without its extension, and without that of its compression. */
  public static String stem(Path file) {
    return stem(String.valueOf(file.getFileName()));
  }

  /** The same for a path as written on any system. */
  public static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.replaceFirst("(?i)(?<=.)\\.[^.]+(\\.gz)?$", "");
  }

  /** The name on one line, and never blank. */
  public static String oneLine(String name) {
    String line = name.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    return line.isEmpty() ? "job" : line;
  }

  /** What two names have in common when some file system would give them one folder. */
  public static String key(String name) {
    return safe(name).toLowerCase(Locale.ROOT);
  }

  /** One folder name for a job's name: never a path, a hidden file or a Windows device. */
  public static String safe(String name) {
    String kept =
        name.substring(
            0,
            name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length()))));
    String plain = kept.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]|^[. ]|[. ]$", "_");
    if (plain.isEmpty() || DEVICE.matcher(plain).matches()) {
      plain = "_" + plain;
    }
    try {
      return Path.of(plain).toString();
    } catch (InvalidPathException outsideTheLocale) {
      return plain.replaceAll("[^\\p{ASCII}]", "_");
    }
  }

  /** Whether both exist and are one file, through whatever links. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
