package org.planish.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.solve.MeshUnfolding;

/**
 * A connected set of a coarse mesh's triangles, judged as a piece.
 *
 * @param load the share of the budget that it needs, once any tube is opened
 * @param oversize how many times too large for the sheet it is
 */
record ScanRegion(int[] triangles, double area, Trouble trouble, double load, double oversize) {
  /** Why a region is no piece yet, the gravest last. */
  enum Trouble {
    NONE,
    STRAIN,
    OVERSIZE,
    OVERLAP,
    /** Closed, or with a handle. */
    TOPOLOGY
  }

  /** The unfolding is not the final pattern, so it must fit the sheet with this to spare. */
  private static final double SIZE_MARGIN = 1.015;

  /** Judges regions of one coarse mesh. */
  record Judge(EditableMesh coarse, IntPredicate freeEdge, Budget budget, BlankSize blank) {
    Judge with(Budget other) {
      return new Judge(coarse, freeEdge, other, blank);
    }

    ScanRegion region(int[] triangles) {
      Patch patch = Patch.of(coarse, triangles);
      double area = patch.mesh().area();
      MeshTopology topology = MeshTopology.of(patch.mesh());
      List<Rim> rims = Rim.allOf(topology);
      if (rims.isEmpty() || topology.genus() > 0) {
        return new ScanRegion(triangles, area, Trouble.TOPOLOGY, Double.POSITIVE_INFINITY, 0);
      }
      EditableMesh mesh = new EditableMesh(patch.mesh());
      int[] sources = patch.sources();
      List<Rim> ends = Tubes.ends(mesh, rims, budget);
      Mesh sheet = patch.mesh();
      if (!ends.isEmpty()) {
        Tubes.cutOpen(mesh, rims.get(0), ends);
        Patch opened = Patch.of(mesh);
        sheet = opened.mesh();
        sources = Arrays.stream(opened.sources()).map(v -> patch.sources()[v]).toArray();
        rims = Rim.allOf(MeshTopology.of(sheet));
        mesh = new EditableMesh(sheet);
      }
      double load =
          estimate(mesh, sources, rims.subList(1, rims.size())).load(new BitSet()).share();
      double[] flat = MeshUnfolding.unfold(sheet);
      BlankSize turning = new BlankSize(blank.length(), blank.width(), true);
      double oversize = SIZE_MARGIN * turning.excess(flat);
      Trouble trouble = load > 1 ? Trouble.STRAIN : Trouble.NONE;
      trouble = oversize > 1 ? Trouble.OVERSIZE : trouble;
      trouble = crossesItself(flat, rims.get(0)) ? Trouble.OVERLAP : trouble;
      return new ScanRegion(triangles, area, trouble, load, oversize);
    }

    /** The estimate for a patch whose border may move only where it is the scan's own. */
    StrainEstimate estimate(EditableMesh patch, int[] sources, List<Rim> holes) {
      return new StrainEstimate(
          patch, holes, v -> patch.onBorder(v) && !freeEdge.test(sources[v]), budget);
    }
  }

  boolean isPiece() {
    return trouble == Trouble.NONE;
  }

  private static boolean crossesItself(double[] flat, Rim outline) {
    int[] loop = outline.vertices();
    Coordinate[] ring = new Coordinate[loop.length + 1];
    for (int k = 0; k < ring.length; k++) {
      int vertex = loop[k % loop.length];
      ring[k] = new Coordinate(flat[2 * vertex], flat[2 * vertex + 1]);
    }
    return !new GeometryFactory().createLineString(ring).isSimple();
  }
}
