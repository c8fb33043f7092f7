package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Check;
import org.planish.piece.measure.Spot;
import org.planish.report.Findings;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.draw.Viewpoint;
import org.planish.report.scene.Field;
import org.planish.report.scene.Scene;

/** Deviation and strain, on the formed shape and on the flat pieces. */
public final class FieldFigures {
  /** Below this share of the shape in sight, it is shown from a second side too. */
  private static final double ENOUGH_IN_SIGHT = 0.75;

  private FieldFigures() {}

  /** Spots of strain have numbers. */
  public static String strainTag(int rank) {
    return Integer.toString(rank + 1);
  }

  /** Spots of deviation have small letters, since pieces have capitals. */
  public static String deviationTag(int rank) {
    return Character.toString('a' + rank);
  }

  /** Whether a spot's strain is over the limit for its kind. */
  public static boolean isOverStrained(Findings findings, Spot spot) {
    Check.Kind kind = spot.value() > 0 ? Check.Kind.STRETCH : Check.Kind.COMPRESSION;
    return isOver(findings, kind, spot);
  }

  /** Whether a spot is beyond a limit on distance that the job misses. */
  public static boolean isTooFar(Findings findings, Spot spot) {
    return Stream.of(Check.Kind.values())
        .filter(Check.Kind::isDistance)
        .anyMatch(kind -> isOver(findings, kind, spot));
  }

  private static boolean isOver(Findings findings, Check.Kind kind, Spot spot) {
    return findings
        .check(kind)
        .filter(check -> !check.passes() && Math.abs(spot.value()) > check.limit())
        .isPresent();
  }

  /**
   * The first picture: the formed shape, coloured by what misses its limit. If nothing does, by its
   * distance from the scan, unless that is only the scan's noise.
   */
  public static Figure overview(Scene scene) {
    Findings findings = scene.findings();
    List<Check> misses = findings.verdict().misses();
    boolean onlyNoise = findings.measures().deviation().rms() < 1.5 * findings.scan().noise();
    boolean strain =
        misses.isEmpty() ? onlyNoise && !findings.isOnlyBent() : isStrain(misses.get(0).kind());
    Field field = strain ? Field.strain(scene) : Field.deviation(scene);
    if (misses.isEmpty() && !(strain && findings.weighsStrains())) {
      field =
          field.reaching(
              strain
                  ? 100 * findings.limit(Check.Kind.STRETCH)
                  : findings.limit(Check.Kind.DEVIATION));
    }
    String marks =
        misses.isEmpty()
            ? "the marks are on the worst spots."
            : misses.stream().anyMatch(miss -> miss.where() != null)
                ? "red marks what misses a limit."
                : "";
    return new Figure(
        "overview",
        "What you will get",
        "The formed shape: the darker, the "
            + (strain ? "more the sheet is strained" : "further it lies from the scan")
            + (marks.isEmpty() ? "." : "; " + marks),
        formed(scene, field, picture -> markTrouble(picture, findings), List.of(scene.view())),
        List.of(Legends.bar(field)));
  }

  private static void markTrouble(Picture picture, Findings findings) {
    List<Check> misses = findings.verdict().misses();
    for (int i = 0; i < misses.size(); i++) {
      Check.Where where = misses.get(i).where();
      if (where != null) {
        picture.pin(where.formed(), missTag(i, misses.size()), true);
      }
    }
    if (misses.isEmpty() && !findings.measures().deviationSpots().isEmpty()) {
      picture.pin(findings.measures().deviationSpots().get(0).formed(), deviationTag(0), false);
    }
    if (misses.isEmpty() && !findings.isOnlyBent() && !findings.strainSpots().isEmpty()) {
      picture.pin(findings.strainSpots().get(0).formed(), strainTag(0), false);
    }
  }

  /** The mark of a missed limit in the first picture. */
  public static String missTag(int rank, int count) {
    return count == 1 ? "!" : Integer.toString(rank + 1);
  }

  public static boolean isStrain(Check.Kind kind) {
    return switch (kind) {
      case STRETCH, COMPRESSION, STRAIN_ALONG_GRAIN, STRAIN_ACROSS_GRAIN -> true;
      default -> false;
    };
  }

