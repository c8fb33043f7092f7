package org.planish.pipeline.stage;

/** The checks that a run is judged by. A stored run keeps its own, and so its verdict. */
public enum CheckSet {
  /** Those of release 0.1.0, which knew only the 99% distance of the whole, repaired scan. */
  FIRST,
  /** Also the scan as it was read, each piece, each feature and doubled layers. */
  CURRENT
}
