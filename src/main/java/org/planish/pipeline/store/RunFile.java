package org.planish.pipeline.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.planish.material.Material;
import org.planish.piece.Result;
import org.planish.pipeline.stage.CheckSet;
import org.planish.pipeline.stage.HideFile;
import org.planish.pipeline.stage.JobContext;
import org.planish.scan.Scan;
import org.planish.support.InputException;

/**
 * The content of run.planish. Measures, pattern and verdict follow from it.
 *
 * @param job the text of job.yaml
 */
public record RunFile(
    String job,
    Scan scan,
    Material material,
    boolean strainAssumed,
    List<String> materialNotes,
    HideFile hides,
    Result result,
    CheckSet checks) {
  public static final String NAME = "run.planish";

  public static RunFile of(String job, JobContext context, Result result, CheckSet checks) {
    return new RunFile(
        job,
        context.scan(),
        context.material(),
        context.strainAssumed(),
        context.materialNotes(),
        context.hides(),
        result,
        checks);
  }

  /** This run with other hides to cut from. */
  public RunFile on(HideFile others) {
    return new RunFile(job, scan, material, strainAssumed, materialNotes, others, result, checks);
  }

  /**
   * Reads a file of today's format or an earlier one.
   *
   * @throws InputException when it is damaged, or of a later format
   */
  public static RunFile read(Path file) {
    return RecordFile.read(StoredRun.class, Migrations.STEPS, file, FromStored::run);
  }

  /** Leaves out all times, so that the same job saves the same bytes. */
  public void write(Path file) throws IOException {
    RecordFile.write(ToStored.run(this), Migrations.STEPS.size() + 1, file);
  }
}
