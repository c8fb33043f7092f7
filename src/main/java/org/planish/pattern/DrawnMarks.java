package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.Mark;
import org.planish.piece.SeamLine;
import org.planish.seam.CubicInterpolation;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Takes the marks that the user drew on the scan to the pieces and seams that they lie on. */
final class DrawnMarks {
  /** A line is followed in steps of this share of the diagonal. */
  private static final double STEP = 1.0 / 800;

  /**
   * The name of a mark, to be written beside it.
   *
   * @param places where it may stand, the best first
   * @param clear how far the mark reaches from its place, in mm
   */
  record Name(String text, List<Vec2> places, Vec2 heading, double clear) {}

  private final FormedPieces formed;
  private final Map<Integer, List<Name>> names = new HashMap<>();
  private final List<FlatRegion> regions;
  private final Map<Integer, List<Line>> lines = new HashMap<>();
  private final Map<Integer, List<Double>> onSeams = new HashMap<>();
  private final Map<Integer, List<Vec2>> onFreeEdges = new HashMap<>();

  /**
   * Finds them all, and a notch at each end of an ease.
   *
   * @throws InputException if one lies on no piece
   */
  DrawnMarks(FormedPieces formed, List<FlatRegion> regions) {
    this.formed = formed;
    this.regions = regions;
    SeamDrawing drawing = formed.result().drawing();
    for (Mark mark : drawing.marks()) {
      List<FormedPieces.Foot> feet =
          mark.points().stream().map(point -> foot(mark, point)).toList();
      switch (mark.kind()) {
        case NOTCH -> feet.forEach(foot -> notch(mark, foot));
        case DRILL -> feet.forEach(foot -> drill(mark, foot));
        case LINE -> line(mark);
      }
    }
    drawing.lines().stream()
        .flatMap(line -> line.finish().eased().stream())
        .flatMap(edge -> edge.ease().orElseThrow().between().stream())
        .forEach(end -> onSeam(formed.nearest(end).formed(), Double.POSITIVE_INFINITY));
  }

  /** The drill holes and placement lines of a piece. */
  List<Line> lines(int piece) {
    return lines.getOrDefault(piece, List.of());
  }

  List<Name> names(int piece) {
    return names.getOrDefault(piece, List.of());
  }

  /** The notches of a seam, as shares of its length. */
  List<Double> notches(int seam) {
    return onSeams.getOrDefault(seam, List.of());
  }

  /** The points of a piece's free edges that get a notch. */
  List<Vec2> freeNotches(int piece) {
    return onFreeEdges.getOrDefault(piece, List.of());
  }

  private FormedPieces.Foot foot(Mark mark, Vec3 point) {
    FormedPieces.Foot foot = formed.nearest(point);
    double left = formed.toDiscarded(point);
    if (Math.min(left, foot.distance()) > formed.reach()) {
      throw new InputException(
          mark.place(),
          mark.title() + " is " + Words.length(Math.min(left, foot.distance())) + " from the scan",
          "Give points on it, in the same frame and unit as the scan's file.");
    }
    // A notch or a line may start a little beyond the hem, but a hole must lie on its piece.
    if (foot.distance()
        > (mark.kind() == Mark.Kind.DRILL
            ? Math.min(formed.reach(), left + STEP * formed.diagonal())
            : formed.reach())) {
      throw new InputException(
          mark.place(),
          mark.title() + " lies on a part that is left out",
          "Move it on to a piece, or take it out.");
    }
    return foot;
  }

  private void drill(Mark mark, FormedPieces.Foot foot) {
    if (regions.get(foot.piece()).distanceToBorder(foot.flat()) <= mark.diameter() / 2) {
      throw new InputException(
          mark.place(),
          mark.title() + " reaches over the edge of its piece",
          "Move it inwards, give a smaller diameter, or give kind: notch.");
    }
    add(foot.piece(), Line.circle(Operation.DRILL, foot.flat(), mark.diameter() / 2));
    name(
        foot.piece(),
        new Name(mark.name(), List.of(foot.flat()), new Vec2(1, 0), mark.diameter() / 2));
  }

  private void name(int piece, Name name) {
    if (!name.text().isEmpty()) {
      names.computeIfAbsent(piece, unseen -> new ArrayList<>()).add(name);
    }
  }

  private void notch(Mark mark, FormedPieces.Foot foot) {
    Vec2 onEdge = regions.get(foot.piece()).nearestEdge(foot.flat()).nearestPoint(foot.flat());
    double away = onEdge.distance(foot.flat());
    if (away > formed.reach()) {
      throw new InputException(
          mark.place(),
          mark.title() + " is " + Words.length(away) + " from the nearest edge",
          "Put it on a seam or an edge, or give kind: drill.");
    }
    // The two distances differ by the strain, even where the edge is that seam.
    if (!onSeam(foot.formed(), 1.2 * away + STEP * formed.diagonal())) {
      onFreeEdges.computeIfAbsent(foot.piece(), unseen -> new ArrayList<>()).add(onEdge);
    }
  }

  private boolean onSeam(Vec3 point, double reach) {
    List<SpaceCurve> seams = formed.seams();
    Optional<Integer> nearest =
        IntStream.range(0, seams.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    seam -> FormedPieces.foot(seams.get(seam), point).distance()));
    if (nearest.isEmpty()
        || FormedPieces.foot(seams.get(nearest.get()), point).distance() > reach) {
      return false;
    }
    SpaceCurve seam = seams.get(nearest.get());
    onSeams
        .computeIfAbsent(nearest.get(), unseen -> new ArrayList<>())
        .add(FormedPieces.foot(seam, point).along() / seam.length());
    return true;
  }

  /** One polyline for each stretch that stays on one piece, and on one side of any dart. */
  private void line(Mark mark) {
    double step = STEP * formed.diagonal();
    SeamLine drawn = SeamLine.polyline(mark.place(), mark.points());
    List<Vec2> run = new ArrayList<>();
    FormedPieces.Foot last = null;
    for (Vec3 point :
        CubicInterpolation.through(drawn.points(), drawn.closed(), drawn.corners(), step)
            .points()) {
      FormedPieces.Foot foot = formed.nearest(point);
      if (last != null
          && (last.piece() != foot.piece()
              || last.flat().distance(foot.flat())
                  > step + 1.5 * last.formed().distance(foot.formed()))) {
        add(mark, last.piece(), run);
      }
      run.add(foot.flat());
      last = foot;
    }
    add(mark, Objects.requireNonNull(last).piece(), run);
  }

  private void add(Mark mark, int piece, List<Vec2> run) {
    if (run.stream().distinct().count() > 1) {
      List<Vec2> places =
          IntStream.of(2, 6, 1, 7, 0, 8)
              .mapToObj(eighths -> run.get(eighths * (run.size() - 1) / 8))
              .toList();
      name(piece, new Name(mark.name(), places, places.get(1).minus(places.get(0)).unit(), 0));
      add(
          piece,
          new Line(
              Operation.MARK,
              new FlatCurves(formed.result().pieces().get(piece)).thinned(run),
              false));
    }
    run.clear();
  }

  private void add(int piece, Line line) {
    lines.computeIfAbsent(piece, unseen -> new ArrayList<>()).add(line);
  }
}
