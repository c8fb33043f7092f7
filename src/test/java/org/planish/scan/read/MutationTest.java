package org.planish.scan.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planish.scan.Inspection;
import org.planish.scan.ScanOptions;
import org.planish.support.Mutants;
import org.planish.support.Progress;

/** Whatever is done to a file, it gives a result or an input error. */
class MutationTest {
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noMutantThrowsAnythingElse(@TempDir Path folder) throws IOException {
    Map<String, byte[]> files = Samples.meshes();
    files.put("grid.ply", Samples.GRID.getBytes(ISO_8859_1));
    files.put("a.csv", Samples.CSV.getBytes(ISO_8859_1));
    files.put("a.xyz", "1.5 2 3 0 0 1\n4 5 6 0 1 0\n7 8 9 1 0 0\n".getBytes(ISO_8859_1));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Mutants.assertReadOrRefused(
          folder.resolve(file.getKey()),
          file.getValue(),
          path ->
              assertThat(Inspection.of(path, ScanOptions.DEFAULTS, Progress.NONE).asRead().area())
                  .isFinite());
    }
  }
}
