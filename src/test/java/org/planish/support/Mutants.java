package org.planish.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Damages a file in many seeded ways. {@code -Dplanish.mutants=N} tries more of them. */
public final class Mutants {
  private static final int COUNT = Integer.getInteger("planish.mutants", 250);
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

  private Mutants() {}

  /** Checks that the reader takes the whole file, and that each mutant is read or refused. */
  public static void assertReadOrRefused(Path file, byte[] whole, Consumer<Path> reader)
      throws IOException {
    reader.accept(Files.write(file, whole));
    int refused = 0;
    for (int seed = 0; seed < COUNT; seed++) {
      String mutant = mutated(new String(whole, ISO_8859_1), new Random(seed * 7919L));
      try {
        reader.accept(Files.writeString(file, mutant, ISO_8859_1));
      } catch (InputException e) {
        assertThat(e.place()).as(mutant).startsWith(String.valueOf(file.getParent()));
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(file.getFileName() + ", seed " + seed + ":\n" + mutant, e);
      }
    }
    assertThat(refused).as(file.toString()).isPositive();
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