  public static Figure deviation(Scene scene) {
    Field field = Field.deviation(scene);
    List<Spot> spots = scene.findings().measures().deviationSpots();
    Consumer<Picture> pins =
        picture -> {
          for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            picture.pin(spot.formed(), deviationTag(i), isTooFar(scene.findings(), spot));
          }
        };
    return new Figure(
        "deviation",
        "Distance from the scan",
        Field.isByPanel(scene.findings())
            ? "Each panel has the colour of its worst spot: the darker, the further from the scan, and mark a is the furthest of all."
            : "The darker, the further the made shape lies from the scan; mark a is the worst spot (hollow marks are out of sight)"
                + ringed(field),
        formed(scene, field, pins, sides(scene)),
        List.of(Legends.bar(field)));
  }

  /** On a scale that takes in the tolerance, so that a part that is well within it stays pale. */
  public static Figure deviationOnPattern(Scene scene) {
    Field field = Field.deviation(scene).reaching(scene.findings().limit(Check.Kind.DEVIATION));
    return Figure.of(
        "deviation-flat",
        "Distance from the scan, on the blank",
        "The darker, the further the scan lies from the ideal part of flat flanges and exact bends"
            + ringed(field),
        flat(scene, field).drawing(),
        Legends.bar(field));
  }

  /** The end of a caption. */
  private static String ringed(Field field) {
    return field.isOverALimit() ? ", and a red line rings what is over the limit." : ".";
  }

  private static List<Figure.Panel> formed(
      Scene scene, Field field, Consumer<Picture> pins, List<Viewpoint> views) {
    ShadedMesh skin = scene.pieces().skin();
    List<Figure.Panel> panels = new ArrayList<>();
    for (Viewpoint view : views) {
      Picture picture = Picture.of(scene, view, skin, Figure.HALF / views.size());
      pins.accept(picture.field(skin, field, Light.SOFT));
      panels.add(new Figure.Panel(sideLabel(views, view), picture.drawing()));
    }
    return panels;
  }

  /** The one or two views that show all of the shape. */
  static List<Viewpoint> sides(Scene scene) {
    Viewpoint view = scene.view();
    return view.shareFacing(scene.pieces().mesh()) >= ENOUGH_IN_SIGHT
        ? List.of(view)
        : List.of(view, view.opposite(scene.pieces().mesh()));
  }

  static String sideLabel(List<Viewpoint> views, Viewpoint view) {
    return views.size() == 1 ? "" : view.equals(views.get(0)) ? "One side" : "The other side";
  }

  public static Figure strain(Scene scene) {
    Field field = Field.strain(scene);
    Picture picture = flat(scene, field);
    List<Spot> spots = scene.findings().strainSpots();
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      Vec2 place = scene.layout().blanks().get(spot.piece()).placement().apply(spot.flat());
      picture.pin(
          new Vec3(place.x(), place.y(), 0), strainTag(i), isOverStrained(scene.findings(), spot));
    }
    return Figure.of(
        "strain",
        "Strain on the pattern",
        "The darker, the more the flat sheet must stretch or shrink as it is formed; mark 1 is "
            + (scene.findings().limitCosts().isEmpty()
                ? "the worst spot"
                : "where the limit costs most distance")
            + ringed(field),
        picture.drawing(),
        Legends.bar(field));
  }

  public static Figure stretch(Scene scene) {
    return onPattern(
        scene, Field.stretch(scene), "Stretch", "stretch in some direction: it thins or tears");
  }

  public static Figure compression(Scene scene) {
    return onPattern(
        scene, Field.compression(scene), "Compression", "shrink in some direction: it wrinkles");
  }

  private static Figure onPattern(Scene scene, Field field, String title, String effect) {
    String caption = "The darker, the more the sheet must " + effect + " there first.";
    Drawing picture = flat(scene, field).drawing();
    return Figure.of(title.toLowerCase(Locale.ROOT), title, caption, picture, Legends.bar(field));
  }

  private static Picture flat(Scene scene, Field field) {
    ShadedMesh skin = scene.pieces().laidOut(scene.layout());
    return Picture.of(scene, Viewpoint.PLAN, skin, Figure.HALF).field(skin, field, Light.NONE);
  }
}
