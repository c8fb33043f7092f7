package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.Flawed.borderLength;
import static org.planish.scan.Flawed.borders;
import static org.planish.scan.Flawed.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.ScanOptions.Distance;
import org.planish.scan.ScanOptions.Mending;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.InputException;
import org.planish.support.Progress;

class RepairTest {
  private static final Shape CONE = Shapes.cone(6);
  private static final double CONE_AREA = CONE.mesh().area();

  /** 100 x 60, in 51 columns of vertices. */
  private static final Shape SHEET = Shapes.rectangle(100, 60, 2);

  private static final int MIDDLE = 15 * 51 + 25;

  @TempDir Path folder;

  private static ScanOptions bridging(double size) {
    return Flawed.IN_MM.with(
        new Mending(true, null, Distance.millimetres(size), null, Distance.share(0.005)));
  }

  private static void assertIsTheCone(Scan scan) {
    assertThat(scan.mesh().area()).isCloseTo(CONE_AREA, withinPercentage(0.01));
    assertThat(scan.mesh().vertexCount()).isEqualTo(CONE.mesh().vertexCount());
    assertThat(borders(scan)).isEqualTo(2);
    assertThat(scan.mesh().areaVector(0).z()).isPositive();
  }

  @Test
  void leavesCleanMeshesJustAsTheyAre() {
    for (Shape shape :
        List.of(CONE.noisy(0.1, 1), Shapes.folded(8), Shapes.tube(9), Shapes.roof(2000), SHEET)) {
      Scan scan = new Flawed(shape.mesh()).load(folder);
      assertThat(scan.repairs()).isEmpty();
      assertThat(scan.warnings()).isEmpty();
      assertThat(scan.mesh().points()).isEqualTo(shape.mesh().points());
      assertThat(scan.mesh().triangles()).isEqualTo(shape.mesh().triangles());
    }
  }

  @Test
  void weldsASoupWhoseCornersWereRoundedApart() {
    Flawed soup = new Flawed(CONE.mesh()).soup();
    Scan scan = soup.load(folder);
    assertIsTheCone(scan);
    assertThat(count(scan, "welded_vertices"))
        .isEqualTo(soup.points.size() - CONE.mesh().vertexCount());
    Random random = new Random(1);
    soup.points.replaceAll(
        p -> p.plus(new Vec3(random.nextDouble(), random.nextDouble(), 0).times(0.02)));
    assertIsTheCone(soup.load(folder));
  }

  @Test
  void joinsFacesWhoseNormalsAndTexturePointsDiffer() throws IOException {
    String text =
        "v 0 0 0\nv 200 0 0\nv 200 30 0\nv 0 30 0\nf 1/1/1 2/2/1 3/3/1\nf 1/4/2 3/5/2 4/6/2\n";
    Scan scan =
        ScanLoader.load(
            Files.writeString(folder.resolve("a.obj"), text), Flawed.IN_MM, Progress.NONE);
    assertThat(scan.mesh().area()).isEqualTo(6000);
    assertThat(scan.repairs()).isEmpty();
  }

  @Test
  void windsEveryFaceAsMostOfTheAreaIsWound() {
    Flawed mixed = new Flawed(CONE.mesh());
    int turned = 0;
    for (int face = 0; face < mixed.faces.size(); face += 3, turned++) {
      mixed.faces.set(face, Flawed.reversed(mixed.faces.get(face)));
    }
    Scan scan = mixed.load(folder);
    assertIsTheCone(scan);
    assertThat(scan.repairs()).hasSize(1);
    assertThat(count(scan, "turned_faces")).isEqualTo(turned);
  }

  @Test
  void dropsAndCountsDebris() {
    Flawed dirty = new Flawed(CONE.mesh());
    dirty.faces.add(dirty.faces.get(700));
    dirty.faces.add(Flawed.reversed(dirty.faces.get(0)));
    dirty.faces.add(new int[] {5, 5, 900});
    dirty.add(new Vec3(1e6, 0, 0));
    dirty.faces.add(new int[] {1, 2, dirty.add(new Vec3(Double.NaN, 0, 0))});
    dirty.add(Shapes.rectangle(3, 3, 3).mesh());
    Scan scan = dirty.load(folder);
    assertIsTheCone(scan);
    assertThat(scan.warnings()).singleElement().asString().contains("1 separate part");
    assertThat(scan.repairs().stream().map(r -> r.key() + " " + r.count()))
        .containsExactly(
            "invalid_points 1", "unused_vertices 1", "null_faces 1", "doubled_faces 2", "specks 1");
  }

