package org.planish.scan.cad;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.planish.scan.cad.step.StepReader;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** Tells STEP, IGES and free-form OBJ files from scans, at the cost of one look, and reads them. */
public final class CadReader {
  private static final int MOST_BYTES = 64 << 20;
  private static final int GLANCE = 4096;

  private CadReader() {}

  /** Whether a scan's format, as it is named in reports, is one of those read here. */
  public static boolean isCadFormat(String format) {
    return List.of(StepReader.FORMAT, IgesReader.FORMAT, FreeFormReader.FORMAT).contains(format);
  }

  /**
   * The file's surfaces; empty when it is not a CAD file, and so is to be read as a scan.
   *
   * @throws InputException when it is a CAD file that is damaged, or has nothing that is read
   */
  public static Optional<CadModel> read(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return Optional.empty();
    }
    String name = file.toString();
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    try {
      String head = glance(file, 0);
      boolean namedStep = List.of("step", "stp", "p21").contains(extension);
      if (head.startsWith("ISO-10303-21") || (namedStep && !head.isEmpty())) {
        StepReader step = new StepReader(name, letters(file, StepReader.FORMAT));
        return Optional.of(new CadModel(StepReader.FORMAT, step.bodies(), step.unit()));
      }
      boolean namedIges = extension.equals("igs") || extension.equals("iges");
      if (IgesSections.starts(head) || (namedIges && !head.isEmpty())) {
        return Optional.of(IgesReader.read(name, letters(file, IgesReader.FORMAT)));
      }
      // A free-form body closes with "end", which a polygon mesh never has.
      long size = Files.size(file);
      if (extension.equals("obj") && size <= MOST_BYTES) {
        String tail = glance(file, Math.max(0, size - GLANCE)).replace("\0", "");
        if (tail.lines()
            .map(String::strip)
            .anyMatch(l -> l.equals("end") || l.startsWith("parm"))) {
          return FreeFormReader.read(name, TextFile.read(file, MOST_BYTES));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** A letter for each byte: IGES counts its columns so, whatever letters a name in it has. */
  private static String letters(Path file, String format) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new InputException(
          file.toString(),
          "the file is larger than the limit of 64 MB for " + format,
          "Export only the part that is to be made, or export a mesh.");
    }
    try (var in = TextFile.narrow(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  private static String glance(Path file, long from) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] bytes = new byte[GLANCE];
      in.seek(from);
      return new String(bytes, 0, Math.max(0, in.read(bytes)), StandardCharsets.ISO_8859_1);
    }
  }
}
