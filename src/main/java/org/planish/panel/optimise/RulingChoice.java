package org.planish.panel.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Network;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.Pose;
import org.planish.piece.PanelType;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.support.Cancellation;
import org.planish.support.Parallel;

/**
 * Lets neighbouring panels agree on how they bend, which no small step can bring about.
 *
 * <p>Over its unit square a panel is nearly a s² + 2 m s t + b t², with a b = m² since it is
 * developable. Its corners meet its neighbours' only if m is the surface's twist, and its edges
 * only if those along s share its a, and those along t its b. On a saddle, a and b may both be
 * positive or both negative, and wherever the sign changes a gap opens. So a and b are chosen for
 * all cells at once, from some levels each, by sequential tree-reweighted message passing
 * (Kolmogorov, 2006).
 */
public final class RulingChoice {
  private static final int HALF = 10;
  private static final int LEVELS = 2 * HALF + 1;
  private static final int SWEEPS = 16;

  /** The weights of a wrong twist and of neighbours' difference, against that of a wrong a or b. */
  private static final double TWIST = 100;

  private static final double DIFFERENCE = 1.5;

  /** A panel keeps its start unless the choice is farther from it than this share of the choice. */
  private static final double FAR = 0.3;

  /** One cell. Index 0 stands for a and the sides along s, and 1 for b and those along t. */
  private static final class Node {
    final int cell;
    final SurfacePoint middle;
    final double twist;
    final double weight;
    final double step;
    final double[] costs = new double[LEVELS * LEVELS];
    final List<Link> links = new ArrayList<>();
    final int[] chosen = new int[2];

    Node(int cell, SurfacePoint middle, double twist, double weight, double step) {
      this.cell = cell;
      this.middle = middle;
      this.twist = twist;
      this.weight = weight;
      this.step = step;
    }

    double value(int level) {
      return (level - HALF) * step;
    }
  }

  /**
   * A joint as one cell sees it, with the messages that come in and go out over it. The scales take
   * the two cells' values to the joint's own length.
   */
  private record Link(
      int which,
      Node other,
      int otherWhich,
      double weight,
      double scale,
      double otherScale,
      double[] in,
      double[] out) {
    /** The same joint as the other node sees it. */
    Link backTo(Node node) {
      return new Link(otherWhich, node, which, weight, otherScale, scale, out, in);
    }
  }

  private final PanelState state;
  private final List<Node> nodes;

  private RulingChoice(PanelState state) {
    this.state = state;
    nodes = Parallel.map(state.cellCount(), this::node);
    for (Network.Edge edge : state.network().edges()) {
      if (!edge.isBorder()
          && state.type(edge.left()) != PanelType.FREE
          && state.type(edge.right()) != PanelType.FREE) {
        Node left = nodes.get(edge.left());
        Node right = nodes.get(edge.right());
        double weight = DIFFERENCE * Math.min(left.weight, right.weight);
        Link link =
            new Link(
                edge.leftSide() % 2,
                right,
                edge.rightSide() % 2,
                weight,
                scale(edge, left, edge.leftSide()),
                scale(edge, right, edge.rightSide()),
                new double[LEVELS],
                new double[LEVELS]);
        left.links.add(link);
        right.links.add(link.backTo(left));
      }
    }
  }

  private double scale(Network.Edge edge, Node node, int side) {
    double length =
        Vec3.at(state.net(), edge.points()[0]).distance(Vec3.at(state.net(), edge.points()[3]));
    return state.network().isLoose()
        ? Math.pow(length / (side % 2 == 0 ? node.middle.du() : node.middle.dv()).length(), 2)
        : 1;
  }

