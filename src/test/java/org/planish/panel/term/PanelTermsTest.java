package org.planish.panel.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planish.panel.Panelings;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.panel.shape.AxisStart;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.Pose;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.scan.simulate.Shapes;
import org.planish.solve.DerivativeChecker;
import org.planish.solve.Problem;
import org.planish.solve.Term;

/** Every term against finite differences, on a paneling that has a cell of every kind. */
class PanelTermsTest {
  private static final int COLUMNS = 4;

  private final Random random = new Random(7);
  private final PatchGrid grid = new PatchGrid(4);
  private final Reference reference =
      new Reference(Panelings.ROOF.mesh(), Panelings.ROOF.fitted(), 3 * COLUMNS);
  private final PanelState state =
      new PanelState(reference, new GridLayout(COLUMNS, 3).layOn(reference), grid);

  /**
   * Gives the cells each type in turn, some with a held slope, and makes the first so many exact.
   */
  private void mix(int exact) {
    for (int cell = 0; cell < state.cellCount(); cell++) {
      PanelType type = PanelType.values()[cell % 5];
      Pose pose = new AxisStart(state.patch(cell), grid).middle().moved(0.01, 0.02, -0.03, cell);
      state.setAxis(
          cell,
          new GaussAxis(
              type,
              pose,
              0.3 - 0.1 * cell + 0.05,
              type == PanelType.CYLINDER ? 0 : 0.8,
              cell > 4 && type != PanelType.CYLINDER));
      if (cell < exact && type.isExact()) {
        ExactShape shape = state.axis(cell).shape();
        state.setShape(cell, cell == 6 ? shape.holding(0.2) : shape);
      }
      Arrays.setAll(state.targets(cell).multipliers(), i -> 1 + random.nextDouble());
    }
  }

  private List<Joint> joints() {
    List<Joint> joints =
        Joint.of(
            Tiling.of(reference, state.network(), state.net(), 1, (cell, share, largest) -> false),
            5);
    for (Joint joint : joints) {
      joint.aim(state);
      joint.review(state);
      joint.samples().get(1).gapMultiplier = 9;
      joint.samples().get(2).kinkMultiplier = 4;
    }
    return joints;
  }

  private void check(Term term) {
    DerivativeChecker.check(term, random.doubles(state.x().length, -0.02, 0.02).toArray());
  }

  @Test
  void developability() {
    mix(0);
    check(new DevelopabilityTerm(state, new Blocks(state, true), grid));
  }

  @Test
  void rotation() {
    mix(0);
    check(new RotationTerm(state, new Blocks(state, true), grid));
  }

  @Test
  void fairness() {
    check(PatchWindow.fairness(state, new Blocks(state, true)));
  }

  @Test
  void closeness() {
    mix(8);
    check(new TargetTerm(state, new Blocks(state, false)));
  }

  @Test
  void blank() {
    mix(8);
    Tiling tiling =
        Tiling.of(reference, state.network(), state.net(), 1, (cell, share, largest) -> false);
    check(new BlankTerm(state, tiling, PanelSize.of(1.05, 0.9)));
  }

  @Test
  void layout() {
    mix(8);
    check(new LayoutTerm(state, new Blocks(state, false), new SlideLimits(state, 0.2)));
  }

  @Test
  void bend() {
    mix(8);
    Pose pose = state.axis(2).pose();
    state.setShape(2, new ExactShape(PanelType.CONE, pose, 0.5, 3, Double.NaN));
    check(new ShapeBendTerm(state, new Blocks(state, false), 20));
  }

  @Test
  void patchBend() {
    mix(8);
    check(PatchWindow.bend(state, new Blocks(state, false), grid, 20));
  }

  @Test
  void gap() {
    mix(8);
    List<Joint> joints = joints();
    check(new GapTerm(state, joints));
  }

  @Test
  void kink() {
    mix(8);
    List<Joint> joints = joints();
    check(new KinkTerm(state, joints));
  }

  @Test
  void rotationIsZeroOnlyAboutTheTrueAxis() {
    Panelings.Subject rolled = Panelings.Subject.of(Shapes.cylinder(5).mesh());
    Reference cylinder = new Reference(rolled.mesh(), rolled.fitted(), 4);
    PanelState strips = new PanelState(cylinder, new GridLayout(4, 1).layOn(cylinder), grid);
    Term term = new RotationTerm(strips, new Blocks(strips, true), grid);
    GaussAxis axis = new AxisStart(strips.patch(1), grid).of(PanelType.CYLINDER, Double.NaN);
    assertThat(cylinder.unit() / Math.abs(axis.curvature()))
        .isCloseTo(Shapes.CYLINDER_RADIUS, withinPercentage(1));

    Problem problem = new Problem(strips.x().length);
    strips.setAxis(1, axis);
    double about = problem.energy(term, strips.x());
    strips.setAxis(1, new GaussAxis(axis.type(), axis.pose(), 2 * axis.curvature(), 0, false));
    assertThat(about).isLessThan(1e-4 * problem.energy(term, strips.x()));
  }
}
