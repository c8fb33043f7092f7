package org.planish.sew;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.solve.MeshUnfolding;

/**
 * The places that are so far from developable, like the tip of a finger, that they must be pushed
 * back bodily. Moves across the surface alone would only crush them.
 */
final class DeepPlaces {
  /** There, an unfolding changes some length by this share more than the material may. */
  private static final double STRAIN = 0.15;

  private static final int RINGS = 2;

  private DeepPlaces() {}

  /** The vertices at and round such places, but for those of lines and borders. */
  static BitSet of(SeamedMesh sheet, double allowedStrain) {
    Mesh parted = sheet.parted(sheet.flatVertices());
    MeshTopology topology = sheet.topology();
    double[] flat = MeshUnfolding.unfold(parted);
    BitSet deep = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int from = parted.triangles()[edge];
      int to = parted.triangles()[MeshTopology.next(edge)];
      double ratio = Vec2.at(flat, from).distance(Vec2.at(flat, to)) / parted.edgeLength(edge);
      if (Math.abs(Math.log(ratio)) > STRAIN + allowedStrain) {
        deep.set(topology.from(edge));
      }
    }
    for (int ring = 0; ring < RINGS; ring++) {
      BitSet inner = (BitSet) deep.clone();
      IntStream.range(0, topology.halfEdgeCount())
          .filter(edge -> inner.get(topology.to(edge)))
          .forEach(edge -> deep.set(topology.from(edge)));
    }
    IntStream.range(0, topology.halfEdgeCount())
        .filter(sheet::endsFace)
        .forEach(edge -> deep.clear(topology.from(edge)));
    return deep;
  }
}