  /** Gives a new axis to each fitted patch whose own does not suit its neighbours. */
  public static void turnRulings(PanelState state) {
    RulingChoice choice = new RulingChoice(state);
    List<Node> nodes = choice.nodes;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Cancellation.check();
      // The last sweep runs backwards, so that the first cells have heard from all the others.
      boolean forwards = sweep % 2 == 0;
      for (int i = 0; i < nodes.size(); i++) {
        send(nodes.get(forwards ? i : nodes.size() - 1 - i), forwards);
      }
    }
    nodes.forEach(RulingChoice::choose);
    nodes.forEach(choice::turn);
  }

  private Node node(int cell) {
    SplineSurface patch = state.patch(cell);
    SurfacePoint middle = patch.at(0.5, 0.5);
    Vec3 normal = middle.normal();
    double height = 2 * normal.dot(middle.position());
    double a = 4 * (normal.dot(patch.position(0, 0.5).plus(patch.position(1, 0.5))) - height);
    double b = 4 * (normal.dot(patch.position(0.5, 0).plus(patch.position(0.5, 1))) - height);
    double twist =
        normal.dot(
            patch
                .position(0, 0)
                .plus(patch.position(1, 1))
                .minus(patch.position(0, 1).plus(patch.position(1, 0))));
    double reach = Math.max(Math.abs(a), Math.abs(b)) + Math.abs(twist);
    double step = state.type(cell) == PanelType.PLANE ? 0 : reach / HALF;
    Node node = new Node(cell, middle, twist, state.miss(cell).weight(), step);
    for (int i = 0; i < LEVELS; i++) {
      for (int j = 0; j < LEVELS; j++) {
        double byA = node.value(i) - a;
        double byB = node.value(j) - b;
        double byTwist = twistMiss(Math.abs(i - HALF), Math.abs(j - HALF), step, Math.abs(twist));
        boolean developable = (i - HALF) * (j - HALF) >= 0;
        node.costs[LEVELS * i + j] =
            developable
                ? node.weight * (byA * byA + byB * byB + TWIST * byTwist * byTwist)
                : Double.POSITIVE_INFINITY;
      }
    }
    return node;
  }

  /** How far a twist is from those that values within half a step of two levels have. */
  private static double twistMiss(int i, int j, double step, double twist) {
    double least = step * Math.sqrt(Math.max(0, i - 0.5) * Math.max(0, j - 0.5));
    double most = step * Math.sqrt((i + 0.25) * (j + 0.25));
    return Math.max(0, Math.max(least - twist, twist - most));
  }

  private static void send(Node node, boolean forwards) {
    double[][] heard = new double[2][LEVELS];
    int later = 0;
    for (Link link : node.links) {
      later += link.other.cell > node.cell ? 1 : 0;
      for (int level = 0; level < LEVELS; level++) {
        heard[link.which][level] += link.in[level];
      }
    }
    double[][] beliefs = beliefs(node, heard);
    double share = 1.0 / Math.max(later, node.links.size() - later);
    for (Link link : node.links) {
      if (forwards == (link.other.cell > node.cell)) {
        double least = Double.POSITIVE_INFINITY;
        for (int theirs = 0; theirs < LEVELS; theirs++) {
          double best = Double.POSITIVE_INFINITY;
          for (int ours = 0; ours < LEVELS; ours++) {
            double apart =
                link.scale * node.value(ours) - link.otherScale * link.other.value(theirs);
            double cost =
                share * beliefs[link.which][ours] - link.in[ours] + link.weight * apart * apart;
            best = cost < best ? cost : best;
          }
          link.out[theirs] = best;
          least = Math.min(least, best);
        }
        for (int theirs = 0; theirs < LEVELS; theirs++) {
          link.out[theirs] -= least;
        }
      }
    }
  }

  /** The least cost at each level of a, and of b, with what the neighbours add. */
  private static double[][] beliefs(Node node, double[][] heard) {
    double[][] beliefs = new double[2][LEVELS];
    Arrays.fill(beliefs[0], Double.POSITIVE_INFINITY);
    Arrays.fill(beliefs[1], Double.POSITIVE_INFINITY);
    for (int i = 0; i < LEVELS; i++) {
      for (int j = 0; j < LEVELS; j++) {
        double cost = node.costs[LEVELS * i + j] + heard[0][i] + heard[1][j];
        beliefs[0][i] = cost < beliefs[0][i] ? cost : beliefs[0][i];
        beliefs[1][j] = cost < beliefs[1][j] ? cost : beliefs[1][j];
      }
    }
    return beliefs;
  }

  /** Takes the best levels, given those of the earlier cells and the messages of the later. */
  private static void choose(Node node) {
    double[][] heard = new double[2][LEVELS];
    for (Link link : node.links) {
      for (int level = 0; level < LEVELS; level++) {
        double apart =
            link.scale * node.value(level)
                - link.otherScale * link.other.value(link.other.chosen[link.otherWhich]);
        heard[link.which][level] +=
            link.other.cell < node.cell ? link.weight * apart * apart : link.in[level];
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int both = 0; both < node.costs.length; both++) {
      double cost = node.costs[both] + heard[0][both / LEVELS] + heard[1][both % LEVELS];
      if (cost < least) {
        least = cost;
        node.chosen[0] = both / LEVELS;
        node.chosen[1] = both % LEVELS;
      }
    }
  }

  private void turn(Node node) {
    GaussAxis axis = state.axis(node.cell);
    double a = node.value(node.chosen[0]);
    double b = node.value(node.chosen[1]);
    if (node.links.isEmpty() || axis.held() || a + b == 0) {
      return;
    }
    double sign = Math.signum(a + b);
    Vec2 root =
        new Vec2(Math.sqrt(Math.abs(a)), Math.copySign(Math.sqrt(Math.abs(b)), sign * node.twist));
    Vec3 ruling = node.middle.du().times(root.y()).minus(node.middle.dv().times(root.x()));
    Pose pose = Pose.of(node.middle.position(), node.middle.normal(), ruling);
    double rate = root.dot(node.middle.parameterStep(pose.x()));
    double curvature = sign * rate * rate;
    double cos = pose.x().dot(axis.pose().x());
    double apart =
        curvature * curvature + axis.curvature() * (axis.curvature() - 2 * curvature * cos * cos);
    if (apart > FAR * FAR * curvature * curvature) {
      state.setAxis(node.cell, new GaussAxis(axis.type(), pose, curvature, 0, false));
    }
  }
}
