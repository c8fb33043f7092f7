package org.planish.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.scan.e57.E57Reader;
import org.planish.scan.gltf.GltfReader;
import org.planish.scan.las.LasReader;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ScanReader;
import org.planish.scan.read.ZipArchive;
import org.planish.scan.threemf.ThreeMfReader;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.TextFile;

/** Tells a scan file's format by its first bytes and its extension, and hands it to its reader. */
final class ScanFiles {
  private static final int GLANCE = 32;
  private static final String GZIP = ".gz";
  private static final String AS_MESH =
      "Export the scan as GLB without compression, or as OBJ or PLY.";

  /** The formats that cannot be read as a stream, with how their files start. */
  private enum Kind {
    GLB("GLB", "glTF", ".glb"),
    GLTF("glTF", "", ".gltf"),
    LAS("LAS", "LASF", ".las"),
    E57("E57", "ASTM-E57", ".e57"),
    ZIP("a zip or 3MF file", "PK\3\4", ".zip", ".3mf");

    private final String title;
    private final String start;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    Kind(String title, String start, String... extensions) {
      this.title = title;
      this.start = start;
      this.extensions = List.of(extensions);
    }

    static Optional<Kind> named(String extension) {
      for (Kind kind : values()) {
        if (kind.extensions.contains(extension)) {
          return Optional.of(kind);
        }
      }
      return Optional.empty();
    }

    static @Nullable Kind showing(String head) {
      for (Kind kind : values()) {
        if (!kind.start.isEmpty() && head.startsWith(kind.start)) {
          return kind;
        }
      }
      return null;
    }
  }

  private ScanFiles() {}

  /** What the file holds, if it is not a design from a CAD program. */
  static RawScan read(Path file, Progress progress) {
    return read(file, false, progress);
  }

  /** The same for a file that may have been unpacked. Nothing in such a one is unpacked again. */
  static RawScan read(Path file, boolean unpacked, Progress progress) {
    String extension = extension(file.toString());
    try {
      String head = Files.isRegularFile(file) ? head(file) : "";
      if (head.isEmpty()) {
        return ScanReader.read(file, progress);
      }
      refuseByName(file.toString(), extension, head);
      Kind named = Kind.named(extension).orElse(null);
      boolean gzip = head.startsWith("\u001f\u008b");
      if (unpacked && (gzip || (head.startsWith("PK\3\4") && !extension.equals(".3mf")))) {
        throw new InputException(file.toString(), "the scan is packed twice", "Unpack it first.");
      } else if (named != null && gzip) {
        return PackedScan.fromGzip(file, extension, progress);
      }
      Kind shown = Kind.showing(head);
      if (extension.equals(".stl") && shown != Kind.ZIP) {
        // A binary STL file may start with any words.
        shown = null;
      }
      requireAgreement(file.toString(), extension, named, shown);
      Kind kind = shown == null ? named : shown;
      return kind == null ? ScanReader.read(file, progress) : read(file, kind, progress);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** The extension in lower case and with its dot, passing over that of gzip; empty without one. */
  static String extension(String path) {
    String name =
        path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
            .toLowerCase(Locale.ROOT);
    name = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  /** Whether the extension is that of a mesh or a cloud, but not of a zip. */
  static boolean reads(String extension) {
    return !extension.equals(".zip")
        && (Kind.named(extension).isPresent() || ScanReader.reads(extension));
  }

  /** Refuses the formats that scanners write and Planish does not read. */
  static void refuseByName(String file, String extension, String head) {
    if (extension.equals(".laz") && !head.startsWith("LASF")) {
      throw LasReader.compressed(file);
    } else if (extension.equals(".drc") || head.startsWith("DRACO\2")) {
      throw new InputException(file, "this is a Draco file, which Planish does not read", AS_MESH);
    } else if (extension.equals(".fbx")
        || head.startsWith("Kaydara FBX")
        || head.startsWith("; FBX")) {
      throw new InputException(file, "this is an FBX file, which Planish does not read", AS_MESH);
    } else if (extension.startsWith(".usd")
        || head.startsWith("PXR-USDC")
        || head.startsWith("#usda")) {
      throw new InputException(
          file, "this is a USDZ or USD file, which Planish does not read", AS_MESH);
    }
  }

  private static RawScan read(Path file, Kind kind, Progress progress) throws IOException {
    return switch (kind) {
      case GLB, GLTF -> GltfReader.read(file, progress);
      case LAS -> LasReader.read(file, progress);
      case E57 -> E57Reader.read(file, progress);
      case ZIP -> {
        try (ZipArchive zip = ZipArchive.open(file)) {
          yield extension(file.toString()).equals(".3mf") || ThreeMfReader.recognises(zip)
              ? ThreeMfReader.read(file, zip)
              : PackedScan.fromZip(file, zip, progress);
        }
      }
    };
  }

  private static void requireAgreement(
      String file, String extension, @Nullable Kind named, @Nullable Kind shown) {
    // One reader takes both forms of glTF.
    if (named == shown || (named == Kind.GLTF && (shown == null || shown == Kind.GLB))) {
      return;
    } else if (shown == null && named != null) {
      throw new InputException(
          file,
          "the content is not " + named.title + ", as the extension says",
          "Check that the file was copied whole, or export the scan again.");
    } else if (shown != null && (named != null || ScanReader.reads(extension))) {
      throw new InputException(
          file,
          "the extension says " + extension + ", but the content is " + shown.title,
          "Rename the file so that it ends in " + String.join(" or ", shown.extensions) + ".");
    }
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = TextFile.open(file)) {
      return new String(in.readNBytes(GLANCE), StandardCharsets.ISO_8859_1);
    }
  }
}
