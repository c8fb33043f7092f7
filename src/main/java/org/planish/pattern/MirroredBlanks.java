package org.planish.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.support.InputException;

/**
 * Makes pairs of the blanks of mirrored pieces, and finds the middle of symmetric ones. A blank
 * counts as the image of another only if all that is cut and marked on it agrees.
 */
final class MirroredBlanks {
  /**
   * The solve leaves mirrored outlines the sag of an edge apart: this share of the whole diagonal.
   */
  private static final double ALIKE = 6e-4;

  /** One uncut sheet is not solved to be symmetric, so the two halves may differ by this share. */
  private static final double HALVES_ALIKE = 1.5e-3;

  /** A mirrored grain may be off by this angle, in radians. */
  private static final double SAME_GRAIN = Math.toRadians(2);

  /** The lines that each piece of a pair has for itself. */
  private static final Set<Operation> OWN = Set.of(Operation.GRAIN, Operation.MIRROR);

  private final FormedPieces formed;
  private final PatternOptions options;
  private final @Nullable PieceSymmetry symmetry;

  MirroredBlanks(FormedPieces formed, PatternOptions options) {
    this.formed = formed;
    this.options = options;
    boolean wanted =
        options.finishing().mirroring().within() > 0
            && IntStream.range(0, pieces().size())
                .anyMatch(
                    piece -> options.finishing().joining() != Joining.NONE || wantsHalf(piece));
    symmetry =
        wanted ? PieceSymmetry.of(formed, options.finishing().mirroring()).orElse(null) : null;
  }

  @Nullable PieceSymmetry symmetry() {
    return symmetry;
  }

  private List<Piece> pieces() {
    return formed.result().pieces();
  }

  private SeamDrawing.Cut cut(int piece) {
    return formed.result().drawing().cutOf(pieces().get(piece).name());
  }

  private boolean wantsHalf(int piece) {
    return options.finishing().mirroring().halves() || cut(piece).half();
  }

  /** How a piece is cut, before any pair is known. */
  Cutting cutting(int piece) {
    Map<String, String> numbers = new HashMap<>();
    List<Seam> seams = formed.result().seams();
    for (int seam = 0; symmetry != null && seam < seams.size(); seam++) {
      if (symmetry.seams()[seam] >= 0 && symmetry.seams()[seam] != seam) {
        numbers.put(
            Integer.toString(seams.get(seam).number()),
            Integer.toString(seams.get(symmetry.seams()[seam]).number()));
      }
    }
    return new Cutting(
        piece,
        cut(piece).quantity(),
        Cutting.Role.FIRST,
        "",
        options.finishing().mirroring().pairsOnce(),
        numbers,
        options.finishing().joining(),
        List.of());
  }

  /** A long line through the middle of a piece that is symmetric, and should be drawn as a half. */
  Optional<Line> middle(int piece) {
    if (symmetry == null || symmetry.plane().images()[piece] != piece || !wantsHalf(piece)) {
      return Optional.empty();
    }
    Placement reflection = symmetry.reflection(piece, formed);
    Bounds bounds = Bounds.around(pieces().get(piece).mesh().flat());
    Vec2 centre = bounds.centre().towards(reflection.apply(bounds.centre()), 0.5);
    Vec2 far = new Vec2(10 * bounds.diagonal(), 0).turned(reflection.turn() / 2);
    return Optional.of(Line.through(Operation.MIRROR, centre.minus(far), centre.plus(far)));
  }

  /**
   * The blanks, with the second of each pair replaced by the exact image of the first.
   *
   * @throws InputException if the user asks for the half of a piece that is not symmetric
   */
  List<Blank> paired(List<Blank> drawn) {
    List<Blank> blanks = new ArrayList<>(drawn);
    for (int piece = 0; piece < blanks.size(); piece++) {
      blanks.set(piece, halved(piece, blanks.get(piece)));
      int first = symmetry == null ? -1 : symmetry.plane().images()[piece];
      if (symmetry != null
          && first >= 0
          && symmetry.plane().images()[first] == piece
          && symmetry.plane().leadsAPair(first)
          && cut(first).quantity() == cut(piece).quantity()) {
        Placement reflection = symmetry.reflection(first, formed);
        Blank one = blanks.get(first);
        Blank other = blanks.get(piece);
        Blank image = one.placed(0, reflection);

        if (keepsGrain(reflection) && agree(image, other, ALIKE)) {
          blanks.set(
              first,
              one.with(
                  one.lines(), one.labels(), one.cutting().as(Cutting.Role.FIRST, other.name())));
          blanks.set(piece, twin(image, other));
        }
      }
    }
    return blanks;
  }

