package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.panel.Panelings.ANY;
import static org.planish.panel.Panelings.ROOF;
import static org.planish.panel.Panelings.only;
import static org.planish.panel.Panelings.paneling;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.PanelOptions.Limits;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.Post;
import org.planish.panel.layout.Tiling;
import org.planish.panel.mould.ExactPanel;
import org.planish.panel.mould.MadePanel;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.Pose;
import org.planish.piece.ConeForm;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.spline.Trim;
import org.planish.spline.TrimIndex;
import org.planish.support.InputException;

/** Limits, costs and rules, on a simulated roof. */
class PanelerTest {
  private static final Result PLAIN = ROOF.panel(6, 4, PanelOptions.DEFAULT);

  private static Result limited(Limits limits, PanelOptions options) {
    return ROOF.panel(6, 4, options.withLimits(limits));
  }

  private static PanelRule rule(String from, String to, PanelType type, OptionalDouble angle) {
    return new PanelRule("the rule", Address.parse(from), Address.parse(to), Set.of(type), angle);
  }

  @Test
  void panelsLieOnTheShapesThatAreListed() {
    for (int i = 0; i < PLAIN.pieces().size(); i++) {
      Paneling.Panel panel = paneling(PLAIN).panels().get(i);
      Mesh mesh = PLAIN.pieces().get(i).mesh().formedMesh();
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        Vec3 step = mesh.vertex(vertex).minus(panel.axisPoint());
        double along = step.dot(panel.axis());
        double away = step.cross(panel.axis()).length();
        double distance =
            switch (panel.type()) {
              case CYLINDER -> away - panel.radius();
              case CONE -> away * Math.cos(panel.halfAngle()) - along * Math.sin(panel.halfAngle());
              default -> along;
            };
        assertThat(distance).isCloseTo(0, within(1e-4));
      }
    }
    assertThat(Panelings.worstStretch(PLAIN)).isLessThan(2e-4);
  }

  @Test
  void listedGapsAreThoseBetweenTheMeshes() {
    for (Paneling.Joint joint : paneling(PLAIN).joints()) {
      MeshLocator first = MeshLocator.of(PLAIN.pieces().get(joint.first()).mesh().formedMesh());
      MeshLocator second = MeshLocator.of(PLAIN.pieces().get(joint.second()).mesh().formedMesh());
      double widest = 0;
      for (int i = 0; i < joint.points().length / 3; i++) {
        Vec3 point = Vec3.at(joint.points(), i);
        widest =
            Math.max(widest, first.closest(point).point().distance(second.closest(point).point()));
      }
      assertThat(joint.gap()).isCloseTo(widest, within(0.1 + 0.05 * widest));
    }
  }

  @Test
  void theResultIsRepeatable() {
    Result again = ROOF.panel(6, 4, PanelOptions.DEFAULT);
    assertThat(again.pieces().get(9).mesh().formed())
        .isEqualTo(PLAIN.pieces().get(9).mesh().formed());
  }

  @Test
  void aGapLimitIsKept() {
    double gap = paneling(PLAIN).widestGap() / 2;
    assertThat(paneling(limited(new Limits(ANY, gap, ANY, 0), PanelOptions.DEFAULT)).widestGap())
        .isLessThan(gap);
  }

  @Test
  void aKinkLimitIsKept() {
    double kink = 0.8 * paneling(PLAIN).sharpestKink();
    assertThat(
            paneling(limited(new Limits(ANY, ANY, kink, 0), PanelOptions.DEFAULT)).sharpestKink())
        .isLessThan(kink);
  }

  @Test
  void aToleranceBuysCheaperPanels() {
    double tolerance = 2 * ROOF.deviation(PLAIN);
    Result result = limited(new Limits(tolerance, ANY, ANY, 0), PanelOptions.DEFAULT);
    assertThat(ROOF.deviation(result)).isLessThan(tolerance);
    assertThat(paneling(result).count(PanelType.PLANE)).isPositive();
    assertThat(paneling(result).cost()).isLessThan(0.6 * paneling(PLAIN).cost());
  }

  @Test
  void theUsersCostsDecide() {
    Costs costs = new Costs(Map.of(PanelType.PLANE, 9.0, PanelType.CYLINDER, 1.0), Map.of());
    Result result =
        limited(
            new Limits(1000, ANY, ANY, 0),
            only(PanelType.PLANE, PanelType.CYLINDER).withCosts(costs));
    assertThat(paneling(result).count(PanelType.CYLINDER)).isEqualTo(24);
    assertThat(paneling(result).cost()).isEqualTo(24);
  }

  @Test
  void freePanelsGoOnlyWhereTheToleranceNeedsThem() {
    double tolerance = 0.8 * ROOF.deviation(PLAIN);
    Result result =
        limited(new Limits(tolerance, ANY, ANY, 0), only(PanelType.CYLINDER, PanelType.FREE));
    assertThat(ROOF.deviation(result)).isLessThan(tolerance);
    assertThat(paneling(result).count(PanelType.FREE)).isBetween(1L, 20L);
  }

  @ParameterizedTest
  @EnumSource(names = {"CYLINDER", "CONE", "CONSTANT_SLOPE", "FREE"})
  void noPanelIsTighterThanTheLeastRadius(PanelType type) {
    double radius = 20_000;
    for (Piece piece :
        ROOF.panel(4, 3, only(type).withLimits(new Limits(ANY, ANY, ANY, radius))).pieces()) {
      for (int vertex = 0; vertex < piece.mesh().vertexCount(); vertex++) {
        Vec2 uv = Vec2.at(piece.mesh().parameters(), vertex);
        assertThat(Math.abs(piece.form().at(uv.x(), uv.y()).curvature().main()) * radius)
            .isLessThan(1 + 1e-6);
      }
    }
  }

  @Test
  void rulesSetTypesAndAngles() {
    double angle = Math.toRadians(40);
    Result result =
        ROOF.panel(
            6,
            4,
            only(PanelType.CYLINDER)
                .withRules(
                    rule("A1", "B2", PanelType.PLANE, OptionalDouble.empty()),
                    rule("B2", "B3", PanelType.CONE, OptionalDouble.of(angle))));
    List<Paneling.Panel> panels = paneling(result).panels();
    assertThat(IntStream.of(0, 1, 6).mapToObj(panels::get))
        .allMatch(panel -> panel.type() == PanelType.PLANE);
    assertThat(panels.get(7).halfAngle()).isCloseTo(angle, within(1e-9));
    assertThat(panels.get(8).halfAngle()).isCloseTo(angle, within(1e-9));
    assertThat(paneling(result).count(PanelType.CYLINDER)).isEqualTo(19);
  }

  @Test
  void planesAreNotPulledOffTheScanToCloseTheirGaps() {
    assertThat(ROOF.deviation(ROOF.panel(6, 4, only(PanelType.PLANE))))
        .isLessThan(5 * ROOF.deviation(PLAIN));
  }

  @Test
  void jointsThatMayNotSlideStayWhereTheyWereLaid() {
    NetworkOptions usual = NetworkOptions.DEFAULT;
    OptionalDouble auto = OptionalDouble.empty();
    NetworkOptions pinned =
        new NetworkOptions(
            usual.samples(), usual.closenessSamples(), usual.iterations(), auto, auto, 1, auto, 0);
    List<Paneling.Panel> cones =
        paneling(ROOF.panel(6, 4, only(PanelType.CONE).withNetwork(pinned))).panels();
    List<Paneling.Panel> cylinders =
        paneling(ROOF.panel(6, 4, only(PanelType.CYLINDER).withNetwork(pinned))).panels();
    for (int i = 0; i < cones.size(); i++) {
      assertThat(cones.get(i).area()).isCloseTo(cylinders.get(i).area(), withinPercentage(1));
    }
  }

  @Test
  void aRuleForNoPanelIsRefused() {
    PanelOptions options =
        PanelOptions.DEFAULT.withRules(rule("Z9", "Z9", PanelType.PLANE, OptionalDouble.empty()));
    assertThatThrownBy(() -> ROOF.panel(6, 4, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no panel Z9")
        .hasMessageContaining("A1 to D6");
  }

  @Test
  void panelsOfOneMouldHaveItsShape() {
    Paneling paneling = paneling(PLAIN);
    assertThat(paneling.moulds().size()).isLessThan(paneling.panels().size());
    for (Paneling.Panel panel : paneling.panels()) {
      if (panel.type() != PanelType.PLANE) {
        Paneling.Mould mould = paneling.moulds().get(panel.mould() - 1);
        assertThat(mould.type()).isEqualTo(panel.type());
        double ratio =
            panel.type() == PanelType.CONE
                ? panel.halfAngle() / mould.halfAngle()
                : panel.radius() / mould.radius();
        assertThat(ratio).isCloseTo(1, within(1e-6));
      }
    }
  }

  @Test
  void anApexInsideAnOutlineIsMovedOut() {
    Vec3 up = new Vec3(0, 0, 1);
    ExactShape cone =
        new ExactShape(
            PanelType.CONE, Pose.of(Vec3.ZERO, up, new Vec3(0, 1, 0)), 0.1, 4, Double.NaN);
    List<Post> circle =
        IntStream.range(0, 40)
            .mapToObj(i -> new Vec2(1, 0).turned(0.01 + i * Math.PI / 20))
            .map(p -> new Post(new Vec3(p.x(), p.y(), 0), up, p))
            .toList();
    assertThat(1 / ExactPanel.opened(cone, circle).taper()).isBetween(0.99, 1.3);
  }

  @Test
  void noConeHasItsApexOnItsPanel() {
    for (Piece piece : ROOF.panel(6, 4, only(PanelType.CONE)).pieces()) {
      assertThat(new TrimIndex(piece.trim()).contains(0, -((ConeForm) piece.form()).slant()))
          .isFalse();
    }
  }

  @Test
  void anEarOnAnOutlineIsCutOff() {
    double[] loop = {0, 0, 10, 0, 10, 11, 11, 10, 0, 10};
    List<Post> posts =
        IntStream.range(0, 5)
            .mapToObj(i -> new Post(Vec3.ZERO, Vec3.ZERO, Vec2.at(loop, i)))
            .toList();
    Trim trim = MadePanel.trim(new Tiling.Tile("A1", 0, List.of(posts), List.of()), Post::uv);
    assertThat(trim.area()).isCloseTo(100, within(1e-9));
  }
}
