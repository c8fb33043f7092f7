package org.planish.scan.read;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.TextFile;

/** Reads a mesh or point file in whichever format it is, packed with gzip or not. */
public final class ScanReader {
  private static final String EXPORT =
      "Export the scan as OBJ, PLY, STL, GLB, 3MF, E57, LAS, PCD, XYZ, STEP or IGES.";

  private ScanReader() {}

  /**
   * What the file holds.
   *
   * @throws InputException when it is missing, damaged, mislabelled or beyond a limit
   */
  public static RawScan read(Path file, Progress progress) {
    try (InputStream opened = TextFile.open(file)) {
      Source source = new Source(file, opened, progress);
      RawScan scan = read(source);
      if (source.isPacked()) {
        // Only the end of the stream checks the checksum.
        source.stream().transferTo(OutputStream.nullOutputStream());
      }
      return scan;
    } catch (EOFException | ZipException e) {
      throw damagedGzip(file);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Whether the extension, in lower case and with its dot, is that of a format read here. */
  public static boolean reads(String extension) {
    return Format.withExtension(extension) != null;
  }

  /** Writes what a gzip file unpacks to, within the limits. */
  public static void unpack(Path file, Path to, Progress progress) throws IOException {
    try (InputStream opened = TextFile.open(file)) {
      Files.copy(new Source(file, opened, progress).stream(), to);
    } catch (EOFException | ZipException e) {
      throw damagedGzip(file);
    }
  }

  private static InputException damagedGzip(Path file) {
    return new InputException(
        file.toString(), "the gzip data is damaged or cut short", "Copy or pack it again.");
  }

  private static RawScan read(Source source) throws IOException {
    byte[] head = source.peek(Source.HEAD_BYTES);
    if (head.length == 0) {
      throw new InputException(source.name(), "the file is empty", "Copy or export it again.");
    }
    String name = source.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    Format named = Format.withExtension(name.substring(Math.max(0, name.lastIndexOf('.'))));
    byte[] narrow = TextFile.narrow(new ByteArrayInputStream(head)).readAllBytes();
    boolean binaryStl = StlReader.fitsBinary(head, source.size());
    Format shown = binaryStl ? Format.STL : Format.showing(narrow);
    Format format = agreed(source.name(), named, shown);
    if (format == Format.STL && (binaryStl || !Format.isText(narrow))) {
      return StlReader.readBinary(source);
    }
    if (shown == null
        && format != Format.PCD
        && (format == Format.PLY || format == Format.STL || !Format.isText(narrow))) {
      throw new InputException(
          source.name(),
          "the content is not " + format.title + ", as the extension says",
          "Check that the file was copied whole. " + EXPORT);
    }
    source.readAsText();
    return switch (format) {
      case OBJ -> ObjReader.read(source);
      case PLY -> PlyReader.read(source);
      case STL -> StlReader.readText(source);
      case PCD -> PcdReader.read(source);
      case OFF -> OffReader.read(source);
      case POINTS -> PointListReader.read(source);
    };
  }

  private static Format agreed(String file, @Nullable Format named, @Nullable Format shown) {
    if (named != null && shown != null && named != shown) {
      throw new InputException(
          file,
          "the extension says " + named.title + ", but the content is " + shown.title,
          "Rename the file so that it ends in " + shown.extension() + ".");
    }
    Format format = named == null ? shown : named;
    if (format == null) {
      throw new InputException(file, "this is not a format that Planish reads", EXPORT);
    }
    return format;
  }

  static InputException outOfRange(String place, double index, long vertices) {
    String shown =
        Math.abs(index) < 1e19
            ? BigDecimal.valueOf(index).stripTrailingZeros().toPlainString()
            : Double.toString(index);
    return new InputException(
        place,
        "a face names vertex " + shown + ", but the file has " + vertices + " vertices",
        "The file is damaged or cut short: export the scan again.");
  }
}
