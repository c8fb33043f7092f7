package org.planish.scan.repair;

import java.util.Locale;

/** The kinds of thing that are done to a scan, in the order in which they are listed. */
public enum Fix {
  INVALID_POINTS("points without a position dropped"),
  CROPPED_POINTS("points outside the crop box dropped"),
  TABLE_POINTS("points on the table dropped"),
  REPEATED_POINTS("repeated points dropped"),
  OUTLIERS("outlying points dropped"),
  DEPTH_JUMPS("faces across jumps in depth dropped"),
  UNUSED_VERTICES("unused vertices dropped"),
  WELDED_VERTICES("vertices welded"),
  NULL_FACES("faces without area removed"),
  DOUBLED_FACES("doubled faces dropped"),
  TURNED_FACES("faces turned over"),
  SPLIT_EDGES("non-manifold edges split"),
  SPLIT_VERTICES("non-manifold vertices split"),
  SPECKS("specks dropped"),
  OTHER_PARTS("other parts left out"),
  SPIKES("spikes flattened"),
  HANDLES("tiny handles removed"),
  DROP_OUTS("drop-outs bridged"),
  OUTLINE_VERTICES("vertices of a ragged outline smoothed");

  private final String description;

  Fix(String description) {
    this.description = description;
  }

  /** The lasting name, for scripts. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Words to follow a count. */
  public String description() {
    return description;
  }
}
