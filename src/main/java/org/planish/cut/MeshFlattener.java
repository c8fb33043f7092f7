package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.material.StrainLimits;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PieceMesh;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;

/**
 * Lowers the worst strain of a triangulated pattern, by Newton steps on ever higher powers of the
 * strains. Stretches of its border can be given a length, or the same length as another.
 */
final class MeshFlattener {
  private static final int[] POWERS = {2, 4, 8, 16, 32, 64};
  private static final int STEPS_PER_POWER = 5;

  /** A step of border that misses its length by this share costs as much as all the strain. */
  private static final double LENGTH_SLACK = 1e-3;

  /** A step along the border, as weights on vertices. */
  private record Step(int[] vertices, double[] weights) {
    Vec2 in(double[] flat) {
      Vec2 sum = new Vec2(0, 0);
      for (int k = 0; k < vertices.length; k++) {
        sum = sum.plus(Vec2.at(flat, vertices[k]).times(weights[k]));
      }
      return sum;
    }
  }

  /** The first step is as long as the second, or as the length if there is no second. */
  private record Tie(List<Step> steps, double length) {}

  private final PieceMesh mesh;
  private final MeshLocator parameters;
  private final List<TriangleGauges> triangles = new ArrayList<>();
  private final List<Tie> ties = new ArrayList<>();
  private final double area;
  private double[] flat;
  private @Nullable SparseCholesky cholesky;

