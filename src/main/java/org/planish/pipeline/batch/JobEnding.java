package org.planish.pipeline.batch;

/**
 * How a job of a batch ended.
 *
 * @param message the verdict's headline, or the error
 * @param skipped whether an earlier result stands, since nothing has changed
 */
public record JobEnding(String name, Status status, String message, boolean skipped) {

  /** The kinds of end. */
  public enum Status {
    PASS,
    FAIL,
    /** Its row, config or scan is bad. */
    REFUSED,
    /** Memory, disk or Planish itself failed. */
    BROKEN,
    /** It has not run yet, or belongs to a shard that has not. */
    PENDING
  }
}
