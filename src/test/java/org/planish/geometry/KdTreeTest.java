package org.planish.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ddogleg.nn.FactoryNearestNeighbor;
import org.ddogleg.nn.NearestNeighbor;
import org.ddogleg.nn.NnData;
import org.ddogleg.nn.alg.distance.KdTreeEuclideanSq_F64;
import org.ddogleg.struct.DogArray;
import org.junit.jupiter.api.Test;

class KdTreeTest {
  @Test
  void agreesWithDdoglegOnAndOffASurface() {
    double[] xyz = TestMeshes.torus(3, 1, 90, 41).points();
    NearestNeighbor<double[]> oracle = FactoryNearestNeighbor.kdtree(new KdTreeEuclideanSq_F64(3));
    oracle.setPoints(
        IntStream.range(0, xyz.length / 3)
            .mapToObj(i -> Arrays.copyOfRange(xyz, 3 * i, 3 * i + 3))
            .toList(),
        true);
    NearestNeighbor.Search<double[]> search = oracle.createSearch();
    DogArray<NnData<double[]>> theirs = new DogArray<>(NnData::new);
    KdTree tree = KdTree.of(xyz);
    Random random = new Random(1);
    int[] indices = new int[7];
    double[] squared = new double[7];
    for (int i = 0; i < 1000; i++) {
      double[] query = random.doubles(3, -5, 5).toArray();
      search.findNearest(query, -1, 7, theirs);
      theirs.toList().sort((a, b) -> Double.compare(a.distance, b.distance));
      assertThat(tree.nearest(query[0], query[1], query[2], indices, squared)).isEqualTo(7);
      for (int rank = 0; rank < 7; rank++) {
        assertThat(indices[rank]).isEqualTo(theirs.get(rank).index);
        assertThat(squared[rank]).isCloseTo(theirs.get(rank).distance, within(1e-12));
      }
      assertThat(tree.nearest(Vec3.at(query, 0))).isEqualTo(theirs.get(0).index);
    }
  }

  @Test
  void copesWithNoPointsFewPointsAndEqualPoints() {
    assertThat(KdTree.of(new double[0]).nearest(1, 2, 3)).isEqualTo(-1);
    assertThat(KdTree.of(new double[6]).nearest(1, 2, 3, new int[5], new double[5])).isEqualTo(2);
    double[] same = new double[30_000];
    same[3 * 777] = 1;
    assertThat(KdTree.of(same).nearest(0.6, 0, 0)).isEqualTo(777);
  }

  @Test
  void findsNothingBeyondTheReach() {
    KdTree tree = KdTree.of(new double[] {0, 0, 0, 10, 0, 0});
    assertThat(tree.nearestWithin(7, 0, 0, 2.9)).isEqualTo(-1);
    assertThat(tree.nearestWithin(7, 0, 0, 3.1)).isEqualTo(1);
  }
}
