package org.planish.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.scan.read.Damage;
import org.planish.scan.read.NearbyFiles;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ScanReader;
import org.planish.scan.read.ZipArchive;
import org.planish.support.Cancellation;
import org.planish.support.InputException;
import org.planish.support.Progress;

/**
 * A scan inside a zip or gzip file. It is unpacked into a temporary folder, which is then removed.
 */
final class PackedScan implements AutoCloseable {
  /** The files that a scan may name. */
  private static final Pattern COMPANION = Pattern.compile("\\.(mtl|bin|png|jpe?g|bmp|gif|tiff?)");

  /** What an operating system adds when it packs a folder. */
  private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(__MACOSX/|\\.[^./]).*");

  private static final int MOST_NAMED = 4;

  private final Path packed;
  private final Path folder;

  private PackedScan(Path packed) throws IOException {
    this.packed = packed;
    folder = Files.createTempDirectory("planish-scan");
  }

  static RawScan fromZip(Path file, ZipArchive zip, Progress progress) throws IOException {
    List<String> names =
        zip.names().stream().filter(name -> !HIDDEN.matcher(name).matches()).toList();
    String scan = onlyScan(file, names);
    try (PackedScan unpacked = new PackedScan(file)) {
      for (String name : names) {
        if (name.equals(scan) || COMPANION.matcher(ScanFiles.extension(name)).matches()) {
          unpacked.unpack(zip, name);
        }
      }
      return unpacked.read(scan, ", " + Damage.quoted(scan), progress);
    }
  }

  static RawScan fromGzip(Path file, String extension, Progress progress) throws IOException {
    try (PackedScan unpacked = new PackedScan(file)) {
      Path plain = unpacked.folder.resolve("scan" + extension);
      ScanReader.unpack(file, plain, progress);
      return unpacked.read("scan" + extension, "", progress);
    }
  }

  private static String onlyScan(Path file, List<String> names) {
    List<String> scans =
        names.stream().filter(name -> ScanFiles.reads(ScanFiles.extension(name))).toList();
    // A table beside a mesh is more likely a note, such as a licence.
    List<String> sure =
        scans.stream()
            .filter(name -> !List.of(".txt", ".csv", ".tsv").contains(ScanFiles.extension(name)))
            .toList();
    if (sure.isEmpty()) {
      names.forEach(
          name ->
              ScanFiles.refuseByName(
                  file + ", " + Damage.quoted(name), ScanFiles.extension(name), ""));
    }
    List<String> choice = sure.isEmpty() ? scans : sure;
    if (choice.isEmpty()) {
      throw new InputException(
          file.toString(),
          "the zip holds no mesh or point cloud that Planish reads",
          "Unpack it, and give the scan's own file.");
    } else if (choice.size() > 1) {
      throw new InputException(
          file.toString(),
          "the zip holds "
              + choice.size()
              + " scans, among them "
              + choice.stream()
                  .limit(MOST_NAMED)
                  .map(Damage::quoted)
                  .collect(Collectors.joining(", ")),
          "Unpack it, and give the one that you mean.");
    }
    return choice.get(0);
  }

  private void unpack(ZipArchive zip, String name) throws IOException {
    Cancellation.check();
    try (InputStream in = zip.read(name)) {
      Path target = folder.resolve(name).normalize();
      if (NearbyFiles.leadsAway(name) || !target.startsWith(folder)) {
        throw new InputException(
            packed.toString(),
            "the zip holds " + Damage.quoted(name) + ", which lies outside its folder",
            "Pack the scan's folder again.");
      }
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Files.copy(in, target);
    } catch (InvalidPathException | FileAlreadyExistsException e) {
      throw new InputException(
          packed.toString(),
          "no file can be named " + Damage.quoted(name) + " here",
          "Unpack the zip, and give the scan's own file.");
    }
  }

  private RawScan read(String name, String inMessages, Progress progress) {
    Path file = folder.resolve(name).normalize();
    try {
      return ScanFiles.read(file, true, progress);
    } catch (InputException e) {
      throw e.at(e.place().replace(file.toString(), packed + inMessages));
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
