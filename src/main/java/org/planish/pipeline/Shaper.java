package org.planish.pipeline;

import org.planish.piece.Result;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.Timeline;
import org.planish.scan.Scan;
import org.planish.sew.SewingMemory;
import org.planish.support.Cancellation;
import org.planish.support.Progress;

/**
 * Shapes one scan again and again, as when a seam is being moved. Each solve of sewn or folded
 * pieces starts from the last one that had the same material and limits, and so is quicker than
 * {@link Job#shape}. Its result keeps the same limits, but may differ from that one in its last
 * digits.
 */
public final class Shaper {
  private final Scan scan;
  private final SewingMemory memory;

  private Shaper(Scan scan) {
    this.scan = scan;
    memory = new SewingMemory(scan.mesh());
  }

  public static Shaper of(Scan scan) {
    return new Shaper(scan);
  }

  /** Shapes the scan by a job's options, and writes no files. One call runs at a time. */
  public synchronized Result shape(Job job, Progress progress) {
    return Cancellation.run(
        () ->
            Pipeline.shape(JobContext.on(scan, job.settings(), progress, new Timeline()), memory)
                .result());
  }
}