  @Test
  void takesOneSideOfADoubleSidedSoup() {
    Flawed both = new Flawed(CONE.mesh());
    List.copyOf(both.faces).forEach(face -> both.faces.add(Flawed.reversed(face)));
    assertIsTheCone(both.soup().load(folder));
  }

  @Test
  void losesNothingFarFromTheOrigin() {
    assertIsTheCone(
        new Flawed(CONE.moved(p -> p.plus(new Vec3(4e5, -5e9, 4e5))).mesh()).soup().load(folder));
  }

  @Test
  void closesTheCrackAtAVertexThatLiesOnAnEdge() {
    for (boolean capped : new boolean[] {true, false}) {
      Flawed sheet = new Flawed(SHEET.mesh());
      int[] face = sheet.faces.remove(1450);
      int middle = sheet.add(sheet.points.get(face[0]).plus(sheet.points.get(face[1])).times(0.5));
      sheet.faces.add(new int[] {face[0], middle, face[2]});
      sheet.faces.add(new int[] {middle, face[1], face[2]});
      if (capped) {
        sheet.faces.add(new int[] {face[0], face[1], middle});
      }
      Scan scan = sheet.load(folder);
      assertThat(borders(scan)).isEqualTo(1);
      assertThat(scan.mesh().area()).isCloseTo(6000, within(1e-9));
    }
  }

  @Test
  void splitsOffFinsAndBowTies() {
    Flawed sheet = new Flawed(SHEET.mesh());
    sheet.faces.add(0, new int[] {MIDDLE, MIDDLE + 1, sheet.add(new Vec3(1, 0, 2))});
    sheet.faces.add(
        new int[] {0, sheet.add(new Vec3(-52, -30, 0)), sheet.add(new Vec3(-50, -32, 0))});
    Scan scan = sheet.load(folder);
    assertThat(scan.mesh().area()).isCloseTo(6000, within(1e-9));
    assertThat(borders(scan)).isEqualTo(1);
    assertThat(count(scan, "split_edges")).isEqualTo(1);
    assertThat(count(scan, "specks")).isEqualTo(2);
  }

  @Test
  void opensAMoebiusStrip() {
    Shape strip =
        Shapes.rectangle(600, 40, 10)
            .moved(
                p -> {
                  double turn = 2 * Math.PI * p.x() / 600;
                  double radius = 100 + p.y() * Math.cos(turn / 2);
                  return new Vec3(
                      radius * Math.cos(turn), radius * Math.sin(turn), p.y() * Math.sin(turn / 2));
                });
    Scan scan = new Flawed(strip.mesh()).load(folder);
    assertThat(scan.mesh().area()).isCloseTo(strip.mesh().area(), withinPercentage(0.01));
    Scan.Opening opening = scan.openings().get(0);
    assertThat(scan.openings()).hasSize(1);
    assertThat(opening.one()).hasSize(5).doesNotContain(opening.other());
    for (int k = 0; k < 5; k++) {
      assertThat(scan.mesh().vertex(opening.one()[k]))
          .isEqualTo(scan.mesh().vertex(opening.other()[k]));
    }
    assertThat(scan.mesh().vertex(opening.one()[0]).distance(scan.mesh().vertex(opening.one()[4])))
        .as("straight across")
        .isCloseTo(40, within(1e-9));
  }

  @Test
  void bridgesDropOutsAndKeepsRealHoles() {
    Flawed pitted = new Flawed(CONE.mesh());
    for (int face = 2100; face > 400; face -= 250) {
      pitted.faces.remove(face);
    }
    Scan scan = pitted.load(folder);
    assertIsTheCone(scan);
    assertThat(count(scan, "drop_outs")).isEqualTo(7);
    assertThat(borders(pitted.load(folder, bridging(0)))).isEqualTo(9);
    assertThat(borders(pitted.load(folder, bridging(1e6)))).isEqualTo(1);
  }

  @Test
  void bridgesDropOutsThatTouchAtAVertex() {
    Flawed sheet =
        new Flawed(SHEET.mesh())
            .without(p -> Math.abs(p.x()) < 2 && Math.abs(p.y()) < 2 && p.x() * p.y() > 0);
    Scan scan = sheet.load(folder);
    assertThat(borders(scan)).isEqualTo(1);
    assertThat(scan.mesh().area()).isCloseTo(6000, within(1e-9));
  }

  @Test
  void keepsASmallPunchedHole() {
    double[] points = new double[CONE.mesh().points().length];
    for (int i = 0; i < CONE.mesh().vertexCount(); i++) {
      Vec3 flat = new Vec3(CONE.flat()[2 * i], CONE.flat()[2 * i + 1], 0);
      flat.minus(flat.unit().times(Shapes.CONE_HOLE_RADIUS - 2)).store(points, i);
    }
    Flawed sheet = new Flawed(new Mesh(points, CONE.mesh().triangles()));
    assertThat(borders(sheet.load(folder))).isEqualTo(2);
    assertThat(borders(sheet.load(folder, bridging(5)))).isEqualTo(1);
  }

