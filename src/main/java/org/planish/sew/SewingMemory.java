package org.planish.sew;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.piece.SeamDrawing;
import org.planish.seam.LineSet;
import org.planish.seam.ScanSurface;
import org.planish.seam.crease.CreaseFinder;
import org.planish.seam.mesh.MeshSizing;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.CutLayout;
import org.planish.support.Progress;

/**
 * What one solve on a scan leaves for the next: the scan's search trees and creases, and the last
 * solution under the same options. Not for several threads at once.
 */
public final class SewingMemory {
  private final Mesh mesh;
  private final @Nullable RoughMesh rough;
  private @Nullable ScanSurface scan;
  private @Nullable CreaseFinder creases;
  private @Nullable SewOptions options;
  private @Nullable CutLayout first;
  private @Nullable Sewing last;

  /** An empty memory for a scan's mesh. */
  public SewingMemory(Mesh mesh) {
    this.mesh = mesh;
    rough = null;
  }

  private SewingMemory(RoughMesh rough) {
    this.rough = rough;
    scan = rough.scan();
    mesh = scan.mesh();
  }

  /** An empty memory whose meshes are coarse, and whose solves take few steps. */
  public static SewingMemory rough(Mesh scan) {
    return new SewingMemory(new RoughMesh(scan));
  }

  /** What the meshes are made from: a stand-in for the scan, if this is rough. */
  public Mesh coarseScan() {
    return rough == null ? mesh : rough.mesh();
  }

  public boolean isRough() {
    return rough != null;
  }

  public ScanSurface scan() {
    scan = Objects.requireNonNullElseGet(scan, () -> ScanSurface.of(mesh));
    return scan;
  }

  /** The scan's creases. Other options than the last make this forget the last solution. */
  public CreaseFinder creases(SewOptions now) {
    if (creases == null || options == null || now.tolerance() != options.tolerance()) {
      creases = CreaseFinder.on(scan(), now.tolerance());
    }
    if (!now.equals(options)) {
      last = null;
      options = now;
      first = null;
    }
    return creases;
  }

  /**
   * Meshes the scan along some lines. Later meshes all start from the first, so no error adds up.
   */
  public CutLayout layout(LineSet lines, List<SeamDrawing.PieceNote> notes, SewOptions now) {
    MeshSizing sizing = now.sizing(scan().size() * scan().size());
    if (rough != null) {
      return rough.along(lines, notes, sizing);
    }
    if (first != null && now.equals(options)) {
      return first.along(lines, notes);
    }
    first = CutLayout.of(lines, notes, sizing);
    return first;
  }

  /** Solves a mesh, from the last solution if there is one. */
  public Sewing sew(SeamedMesh sheet, SewOptions now, Progress progress) {
    if (rough != null) {
      // Far from converged, its multipliers would lead the next solve astray.
      return new SewingSolve(scan(), sheet, now, Pace.HURRIED, null).solve(progress);
    }
    last =
        last != null && now.equals(options)
            ? last.again(scan(), sheet, now, progress)
            : Sewing.of(scan(), sheet, now, progress);
    return last;
  }
}
