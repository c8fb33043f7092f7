package org.planish.develop;

import java.util.Arrays;
import org.planish.energy.AnchorTerm;
import org.planish.energy.Net;
import org.planish.fit.Feet;
import org.planish.fit.FittedSheet;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.spline.Quadrature;
import org.planish.spline.Samples;
import org.planish.support.Parallel;

/**
 * The paper's closeness: the mean squared distance of samples from the tangent planes at their
 * closest reference points, which a KD-tree finds anew for each iteration.
 */
final class NearestPointTerm extends AnchorTerm {
  /** A sample that has moved less than this share of the size keeps its closest point. */
  private static final double STILL = 1e-3;

  private final double[] reference;
  private final double[] normals;
  private final KdTree tree;
  private final double[] factors;

  private final double[] soughtFrom;
  private final double still;

  /**
   * Closeness to the scan's points or to their feet. Normals are the fit's, which have no noise.
   */
  NearestPointTerm(Net net, Quadrature points, FittedSheet sheet, boolean toScan) {
    super("closeness", net, Samples.at(net.basis(), points.parameters(), 0));
    Feet feet = sheet.points().feetOn(sheet.surface(), 0);
    normals = feet.normals();
    reference = sheet.points().positions().clone();
    for (int i = 0; !toScan && i < reference.length; i++) {
      reference[i] -= feet.distances()[i / 3] * normals[i];
    }
    tree = KdTree.of(reference);
    factors = new double[samples.count()];
    Arrays.setAll(factors, i -> Math.sqrt(points.weights()[samples.source(i)]) / net.size());

    soughtFrom = new double[3 * samples.count()];
    Arrays.fill(soughtFrom, Double.POSITIVE_INFINITY);
    still = STILL * net.size();
    prepare(new double[net.unknownCount()]);
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  @Override
  public void prepare(double[] x) {
    Parallel.forRanges(blockCount(), 32, (from, to) -> seek(x, from, to));
  }

  private void seek(double[] x, int fromBlock, int toBlock) {
    double[] point = new double[3];
    for (int block = fromBlock; block < toBlock; block++) {
      window(block).load(x);
      for (int i = samples.start(block); i < samples.start(block + 1); i++) {
        window(block).combine(0, samples.values(), samples.offset(i), point, 0);
        if (Vec3.at(point, 0).distance(Vec3.at(soughtFrom, i)) > still) {
          System.arraycopy(point, 0, soughtFrom, 3 * i, 3);
          int near = tree.nearest(point[0], point[1], point[2]);
          anchors[i] = new double[6];
          Vec3.at(reference, near).store(anchors[i], 0);
          Vec3.at(normals, near).times(factors[i]).store(anchors[i], 1);
        }
      }
    }
  }
}