  @Test
  void aWideBridgeFollowsTheCurvature() {
    Flawed holed = new Flawed(Shapes.cylinder(3).mesh()).without(p -> p.length() < 35);
    Mesh mesh = holed.load(folder, bridging(80)).mesh();
    assertThat(mesh.area()).isCloseTo(60_000, withinPercentage(0.02));
    Vec3 axis = new Vec3(0, 0, -Shapes.CYLINDER_RADIUS);
    assertThat(IntStream.range(0, mesh.vertexCount()).mapToObj(v -> mesh.vertex(v).minus(axis)))
        .allMatch(p -> Math.abs(Math.hypot(p.x(), p.z()) - Shapes.CYLINDER_RADIUS) < 0.1);
  }

  @Test
  void removesATinyHandleButNotTheHoleOfARing() {
    Flawed sheet = new Flawed(Shapes.rectangle(300, 200, 4).mesh());
    int[] a = sheet.faces.remove(3880);
    int[] b = sheet.faces.remove(3876);
    int[] arch = new int[3];
    Vec3 top = sheet.points.get(a[0]).plus(sheet.points.get(b[0])).times(0.5);
    for (int i = 0; i < 3; i++) {
      arch[i] = sheet.add(top.plus(new Vec3(2, i == 2 ? 2 : 0, 2 + i % 2)));
    }
    for (int i = 0, j = 1; i < 3; i++, j = (j + 1) % 3) {
      sheet.faces.addAll(
          List.of(new int[] {a[i], a[j], arch[i]}, new int[] {a[j], arch[j], arch[i]}));
      int from = b[(3 - i) % 3];
      int to = b[(3 - j) % 3];
      sheet.faces.addAll(
          List.of(new int[] {arch[i], arch[j], from}, new int[] {arch[j], to, from}));
    }
    assertThat(MeshTopology.of(sheet.load(folder, bridging(0)).mesh()).genus()).isEqualTo(1);
    Scan scan = sheet.load(folder);
    assertThat(count(scan, "handles")).isEqualTo(1);
    assertThat(MeshTopology.of(scan.mesh()).genus()).isZero();
    assertThat(borders(scan)).isEqualTo(1);

    Shape ring =
        Shapes.rectangle(2 * Math.PI, 2 * Math.PI, 0.2)
            .moved(
                p -> {
                  double radius = 100 + 30 * Math.cos(p.y());
                  return new Vec3(
                      radius * Math.cos(p.x()), radius * Math.sin(p.x()), 30 * Math.sin(p.y()));
                });
    assertThat(MeshTopology.of(new Flawed(ring.mesh()).load(folder).mesh()).genus()).isEqualTo(1);
  }

  @Test
  void flattensSpikesButNotTheTipOfACone() {
    Flawed spiky = new Flawed(SHEET.noisy(0.02, 1).mesh());
    for (int vertex : new int[] {MIDDLE, MIDDLE + 3, 300, 20}) {
      spiky.points.set(vertex, spiky.points.get(vertex).plus(new Vec3(0, 0, 8)));
    }
    Scan scan = spiky.load(folder);
    assertThat(count(scan, "spikes")).isEqualTo(4);
    assertThat(scan.mesh().bounds().size().z()).isLessThan(0.2);
    Shape pointed = SHEET.moved(p -> new Vec3(p.x(), p.y(), -2 * p.length()));
    assertThat(new Flawed(pointed.mesh()).load(folder).repairs()).isEmpty();
  }

  @Test
  void smoothsARaggedOutlineAndKeepsItsCornersAndArea() {
    Vec3 along = new Vec3(Math.cos(0.4), Math.sin(0.4), 0);
    Vec3 across = new Vec3(-along.y(), along.x(), 0);
    Flawed stepped =
        new Flawed(Shapes.rectangle(260, 220, 2).mesh())
            .without(p -> Math.abs(p.dot(along)) > 100 || Math.abs(p.dot(across)) > 60);
    Scan raw =
        stepped.load(
            folder,
            Flawed.IN_MM.with(
                new Mending(true, null, null, Distance.millimetres(0), Distance.share(1))));
    Scan scan =
        stepped.load(
            folder,
            Flawed.IN_MM.with(new Mending(true, null, null, null, Distance.millimetres(2))));
    assertThat(borderLength(raw)).isGreaterThan(720);
    assertThat(borderLength(scan)).isCloseTo(640, withinPercentage(1));
    assertThat(scan.mesh().area()).isCloseTo(raw.mesh().area(), withinPercentage(0.1));
    KdTree vertices = KdTree.of(scan.mesh().points());
    for (int corner = 0; corner < 4; corner++) {
      Vec3 at = along.times(corner < 2 ? 100 : -100).plus(across.times(corner % 2 == 0 ? 60 : -60));
      assertThat(scan.mesh().vertex(vertices.nearest(at)).distance(at))
          .as("within the tolerance")
          .isLessThan(2);
    }
    Mesh mesh = scan.mesh();
    assertThat(IntStream.range(0, mesh.triangleCount()).allMatch(t -> mesh.areaVector(t).z() > 0))
        .isTrue();
  }

