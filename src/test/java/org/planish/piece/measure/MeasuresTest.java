package org.planish.piece.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Fold;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.PlaneForm;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.spline.Trim;

class MeasuresTest {
  private static final Vec3 X = new Vec3(1, 0, 0);
  private static final Vec3 Y = new Vec3(0, 1, 0);
  private static final Form GROUND = new PlaneForm(Vec3.ZERO, X, Y);

  @Test
  void aTiltedScanDeviatesAsItsGeometrySays() {
    Mesh scan = TestMeshes.sheet(1, 1, (u, v) -> new Vec3(100 * u, 100 * v, -2 * u));
    Measures measures = measure(scan, square(GROUND, 10, p -> p));
    assertThat(measures.deviation().rms()).isCloseTo(2 / Math.sqrt(3), withinPercentage(1));
    assertThat(measures.deviation().p99()).isCloseTo(1.98, withinPercentage(0.5));
    assertThat(measures.deviation().max()).isCloseTo(2, within(1e-12));
    assertThat(measures.deviationSpots().get(0).value()).isCloseTo(2, within(1e-12));
    assertThat(measures.pieces().get(0).vertexDeviation()[120]).isCloseTo(2, within(1e-3));
    assertThat(measures.pieces().get(0).flatBorder()).isCloseTo(400, within(1e-9));
    assertThat(measures.bendRadii()).isEqualTo(BendRadii.FLAT);
  }

  @Test
  void aPieceLargerThanTheScanOverhangs() {
    Mesh scan = TestMeshes.sheet(3, 3, (u, v) -> new Vec3(80 * u, 100 * v, 0));
    Measures measures = measure(scan, square(GROUND, 4, p -> p));
    assertThat(measures.deviation().max()).isLessThan(1e-9);
    assertThat(measures.overhang().max()).isCloseTo(20, within(1e-9));
    assertThat(measures.overhang().p99()).isCloseTo(19, withinPercentage(2));
    assertThat(measures.formedArea() / measures.scanArea()).isCloseTo(1.25, within(1e-9));
  }

  @Test
  void findsOneSpikeInALargeScan() {
    Mesh scan = TestMeshes.sheet(400, 400, (u, v) -> new Vec3(100 * u, 100 * v, 0.1));
    scan.points()[3 * (401 * 100 + 300) + 2] = 0.3;
    Measures measures = measure(scan, square(GROUND, 20, p -> p));
    assertThat(measures.deviation().max()).isCloseTo(0.3, within(1e-12));
    assertThat(measures.deviationSpots().get(0).flat().distance(new Vec2(25, 75))).isLessThan(1e-9);
    assertThat(measures.deviationSpots().get(0).value()).isNegative();
    assertThat(measures.overhang().p99()).isCloseTo(0.1, within(1e-6));
    assertThat(measures.pieces().get(0).vertexDeviation()[440])
        .as("a corner")
        .isCloseTo(-0.1, within(1e-9));
  }

  @Test
  void theWorstPointOfAShuffledCloudIsThatOfAFullSearch() {
    Form roll = new CylinderForm(Vec3.ZERO, X, Y, 1 / 17.0);
    Piece piece = square(roll, 30, p -> p);
    MeshLocator locator = MeshLocator.of(piece.mesh().formedMesh());
    Random random = new Random(2);
    double[] cloud = new double[3 * 80_000];
    double worst = 0;
    for (int i = 0; i < cloud.length / 3; i++) {
      Vec3 point = roll.position(100 * random.nextDouble(), 100 * random.nextDouble());
      point = point.plus(new Vec3(random.nextGaussian(), 0, random.nextGaussian()).times(0.2));
      point.store(cloud, i);
      worst = Math.max(worst, locator.closest(point).distance());
    }
    Measures measures = Measures.of(locator.mesh(), cloud, Result.of(List.of(piece)));
    assertThat(measures.deviation().max()).isEqualTo(worst);
    assertThat(measures.deviation().rms()).isCloseTo(0.21, withinPercentage(5));
  }

  @Test
  void tellsStretchFromCompressionAndAlongFromAcross() {
    Measures measures = measure(square(GROUND, 5, p -> new Vec2(p.x() / 1.04, p.y() / 0.99)));
    Strains strain = measures.strain();
    assertThat(strain.principal().rms()).isCloseTo(0.04, within(1e-12));
    assertThat(strain.compression().max()).isCloseTo(0.01, within(1e-12));
    assertThat(strain.alongGrain().max()).isCloseTo(0.04, within(1e-12));
    assertThat(strain.acrossGrain().max()).isCloseTo(0.01, within(1e-12));
    assertThat(strain.edgeLength().max()).isCloseTo(0.04, within(1e-12));
    assertThat(measures.areaChange()).isCloseTo(1.04 * 0.99 - 1, within(1e-12));
    assertThat(measures.pieces().get(0).vertexStrain().minor()[7]).isCloseTo(-0.01, within(1e-12));
    assertThat(measures.compressionSpots().get(0).value()).isCloseTo(-0.01, within(1e-12));
  }

  @Test
  void shearStrainsTheBiasButNotTheGrain() {
    Strains strain = measure(square(GROUND, 2, p -> new Vec2(p.x() + 0.1 * p.y(), p.y()))).strain();
    assertThat(strain.stretch().max()).isCloseTo(Math.sqrt(1.0025) + 0.05 - 1, within(1e-12));
    assertThat(strain.alongGrain().max()).isLessThan(1e-12);
  }

