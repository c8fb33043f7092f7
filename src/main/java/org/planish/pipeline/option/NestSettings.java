package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planish.export.ExportOptions.Format;
import org.planish.export.ExportOptions.Part;
import org.planish.support.LengthUnit;

/** The options of {@code planish nest} alone. They are no part of a job. */
public final class NestSettings {
  private static final OptionGroup OPTIONS = new OptionGroup(Stage.EXPORT);

  public static final Option<Optional<Path>> OUT =
      OPTIONS.optional("out", Type.of("DIR", Types::path), "The folder for the layout. Required.");

  public static final Option<List<Integer>> COPIES =
      OPTIONS.value(
          "copies",
          Types.list(Types.count(1, 10_000)),
          "1",
          "How many times to cut everything, or a number for each input, such as 4,1,2.");

  public static final Option<Double> EFFORT =
      OPTIONS.value(
          "effort",
          Types.NUMBER.where(effort -> effort >= 0 && effort <= 10_000, "Give 0 to 10000."),
          "1",
          "Multiplies the steps of the search. 1 takes up to a minute for 100 pieces; 0 is as quick as a run.");

  public static final Option<Double> TILT =
      OPTIONS.value(
          "tilt",
          Types.ANGLE.where(tilt -> tilt >= 0 && tilt <= Math.PI / 4, "Give 0 to 45deg."),
          "0deg",
          "How far a piece may lean from the grain.");

  public static final Option<Optional<LengthUnit>> UNITS =
      OPTIONS.auto(
          "units",
          Types.choice(LengthUnit.class),
          "The unit of the DXF files, in place of their own.");

  public static final Option<List<Format>> FORMATS =
      OPTIONS.value(
          "formats",
          Types.list(
              Types.choice(List.of(Format.DXF, Format.SVG, Format.PDF, Format.CSV), Format::name)),
          "dxf,svg,pdf,csv",
          "The kinds of drawing to write; placements.csv is always written.");

  public static final Option<Optional<Part>> DXF_PER =
      OPTIONS.optional(
          "dxf-per",
          Types.choice(List.of(Part.SHEET), Part::name),
          "Also write a DXF file for each sheet or hide.");

  private NestSettings() {}

  /** Every option that the command takes. */
  public static List<Option<?>> all() {
    return List.of(
        OUT,
        PatternSettings.ROLL,
        PatternSettings.SHEET,
        PatternSettings.HIDES,
        COPIES,
        EFFORT,
        PatternSettings.GRAIN,
        TILT,
        PatternSettings.SPACING,
        PatternSettings.MARGIN,
        UNITS,
        FORMATS,
        PatternSettings.DXF,
        PatternSettings.ARCS,
        DXF_PER,
        PatternSettings.PAPER);
  }
}
