package org.planish.pipeline;

import java.util.List;
import org.planish.pattern.Pattern;
import org.planish.piece.Result;
import org.planish.piece.Verdict;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.Settings;
import org.planish.scan.Scan;

/**
 * A job that is worked out and judged: what the export and the report are given.
 *
 * @param warnings those of all stages, as whole sentences
 */
record Run(
    String name,
    Work work,
    Result result,
    Measures measures,
    Pattern pattern,
    Verdict verdict,
    List<String> warnings) {
  Settings settings() {
    return work.settings();
  }

  Scan scan() {
    return work.scan();
  }
}
