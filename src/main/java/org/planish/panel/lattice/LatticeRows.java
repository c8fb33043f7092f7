package org.planish.panel.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.lattice.IntegerLeastSquares.Row;

/**
 * The linear parts of a lattice along a cross field. The unknowns are two coordinates for each
 * vertex, then the transitions' lattice points, and then a line for each run of the border.
 */
final class LatticeRows {
  /** The weights that keep an umbilic on its lattice point, and the border on its line. */
  private static final double UMBILIC = 3;

  private static final double BORDER = 30;

  /** A border that is a line stays this far inside it, and so is not crossed by it. */
  private static final double INSIDE = 1e-3;

  private final CrossField field;
  private final FramedMesh mesh;
  private final MeshTopology topology;
  private final Transitions transitions;
  private final List<Facet> facets = new ArrayList<>();
  private final List<Row> pins = new ArrayList<>();
  private final List<Edging> edgings = new ArrayList<>();
  private int columns;

  /** How far a vertex of the border is beyond its line. */
  private record Edging(Row row, int vertex, Vec2 outward) {}

  LatticeRows(CrossField field, BendField bending) {
    this.field = field;
    mesh = field.mesh();
    topology = mesh.topology();
    transitions = new Transitions(field);
    for (int triangle = 0; triangle < topology.mesh().triangleCount(); triangle++) {
      if (transitions.within(triangle, 3).turns() == 0) {
        facets.add(facet(triangle, bending));
      } else {
        pinUmbilic(triangle);
      }
    }
    columns = 2 * (mesh.vertexCount() + transitions.unknownCount());
    BorderRun.of(field).forEach(run -> pinRun(run, columns++));
  }

  /** The triangles that hold no umbilic. */
  List<Facet> facets() {
    return facets;
  }

  /**
   * The problem with some rows, and after them those that should be zero at umbilics and borders.
   */
  IntegerLeastSquares problem(List<Row> rows) {
    int reals = 2 * mesh.vertexCount();
    return new IntegerLeastSquares(
        Stream.concat(rows.stream(), pins.stream()).toList(), reals, columns - reals);
  }

  /** Adds to a row the part along a vector of a vertex's coordinates, after a transition. */
  private void add(SortedMap<Integer, Double> row, int vertex, Transition transition, Vec2 along) {
    BiConsumer<Integer, Vec2> term =
        (point, factor) -> {
          row.merge(2 * point, factor.dot(along), Double::sum);
          row.merge(2 * point + 1, factor.cross(along), Double::sum);
        };
    term.accept(vertex, Transition.turned(new Vec2(1, 0), transition.turns()));
    transition
        .shift()
        .forEach((unknown, factor) -> term.accept(mesh.vertexCount() + unknown, factor));
    row.values().removeIf(factor -> factor == 0);
  }

  private Facet facet(int triangle, BendField bending) {
    Vec3 normal = topology.mesh().areaVector(triangle).unit();
    double area = topology.mesh().area(triangle) + 1e-9 * field.cell() * field.cell();
    int[] corners = IntStream.range(3 * triangle, 3 * triangle + 3).map(topology::from).toArray();
    List<Transition> within =
        IntStream.range(0, 3).mapToObj(k -> transitions.within(triangle, k)).toList();
    int[] turns = within.stream().mapToInt(Transition::turns).toArray();
    Vec3 heading = Vec3.ZERO;
    Vec3 bends = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      double angle = field.angle(corners[k], -turns[k]);
      heading = heading.plus(mesh.direction(corners[k], angle));
      bends = bends.plus(bending.between(corners[k], angle));
    }
    Vec3 second = normal.cross(heading).unit();
    Vec3[] arms = {second.cross(normal), second};
    List<Row> slopes = new ArrayList<>();
    for (int slope = 0; slope < 4; slope++) {
      SortedMap<Integer, Double> row = new TreeMap<>();
      for (int k = 0; k < 3; k++) {
        double rise =
            normal.cross(mesh.step(3 * triangle + (k + 1) % 3)).dot(arms[slope % 2]) / (2 * area);
        add(row, corners[k], within.get(k), Transition.turned(new Vec2(rise, 0), slope / 2));
      }
      slopes.add(Row.of(row, area));
    }
    return new Facet(area, slopes, corners, turns, bends.times(1.0 / 3));
  }

  /** The way round an umbilic's triangle is a turn, which should hardly move its corners. */
  private void pinUmbilic(int triangle) {
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      Transition round =
          transitions
              .of(edge)
              .then(transitions.of(MeshTopology.next(edge)))
              .then(transitions.of(MeshTopology.previous(edge)));
      for (Vec2 along : List.of(new Vec2(1, 0), new Vec2(0, 1))) {
        SortedMap<Integer, Double> row = new TreeMap<>();
        add(row, topology.from(edge), round, along);
        add(row, topology.from(edge), Transition.NONE, along.times(-1));
        pins.add(Row.of(row, UMBILIC));
      }
    }
  }

  private void pinRun(BorderRun run, int column) {
    Transition back = Transition.NONE;
    for (int edge : run.halfEdges()) {
      for (int vertex : new int[] {topology.from(edge), topology.to(edge)}) {
        back = vertex == topology.to(edge) ? back.then(transitions.of(edge)) : back;
        SortedMap<Integer, Double> factors = new TreeMap<>(Map.of(column, -1.0));
        add(factors, vertex, back, run.outward());
        Row row = Row.of(factors, BORDER * mesh.step(edge).length() / field.cell());
        edgings.add(new Edging(row, vertex, Transition.turned(run.outward(), -back.turns())));
        pins.add(row);
      }
    }
  }

  /**
   * The lattice of some unknowns, moved so that no vertex is on a line, or beyond one that is the
   * border.
   */
  Lattice lattice(double[] solved) {
    double[] x = solved.clone();
    Random random = new Random(0);
    for (int i = 0; i < 2 * mesh.vertexCount(); i++) {
      x[i] += INSIDE * (random.nextDouble() - 0.5) / 100;
    }
    for (Edging edging : edgings) {
      double beyond = Math.max(0, edging.row.at(x) + INSIDE);
      Vec2.at(x, edging.vertex).minus(edging.outward.times(beyond)).store(x, edging.vertex);
    }
    return new Lattice(topology, transitions, x);
  }
}
