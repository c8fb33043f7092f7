package org.planish.pipeline.option;

import java.util.Locale;

/** The steps of a job in their order. Each option belongs to one. */
public enum Stage {
  /** Not a step: what concerns the whole job, such as the material. */
  JOB("Job, material and limits"),
  INGEST("Reading the scan"),
  CUT("Darts and seams"),
  FIT("Fitting"),
  DEVELOP("Developing"),
  PANEL("Paneling"),
  FLATTEN("Flattening"),
  EXPORT("Pattern and files"),
  REPORT("Report");

  private final String title;

  Stage(String title) {
    this.title = title;
  }

  /** A heading for the stage's options. */
  public String title() {
    return title;
  }

  /** The stage's name in configs and summaries. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
