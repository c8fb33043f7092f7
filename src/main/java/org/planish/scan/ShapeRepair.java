package org.planish.scan;

import java.util.List;
import org.planish.scan.Scan.LeftOut;
import org.planish.scan.ScanOptions.Distance;
import org.planish.scan.ScanOptions.Mending;
import org.planish.scan.repair.Handles;
import org.planish.scan.repair.Holes;
import org.planish.scan.repair.Loop;
import org.planish.scan.repair.Outlines;
import org.planish.scan.repair.Spikes;
import org.planish.scan.repair.WorkingMesh;

/**
 * The repairs that change a clean mesh's shape: spikes, holes, handles and the outline.
 *
 * @param millimetres how long one of the file's units is, for places in warnings
 */
record ShapeRepair(
    WorkingMesh working,
    boolean isCloud,
    boolean isDesign,
    double millimetres,
    Omissions omissions,
    List<String> warnings) {
  /** A hole with no more edges than this lacks one vertex at most, which needs no warning. */
  private static final int PINHOLE_EDGES = 6;

  void apply(Mending mending) {
    if (mending.automatic() && !isDesign) {
      Spikes.flatten(working);
    }
    double diagonal = working.mesh().bounds().diagonal();
    Distance dropOut = mending.dropOut();
    if (dropOut != null) {
      noteBridged(Holes.bridgeUpTo(working, dropOut.on(diagonal)));
      Handles.remove(working, dropOut.on(diagonal));
    } else if (mending.automatic()) {
      bridgeDropOuts(diagonal);
      if (!Handles.areHolesInASheet(working)) {
        Handles.remove(working, Holes.DROP_OUT * diagonal);
      }
    }
    Distance outline = mending.outline();
    if (outline != null || (mending.automatic() && Outlines.isRagged(working))) {
      Outlines.smooth(working, (outline == null ? mending.tolerance() : outline).on(diagonal));
    }
  }

  /** Nothing tells a small hole from a drop-out for certain, so the user hears of each doubt. */
  private void bridgeDropOuts(double diagonal) {
    List<Holes.Bridged> bridged = Holes.bridgeDropOuts(working, diagonal, isCloud);
    List<LeftOut> closed = noteBridged(bridged);
    if (bridged.stream().anyMatch(hole -> hole.edges() > PINHOLE_EDGES)) {
      warnings.add(
          "Gaps that look like the scanner's faults were closed: "
              + Omissions.together(closed).describe(millimetres)
              + ". If they are real, use --bridge-holes none.");
    }
    List<LeftOut> open =
        (isCloud ? Holes.of(working) : List.<Loop>of())
            .stream()
                .filter(hole -> hole.width() <= Holes.DROP_OUT * diagonal)
                .map(hole -> new LeftOut("hole", hole.width(), 0, 1, hole.centre()))
                .toList();
    if (!open.isEmpty()) {
      warnings.add(
          "Small gaps among the points look made, and were kept: "
              + Omissions.together(open).describe(millimetres)
              + ". If they are the scanner's faults, close them with --bridge-holes.");
    }
  }

  private List<LeftOut> noteBridged(List<Holes.Bridged> holes) {
    List<LeftOut> closed =
        holes.stream()
            .map(hole -> new LeftOut("bridged hole", hole.width(), hole.area(), 1, hole.centre()))
            .toList();
    closed.forEach(omissions::add);
    return closed;
  }
}
