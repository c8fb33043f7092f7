package org.planish.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.piece.PieceMesh;
import org.planish.solve.BlockTerm;
import org.planish.solve.Problem;
import org.planish.solve.Residuals;
import org.planish.solve.Solver;
import org.planish.solve.SolverOptions;

/**
 * Lengthens some edges of a pattern and keeps the length of all others, as a pattern maker does by
 * slashing and spreading it. Of all such changes it takes the one of least elastic energy.
 *
 * <p>It goes in small linear steps, each from the shape that the last one left. A long edge that
 * was pushed in one go would buckle.
 */
final class PatternSpreading extends BlockTerm {
  /** The most that an edge grows in one step, as a share of its length. */
  private static final double STEP = 0.06;

  /** The steps at the full length, which take out what the linear ones left over. */
  private static final int CORRECTIONS = 2;

  /** How much stiffer the border is than the inside, in its residuals. */
  private static final double BORDER = 300;

  /** The border resists bending over this share of the piece's size, so that it stays fair. */
  private static final double FAIR = 0.1;

  private final MeshTopology topology;
  private final double stiffness;
  private final int[] triangles;
  private final int[] border;
  private final double[] lengths;
  private final double[] rest;

  private PatternSpreading(PieceMesh mesh) {
    super("spreading");
    triangles = mesh.triangles();
    rest = mesh.flat().clone();
    topology = MeshTopology.of(mesh.formedMesh());
    stiffness = Math.pow(FAIR * Math.sqrt(topology.mesh().area()), 3);
    border = topology.borderHalfEdges().stream().flatMapToInt(IntStream::of).toArray();
    lengths = IntStream.of(border).mapToDouble(edge -> step(edge, rest).length()).toArray();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      addBlock(coordinates(3 * triangle, 3 * triangle + 1, 3 * triangle + 2), 0);
    }
    IntStream.of(border)
        .forEach(
            edge ->
                addBlock(
                    coordinates(
                        edge,
                        MeshTopology.next(edge),
                        MeshTopology.next(topology.nextOnBorder(edge))),
                    0));
  }

  /**
   * The x, y pairs of the spread pattern.
   *
   * @param wanted the new lengths of some edges of the border, each by its two ends
   */
  static double[] of(PieceMesh mesh, Map<Set<Vec2>, Double> wanted) {
    PatternSpreading term = new PatternSpreading(mesh);
    double[] before = term.lengths.clone();
    double[] after = new double[before.length];
    Arrays.setAll(after, k -> wanted.getOrDefault(term.ends(term.border[k]), before[k]));
    double most =
        IntStream.range(0, after.length)
            .mapToDouble(k -> Math.abs(after[k] / before[k] - 1))
            .max()
            .orElse(0);
    int steps = (int) Math.max(1, Math.ceil(most / STEP));
    Problem problem = new Problem(term.rest.length);
    problem.add(term, 1);
    Solver solver = new Solver(problem);
    double[] x = term.rest.clone();
    for (int step = 1; step <= steps + CORRECTIONS; step++) {
      double share = Math.min(1, (double) step / steps);
      Arrays.setAll(term.lengths, k -> before[k] + share * (after[k] - before[k]));
      solver.minimise(x, SolverOptions.DEFAULT.withMaxIterations(1).withDamping(1e-12));
      System.arraycopy(x, 0, term.rest, 0, x.length);
    }
    return x;
  }

  private Set<Vec2> ends(int edge) {
    return Set.copyOf(List.of(corner(edge, rest), corner(MeshTopology.next(edge), rest)));
  }

  private int[] coordinates(int... corners) {
    return IntStream.range(0, 2 * corners.length)
        .map(k -> 2 * triangles[corners[k / 2]] + k % 2)
        .toArray();
  }

  private Vec2 corner(int corner, double[] flat) {
    return Vec2.at(flat, triangles[corner]);
  }

  private Vec2 step(int edge, double[] flat) {
    return corner(MeshTopology.next(edge), flat).minus(corner(edge, flat));
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    int edge = block - triangles.length / 3;
    if (edge < 0) {
      addStrain(block, x, out);
      return;
    }
    Vec2 way = step(border[edge], rest).unit().times(BORDER);
    double[] row = out.add(step(border[edge], x).dot(way) - BORDER * lengths[edge]);
    if (out.wantsDerivatives()) {
      way.times(-1).store(row, 0);
      way.store(row, 1);
    }
    addBend(border[edge], topology.nextOnBorder(border[edge]), x, out);
  }

  /** The change of the turn from one edge of the border to the next. */
  private void addBend(int in, int onward, double[] x, Residuals out) {
    Vec2 first = step(in, rest);
    Vec2 second = step(onward, rest);
    double root = Math.sqrt(2 * stiffness / (first.length() + second.length()));
    Vec2 before = new Vec2(-first.y(), first.x()).times(root / first.dot(first));
    Vec2 after = new Vec2(-second.y(), second.x()).times(root / second.dot(second));
    double[] row = out.add(step(onward, x).dot(after) - step(in, x).dot(before));
    if (out.wantsDerivatives()) {
      before.store(row, 0);
      before.plus(after).times(-1).store(row, 1);
      after.store(row, 2);
    }
  }

  /** The small strains xx, yy and xy of a triangle, each times the root of its area. */
  private void addStrain(int triangle, double[] x, Residuals out) {
    double root = Math.sqrt(Math.abs(step(3 * triangle, rest).cross(step(3 * triangle + 1, rest))));
    double[] slopes = out.scratch();
    for (int strain = 0; strain < 3 && root > 0; strain++) {
      double value = 0;
      for (int k = 0; k < 3; k++) {
        Vec2 opposite = step(3 * triangle + (k + 1) % 3, rest).times(1 / root);
        Vec2 slope =
            switch (strain) {
              case 0 -> new Vec2(-opposite.y(), 0);
              case 1 -> new Vec2(0, opposite.x());
              default -> new Vec2(opposite.x(), -opposite.y()).times(Math.sqrt(0.5));
            };
        slope.store(slopes, k);
        value += slope.dot(corner(3 * triangle + k, x).minus(corner(3 * triangle + k, rest)));
      }
      double[] row = out.add(value);
      if (out.wantsDerivatives()) {
        System.arraycopy(slopes, 0, row, 0, 6);
      }
    }
  }
}
