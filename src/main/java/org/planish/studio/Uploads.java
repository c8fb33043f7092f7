package org.planish.studio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.planish.support.InputException;

/** Keeps the files that the page sends, in a folder of their own within a job's. */
final class Uploads {
  static final String FOLDER = "inputs";
  private static final long MOST_BYTES = 2L << 30;
  private static final int MOST_FILES = 200;

  private Uploads() {}

  /** Stores a file under its own name, or beside an earlier one of that name. */
  static Path store(Path job, String name, @Nullable String length, InputStream content)
      throws IOException {
    if (!name.matches("[^./\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]{0,199}")) {
      throw new RequestRefused(
          400, "This file's name cannot be used. Rename it, without slashes or a leading dot.");
    }
    if (length == null || Long.parseLong(length) > MOST_BYTES) {
      throw new RequestRefused(
          413,
          name
              + ": the page takes files of up to 2 GB. Open a larger one with \"planish studio FILE\".");
    }
    Path folder = Files.createDirectories(job.resolve(FOLDER));
    if (in(job).size() >= MOST_FILES) {
      throw new RequestRefused(
          413,
          "A job takes at most " + MOST_FILES + " files. Drop only the scan and what it needs.");
    }
    Path file = folder.resolve(name);
    for (int copy = 2; Files.exists(file); copy++) {
      file = folder.resolve(copy + "-" + name);
    }
    Path part = job.resolve("." + UUID.randomUUID() + ".part");
    try {
      if (Files.copy(content, part) != Long.parseLong(length)) {
        throw new RequestRefused(400, name + " did not arrive whole. Drop it again.");
      }
      return Files.move(part, file);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** The files that a job was sent, by name. */
  static List<Path> in(Path job) throws IOException {
    return Shelf.entries(job.resolve(FOLDER));
  }

  /** Refuses a file that the page names but did not send. */
  static void requireSent(Path job, Path file, String place) {
    if (!file.toAbsolutePath().normalize().startsWith(job.resolve(FOLDER))) {
      throw new InputException(
          place,
          "the page can use only files that you give it",
          "Choose or drop "
              + file.getFileName()
              + " too, or name the config after \"planish studio\".");
    }
  }
}
