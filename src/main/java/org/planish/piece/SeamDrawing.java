package org.planish.piece;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;

/** The lines and marks on a scan, and what is said of the pieces: the content of seams.yaml. */
public record SeamDrawing(List<SeamLine> lines, List<PieceNote> pieces, List<Mark> marks) {
  public static final SeamDrawing EMPTY = new SeamDrawing(List.of(), List.of());

  /** Whether the piece at a point is made. */
  public enum Use {
    MADE,
    /** It is left out, and no other note may speak of it. */
    DISCARDED,
    /** It is left out, whatever other notes say. */
    OVERRULED,
    /** It is made, and all that no such note speaks of is left out. */
    KEPT
  }

  /**
   * How a piece is cut.
   *
   * @param grain two points on it, along the grain; or none
   * @param half whether it is drawn as a half, on the fold
   */
  public record Cut(int quantity, List<Vec3> grain, boolean half) {
    public static final Cut ONCE = new Cut(1, List.of(), false);

    public Cut {
      grain = List.copyOf(grain);
    }
  }

  /**
   * What is said of the piece at a point.
   *
   * @param name empty if it has none
   * @param place the file and line that it came from
   */
  public record PieceNote(String name, String place, Vec3 at, Use use, Cut cut) {
    public PieceNote(String name, String place, Vec3 at, boolean discard) {
      this(name, place, at, discard ? Use.DISCARDED : Use.MADE, Cut.ONCE);
    }

    public boolean discard() {
      return use == Use.DISCARDED || use == Use.OVERRULED;
    }

    /** Whether its name is more than one that Planish gives by itself. */
    public boolean hasOwnName() {
      return !name.matches("[A-Z]{0,2}|" + Piece.LONE_NAME);
    }
  }

  /**
   * Something that is drawn on the scan, and marked on the pattern.
   *
   * @param name empty if it has none
   * @param points a notch or a drill hole at each, or one smooth line through all
   * @param diameter of a drill hole, in mm
   */
  public record Mark(String name, String place, Kind kind, List<Vec3> points, double diameter) {
    public static final double USUAL_DIAMETER = 2;

    /** What is marked. */
    public enum Kind {
      NOTCH,
      DRILL,
      LINE
    }

    public Mark {
      points = List.copyOf(points);
    }

    /** The words for it in a message. */
    public String title() {
      String noun = kind == Kind.DRILL ? "drill point" : kind.name().toLowerCase(Locale.ROOT);
      return name.isEmpty() ? "the " + noun : "the " + noun + " '" + name + "'";
    }
  }

  public SeamDrawing {
    lines = List.copyOf(lines);
    pieces = List.copyOf(pieces);
    marks = List.copyOf(marks);
  }

  public SeamDrawing(List<SeamLine> lines, List<PieceNote> pieces) {
    this(lines, pieces, List.of());
  }

  public SeamDrawing with(List<PieceNote> otherPieces) {
    return new SeamDrawing(lines, otherPieces, marks);
  }

  /** How the piece of that name is cut. */
  public Cut cutOf(String piece) {
    return pieces.stream()
        .filter(note -> !note.discard() && note.name().equals(piece))
        .map(PieceNote::cut)
        .findFirst()
        .orElse(Cut.ONCE);
  }

  /** Whether any piece has its grain drawn. */
  public boolean hasGrain() {
    return pieces.stream().anyMatch(note -> !note.cut().grain().isEmpty());
  }

  /** This drawing with each of its points moved. */
  public SeamDrawing moved(UnaryOperator<Vec3> move) {
    UnaryOperator<List<Vec3>> all = points -> points.stream().map(move).toList();
    return new SeamDrawing(
        lines.stream().map(line -> line.moved(move)).toList(),
        pieces.stream()
            .map(
                n ->
                    new PieceNote(
                        n.name(),
                        n.place(),
                        move.apply(n.at()),
                        n.use(),
                        new Cut(n.cut().quantity(), all.apply(n.cut().grain()), n.cut().half())))
            .toList(),
        marks.stream()
            .map(m -> new Mark(m.name(), m.place(), m.kind(), all.apply(m.points()), m.diameter()))
            .toList());
  }
}
