package org.planish.scan.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planish.scan.Inspection;
import org.planish.scan.ScanOptions;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** Whatever is done to a file, it gives a result or an input error. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("planish.mutants", 250);
  private static final List<String> WORDS =
      List.of(
          "-1",
          "0",
          "1e308",
          "1e-320",
          "nan",
          "-inf",
          "2147483648",
          "99999999",
          "9".repeat(30),
          "\n",
          "\r",
          "\\\n",
          "\"",
          ",",
          ";",
          "#",
          " ",
          "/",
          "list",
          "double",
          "element x 9\n",
          "property list int int y\n",
          "end_header\n",
          "f 1 1 1 1\n",
          "vertex 1 1 1\n",
          "\0");

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noMutantThrowsAnythingElse(@TempDir Path folder) throws IOException {
    Map<String, byte[]> files = Samples.meshes();
    files.put("grid.ply", Samples.GRID.getBytes(ISO_8859_1));
    files.put("a.csv", Samples.CSV.getBytes(ISO_8859_1));
    files.put("a.xyz", "1.5 2 3 0 0 1\n4 5 6 0 1 0\n7 8 9 1 0 0\n".getBytes(ISO_8859_1));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      int refused = 0;
      for (int seed = 0; seed < MUTANTS; seed++) {
        String mutant = mutated(new String(file.getValue(), ISO_8859_1), new Random(seed * 7919L));
        Path path = Files.write(folder.resolve(file.getKey()), mutant.getBytes(ISO_8859_1));
        try {
          assertThat(Inspection.of(path, ScanOptions.DEFAULTS, Progress.NONE).asRead().area())
              .isFinite();
        } catch (InputException e) {
          assertThat(e.place()).startsWith(path.toString());
          refused++;
        } catch (RuntimeException e) {
          throw new AssertionError(file.getKey() + ", seed " + seed + ":\n" + mutant, e);
        }
      }
      assertThat(refused).as(file.getKey()).isPositive();
    }
  }

  private static String mutated(String whole, Random random) {
    StringBuilder text = new StringBuilder(whole);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
        case 2 -> text.delete(at, random.nextInt(4) == 0 ? text.length() : end);
        case 3 -> text.insert(at, text.substring(at, end));
        default -> text.replace(at, at + 1, WORDS.get(random.nextInt(WORDS.size())));
      }
    }
    return text.toString();
  }
}
