package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Placement;
import org.planish.support.InputException;

/** Makes a piece whole that is drawn as a half, with its fold on the layer MIRROR. */
final class HalfPiece {
  private static final Placement FLIP = new Placement(true, 0, new Vec2(0, 0));

  private HalfPiece() {}

  /**
   * The whole piece. One that has no mirror line, or lies on both sides of it, is whole already.
   *
   * @throws InputException when the mirror line does not run along an edge
   */
  static Blank unfolded(Blank drawn, String place) {
    List<Line> mirrors = drawn.lines(Operation.MIRROR);
    if (mirrors.isEmpty()) {
      return drawn;
    }
    Vec2 start = mirrors.get(0).point(0);
    Vec2 along = mirrors.get(0).point(mirrors.get(0).count() - 1).minus(start);
    double angle = Math.atan2(along.y(), along.x());
    // The work is done with the fold on the x axis, where both halves share its points exactly.
    Placement level = new Placement(false, -angle, start.turned(-angle).times(-1));
    Placement back = new Placement(false, angle, start);
    Blank half = drawn.placed(0, level);
    if (Math.min(half.bounds().top(), -half.bounds().bottom()) > DxfDrawing.GAP) {
      return drawn;
    }
    List<double[]> loops = half.cutLoops().stream().map(HalfPiece::onTheFold).toList();
    Geometry whole =
        OverlayNGRobust.union(
            List.of(
                GeometryFixer.fix(Polygons.of(loops)),
                GeometryFixer.fix(Polygons.of(loops.stream().map(FLIP::apply).toList()))));
    if (whole.getNumGeometries() != 1) {
      throw new InputException(
          place,
          "the mirror line of " + drawn.name() + " does not run along its edge",
          "Draw it on the straight edge that lies on the fold, or draw the piece whole.");
    }
    List<Line> lines = new ArrayList<>();
    Polygons.loops(Polygons.largest(whole))
        .forEach(loop -> lines.add(new Line(Operation.CUT, loop, true)));
    for (Line line : half.lines()) {
      if (line.operation() != Operation.CUT) {
        lines.add(line);
        lines.addAll(hasTwin(line) ? List.of(line.placed(FLIP)) : List.of());
      }
    }
    // Words on how to use the half would mislead on the whole.
    List<Label> labels =
        drawn.labels().stream()
            .filter(label -> !label.text().matches("(?i).*(on (the )?fold|turn over about).*"))
            .toList();
    return new Blank(
        drawn.name(),
        0,
        drawn.placement(),
        lines.stream().map(line -> line.placed(back)).toList(),
        labels,
        List.of());
  }

  /** A mark on the fold itself is there once, and so is the grain. */
  private static boolean hasTwin(Line line) {
    double meanY =
        IntStream.range(0, line.count()).mapToDouble(i -> line.point(i).y()).average().orElse(0);
    return line.operation() != Operation.GRAIN && Math.abs(meanY) > DxfDrawing.GAP;
  }

  private static double[] onTheFold(double[] loop) {
    return IntStream.range(0, loop.length)
        .mapToDouble(i -> i % 2 == 1 && Math.abs(loop[i]) <= DxfDrawing.GAP ? 0 : loop[i])
        .toArray();
  }
}