  @Test
  void spotsAreRankedAndApart() {
    Measures measures = measure(square(GROUND, 40, p -> p.times(1 - p.length() / 5000)));
    List<Spot> spots = measures.strainSpots();
    assertThat(spots).hasSize(10);
    assertThat(spots.get(0).value()).isEqualTo(measures.strain().principal().max());
    for (int i = 1; i < spots.size(); i++) {
      assertThat(spots.get(i).value()).isLessThanOrEqualTo(spots.get(i - 1).value());
      assertThat(spots.get(i).formed().distance(spots.get(i - 1).formed())).isGreaterThan(9);
    }
  }

  @Test
  void aPatternFoldedOntoItselfIsFlippedAndOverlaps() {
    Measures measures =
        measure(square(GROUND, 10, p -> new Vec2(80 - Math.abs(80 - p.x()), p.y())));
    assertThat(measures.flipped()).isEqualTo(40);
    assertThat(measures.overlapArea()).isCloseTo(4000, withinPercentage(1));
  }

  @Test
  void aRingOfMoreThanOneTurnOverlapsWithoutFlips() {
    for (double turns : new double[] {0.9, 1, 1.02, 1.25}) {
      Measures measures =
          measure(
              square(
                  GROUND, 100, p -> new Vec2(50 + p.x(), 0).turned(turns * p.y() * Math.PI / 50)));
      double expected = Math.max(0, turns - 1) * Math.PI * (150 * 150 - 50 * 50);
      assertThat(measures.flipped()).isZero();
      assertThat(measures.overlapArea()).isCloseTo(expected, within(0.01 * expected));
    }
  }

  @Test
  void aRolledPlateIsUnstrainedInItsNeutralLayer() {
    // The face is the inside of a 50 mm bend; the middle of 4 mm plate lies at 52 mm.
    Form roll = new CylinderForm(Vec3.ZERO, X, Y, 1 / 50.0);
    Piece face = square(roll, 100, p -> new Vec2(p.x() * 52 / 50, p.y()));
    Measures measures =
        measure(
            new Piece(
                "plate", roll, face.trim(), face.mesh(), List.of(), new NeutralLayer(4, 0.5)));
    assertThat(measures.strain().principal().max()).isLessThan(1e-4);
    assertThat(measures.bendRadii().least()).isCloseTo(50, within(1e-9));
    assertThat(measures.bendRadii().alongGrain()).isCloseTo(50, withinPercentage(0.1));
    assertThat(measures.bendRadii().acrossGrain()).isGreaterThan(1e6);
  }

  @Test
  void aMarkedFoldIsNoBend() {
    Form cone = new ConeForm(Vec3.ZERO, X, Y, 1 / 40.0, 40);
    Piece plain = square(cone, 50, p -> p);
    Fold fold = new Fold(new double[] {0, 0, 100, 0}, 1);
    Piece folded = new Piece("a", cone, plain.trim(), plain.mesh(), List.of(fold), plain.layer());
    assertThat(measure(plain).bendRadii().least()).isCloseTo(40, within(1e-9));
    assertThat(measure(folded).bendRadii().least()).isCloseTo(44, within(1e-9));
  }

  @Test
  void piecesAndSeamsAreMeasuredApart() {
    Piece low = square(GROUND, 4, p -> p);
    Piece high = square(new PlaneForm(new Vec3(100, 0, 0.5), X, Y), 4, p -> p);
    Mesh scan = TestMeshes.sheet(9, 5, (u, v) -> new Vec3(200 * u, 100 * v, 0));
    Measures measures = Measures.of(scan, Result.of(List.of(low, high)));
    assertThat(measures.pieces().get(0).deviation().p99()).isLessThan(1e-9);
    assertThat(measures.pieces().get(1).deviation().rms()).isCloseTo(0.5, within(1e-9));
    Seam.Side first = new Seam.Side(0, new double[] {100, 0, 100, 100});
    Seam.Side second = new Seam.Side(1, new double[] {0, 0, 0, 98.8});
    SeamMeasures seam =
        SeamMeasures.of(new Seam(1, Seam.Kind.SEAM, first, second), List.of(low, high));
    assertThat(seam.gap()).isCloseTo(1.3, within(1e-9));
    assertThat(seam.mismatch()).isCloseTo(1.2 / 99.4, within(1e-9));
  }

  private static Measures measure(Piece piece) {
    return measure(piece.mesh().formedMesh(), piece);
  }

  private static Measures measure(Mesh scan, Piece piece) {
    return Measures.of(scan, Result.of(List.of(piece)));
  }

  /** The form over a square of 100 mm, with any pattern. */
  private static Piece square(Form form, int cells, UnaryOperator<Vec2> pattern) {
    Mesh grid = TestMeshes.sheet(cells, cells, (u, v) -> new Vec3(100 * u, 100 * v, 0));
    int count = grid.vertexCount();
    PieceMesh mesh =
        new PieceMesh(
            new double[2 * count], new double[3 * count], new double[2 * count], grid.triangles());
    for (int i = 0; i < count; i++) {
      Vec2 uv = new Vec2(grid.vertex(i).x(), grid.vertex(i).y());
      uv.store(mesh.parameters(), i);
      form.position(uv.x(), uv.y()).store(mesh.formed(), i);
      pattern.apply(uv).store(mesh.flat(), i);
    }
    return Piece.of("square", form, Trim.rectangle(0, 0, 100, 100), mesh);
  }
}