  /** The image of a pair's first blank, with the second one's own name, numbers and grain line. */
  private static Blank twin(Blank image, Blank other) {
    List<Label> own =
        other.labels().stream().filter(label -> label.kind() != Label.Kind.NOTE).toList();
    Stream<Label> ofBends =
        image.labels().stream()
            .filter(
                label ->
                    label.kind() == Label.Kind.NOTE && own.stream().noneMatch(label::overlaps));
    return new Blank(
        other.name(),
        other.sheet(),
        other.placement(),
        Stream.concat(
                image.lines().stream().filter(line -> !OWN.contains(line.operation())),
                other.lines().stream().filter(line -> OWN.contains(line.operation())))
            .toList(),
        Stream.concat(own.stream(), ofBends).toList(),
        image.bends(),
        other.cutting().as(Cutting.Role.TWIN, image.name()));
  }

  /** The blank without its middle line, unless both halves agree. */
  private Blank halved(int piece, Blank blank) {
    Optional<Placement> reflection =
        blank.lines(Operation.MIRROR).stream().findFirst().map(MirroredBlanks::about);
    if (reflection
        .filter(move -> keepsGrain(move) && agree(blank.placed(0, move), blank, HALVES_ALIKE))
        .isPresent()) {
      return blank;
    }
    if (cut(piece).half()) {
      String place =
          formed.result().drawing().pieces().stream()
              .filter(note -> note.name().equals(blank.name()))
              .findFirst()
              .orElseThrow()
              .place();
      throw new InputException(
          place,
          "'"
              + blank.name()
              + "' cannot be drawn as a half, since its "
              + (reflection.isEmpty() ? "shape is" : "outline, marks or grain are")
              + " not symmetric",
          "Take out half: true, or make both sides alike.");
    }
    return blank.with(
        blank.lines().stream().filter(line -> line.operation() != Operation.MIRROR).toList(),
        blank.labels(),
        blank.cutting());
  }

  /** The reflection in a straight line. */
  static Placement about(Line axis) {
    Vec2 along = axis.point(1).minus(axis.point(0));
    Placement turned = new Placement(true, 2 * Math.atan2(along.y(), along.x()), new Vec2(0, 0));
    return new Placement(true, turned.turn(), axis.point(0).minus(turned.apply(axis.point(0))));
  }

  private boolean keepsGrain(Placement reflection) {
    Grain grain = options.layout().grain();
    return grain == Grain.NONE
        || Math.abs(
                Math.IEEEremainder(
                    reflection.turn(), grain == Grain.ONE_WAY ? 2 * Math.PI : Math.PI))
            < SAME_GRAIN;
  }

  /** Bend lines only sample a smooth curve, so two like pieces may have them in other places. */
  private static boolean counts(Line line) {
    return !OWN.contains(line.operation())
        && line.operation() != Operation.BEND_UP
        && line.operation() != Operation.BEND_DOWN;
  }

  private boolean agree(Blank one, Blank other, double share) {
    double within =
        Math.min(share * formed.diagonal(), options.finishing().mirroring().tolerance());
    return one.lines(Operation.STITCH).size() == other.lines(Operation.STITCH).size()
        && covers(one, other, within)
        && covers(other, one, within);
  }

  private static boolean covers(Blank one, Blank other, double within) {
    for (Line line : other.lines().stream().filter(MirroredBlanks::counts).toList()) {
      Bounds reach = Bounds.around(line.points()).grown(within);
      List<Line> near =
          one.lines(line.operation()).stream()
              .filter(own -> Bounds.around(own.points()).meets(reach))
              .toList();
      for (int i = 0; i < line.count(); i++) {
        Vec2 point = line.point(i);
        if (near.stream().noneMatch(own -> own.nearest(point).distance(point) < within)) {
          return false;
        }
      }
    }
    return true;
  }
}
