package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Reference;
import org.planish.panel.layout.Tiling;
import org.planish.piece.PanelType;
import org.planish.scan.simulate.Shapes;
import org.planish.solve.DerivativeChecker;
import org.planish.solve.Problem;
import org.planish.solve.Term;

/** Every term against finite differences, on a cover that has a cell of every kind. */
class TermsTest {
  private static final int COLUMNS = 4;

  private final Random random = new Random(7);
  private final PatchGrid grid = new PatchGrid(4);
  private final Reference reference =
      new Reference(Panelings.ROOF.mesh(), Panelings.ROOF.fitted(), 3 * COLUMNS);
  private final Cover cover =
      new Cover(reference, new GridLayout(COLUMNS, 3).layOn(reference), grid);

  /**
   * Gives the cells each type in turn, some with a held slope, and makes the first so many exact.
   */
  private void mix(int exact) {
    for (int cell = 0; cell < cover.cellCount(); cell++) {
      PanelType type = PanelType.values()[cell % 5];
      Pose pose = new AxisStart(cover.patch(cell), grid).middle().moved(0.01, 0.02, -0.03, cell);
      cover.setAxis(
          cell,
          new GaussAxis(
              type,
              pose,
              0.3 - 0.1 * cell + 0.05,
              type == PanelType.CYLINDER ? 0 : 0.8,
              cell > 4 && type != PanelType.CYLINDER));
      if (cell < exact && type.isExact()) {
        Shape shape = cover.axis(cell).shape();
        cover.setShape(cell, cell == 6 ? shape.holding(0.2) : shape);
      }
      Arrays.setAll(cover.targets(cell).pressures(), i -> 1 + random.nextDouble());
    }
  }

  private List<Joint> joints() {
    List<Joint> joints =
        Joint.of(
            Tiling.of(reference, cover.network(), cover.net(), 1, (cell, share, largest) -> false),
            5);
    for (Joint joint : joints) {
      joint.aim(cover);
      joint.review(cover);
      joint.rivets().get(1).gapPressure = 9;
      joint.rivets().get(2).kinkPressure = 4;
    }
    return joints;
  }

  private List<Block> blocks(List<Joint> joints) {
    return joints.stream().map(joint -> joint.block(cover)).toList();
  }

  private void check(Term term) {
    DerivativeChecker.check(term, random.doubles(cover.x().length, -0.02, 0.02).toArray());
  }

  @Test
  void developability() {
    mix(0);
    check(new DevelopabilityTerm(cover, new Blocks(cover, true), grid));
  }

  @Test
  void rotation() {
    mix(0);
    check(new RotationTerm(cover, new Blocks(cover, true), grid));
  }

  @Test
  void fairness() {
    check(new FairnessTerm(cover, new Blocks(cover, true)));
  }

  @Test
  void closeness() {
    mix(8);
    check(new ClosenessTerm(cover, new Blocks(cover, false)));
  }

  @Test
  void layout() {
    mix(8);
    check(new LayoutTerm(cover, new Blocks(cover, false), new Slides(cover, 0.2)));
  }

  @Test
  void bend() {
    mix(8);
    Pose pose = cover.axis(2).pose();
    cover.setShape(2, new Shape(PanelType.CONE, pose, 0.5, 3, Double.NaN));
    check(new BendTerm(cover, new Blocks(cover, false), 20));
  }

  @Test
  void patchBend() {
    mix(8);
    check(new PatchBendTerm(cover, new Blocks(cover, false), 20, new double[cover.cellCount()]));
  }

  @Test
  void gap() {
    mix(8);
    List<Joint> joints = joints();
    check(new GapTerm(cover, joints, blocks(joints)));
  }

  @Test
  void kink() {
    mix(8);
    List<Joint> joints = joints();
    check(new KinkTerm(cover, joints, blocks(joints)));
  }

  @Test
  void rotationIsZeroOnlyAboutTheTrueAxis() {
    Panelings.Subject rolled = Panelings.Subject.of(Shapes.cylinder(5).mesh());
    Reference cylinder = new Reference(rolled.mesh(), rolled.fitted(), 4);
    Cover strips = new Cover(cylinder, new GridLayout(4, 1).layOn(cylinder), grid);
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