  @Test
  void measuresNoise() {
    assertThat(new Flawed(CONE.noisy(0.2, 1).mesh()).load(folder).noise())
        .isCloseTo(0.2, withinPercentage(10));
    assertThat(new Flawed(Shapes.folded(6).mesh()).load(folder).noise()).isLessThan(1e-6);
  }

  @Test
  void refusesFacesWithoutArea() {
    Flawed line = new Flawed(SHEET.moved(p -> new Vec3(p.x() + p.y() / 7, 0, 0)).mesh());
    assertThatThrownBy(() -> line.load(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no face has any area");
  }

  @Test
  void makesAManifoldOfAnyTangle() {
    for (int seed = 0; seed < Integer.getInteger("planish.mutants", 150); seed++) {
      Random random = new Random(seed * 7919L);
      Flawed tangle = new Flawed(Shapes.saddle(seed % 2 == 0 ? 60 : 18).mesh());
      for (int edits = random.nextInt(40); edits > 0; edits--) {
        int[] face = tangle.faces.get(random.nextInt(tangle.faces.size()));
        int vertex = Math.floorMod(face[0] + random.nextInt(30) - 15, tangle.points.size());
        switch (random.nextInt(5)) {
          case 0 -> face[random.nextInt(3)] = vertex;
          case 1 -> tangle.faces.add(new int[] {face[0], face[1], vertex});
          case 2 -> tangle.faces.remove(random.nextInt(tangle.faces.size()));
          case 3 -> tangle.points.set(vertex, tangle.points.get(face[1]));
          default -> tangle.points.set(vertex, tangle.points.get(vertex).times(1.5));
        }
      }
      assertThat(MeshTopology.of(tangle.load(folder).mesh()).parts().count()).isEqualTo(1);
    }
  }

  @Test
  void keepsTheCornersOfANotchInASlightlyRaggedOutline() {
    Shape notched =
        Shapes.rectangle(400, 200, 5)
            .moved(
                p -> {
                  double depth = Math.abs(p.x()) < 30 ? 0.02 * (900 - p.x() * p.x()) : 0;
                  double zigzag = 0.2 * Math.cos(Math.PI * (p.x() + p.y()) / 5);
                  return new Vec3(p.x() + zigzag, p.y() - depth * (p.y() + 100) / 200 + zigzag, 0);
                });
    Scan scan = new Flawed(notched.mesh()).load(folder);
    assertThat(count(scan, "outline_vertices")).isPositive();
    KdTree vertices = KdTree.of(scan.mesh().points());
    for (Vec3 corner : List.of(new Vec3(-30, 100, 0), new Vec3(30, 100, 0))) {
      Vec3 scanned = notched.mesh().vertex(KdTree.of(notched.mesh().points()).nearest(corner));
      assertThat(scan.mesh().vertex(vertices.nearest(corner)).distance(scanned)).isLessThan(0.1);
    }
  }

  @Test
  void bridgesTheShadowBehindAStepButNotASlot() {
    Shape sheet = Shapes.rectangle(200, 160, 2);
    for (double step : new double[] {0, 6}) {
      Flawed raw =
          new Flawed(
                  sheet
                      .moved(
                          p ->
                              new Vec3(
                                  p.x(),
                                  p.y(),
                                  step * Math.tanh(p.y()) * Math.exp(-Math.pow(p.x() / 12, 2))))
                      .mesh())
              .without(p -> p.length() > 78 || (Math.abs(p.x()) < 14 && Math.abs(p.y()) < 2));
      assertThat(borders(raw.load(folder))).isEqualTo(step == 0 ? 2 : 1);
    }
  }

  @Test
  void warnsOfAnObjThatWasCutAtTheEndOfALine() {
    Flawed half = new Flawed(SHEET.mesh()).without(p -> p.y() > 0);
    assertThat(half.load(folder).warnings())
        .anyMatch(warning -> warning.contains("48.4%") && warning.contains("cut short"));
  }
}
