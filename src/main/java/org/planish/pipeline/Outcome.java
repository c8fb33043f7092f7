package org.planish.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.planish.piece.Result;
import org.planish.piece.Verdict;

/**
 * A finished run, whose files are all written.
 *
 * @param files the names of those files within the folder, sorted
 * @param warnings whole sentences for the user
 */
public record Outcome(
    String name,
    Path folder,
    Verdict verdict,
    Result result,
    List<String> files,
    List<String> warnings) {
  public Outcome {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }
}
