package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec3;

/**
 * Cells with any number of sides on the reference. Unlike a layout of quads it can be refined in
 * one place, since a joint may end on the middle of another.
 */
public final class CellMesh {
  /** A cut ends at a corner that is already there if that is within this share of the side. */
  private static final double SNAP = 0.2;

  private final Reference reference;
  private final List<Post> nodes = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();

  /** A cell, by its nodes counter-clockwise. */
  record Face(Address address, List<Integer> loop) {}

  /** A straight cut, by a point of it and the direction across it. */
  public record Cut(Vec3 point, Vec3 across) {
    double side(Post post) {
      return post.point().minus(point).dot(across);
    }
  }

  CellMesh(Reference reference) {
    this.reference = reference;
  }

  int addNode(Post post) {
    nodes.add(post);
    return nodes.size() - 1;
  }

  void addFace(Address address, List<Integer> loop) {
    faces.add(new Face(address, new ArrayList<>(loop)));
  }

  public Reference reference() {
    return reference;
  }

  public int cellCount() {
    return faces.size();
  }

  public CellPolygon polygon(int cell) {
    return new CellPolygon(faces.get(cell).loop().stream().map(nodes::get).toList());
  }

  /** Drops the cells that are off the material, and numbers the rest as the network does. */
  public Network network() {
    SurfaceChart chart = reference.chart();
    if (chart != null) {
      PreparedGeometry material = PreparedGeometryFactory.prepare(chart.material());
      faces.removeIf(face -> !material.intersects(inChart(face)));
    }
    faces.sort(
        Comparator.<Face>comparingInt(face -> face.address().row())
            .thenComparingInt(face -> face.address().number()));
    NetworkBuilder builder = new NetworkBuilder(reference);
    for (int cell = 0; cell < faces.size(); cell++) {
      builder.addLoose(faces.get(cell).address(), faces.get(cell).loop(), polygon(cell));
    }
    return builder.build(place -> chart != null);
  }

  /** Numbers the cells that are on the material from 1, in their order. */
  CellMesh numbered() {
    network();
    for (int cell = 0; cell < faces.size(); cell++) {
      faces.set(cell, new Face(new Address(0, cell + 1), faces.get(cell).loop()));
    }
    return this;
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
    List<Post> posts = polygon(cell).posts();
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
    if (crossed.size() < 2) {
      return List.of();
    }
    List<Integer> ends = crossed.stream().limit(2).map(e -> end(e[0], e[1], cut, near)).toList();
    Collections.rotate(loop, -loop.indexOf(ends.get(0)));
    int second = loop.indexOf(ends.get(1));
    if (second < 2 || second > loop.size() - 2) {
      return List.of();
    }
    List<Integer> rest = new ArrayList<>(loop.subList(second, loop.size()));
    rest.add(loop.get(0));
    loop.subList(second + 1, loop.size()).clear();
    addFace(faces.get(cell).address(), rest);
    return ends;
  }

  /** The node at which a cut crosses an edge. A new one goes into the cells on both sides. */
  private int end(int from, int to, Cut cut, double near) {
    double before = Math.abs(cut.side(nodes.get(from)));
    double after = Math.abs(cut.side(nodes.get(to)));
    if (Math.min(before, after) < near) {
      return before < after ? from : to;
    }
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
