package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;

/**
 * Courses of cells round a tube or a closed surface. Their joints run from end to end, and every
 * other one stops where the cells would grow narrow. A closed end gets one cap.
 */
final class RingCells {
  /** The levels at which the length of the tube is measured. */
  private static final int LEVELS = 96;

  /** The edge of an opening has so many straight steps for each cell. */
  private static final int PER_CELL = 4;

  private static final int FEWEST_ROUND = 6;

  /** Skew and taper need a little more blank than a cell's sides. */
  private static final double FILL = 0.92;

  private RingCells() {}

  static CellMesh of(Reference reference, PanelSize size) {
    Rings rings = new Rings(reference.scan());
    double unit = reference.unit();
    List<SpaceCurve> levels = rings.aligned(LEVELS);
    double girth = levels.stream().mapToDouble(SpaceCurve::length).max().orElseThrow() / unit;
    int least = Math.max(FEWEST_ROUND + 2, (int) Math.ceil(girth / (FILL * size.width())));
    int halvings = Integer.highestOneBit(Math.max(1, least / FEWEST_ROUND));
    int round = halvings * (int) Math.ceil(least / (double) halvings);
    List<List<Vec3>> dense =
        levels.stream().map(level -> stations(level, PER_CELL * round)).toList();
    List<List<Vec3>> courses =
        courses(dense, FILL * size.length() * unit, rings, size.width() * unit);

    CellMesh cells = new CellMesh(reference);
    int[] strides = new int[courses.size() - 1];
    for (int k = 0; k < strides.length; k++) {
      double around =
          Math.max(
              SpaceCurve.ring(courses.get(k)).length(),
              SpaceCurve.ring(courses.get(k + 1)).length());
      int merged =
          Integer.highestOneBit(
              Math.max(1, (int) (Math.min(girth / round, size.width()) * round * unit / around)));
      strides[k] = PER_CELL * Math.min(halvings, merged);
    }
    List<NavigableMap<Integer, Integer>> nodes = new ArrayList<>();
    for (int k = 0; k < courses.size(); k++) {
      boolean atOpening = (k == 0 && rings.isOpen(0)) || (k == strides.length && rings.isOpen(1));
      int stride =
          atOpening
              ? 1
              : Math.min(strides[Math.max(0, k - 1)], strides[Math.min(k, strides.length - 1)]);
      NavigableMap<Integer, Integer> ring = new TreeMap<>();
      for (int i = 0; i < PER_CELL * round; i += stride) {
        ring.put(
            i,
            cells.addNode(reference.foot(courses.get(k).get(i).times(1 / unit), new Vec2(0, 0))));
      }
      ring.put(PER_CELL * round, ring.firstEntry().getValue());
      nodes.add(ring);
    }
    int row = 1;
    if (!rings.isOpen(0)) {
      cells.addFace(
          new Address(row++, 1),
          List.copyOf(nodes.get(0).tailMap(0, false).descendingMap().values()));
    }
    for (int k = 0; k < strides.length; k++, row++) {
      for (int from = 0; from < PER_CELL * round; from += strides[k]) {
        List<Integer> loop =
            new ArrayList<>(nodes.get(k).subMap(from, true, from + strides[k], true).values());
        loop.addAll(
            nodes.get(k + 1).subMap(from, true, from + strides[k], true).descendingMap().values());
        cells.addFace(new Address(row, from / strides[k] + 1), loop);
      }
    }
    if (!rings.isOpen(1)) {
      cells.addFace(
          new Address(row, 1), List.copyOf(nodes.get(strides.length).tailMap(0, false).values()));
    }
    return cells;
  }

  private static List<Vec3> stations(SpaceCurve ring, int count) {
    return IntStream.range(0, count).mapToObj(i -> ring.at(i * ring.length() / count)).toList();
  }

  /** Rings at even steps of at most a length. Those within a cap are left out. */
  private static List<List<Vec3>> courses(
      List<List<Vec3>> dense, double longest, Rings rings, double cap) {
    int first = 0;
    int last = LEVELS;
    double widest =
        dense.stream().mapToDouble(ring -> SpaceCurve.ring(ring).length()).max().orElseThrow();
    double capGirth = Math.min(2 * cap, widest / 3);
    while (!rings.isOpen(0) && SpaceCurve.ring(dense.get(first + 1)).length() < capGirth) {
      first++;
    }
    while (!rings.isOpen(1) && SpaceCurve.ring(dense.get(last - 1)).length() < capGirth) {
      last--;
    }
    double[] along = new double[LEVELS + 1];
    for (int k = first + 1; k <= last; k++) {
      List<Vec3> before = dense.get(k - 1);
      List<Vec3> ring = dense.get(k);
      along[k] =
          along[k - 1]
              + IntStream.range(0, ring.size())
                  .mapToDouble(i -> ring.get(i).distance(before.get(i)))
                  .max()
                  .orElse(0);
    }
    int count = Math.max(rings.isOpen(1) ? 1 : 3, (int) Math.ceil(along[last] / longest));
    List<List<Vec3>> courses = new ArrayList<>();
    for (int course = 0, k = first + 1; course <= count; course++) {
      double wanted = along[last] * course / count;
      while (k < last && along[k] < wanted) {
        k++;
      }
      double share = (wanted - along[k - 1]) / Math.max(Double.MIN_NORMAL, along[k] - along[k - 1]);
      List<Vec3> before = dense.get(k - 1);
      List<Vec3> ring = dense.get(k);
      courses.add(
          IntStream.range(0, ring.size())
              .mapToObj(i -> before.get(i).times(1 - share).plus(ring.get(i).times(share)))
              .toList());
    }
    return courses;
  }
}
