package org.planish.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.report.SampleRuns;
import org.planish.report.draw.Camera;
import org.planish.report.scene.Scene;
import org.planish.support.InputException;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;

/** What the viewer does, without a window. The cut run is a cap of a sphere about the origin. */
class ControlsTest {
  private final WindowLayout layout = new WindowLayout(1280, 720);
  private final Model model = new Model(Scene.of(SampleRuns.CUT.findings()));
  private final ViewState state = new ViewState(model, ViewOptions.DEFAULT);
  private final Controls controls = new Controls(model, state, layout, () -> {});

  private static Vec2 pixel(Vec3 point, Camera camera, Area area) {
    Vec3 place = camera.project(point);
    return new Vec2(area.left() + place.x(), area.top() + place.y());
  }

  private static ViewOptions at(int iteration, Colouring colouring) {
    return new ViewOptions(
        Set.of(), colouring, OptionalInt.of(iteration), 0, 1280, 720, Optional.empty());
  }

  private void click(Vec2 pixel) {
    controls.press(pixel);
    controls.release();
  }

  @Test
  void pickingADirectionOnTheSphereFindsThePlaceThatFacesIt() {
    Vec3 direction = new Vec3(0.2, -0.15, 1).unit();
    click(pixel(direction, controls.sphereCamera(), layout.sphere()));
    Vec3 place = state.pick().orElseThrow().among(model.shape(state.step()).skin().mesh().points());
    assertThat(place.distance(direction.times(250))).isLessThan(6);
  }

  @Test
  void pickingOnTheSurfaceFindsItsNormalAndPickingNothingClearsTheMark() {
    Area surface = layout.surface();
    click(
        new Vec2(surface.left() + 0.4 * surface.width(), surface.top() + 0.45 * surface.height()));
    Pick pick = state.pick().orElseThrow();
    Vec3 place = pick.among(model.shape(state.step()).skin().mesh().points());
    assertThat(pick.among(model.shape(state.step()).skin().normals()).angleTo(place))
        .isLessThan(0.03);
    assertThat(Readout.of(model, state)).anyMatch(line -> line.startsWith("Stretch: "));
    click(new Vec2(surface.left() + 2, surface.top() + 2));
    assertThat(state.pick()).isEmpty();
  }

  @Test
  void zoomingKeepsThePointUnderThePointerAndSlidingFollowsIt() {
    Vec3 point = model.formed(state.step()).vertex(5);
    Vec2 before = pixel(point, controls.surfaceCamera(), layout.surface());
    controls.scroll(before, 3);
    assertThat(pixel(point, controls.surfaceCamera(), layout.surface()).distance(before))
        .isLessThan(1e-6);
    controls.press(before);
    controls.drag(before.plus(new Vec2(30, -20)), true);
    assertThat(
            pixel(point, controls.surfaceCamera(), layout.surface())
                .distance(before.plus(new Vec2(30, -20))))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROLLED", "CUT", "PANELS"})
  void unfoldingEndsFlatAndInSightAndKeepsTheSizeOnTheWay(SampleRuns run) {
    Model shown = new Model(Scene.of(run.findings()));
    ViewState start = new ViewState(shown, ViewOptions.DEFAULT);
    Camera camera = new Controls(shown, start, layout, () -> {}).surfaceCamera();
    Mesh flat = shown.pieces(start.step(), 1).mesh();
    for (int vertex = 0; vertex < flat.vertexCount(); vertex++) {
      assertThat(camera.project(flat.vertex(vertex)).z())
          .isCloseTo(camera.project(flat.vertex(0)).z(), within(1e-6));
      assertThat(layout.surface().contains(pixel(flat.vertex(vertex), camera, layout.surface())))
          .isTrue();
    }
    double halfWay = (Math.sqrt(flat.area()) + Math.sqrt(shown.formed(start.step()).area())) / 2;
    assertThat(Math.sqrt(shown.pieces(start.step(), 0.5).mesh().area()))
        .isCloseTo(halfWay, withinPercentage(5));
  }

  @Test
  void everyControlLiesInTheSmallestWindowAndNoneOnAnother() {
    WindowLayout least = new WindowLayout(ViewOptions.LEAST_WIDTH, ViewOptions.LEAST_HEIGHT);
    int bottom = 0;
    for (Controls.Button button : controls.buttons()) {
      assertThat(least.row(button.row()).top()).isGreaterThanOrEqualTo(bottom);
      bottom = least.row(button.row()).bottom();
    }
    assertThat(bottom).isLessThan(least.height());
    Area scan = layout.row(controls.buttons().get(0).row());
    click(new Vec2(scan.left() + 5, scan.top() + 5));
    assertThat(state.shows(Layer.SCAN)).isTrue();
  }

  @Test
  void anEarlierIterationIsNeverColouredByTheResultsStrain() {
    Model sheet = new Model(Scene.of(SampleRuns.SHEET.findings()));
    assertThat(new ViewState(sheet, at(5, Colouring.AUTO)).colouring())
        .isEqualTo(Colouring.CURVATURE);
    assertThatThrownBy(() -> new ViewState(sheet, at(5, Colouring.STRAIN)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("result only");
    assertThatThrownBy(() -> new ViewState(sheet, at(999, Colouring.AUTO)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("It has 0, ");
  }
}
