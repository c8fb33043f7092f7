package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.BendShape.BendRuling;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.sheetmetal.PartFaces.FreeFace;
import org.planish.sheetmetal.PartFaces.PartFace;
import org.planish.support.DisjointSets;
import org.planish.support.DoubleList;

/**
 * Opens a part's rings and closed corners, so that its flanges form a tree. A ring is cut down the
 * middle of a flange. A rounded corner is cut beside its bend, and a sharp one along its edge.
 */
final class ButtJoints {
  /** Directions whose cosine is above this are parallel. */
  private static final double PARALLEL = 0.99;

  /** A corner's joint lies so many thicknesses from its bend, which leaves the die room to grip. */
  private static final double CLEARANCE = 3;

  private final PartFaces faces;

  private final BendAllowance allowance;

  private ButtJoints(PartFaces faces, BendAllowance allowance) {
    this.allowance = allowance;
    this.faces = faces;
  }

  /**
   * Cuts the skin, and leaves the bends in order from the first flange outwards, each leading away.
   *
   * @return the half-edges that the cuts have put on the border
   */
  static BitSet open(PartFaces faces, BendAllowance allowance) {
    ButtJoints joints = new ButtJoints(faces, allowance);
    for (BentStrip closing : joints.keepTree()) {
      joints.open(closing);
    }
    joints.keepTree();
    return joints.separate();
  }

  /** Takes out the bends that close a loop. */
  private List<BentStrip> keepTree() {
    List<BentStrip> left = new ArrayList<>(faces.bends);
    List<Flange> reached = new ArrayList<>(faces.withLandings(faces.flanges.get(0)));
    faces.bends.clear();
    for (int head = 0; head < reached.size(); head++) {
      for (BentStrip bend : List.copyOf(left)) {
        if (bend.touches(reached.get(head))
            && !(reached.contains(bend.from) && reached.contains(bend.to))) {
          if (bend.to == reached.get(head)) {
            bend.reverse();
          }
          reached.addAll(faces.withLandings(bend.to));
          faces.bends.add(bend);
          left.remove(bend);
        }
      }
    }
    return left;
  }

  private void open(BentStrip closing) {
    double early = faces.skin.area(faces.triangles(closing.from));
    double late = faces.skin.area(faces.triangles(closing.to));
    // The smaller flange is cut, if it has any width to cut.
    if (closing.from.link == closing.to.link ? early > late : closing.to.link) {
      closing.reverse();
    }
    Flange flange = closing.to;
    BendRuling near = closing.shape.ruling(1);
    ToDoubleFunction<Vec3> inward = point -> point.minus(near.point()).dot(near.onward());
    Optional<BendRuling> far =
        faces.bends.stream()
            .filter(bend -> bend.to == flange)
            .map(bend -> bend.shape.ruling(1))
            .filter(
                ruling ->
                    closing.shape instanceof ConicalBend
                        || ruling.onward().dot(near.onward()) < -PARALLEL / 2)
            .findFirst();
    if (far.isEmpty() && faces.isSharp(closing)) {
      faces.assign(faces.triangles(closing), closing.from);
      return;
    }
    double width =
        faces.skin.points(faces.triangles(flange), Integer.MAX_VALUE).stream()
            .mapToDouble(inward)
            .max()
            .orElse(0);
    double clear = Math.min(width / 2, CLEARANCE * faces.skin.thickness());
    ToDoubleFunction<Vec3> side =
        point ->
            inward.applyAsDouble(point)
                - far.map(ruling -> point.minus(ruling.point()).dot(ruling.onward())).orElse(clear);
    List<ToDoubleFunction<Vec3>> sides = new ArrayList<>(List.of(side));
    // In a corner, the stub also keeps clear of the bend at its foot.
    faces.bends.stream()
        .filter(bend -> far.isEmpty() && bend.touches(flange))
        .map(bend -> CornerReliefs.bounds(faces, bend, allowance).get(bend.from == flange ? 0 : 1))
        .filter(bound -> Math.abs(bound.normal().dot(near.onward())) < PARALLEL / 2)
        .forEach(bound -> sides.add(bound::height));
    for (ToDoubleFunction<Vec3> line : sides) {
      EdgeSplits splits =
          EdgeSplits.of(faces.skin.mesh(), t -> faces.faceOf[t] == flange, line, Skin.FINEST);
      faces.replace(splits.mesh(), splits.origins());
    }
    Flange stub = new Flange(flange.plane);
    Mesh mesh = faces.skin.mesh();
    for (int[] group :
        faces.skin.groups(
            IntStream.of(faces.triangles(flange))
                .filter(
                    t -> sides.stream().allMatch(line -> line.applyAsDouble(mesh.centre(t)) < 0))
                .toArray())) {
      if (faces.contacts(group).keySet().stream()
          .anyMatch(face -> face == closing || face == closing.from)) {
        faces.assign(group, stub);
      }
    }
    for (BentStrip bend : faces.bends) {
      Set<PartFace> touched = faces.contacts(faces.triangles(bend)).keySet();
      if (bend.from == flange && touched.contains(stub) && !touched.contains(flange)) {
        bend.from = stub;
      }
    }
    closing.to = stub;
    faces.flanges.add(stub);
    faces.bends.add(closing);
  }

