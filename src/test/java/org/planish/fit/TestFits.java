package org.planish.fit;

import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.Crease;
import org.planish.seam.crease.CreaseFinder;
import org.planish.support.Progress;

/** Fits as the pipeline does: with the creases that are found on the scan. */
public final class TestFits {
  private TestFits() {}

  public static FittedSheet fit(Mesh scan, FitOptions options) {
    List<Crease> creases = CreaseFinder.on(ScanSurface.of(scan), options.tolerance()).creases();
    return SurfaceFitter.fit(
        scan,
        options.withCreases(
            creases.stream().filter(crease -> !crease.closed()).map(Crease::points).toList()),
        Progress.NONE);
  }
}
