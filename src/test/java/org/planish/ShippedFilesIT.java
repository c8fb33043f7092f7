package org.planish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Looks into the jar and the archive, so Maven runs it after it has packaged them. */
@EnabledIf("isPackaged")
class ShippedFilesIT {
  private static final Path JAR = Path.of("target/planish.jar");
  private static final Path LIST = Path.of("src/dist/THIRD-PARTY.txt");

  static boolean isPackaged() {
    return System.getProperty("planish.archive") != null;
  }

  @Test
  void theListNamesExactlyTheLibrariesInTheJar() throws IOException {
    Set<String> shipped = code(JAR);
    Set<String> unexplained = new HashSet<>(shipped);
    unexplained.removeIf(name -> name.startsWith("org/planish/"));
    Set<String> bundled = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path library = Path.of(entry);
      if (entry.endsWith(".jar") && unexplained.removeAll(code(library))) {
        Path version = library.getParent();
        bundled.add(version.getParent().getFileName() + ":" + version.getFileName());
      }
    }
    assertThat(unexplained).isEmpty();
    assertThat(matches("(?<= )[a-z][\\w-]+:\\d\\S*")).containsExactlyInAnyOrderElementsOf(bundled);
    assertThat(bundled).noneMatch(name -> name.matches("(ejml-dsparse|lwjgl-openal):.*"));
  }

  @Test
  void everyLicenceIsPermissiveAndHasItsText() throws IOException {
    List<String> licences = matches("(?<=Licence: )[\\w.-]+");
    assertThat(licences).isNotEmpty().isSubsetOf("Apache-2.0", "BSD-3-Clause", "MIT");
    assertThat(matches("(?m)^\\S+(?=\\R-{3,}$)")).containsAll(licences);
  }

  @Test
  void theJarAndTheArchiveCarryTheListAndTheNotices() throws IOException {
    String list = Files.readString(LIST);
    Path archive = Path.of(System.getProperty("planish.archive") + ".zip");
    String top = archive.getFileName().toString().replace(".zip", "/");
    assertThat(text(archive, top + "THIRD-PARTY.txt")).isEqualTo(list);
    assertThat(text(JAR, "META-INF/THIRD-PARTY.txt")).isEqualTo(list);
    assertThat(text(JAR, "META-INF/NOTICE")).contains("Apache Commons CSV", "FastDoubleParser");
    assertThat(text(JAR, "META-INF/thirdparty-LICENSE")).contains("fast_float");
  }

  private static List<String> matches(String pattern) throws IOException {
    Stream<MatchResult> found = Pattern.compile(pattern).matcher(Files.readString(LIST)).results();
    return found.map(MatchResult::group).toList();
  }

  /** The classes and native libraries in a jar. */
  private static Set<String> code(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches(".*\\.(class|so|dll|dylib|js)"))
          .filter(name -> !name.endsWith("module-info.class"))
          .collect(Collectors.toSet());
    }
  }

  private static String text(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.getEntry(name)).as("%s in %s", name, file).isNotNull();
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
