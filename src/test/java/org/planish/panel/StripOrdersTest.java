package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.mould.OpenStrips;
import org.planish.piece.MeshForm;
import org.planish.piece.PanelOrder;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SewnResult;
import org.planish.piece.StripResult;
import org.planish.piece.StripRuling;
import org.planish.spline.Trim;
import org.planish.support.InputException;

/** Two strips that lie side by side round a cylinder. */
class StripOrdersTest {
  private static final double RADIUS = 500;
  private static final double LENGTH = 800;
  private static final double WIDTH = 100;
  private static final int STEPS = 40;

  private static Piece strip(String name, double from) {
    Trim trim =
        new Trim(
            List.of(
                DoubleStream.concat(Arrays.stream(edge(0, 1)), Arrays.stream(edge(WIDTH, -1)))
                    .toArray()));
    double[] inner =
        DoubleStream.concat(
                Arrays.stream(edge(WIDTH / 3, 1), 2, 2 * STEPS),
                Arrays.stream(edge(2 * WIDTH / 3, 1), 2, 2 * STEPS))
            .toArray();
    Triangulation flat = Triangulator.through(trim.loops(), inner);
    double[] formed = new double[3 * flat.vertexCount()];
    for (int i = 0; i < flat.vertexCount(); i++) {
      Vec2 at = Vec2.at(flat.points(), i);
      new Vec3(
              RADIUS * Math.sin(at.x() / RADIUS), from + at.y(), RADIUS * Math.cos(at.x() / RADIUS))
          .store(formed, i);
    }
    PieceMesh mesh = new PieceMesh(flat.points(), formed, flat.points(), flat.triangles());
    return Piece.of(name, new MeshForm(mesh, flat.triangles()), trim, mesh);
  }

  private static double[] edge(double y, int sense) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(i -> DoubleStream.of(LENGTH * (sense > 0 ? i : STEPS - i) / STEPS, y))
        .flatMapToDouble(point -> point)
        .toArray();
  }

  private static StripResult strips(double jointWidth) {
    Seam seam =
        new Seam(1, Seam.Kind.SEAM, new Seam.Side(0, edge(WIDTH, 1)), new Seam.Side(1, edge(0, 1)));
    return OpenStrips.of(
        new SewnResult(
            List.of(strip("A1", 0), strip("B1", WIDTH)),
            List.of(seam),
            SeamDrawing.EMPTY,
            new Mesh(new double[0], new int[0]),
            List.of(),
            List.of()),
        jointWidth);
  }

  @Test
  void aJointTakesHalfItsWidthFromEachStripAndNothingFromTheBorder() {
    StripResult open = strips(12);
    for (PanelOrder order : PanelOrder.of(open)) {
      assertThat(order.size().x()).isCloseTo(LENGTH, within(0.01));
      assertThat(order.size().y()).isCloseTo(WIDTH - 6, within(0.01));
      assertThat(order.corners()).hasSize(4);
    }
    Paneling.Joint joint = open.joints().get(0);
    assertThat(joint.opening().narrowest()).isCloseTo(12, within(0.02));
    assertThat(joint.opening().widest()).isCloseTo(12, within(0.02));
    assertThat(joint.gap()).isLessThan(0.1);
  }

  @Test
  void anOrderGivesTheCylindersRulingsAndDepth() {
    PanelOrder order = PanelOrder.of(strips(0)).get(0);
    assertThat(order.neighbours()).extracting(PanelOrder.Neighbour::name).containsExactly("B1");
    assertThat(order.bendDepth())
        .isCloseTo(RADIUS * (1 - Math.cos(LENGTH / RADIUS / 2)), within(0.5));
    assertThat(StripRuling.of(order))
        .hasSize(12)
        .allSatisfy(
            ruling -> {
              assertThat(-1 / ruling.curvature()).isCloseTo(RADIUS, withinPercentage(2));
              assertThat(ruling.from().formed().distance(ruling.to().formed()))
                  .isCloseTo(WIDTH, within(0.1));
            });
  }

  @Test
  void aJointWiderThanTheStripsIsRefused() {
    assertThatThrownBy(() -> strips(300))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leave nothing");
  }
}
