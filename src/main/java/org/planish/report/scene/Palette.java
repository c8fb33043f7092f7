package org.planish.report.scene;

import java.util.stream.IntStream;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelType;
import org.planish.report.Findings;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;

/** Which colour stands for which piece: its own for sewn pieces, its type's for panels. */
public final class Palette {
  private Palette() {}

  public static int of(PanelType type) {
    return switch (type) {
      case PLANE -> 0xF1E6B2;
      case CYLINDER -> 0x7FB2E5;
      case CONE -> 0xE8934A;
      case CONSTANT_SLOPE -> 0x4FA58F;
      case FREE -> 0x9A5C9E;
    };
  }

  public static int of(Findings findings, int piece) {
    if (findings.result() instanceof PanelResult paneled) {
      return of(paneled.paneling().panels().get(piece).type());
    }
    return findings.pieces().size() == 1 ? Colours.SHEET : Colours.ofPiece(piece);
  }

  public static Paint byPiece(Findings findings, CombinedMesh assembly) {
    int[] colours =
        IntStream.range(0, findings.pieces().size()).map(i -> of(findings, i)).toArray();
    return Paint.indexed(colours, assembly.pieceOf());
  }
}
