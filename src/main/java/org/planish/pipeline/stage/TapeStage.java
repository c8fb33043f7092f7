package org.planish.pipeline.stage;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamLine;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.ScanSettings;
import org.planish.pipeline.option.Settings;
import org.planish.scan.Scan;
import org.planish.scan.colour.TapeColour;
import org.planish.seam.tape.TapeTracer;

/** Adds the lines that are taped on the scan to those that the user gave in other ways. */
final class TapeStage {
  private static final String PLACE = "--tape";

  private TapeStage() {}

  static boolean isWanted(Settings settings) {
    return settings.get(ScanSettings.TAPE).isPresent();
  }

  /** The given lines come first, so that they stay where the tape doubles them. */
  static SeamDrawing added(SeamDrawing given, JobContext context, Supplier<Mesh> scanned) {
    TapeColour colour = context.settings().get(ScanSettings.TAPE).orElse(null);
    if (colour == null) {
      return given;
    }
    if (context
        .settings()
        .get(CutSettings.SEAMS)
        .filter(source -> source.file().isEmpty())
        .isPresent()) {
      throw context
          .settings()
          .refused(
              ScanSettings.TAPE,
              "tape and the borders of groups cannot both give the seams",
              "Leave one of them out.");
    }
    Scan scan = context.scan();
    List<SeamLine> taped =
        TapeTracer.lines(scan.colour().tape(), scanned.get(), scan.noise(), PLACE);
    if (taped.isEmpty()) {
      throw context
          .settings()
          .refused(
              ScanSettings.TAPE,
              "what is " + colour.word() + " on the scan forms no lines",
              "Its colours are "
                  + scan.colour().describe()
                  + ". Give the one that marks the seams.");
    }
    return new SeamDrawing(
        Stream.concat(given.lines().stream(), taped.stream()).toList(),
        given.pieces(),
        given.marks());
  }
}
