package org.planish.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Form;

/**
 * A seam between drafts, or between two edges of one. Point k of one side meets that of the other.
 */
record Join(Side first, Side second) {
  /** How far a side stops short of a dart's mouth, as a share of its last step. */
  private static final double CLEAR_OF_MOUTH = 0.02;

  /** One side, as u, v pairs on a draft. */
  record Side(Draft draft, double[] line) {
    int count() {
      return line.length / 2;
    }

    Vec3 position(int k) {
      return draft.position(line, k);
    }

    /** How far shaping has moved this side from where it was held. */
    double slip() {
      return IntStream.range(0, count())
          .mapToDouble(
              k ->
                  position(k)
                      .distance(draft.sheet().surface().position(line[2 * k], line[2 * k + 1])))
          .max()
          .orElse(0);
    }

    double flatLength() {
      Form form = draft.made().piece().form();
      double length = 0;
      Vec2 before = form.flat(line[0], line[1]);
      for (int k = 1; k < count(); k++) {
        Vec2 point = form.flat(line[2 * k], line[2 * k + 1]);
        length += point.distance(before);
        before = point;
      }
      return length;
    }
  }

  /** The seams of a layout whose drafts are all fitted, with points about a step apart or more. */
  static List<Join> allOf(SeamNetwork.Layout layout, List<Draft> drafts, double step) {
    List<Join> joins = new ArrayList<>();
    for (int seam = 0; seam < layout.seams().size(); seam++) {
      int[] vertices = layout.seams().get(seam).vertices();
      List<Integer> kept = thinned(layout.seamPoints().get(seam), step);
      Side[] sides = {side(drafts, vertices, kept, true), side(drafts, vertices, kept, false)};
      for (Side side : sides) {
        if (layout.mouths().get(vertices[0])) {
          drawBack(side.line(), 0, 1);
        }
        if (layout.mouths().get(vertices[vertices.length - 1])) {
          drawBack(side.line(), side.count() - 1, side.count() - 2);
        }
      }
      joins.add(new Join(sides[0], sides[1]));
    }
    return joins;
  }

  List<Side> sides() {
    return List.of(first, second);
  }

  /** The side that shaping has moved more. */
  Side looser() {
    return first.slip() > second.slip() ? first : second;
  }

  Side firmer() {
    return first.slip() > second.slip() ? second : first;
  }

  /** The greatest distance between mating points. */
  double gap() {
    return IntStream.range(0, first.count())
        .mapToDouble(k -> first.position(k).distance(second.position(k)))
        .max()
        .orElse(0);
  }

  /** The difference of the flat lengths, as a share of their mean. */
  double ease() {
    double a = first.flatLength();
    double b = second.flatLength();
    return a + b > 0 ? 2 * Math.abs(a - b) / (a + b) : 0;
  }

  private static void drawBack(double[] line, int end, int before) {
    Vec2 point = Vec2.at(line, end);
    point.plus(Vec2.at(line, before).minus(point).times(CLEAR_OF_MOUTH)).store(line, end);
  }

  private static List<Integer> thinned(List<Vec3> points, double step) {
    List<Integer> kept = new ArrayList<>(List.of(0));
    int last = points.size() - 1;
    for (int k = 1; k < last; k++) {
      if (points.get(k).distance(points.get(kept.get(kept.size() - 1))) >= step
          && points.get(k).distance(points.get(last)) >= step / 2) {
        kept.add(k);
      }
    }
    kept.add(last);
    return kept;
  }

  private static Side side(List<Draft> drafts, int[] vertices, List<Integer> kept, boolean left) {
    int ahead = left ? 1 : 0;
    Draft draft =
        drafts.stream()
            .filter(each -> each.liesLeftOf(vertices[1 - ahead], vertices[ahead]))
            .findFirst()
            .orElseThrow();
    double[] line = new double[2 * kept.size()];
    for (int k = 0; k < kept.size(); k++) {
      int edge = Math.min(kept.get(k), vertices.length - 2);
      int end = kept.get(k) - edge;
      draft
          .parametersAt(vertices[edge + 1 - ahead], vertices[edge + ahead], left ? end : 1 - end)
          .store(line, k);
    }
    return new Side(draft, line);
  }
}
