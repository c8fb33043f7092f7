package org.planish.piece.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Form;
import org.planish.piece.Piece;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.piece.Tessellator;
import org.planish.spline.Trim;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** Scans with known faults, against a flat piece of 400 x 100 mm. */
class ScanMatchTest {
  private static final Result FLAT = Result.of(List.of(plate("A", 0, 400, 0, 1)));

  private static Piece plate(String name, double from, double to, double height, int facing) {
    Form form =
        new PlaneForm(
            new Vec3(0, facing < 0 ? 100 : 0, height), new Vec3(1, 0, 0), new Vec3(0, facing, 0));
    Trim trim = Trim.rectangle(from, 0, to, 100);
    return Piece.of(name, form, trim, Tessellator.tessellate(form, trim, List.of(), 1e-4));
  }

  /** A section through the given x, z corners, drawn out over 100 mm of y. */
  private static Mesh strip(double spacing, double... corners) {
    List<Vec2> section = new ArrayList<>(List.of(Vec2.at(corners, 0)));
    for (int i = 1; i < corners.length / 2; i++) {
      Vec2 from = Vec2.at(corners, i - 1);
      Vec2 move = Vec2.at(corners, i).minus(from);
      int steps = (int) Math.ceil(move.length() / spacing);
      IntStream.rangeClosed(1, steps)
          .forEach(k -> section.add(from.plus(move.times((double) k / steps))));
    }
    int row = (int) Math.ceil(100 / spacing) + 1;
    DoubleList points = new DoubleList();
    IntList triangles = new IntList();
    for (int i = 0; i < section.size() * row; i++) {
      points.add(section.get(i / row).x(), 100.0 * (i % row) / (row - 1), section.get(i / row).y());
      if (i >= row && i % row > 0) {
        triangles.add(i - row - 1, i - 1, i);
        triangles.add(i - row - 1, i, i - row);
      }
    }
    return new Mesh(points.toArray(), triangles.toArray());
  }

  private static Mesh raised(Mesh mesh, DoubleBinaryOperator height) {
    double[] points = mesh.points().clone();
    for (int i = 0; i < points.length; i += 3) {
      points[i + 2] += height.applyAsDouble(points[i], points[i + 1]);
    }
    return new Mesh(points, mesh.triangles());
  }

  private static Mesh noisy(Mesh mesh, double noise) {
    Random random = new Random(1);
    return new Mesh(
        Arrays.stream(mesh.points()).map(x -> x + noise * random.nextGaussian()).toArray(),
        mesh.triangles());
  }

  private static Measures measure(Mesh scan, double noise, Result result) {
    return Measures.asRead(scan, scan, noise, 0.5, result);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSmallDomeCountsAndSpikesDoNot(boolean cloud) {
    Mesh clean = strip(2, 0, 0, 400, 0);
    Mesh dome =
        raised(clean, (x, y) -> Math.max(0, 4 - (Math.pow(x - 101, 2) + Math.pow(y - 51, 2)) / 8));
    Mesh spiky =
        raised(dome, (x, y) -> Math.rint(x) % 50 == 24 && Math.rint(y) % 20 == 10 ? 5 + x / 20 : 0);
    Mesh read = cloud ? new Mesh(spiky.points(), new int[0]) : spiky;
    Measures measures = Measures.asRead(read, clean, 0, 0.5, FLAT);
    assertThat(measures.deviation().p99()).isLessThan(1e-9);
    assertThat(measures.deviation().max()).isCloseTo(3.75, within(1e-6));
    assertThat(measures.deviationSpots().get(0).formed().distance(new Vec3(101, 51, 0)))
        .isLessThan(2);
    assertThat(measures.match().outliers()).hasSize(40);
    assertThat(measures.match().outliers().get(0).value()).isCloseTo(23.7, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 12, 1000})
  void aRibCountsHoweverFewVerticesItHas(double spacing) {
    Measures measures = measure(strip(spacing, 0, 0, 197, 0, 200, 4, 203, 0, 400, 0), 0, FLAT);
    assertThat(measures.deviation().max()).isCloseTo(4, within(1e-6));
    assertThat(measures.match().doubled()).isEmpty();
    LengthError line = measures.match().shortest().orElseThrow();
    assertThat(line.alongGrain()).isTrue();
    assertThat(line.length()).isCloseTo(400, within(1e-3));
    assertThat(line.excess()).isCloseTo(-4, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.2})
  void aPleatIsMissingTwiceItsDepth(double noise) {
    Mesh pleat = noisy(strip(3, 0, -0.5, 215, -0.5, 200, 0, 215, 0.5, 400, 0.5), noise);
    Spot doubled = measure(pleat, noise, FLAT).match().doubled().orElseThrow();
    // The strip of 15 x 100 mm has ends, which make it seem narrower.
    assertThat(doubled.value()).isBetween(22.0, 30.0);
    assertThat(doubled.formed().x()).isBetween(199.0, 216.0);
  }

  @Test
  void aLayerThatTheResultHasIsNotMissingThoughAnotherIsNearer() {
    Mesh folded = strip(5, 0, 0, 400, 0, 400, 0.5, 0, 0.5);
    Result both = Result.of(List.of(plate("A", 0, 400, 0.4, 1), plate("B", 0, 400, 0.9, -1)));
    assertThat(measure(folded, 0, both).match().doubled()).isEmpty();
    assertThat(measure(folded, 0, FLAT).match().doubled()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.2, 0.5})
  void noiseIsNeitherLengthNorALayer(double noise) {
    ScanMatch match = measure(noisy(strip(1.5, 0, 0, 400, 0), noise), noise, FLAT).match();
    assertThat(match.doubled().map(Spot::value).orElse(0.0)).isLessThan(noise);
    assertThat(match.lines()).hasSize(48).allMatch(line -> Math.abs(line.share()) < 5e-4);
    assertThat(match.outliers()).isEmpty();
  }

  @Test
  void aScanThatReachesBeyondTheResultIsLonger() {
    LengthError line = measure(strip(4, -3, 0, 402, 0), 0, FLAT).match().shortest().orElseThrow();
    assertThat(line.excess()).isCloseTo(-5, within(0.01));
  }

  @Test
  void aSmallPieceHasItsOwnDistance() {
    Result result = Result.of(List.of(plate("A", 0, 398, 0, 1), plate("B", 398, 400, 0, 1)));
    Measures measures = measure(strip(2, 0, 0, 398, 0, 400, 2), 0, result);
    assertThat(measures.deviation().p99()).isLessThan(0.01);
    assertThat(measures.pieces().get(1).deviation().p99()).isCloseTo(2, within(0.05));
  }
}
