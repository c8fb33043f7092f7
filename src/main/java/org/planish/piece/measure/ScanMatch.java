package org.planish.piece.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the distance between a scan and its result does not tell.
 *
 * @param outliers the feet of the lone points that were left out of the distance and lie further
 *     away than all the rest, the furthest first
 * @param doubled where most length is missing because the scan lies doubled, with that length
 * @param lines across the patterns of sheets; none for panels
 */
public record ScanMatch(List<Spot> outliers, Optional<Spot> doubled, List<LengthError> lines) {
  static final ScanMatch UNKNOWN = new ScanMatch(List.of(), Optional.empty(), List.of());

  /** The line on which the pattern falls shortest of the scan, for its length. */
  public Optional<LengthError> shortest() {
    return lines.stream()
        .min(Comparator.comparingDouble(line -> (line.excess() + line.doubt()) / line.length()));
  }

  /** The line on which the pattern is longest beside the scan, for its length. */
  public Optional<LengthError> longest() {
    return lines.stream()
        .max(Comparator.comparingDouble(line -> (line.excess() - line.doubt()) / line.length()));
  }
}
