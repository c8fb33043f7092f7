package org.planish.pipeline.option;

import java.util.List;
import java.util.Optional;
import org.planish.geometry.Box;
import org.planish.scan.ScanOptions;
import org.planish.scan.ScanOptions.KnownLength;
import org.planish.scan.ScanOptions.Table;
import org.planish.scan.colour.TapeColour;
import org.planish.support.LengthUnit;

/** The options for reading a scan. */
public final class ScanSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.INGEST);

  private static final Type<Double> FACTOR =
      Types.NUMBER.where(
          factor -> factor >= 1e-9 && factor <= 1e9, "Give a number from 1e-9 to 1e9.");

  private static final Type<ScanOptions.Distance> REACH =
      Type.of("LENGTH|PERCENT|none", ScanSettings::reach);

  public static final Option<Optional<LengthUnit>> UNITS =
      OPTIONS.auto(
          "units",
          Types.choice(LengthUnit.class),
          "The scan's unit. Without it mm is assumed, and the report says so.");

  public static final Option<Optional<Double>> SCALE =
      OPTIONS.optional("scale", FACTOR, "A factor for the scan's size, on top of its unit.");

  public static final Option<Optional<KnownLength>> KNOWN_LENGTH =
      OPTIONS.optional(
          "known-length",
          Type.of("[NUMBER=]LENGTH", ScanSettings::knownLength),
          "Scales the scan so that its two farthest points are this far apart, or so that NUMBER in the file is this long: 0.37=420mm.");

  public static final Option<Optional<Box>> CROP =
      OPTIONS.optional(
          "crop",
          Type.of("X0,Y0,Z0,X1,Y1,Z1", ScanSettings::box),
          "Keeps what lies in the box with these two corners, in the file's own numbers.");

  public static final Option<Table> TABLE =
      OPTIONS.value(
          "table",
          Types.choice(Table.class),
          "auto",
          "What to do with a table or floor in the scan. With auto it is removed from a point cloud where it plainly lies all round the object.");

  public static final Option<Optional<String>> PART =
      OPTIONS.auto(
          "part",
          Types.TEXT.labelled("N|GROUP|all"),
          "The connected part to use, counted from the largest, or a group of the file. Without it: the largest, or all with --cuts auto.");

  public static final Option<Boolean> OTHER_SIDE =
      OPTIONS.flag(
          "other-side", "Takes the back of the scan as the face side, which mirrors the pattern.");

  public static final Option<String> REPAIR =
      OPTIONS.value(
          "repair",
          Types.choice("auto", "none"),
          "auto",
          "Whether a scanner's faults are mended. With none, no vertex is moved or dropped unless another option asks for it.");
  public static final Option<Optional<ScanOptions.Distance>> WELD =
      OPTIONS.auto(
          "weld",
          REACH,
          "Joins vertices of open edges that are this near. Without it: those that only rounding has parted.");

  public static final Option<Optional<ScanOptions.Distance>> BRIDGE_HOLES =
      OPTIONS.auto(
          "bridge-holes",
          REACH,
          "Holes and handles up to this size across are scanner faults, and are closed. Without it: 3% of the diagonal, but holes that look made stay.");

  public static final Option<Optional<ScanOptions.Distance>> SMOOTH_OUTLINE =
      OPTIONS.auto(
          "smooth-outline",
          REACH,
          "How far a ragged outline may move to become smooth. Without it: the tolerance, or else 0.5% of the diagonal.");

  public static final Option<Optional<TapeColour>> TAPE =
      OPTIONS.optional(
          "tape",
          new Type<>("COLOUR", TapeColour.names(), ScanSettings::colour, given -> Optional.empty()),
          "Seams and darts follow the lines of this colour on the scan: a name such as blue, or a code such as #1060d0.");

  private ScanSettings() {}

  private static TapeColour colour(Given given) {
    return TapeColour.parse(given.text())
        .orElseThrow(
            () ->
                given.refused(
                    Spelling.quote(given.text()) + " is not a colour",
                    "Give a code such as \"#1060d0\", in quotes, or one of "
                        + String.join(", ", TapeColour.names())
                        + "."));
  }

  public static ScanOptions.Distance distance(Distance distance) {
    return new ScanOptions.Distance(distance.amount(), distance.relative());
  }

  private static ScanOptions.Distance reach(Given given) {
    return given.text().matches("(?i)none|0+(\\.0*)? *(mm|cm|m|in|%)?")
        ? ScanOptions.Distance.millimetres(0)
        : distance(Types.DISTANCE.read(given));
  }

  private static KnownLength knownLength(Given given) {
    String[] sides = given.text().split("=", 2);
    return new KnownLength(
        sides.length == 1 ? 0 : FACTOR.read(Given.typed(given.place(), sides[0])),
        Types.POSITIVE_LENGTH.read(Given.typed(given.place(), sides[sides.length - 1])));
  }

  private static Box box(Given given) {
    List<Given> items = given.items();
    if (items.size() != 6) {
      throw given.refused(
          "a box takes six numbers, not " + items.size(),
          "Give x, y and z of one corner and then of the opposite one, such as 0,0,-5,300,200,80.");
    }
    return Box.around(items.stream().mapToDouble(Types.NUMBER::read).toArray());
  }
}