  MeshFlattener(PieceMesh mesh, Form form, NeutralLayer layer, StrainLimits limits) {
    this.mesh = mesh;
    flat = mesh.flat().clone();
    double[] plane = new double[3 * mesh.vertexCount()];
    Arrays.setAll(plane, i -> i % 3 == 2 ? 0 : mesh.parameters()[i - i / 3]);
    Mesh domain = new Mesh(plane, mesh.triangles());
    parameters = MeshLocator.of(domain);
    Mesh formed = mesh.formedMesh();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      NeutralLayer.Edges edges = layer.edges(mesh, form, t);
      int[] vertices = Arrays.copyOfRange(mesh.triangles(), 3 * t, 3 * t + 3);
      TriangleGauges triangle = new TriangleGauges(vertices, edges.first(), edges.second(), limits);
      if (!triangle.at(flat).isEmpty()) {
        triangles.add(triangle);
      }
    }
    area = formed.area();
  }

  /** Keeps two lines of u, v pairs equally long, step by step. */
  void match(double[] first, double[] second) {
    for (int k = 1; k < first.length / 2; k++) {
      Step step = step(first, k);
      ties.add(new Tie(List.of(step, step(second, k)), step.in(flat).length()));
    }
  }

  /** Gives a line of u, v pairs a length, spread over it as its length is now. */
  void hold(double[] line, double length) {
    List<Step> steps = new ArrayList<>();
    for (int k = 1; k < line.length / 2; k++) {
      steps.add(step(line, k));
    }
    double scale = length / steps.stream().mapToDouble(step -> step.in(flat).length()).sum();
    steps.forEach(step -> ties.add(new Tie(List.of(step), scale * step.in(flat).length())));
  }

  /** The x and y of each vertex. No triangle is mirrored that was not before. */
  double[] flatten() {
    ties.removeIf(tie -> !(tie.length() > 1e-6 * Math.sqrt(area)));
    for (int power : POWERS) {
      int steps = 0;
      while (steps < STEPS_PER_POWER && improve(power)) {
        steps++;
      }
    }
    return flat;
  }

  /** The largest share of its limits that any strain takes. */
  private double use() {
    return triangles.stream()
        .flatMap(triangle -> triangle.at(flat).stream())
        .mapToDouble(gauge -> Math.abs(gauge.value()))
        .max()
        .orElse(0);
  }

  /** Takes one step, and says whether another is worth taking. */
  private boolean improve(int power) {
    double scale = Math.max(use(), 0.01);
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(flat.length);
    double[] descent = new double[flat.length];
    double strain = Math.max(strainEnergy(flat, power, scale), 1e-300);
    for (TriangleGauges triangle : triangles) {
      List<Gauge> gauges = triangle.at(flat);
      double weight = triangle.area() / area * power / (scale * scale * strain);
      double[] stiffness = new double[gauges.size()];
      for (int k = 0; k < stiffness.length; k++) {
        double value = gauges.get(k).value();
        stiffness[k] =
            k == 2 ? (stiffness[0] + stiffness[1]) / power : Math.pow(value / scale, power - 2);
        double curvature = weight * (power - 1) * (stiffness[k] + 1e-3 * strain);
        gauges.get(k).addTo(builder, descent, weight * stiffness[k] * value, curvature);
      }
    }
    double tieWeight = (double) power / Math.max(1, ties.size());
    for (Tie tie : ties) {
      Gauge gauge = gauge(tie, flat);
      gauge.addTo(builder, descent, 2 * tieWeight * gauge.value(), 2 * tieWeight);
    }
    for (int unknown = 0; unknown < flat.length; unknown++) {
      builder.add(unknown, unknown, 100.0 * power / (area * flat.length));
    }
    SymmetricMatrix matrix = builder.build();
    cholesky = cholesky == null ? SparseCholesky.analyse(matrix) : cholesky;
    if (!cholesky.factor(matrix)) {
      return false;
    }
    double[] direction = cholesky.solve(descent);
    double before = 1 + tieWeight * tieEnergy(flat);
    for (double reach = 1; reach > 1e-3; reach /= 2) {
      double[] tried = flat.clone();
      for (int i = 0; i < tried.length; i++) {
        tried[i] += reach * direction[i];
      }
      double after = strainEnergy(tried, power, scale) / strain + tieWeight * tieEnergy(tried);
      if (after < before) {
        flat = tried;
        return before - after > 0.003 * power;
      }
    }
    return false;
  }

  private double strainEnergy(double[] pattern, int power, double scale) {
    double sum = 0;
    for (TriangleGauges triangle : triangles) {
      List<Gauge> gauges = triangle.at(pattern);
      sum += gauges.isEmpty() ? Double.POSITIVE_INFINITY : 0;
      for (Gauge gauge : gauges) {
        sum += triangle.area() / area * Math.pow(gauge.value() / scale, power);
      }
    }
    return sum;
  }

  private double tieEnergy(double[] pattern) {
    return ties.stream().mapToDouble(tie -> Math.pow(gauge(tie, pattern).value(), 2)).sum();
  }

  private static Gauge gauge(Tie tie, double[] pattern) {
    int[] unknowns = new int[12 * tie.steps().size()];
    double[] slopes = new double[unknowns.length];
    double unit = LENGTH_SLACK * tie.length();
    double value = tie.steps().size() == 1 ? -tie.length() / unit : 0;
    for (int side = 0; side < tie.steps().size(); side++) {
      Step step = tie.steps().get(side);
      Vec2 vector = step.in(pattern);
      double factor = (side == 0 ? 1 : -1) / unit;
      value += factor * vector.length();
      for (int k = 0; k < 6; k++) {
        unknowns[12 * side + 2 * k] = 2 * step.vertices()[k];
        unknowns[12 * side + 2 * k + 1] = 2 * step.vertices()[k] + 1;
        vector.unit().times(factor * step.weights()[k]).store(slopes, 6 * side + k);
      }
    }
    return new Gauge(value, unknowns, slopes);
  }

  /** The step to point k of a line from the one before. */
  private Step step(double[] line, int k) {
    int[] vertices = new int[6];
    double[] weights = new double[6];
    for (int end = 0; end < 2; end++) {
      MeshLocator.Hit hit = parameters.closest(line[2 * (k - end)], line[2 * (k - end) + 1], 0);
      for (int corner = 0; corner < 3; corner++) {
        vertices[3 * end + corner] = mesh.triangles()[3 * hit.triangle() + corner];
        weights[3 * end + corner] = (1 - 2 * end) * hit.weight(corner);
      }
    }
    return new Step(vertices, weights);
  }
}
