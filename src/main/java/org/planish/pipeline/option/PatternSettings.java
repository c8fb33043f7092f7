package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planish.export.ExportOptions.DxfProfile;
import org.planish.export.ExportOptions.Format;
import org.planish.export.ExportOptions.Part;
import org.planish.export.drawing.Paper;
import org.planish.pattern.Grain;
import org.planish.piece.LineFinish;

/** The options for the pattern and the exported files. */
public final class PatternSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.EXPORT);
  static final Type<LineFinish.Ends> ENDS = Types.choice(LineFinish.Ends.class);

  static final Type<Double> PITCH =
      Types.LENGTH.where(pitch -> pitch >= 1, "Give a pitch of at least 1mm.");

  static final Type<Double> WIDTH =
      Types.LENGTH.where(width -> width <= 10_000, "Give a length of at most 10m.");

  public static final Option<Double> SEAM_ALLOWANCE =
      OPTIONS.value(
          "seam-allowance", WIDTH, "0mm", "What is added to the edges, outside the sew line.");

  public static final Option<Optional<Double>> HEM_ALLOWANCE =
      OPTIONS.auto(
          "hem-allowance",
          WIDTH,
          "What is added instead to holes and to edges that meet no other; auto is the seam allowance.");

  public static final Option<LineFinish.Ends> SEAM_ENDS =
      OPTIONS.value(
          "seam-ends",
          ENDS,
          "mitre",
          "How a seam's allowance ends at a corner. Square ends match when the pieces lie face to face.");
  public static final Option<LineFinish.Ends> HEM_ENDS =
      OPTIONS.value(
          "hem-ends",
          ENDS,
          "mitre",
          "The same for a hem. One that is turned back lies flush with the next edge when folded.");
  public static final Option<Optional<List<String>>> NOTCHES =
      OPTIONS.auto(
          "notches",
          Types.list(Types.choice("spaced", "junctions", "centres", "none")),
          "Where seams get notches. Auto is all three for sewn pieces, and else spaced.");
  public static final Option<Optional<Double>> STITCH_PITCH =
      OPTIONS.optional(
          "stitch-pitch",
          PITCH,
          "Put holes for hand sewing along every seam, about this far apart.");
  public static final Option<Double> STITCH_HOLE =
      OPTIONS.value(
          "stitch-hole",
          WIDTH.where(width -> width > 0, "Give a diameter above zero."),
          "1mm",
          "The diameter of a stitch hole.");
  public static final Option<Double> STITCH_MARGIN =
      OPTIONS.value(
          "stitch-margin",
          WIDTH,
          "3mm",
          "The least distance of stitch holes from the cut edge. With less allowance, they move inside the sew line.");
  public static final Option<String> PAIRS =
      OPTIONS.value(
          "pairs",
          Types.choice("both", "once"),
          "both",
          "Whether both pieces of a mirrored pair are drawn, or one stands for the two.");
  public static final Option<Boolean> HALVES =
      OPTIONS.flag("halves", "Draw every symmetric piece as a half, to be cut on the fold.");
  public static final Option<Double> KERF =
      OPTIONS.value(
          "kerf",
          WIDTH,
          "0mm",
          "The width of the cut; the cut line moves out by half. Leave it if the cutter compensates.");

  public static final Option<Optional<Double>> BEND_STEP =
      OPTIONS.auto(
          "bend-step",
          Types.ANGLE.where(
              angle -> angle == 0 || angle >= Math.toRadians(0.5),
              "Give 0 for no bend lines, or at least 0.5deg."),
          "The angle of one bend line; 0 draws none. Auto is 5deg for materials that only bend.");

  public static final Option<Boolean> MIRROR =
      OPTIONS.flag("mirror", "Draw the pattern as seen from the back, for marking on that side.");

  public static final Option<Boolean> LABELS =
      OPTIONS.value(
          "labels", Types.FLAG, "true", "Whether names and numbers are written on the pieces.");

  public static final Option<Optional<Size>> SHEET =
      OPTIONS.optional(
          "sheet",
          Types.SIZE,
          "Nest on sheets of this size, with the grain along the longer side. Every piece must fit.");

  public static final Option<Optional<Double>> ROLL =
      OPTIONS.optional(
          "roll", Types.POSITIVE_LENGTH, "Nest on a roll of this width, with the grain along it.");

  public static final Option<Optional<Path>> HIDES =
      OPTIONS.optional(
          "hides",
          Types.FILE,
          "Nest on the hides or offcuts in this DXF file: outlines on layer HIDE, flaws on FLAW.");

  public static final Option<Optional<Double>> SPACING =
      OPTIONS.auto(
          "spacing",
          WIDTH,
          "The least distance between pieces; auto is 5mm, or less for tiny ones.");

  public static final Option<Double> MARGIN =
      OPTIONS.value("margin", WIDTH, "0mm", "The least distance from the edge of the stock.");

  public static final Option<Optional<Grain>> GRAIN =
      OPTIONS.auto(
          "grain",
          Types.choice(Grain.class),
          "How nesting may turn pieces: any way, end for end, or not at all. Auto goes by the material.");

  public static final Option<List<Format>> FORMATS =
      OPTIONS.value(
          "formats",
          Types.list(Types.choice(Format.class)),
          "dxf,svg,pdf,obj,step,iges,ply,glb,csv",
          "The kinds of file to write.");

  public static final Option<DxfProfile> DXF =
      OPTIONS.value(
          "dxf",
          Types.choice(
              List.of(DxfProfile.values()),
              profile -> profile == DxfProfile.R2000 ? "2000" : profile.name()),
          "r12",
          "The kind of DXF: r12 or 2000 for lasers and CAD, aama or astm for garment and leather cutters.");

  public static final Option<Boolean> ARCS =
      OPTIONS.flag(
          "arcs",
          "Write true arcs and circles in r12 and 2000 DXF files, in place of short straight lines.");

  public static final Option<Optional<List<Part>>> DXF_PER =
      OPTIONS.optional(
          "dxf-per",
          Types.list(Types.choice(Part.class)),
          "Also write a DXF file for each piece, or for each sheet.");

  public static final Option<Paper> PAPER =
      OPTIONS.value(
          "paper",
          Types.choice(Paper.class),
          "full",
          "The PDF's pages: one at full size, or tiles to tape together.");

  private PatternSettings() {}
}
