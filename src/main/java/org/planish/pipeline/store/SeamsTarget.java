package org.planish.pipeline.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.planish.support.FileNames;

/**
 * Where in its folder a run writes its lines and pieces. Users edit seams.yaml in place and run
 * with it, so it is replaced only if it is no input and still as Planish wrote it, which a checksum
 * in its last line tells. Otherwise the run's own lines go into a file beside it.
 *
 * @param name the file to write
 * @param spared the files of such names that must stay as they are
 * @param edited those among them that the user has written or changed
 */
public record SeamsTarget(String name, List<String> spared, List<String> edited) {
  private static final String FIRST = "seams.yaml";
  private static final String SEAL = "# Planish replaces this file only while it is unchanged: ";
  private static final int MOST_BYTES = 64 << 20;

  public static SeamsTarget in(Path folder, List<Path> inputs) throws IOException {
    Set<String> own = RunFolder.written(folder);
    List<String> spared = new ArrayList<>();
    List<String> edited = new ArrayList<>();
    String free = "";
    for (int index = 0; index <= own.size() || free.isEmpty(); index++) {
      String name =
          index == 0 ? FIRST : "seams-as-made" + (index == 1 ? "" : "-" + index) + ".yaml";
      Path file = folder.resolve(name);
      if (Files.exists(file, NOFOLLOW_LINKS) && !(own.contains(name) && isUnchanged(file))) {
        edited.add(name);
      }
      if (edited.contains(name) || inputs.stream().anyMatch(input -> FileNames.same(input, file))) {
        spared.add(name);
      } else if (free.isEmpty()) {
        free = name;
      }
    }
    return new SeamsTarget(free, spared, edited);
  }

  /** The seams.yaml beside a stored run, if the user has changed it since the run was written. */
  public static Optional<Path> editedSince(Path run) {
    Path file = run.resolveSibling(FIRST);
    try {
      boolean edited =
          Files.isRegularFile(file)
              && Files.exists(run)
              && Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(run)) > 0
              && !isUnchanged(file);
      return edited ? Optional.of(file) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a text that ends its last line, and its checksum. */
  public void write(String text, Path draft) throws IOException {
    Files.writeString(draft.resolve(name), sealed(text));
  }

  /** A sentence on each edited file that the pieces were not just now made from. */
  public List<String> warnings(Path folder, List<Path> read) {
    return edited.stream()
        .filter(
            file -> read.stream().noneMatch(input -> FileNames.same(input, folder.resolve(file))))
        .map(
            file ->
                file
                    + " has been edited, so it is left as it is, and the lines of these pieces are in "
                    + name
                    + ". Edits take effect when you run the scan, or export this run, with --seams "
                    + folder.resolve(file)
                    + ".")
        .toList();
  }

  private static boolean isUnchanged(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > MOST_BYTES) {
      return false;
    }
    String text = new String(Files.readAllBytes(file), UTF_8);
    return text.equals(sealed(text.substring(0, Math.max(0, text.lastIndexOf(SEAL)))));
  }

  private static String sealed(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return text + SEAL + Long.toHexString(sum.getValue()) + "\n";
  }
}
