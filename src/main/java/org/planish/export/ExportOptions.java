package org.planish.export;

import java.util.Set;
import org.planish.export.drawing.Paper;

/**
 * Which files are written, and how.
 *
 * @param separateDxf what gets a DXF file of its own, beside the one that holds everything
 * @param arcs whether DXF lines have true arcs and circles, in the dialects that allow them
 */
public record ExportOptions(
    Set<Format> formats, DxfProfile dxf, Set<Part> separateDxf, Paper paper, boolean arcs) {

  public ExportOptions {
    formats = Set.copyOf(formats);
    separateDxf = Set.copyOf(separateDxf);
  }

  /** A kind of file. */
  public enum Format {
    DXF,
    SVG,
    PDF,
    OBJ,
    STEP,
    IGES,
    PLY,
    GLB,
    CSV
  }

  /** A dialect of DXF. */
  public enum DxfProfile {
    R12,
    R2000,
    AAMA,
    ASTM
  }

  /** A part of the pattern. */
  public enum Part {
    PIECE,
    SHEET
  }
}