  /** Parts the faces that the tree does not join, and drops the triangles that have none. */
  private BitSet separate() {
    Skin skin = faces.skin;
    int[] kept =
        IntStream.range(0, faces.faceOf.length).filter(t -> faces.faceOf[t] != null).toArray();
    int[] edges = Skin.edges(kept).toArray();
    DisjointSets corners = new DisjointSets(skin.topology().halfEdgeCount());
    BitSet cut = new BitSet();
    List<List<BentStrip>> chains = faces.chains();
    for (int i = 0; i < edges.length; i++) {
      PartFace other = faces.across(edges[i]);
      PartFace own = faces.faceOf[edges[i] / 3];
      if (other != null && (areJoined(own, other) || areInOneChain(chains, own, other))) {
        corners.join(edges[i], MeshTopology.next(skin.topology().opposite(edges[i])));
      } else if (other != null) {
        cut.set(i);
      }
    }
    int[] least = corners.leastOfEach();
    int[] number = new int[least.length];
    DoubleList points = new DoubleList();
    for (int edge : edges) {
      if (least[edge] == edge) {
        number[edge] = points.size() / 3;
        Vec3 point = skin.start(edge);
        points.add(point.x(), point.y(), point.z());
      }
    }
    faces.replace(
        new Mesh(points.toArray(), IntStream.of(edges).map(edge -> number[least[edge]]).toArray()),
        kept);
    return cut;
  }

  /** A triangle may span a whole bend of a chain. Its two ends meet only in a ring. */
  private static boolean areInOneChain(
      List<List<BentStrip>> chains, @Nullable PartFace one, PartFace other) {
    for (List<BentStrip> chain : chains) {
      List<PartFace> members = new ArrayList<>(List.of(chain.get(0).from));
      chain.forEach(bend -> members.addAll(List.of(bend, bend.to)));
      if (members.contains(one)
          && members.contains(other)
          && Math.abs(members.indexOf(one) - members.indexOf(other))
              < Math.min(5, members.size() - 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean areJoined(@Nullable PartFace one, PartFace other) {
    if (one == other || one instanceof FormedArea || other instanceof FormedArea) {
      return true;
    } else if (one instanceof FreeFace || other instanceof FreeFace) {
      return faces.flanges.stream()
          .anyMatch(
              landing ->
                  (landing.free == one && areJoined(landing, other))
                      || (landing.free == other && areJoined(one, landing)));
    } else if (one instanceof BentStrip first && other instanceof BentStrip second) {
      return (first.touches(second.from) || first.touches(second.to))
          && Math.abs(first.shape.ruling(0).direction().dot(second.shape.ruling(0).direction()))
              > PARALLEL;
    }
    return faces.bends.stream()
        .anyMatch(
            bend -> (bend == one || bend.touches(one)) && (bend == other || bend.touches(other)));
  }
}
