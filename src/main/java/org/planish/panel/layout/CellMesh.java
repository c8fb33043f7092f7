package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;

/**
 * Cells with any number of sides on the reference. Unlike a layout of quads it can be refined in
 * one place, since a joint may end on the middle of another.
 */
public final class CellMesh {
  /** A cut ends at a corner that is already there if that is within this share of the side. */
  private static final double SNAP = 0.2;

  private final Reference reference;
  private final boolean straight;
  private final List<Post> nodes = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();

  /** Where the loops' edges end; null when cells have been added since that was found. */
  private @Nullable CellEdges edges;

  /** A cell, by the nodes along its outline, counter-clockwise, and along its holes. */
  record Face(Address address, List<Integer> loop, List<List<Integer>> holes) {
    List<List<Integer>> loops() {
      return Stream.concat(Stream.of(loop), holes.stream()).toList();
    }
  }

  /** A straight cut, by a point of it and the direction across it. */
  public record Cut(Vec3 point, Vec3 across) {
    double side(Post post) {
      return post.point().minus(point).dot(across);
    }
  }

  /** With straight joints, each runs from end to end as in the chart, past the nodes between. */
  CellMesh(Reference reference, boolean straight) {
    this.straight = straight;
    this.reference = reference;
  }

  int addNode(Post post) {
    nodes.add(post);
    return nodes.size() - 1;
  }

  void addFace(Address address, List<Integer> loop) {
    faces.add(new Face(address, new ArrayList<>(loop), new ArrayList<>()));
    edges = null;
  }

  /** Adds and numbers the cells within loops, without slivers. */
  void addFaces(List<List<Integer>> loops, PanelSize size) {
    faces.addAll(CellLoops.faces(nodes, loops, size));
    UmbilicNodes.tidy(
        reference,
        nodes,
        faces.stream()
            .flatMap(face -> face.loops().stream())
            .collect(Collectors.toCollection(ArrayList::new)));
    faces.removeIf(face -> face.loop().size() < 3);
    edges = null;
  }

  private CellEdges edges() {
    if (edges == null) {
      edges =
          CellEdges.smooth(nodes, faces.stream().flatMap(face -> face.loops().stream()).toList());
    }
    return edges;
  }

  public Reference reference() {
    return reference;
  }

  public int cellCount() {
    return faces.size();
  }

  /** A cell by the ends of its edges. */
  public CellPolygon polygon(int cell) {
    return polygon(faces.get(cell).loop().stream().filter(edges()::isEnd).toList());
  }

  private CellPolygon polygon(List<Integer> loop) {
    return new CellPolygon(loop.stream().map(nodes::get).toList());
  }

  /** Drops the cells that are off the material, and numbers the rest as the network does. */
  public Network network() {
    SurfaceChart chart = reference.chart();
    if (chart != null) {
      PreparedGeometry material = PreparedGeometryFactory.prepare(chart.material());
      faces.removeIf(face -> !material.intersects(inChart(face)));
    }
    edges = null;
    faces.sort(
        Comparator.<Face>comparingInt(face -> face.address().row())
            .thenComparingInt(face -> face.address().number()));
    NetworkBuilder builder = new NetworkBuilder(reference);
    for (int cell = 0; cell < faces.size(); cell++) {
      Face face = faces.get(cell);
      builder.addLoose(
          face.address(),
          face.loops().stream().flatMap(loop -> edges().of(loop).stream()).map(this::side).toList(),
          polygon(cell));
    }
    return builder.build(place -> chart != null);
  }

  private NetworkBuilder.Side side(List<Integer> chain) {
    int last = chain.get(chain.size() - 1);
    List<Integer> way = straight && !edges().isBorder(chain) ? List.of(chain.get(0), last) : chain;
    return new NetworkBuilder.Side(chain.get(0), last, way.stream().map(nodes::get).toList());
  }

  private Polygon inChart(Face face) {
    double[] loop = new double[2 * face.loop().size()];
    for (int i = 0; i < face.loop().size(); i++) {
      nodes.get(face.loop().get(i)).uv().store(loop, i);
    }
    return Polygons.of(List.of(loop));
  }

