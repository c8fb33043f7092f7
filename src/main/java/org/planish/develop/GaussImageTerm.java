package org.planish.develop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.energy.GaussPlane;
import org.planish.energy.Net;
import org.planish.energy.NetWindow;
import org.planish.geometry.Vec3;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * The developability energy of Gavriil, Schiftner and Pottmann (2019): the mean squared distance of
 * each patch's unit normals from that patch's plane. The planes, four unknowns each, follow the
 * net's unknowns. Normals and plane normals are normalised exactly, so the paper's unit-length term
 * only has to keep the plane normal's length from drifting.
 */
final class GaussImageTerm extends BlockTerm {
  private static final double UNIT_LENGTH = 1e-3;

  private final Net net;
  private final Patches patches;
  private final Samples samples;
  private final Block[] blocks;
  private final double scale;
  private final boolean alongSphere;

  /** A patch: for each of its samples, where its basis values and its cell's first point are. */
  private record Block(
      NetWindow window, int columns, int[] unknowns, int[] offsets, int[] corners) {}

  /**
   * Makes the term.
   *
   * @param alongSphere whether distances are taken along the sphere to the plane's circle. A plane
   *     that just touches the sphere is near any small spot of normals, thin or not; its circle is
   *     not.
   */
  GaussImageTerm(Net net, Patches patches, boolean alongSphere) {
    super("developability");
    this.net = net;
    this.patches = patches;
    this.alongSphere = alongSphere;
    samples = Samples.at(net.basis(), patches.parameters(), 1);
    int[] offsets = new int[samples.count()];
    int[] cells = new int[samples.count()];
    for (int group = 0; group < samples.groupCount(); group++) {
      for (int i = samples.start(group); i < samples.start(group + 1); i++) {
        offsets[samples.source(i)] = samples.offset(i);
        cells[samples.source(i)] = samples.cell(group);
      }
    }
    blocks = new Block[patches.count()];
    Arrays.setAll(blocks, patch -> block(patch, offsets, cells));
    scale = 1 / Math.sqrt(patches.members().stream().mapToInt(members -> members.length).sum());
  }

  private Block block(int patch, int[] offsets, int[] cells) {
    int[] members = patches.members().get(patch);
    int row = net.basis().v().count();
    int first = cells[members[0]];
    int last = cells[members[members.length - 1]];
    int columns = last % row - first % row + 4;
    NetWindow window = net.window(first, last / row - first / row + 4, columns);
    int[] ownOffsets = new int[members.length];
    int[] corners = new int[members.length];
    for (int k = 0; k < members.length; k++) {
      ownOffsets[k] = offsets[members[k]];
      corners[k] = window.local(cells[members[k]]);
    }
    int[] unknowns = window.unknownsAnd(net.unknownCount() + 4 * patch, 4);
    addBlock(unknowns, 4);
    return new Block(window, columns, unknowns, ownOffsets, corners);
  }

  /** The net's start, followed by the paper's first planes for it. */
  double[] start() {
    double[] x = new double[net.unknownCount() + 4 * blocks.length];
    SplineSurface surface = net.surface(x);
    double[] uv = patches.parameters();
    GaussPlane.Sample[] all = new GaussPlane.Sample[uv.length / 2];
    Parallel.forRanges(
        all.length,
        1024,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            all[i] = GaussPlane.Sample.of(surface.at(uv[2 * i], uv[2 * i + 1]));
          }
        });
    for (int patch = 0; patch < blocks.length; patch++) {
      List<GaussPlane.Sample> members =
          IntStream.of(patches.members().get(patch)).mapToObj(i -> all[i]).toList();
      Vec3 axis = GaussPlane.normal(members);
      double offset = 0;
      for (GaussPlane.Sample member : members) {
        offset -= axis.dot(member.normal()) / members.size();
      }
      double[] plane = {axis.x(), axis.y(), axis.z(), alongSphere ? latitude(offset) : offset};
      System.arraycopy(plane, 0, x, net.unknownCount() + 4 * patch, 4);
    }
    return x;
  }

  /** Twice the sine of half the angle whose sine is given: nearly that angle, and much quicker. */
  private static double latitude(double height) {
    return Math.sqrt(1.000001 + height) - Math.sqrt(1.000001 - height);
  }

  private static double latitudeSlope(double height) {
    return 0.5 / Math.sqrt(1.000001 + height) + 0.5 / Math.sqrt(1.000001 - height);
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Block block = blocks[index];
    block.window().load(x);
    int plane = net.unknownCount() + 4 * index;
    int own = block.unknowns().length - 4;
    double square = x[plane] * x[plane] + x[plane + 1] * x[plane + 1] + x[plane + 2] * x[plane + 2];
    double[] row = out.add(UNIT_LENGTH * scale * (square - 1));
    double[] axis = out.scratch();
    axis[9] = 1 / Math.sqrt(square);
    axis[10] = x[plane + 3];
    for (int c = 0; c < 3; c++) {
      axis[6 + c] = x[plane + c] * axis[9];
      if (out.wantsDerivatives()) {
        row[own + c] = 2 * UNIT_LENGTH * scale * x[plane + c];
      }
    }
    for (int k = 0; k < block.offsets().length; k++) {
      addSample(block, block.offsets()[k], block.corners()[k], out);
    }
  }

  /**
   * The scratch holds Su and Sv, then the plane's unit normal, one over its length, and its offset.
   */
  private void addSample(Block block, int at, int corner, Residuals out) {
    double[] s = out.scratch();
    double[] values = samples.values();
    NetWindow window = block.window();
    window.combine(corner, values, at + SplineBasis.DU, s, 0);
    window.combine(corner, values, at + SplineBasis.DV, s, 3);
    double nx = s[1] * s[5] - s[2] * s[4];
    double ny = s[2] * s[3] - s[0] * s[5];
    double nz = s[0] * s[4] - s[1] * s[3];
    double inverse = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz + 1e-24);
    nx *= inverse;
    ny *= inverse;
    nz *= inverse;
    double height = nx * s[6] + ny * s[7] + nz * s[8];
    double[] row = out.add(scale * ((alongSphere ? latitude(height) : height) + s[10]));
    if (!out.wantsDerivatives()) {
      return;
    }
    double slope = alongSphere ? scale * latitudeSlope(height) : scale;
    int own = block.unknowns().length - 4;
    row[own] = slope * s[9] * (nx - height * s[6]);
    row[own + 1] = slope * s[9] * (ny - height * s[7]);
    row[own + 2] = slope * s[9] * (nz - height * s[8]);
    row[own + 3] = scale;
    // Only a move along the normal turns the normal, so each point's derivative is a multiple of
    // it.
    double byU = slope * inverse * triple(s, 3, nx, ny, nz);
    double byV = -slope * inverse * triple(s, 0, nx, ny, nz);
    for (int k = 0; k < 16; k++) {
      double lift = byU * values[at + SplineBasis.DU + k] + byV * values[at + SplineBasis.DV + k];
      window.derive(
          row, corner + (k >> 2) * block.columns() + (k & 3), lift * nx, lift * ny, lift * nz);
    }
  }

  /** The given vector dotted with the cross product of a tangent and the plane's normal. */
  private static double triple(double[] s, int tangent, double x, double y, double z) {
    return x * (s[tangent + 1] * s[8] - s[tangent + 2] * s[7])
        + y * (s[tangent + 2] * s[6] - s[tangent] * s[8])
        + z * (s[tangent] * s[7] - s[tangent + 1] * s[6]);
  }
}
