package org.planish.seam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/** The free edges of a scan, as curves. */
public final class ScanBorder {
  private final List<SpaceCurve> loops;

  private ScanBorder(List<SpaceCurve> loops) {
    this.loops = loops;
  }

  public static ScanBorder of(ScanSurface scan) {
    double step = LineScale.of(scan).step();
    return new ScanBorder(
        scan.topology().borderLoops().stream()
            .map(loop -> Arrays.stream(loop).mapToObj(scan.mesh()::vertex).toList())
            .map(points -> SpaceCurve.ring(points).divided(step))
            .toList());
  }

  List<SpaceCurve> loops() {
    return loops;
  }

  /** The nearest place, if one is within reach. */
  public Optional<SpaceCurve.Foot> nearestWithin(Vec3 point, double reach) {
    return loops.stream()
        .flatMap(loop -> loop.nearestWithin(point, reach).stream())
        .min(Comparator.comparingDouble(SpaceCurve.Foot::distance));
  }
}