  /**
   * Cuts a cell in two; the second part becomes the last cell. The cut runs on through neighbours
   * that are only slivers of this cell's panel, which would else be left with a hook.
   *
   * @return whether the cut passed through the cell
   */
  public boolean split(int cell, Cut cut, IntPredicate isSliver) {
    List<Integer> ends = split(cell, cut);
    for (int end : ends) {
      for (int other = faces.size() - 1; other >= 0; other--) {
        if (isSliver.test(other) && faces.get(other).loop().contains(end)) {
          split(other, new Cut(nodes.get(end).point(), cut.across()));
        }
      }
    }
    return !ends.isEmpty();
  }

  private List<Integer> split(int cell, Cut cut) {
    List<Integer> loop = faces.get(cell).loop();
    List<Post> posts = polygon(loop).posts();
    DoubleSummaryStatistics span = posts.stream().mapToDouble(cut::side).summaryStatistics();
    double near = SNAP * Math.min(span.getMax(), -span.getMin()) * 2;
    if (!(near > SNAP * SNAP * (span.getMax() - span.getMin()))) {
      return List.of();
    }
    List<int[]> crossed = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      int next = (i + 1) % loop.size();
      if (cut.side(posts.get(i)) > 0 != cut.side(posts.get(next)) > 0) {
        crossed.add(new int[] {loop.get(i), loop.get(next)});
      }
    }
    if (crossed.size() < 2
        || faces.get(cell).holes().stream()
            .anyMatch(
                hole ->
                    hole.stream().map(node -> cut.side(nodes.get(node)) > 0).distinct().count()
                        > 1)) {
      return List.of();
    }
    List<Integer> ends =
        crossed.stream().limit(2).map(e -> end(loop, e[0], e[1], cut, near)).toList();
    Collections.rotate(loop, -loop.indexOf(ends.get(0)));
    int second = loop.indexOf(ends.get(1));
    if (second < 2 || second > loop.size() - 2) {
      return List.of();
    }
    List<Integer> rest = new ArrayList<>(loop.subList(second, loop.size()));
    rest.add(loop.get(0));
    loop.subList(second + 1, loop.size()).clear();
    boolean above = cut.side(nodes.get(rest.get(rest.size() / 2))) > 0;
    List<List<Integer>> holes =
        faces.get(cell).holes().stream()
            .filter(hole -> cut.side(nodes.get(hole.get(0))) > 0 == above)
            .toList();
    faces.get(cell).holes().removeAll(holes);
    faces.add(new Face(faces.get(cell).address(), rest, new ArrayList<>(holes)));
    ends.forEach(edges()::end);
    return ends;
  }

  /**
   * The node at which a cut crosses a step of a loop. A new one goes into the cells on both sides.
   */
  private int end(List<Integer> crossed, int from, int to, Cut cut, double near) {
    List<Integer> edge =
        edges().of(crossed).stream()
            .filter(chain -> Collections.indexOfSubList(chain, List.of(from, to)) >= 0)
            .findFirst()
            .orElseThrow();
    ToDoubleFunction<Integer> aside = node -> Math.abs(cut.side(nodes.get(node)));
    int nearer =
        Collections.min(
            List.of(edge.get(0), edge.get(edge.size() - 1)), Comparator.comparingDouble(aside));
    if (aside.applyAsDouble(nearer) < near) {
      return nearer;
    }
    double before = aside.applyAsDouble(from);
    double after = aside.applyAsDouble(to);
    int node =
        addNode(reference.between(nodes.get(from), nodes.get(to), before / (before + after)));
    for (Face face : faces) {
      List<Integer> loop = face.loop();
      for (int i = 0; i < loop.size(); i++) {
        int next = loop.get((i + 1) % loop.size());
        if ((loop.get(i) == from && next == to) || (loop.get(i) == to && next == from)) {
          loop.add(i + 1, node);
          break;
        }
      }
    }
    return node;
  }
}
