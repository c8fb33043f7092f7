package org.planish.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file that is not Unicode does not say what it is, so the user is told of the guess. */
public final class CodePages {
  private static final int LOOKED_AT = 16 << 20;

  private CodePages() {}

  /** A sentence for each of the text files whose letters had to be guessed. */
  public static List<String> warnings(List<Path> files) {
    return files.stream()
        .filter(file -> Files.isRegularFile(file) && isGuessed(file))
        .map(
            file ->
                file.getFileName()
                    + " is not Unicode, and was read as Windows-1252. If a name looks wrong, save it as UTF-8.")
        .toList();
  }

  private static boolean isGuessed(Path file) {
    try (InputStream in = TextFile.open(file)) {
      byte[] bytes = in.readNBytes(LOOKED_AT);
      String text = TextFile.decode(bytes);
      // Only a code page gives one letter for each byte of a text that is not ASCII.
      return text.length() == bytes.length && text.chars().anyMatch(letter -> letter > 127);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
