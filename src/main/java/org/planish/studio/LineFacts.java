package org.planish.studio;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.planish.geometry.Vec2;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.piece.measure.SeamMeasures;
import org.planish.report.Findings;
import org.planish.support.Words;

/** What a result shows of the user's lines: how long each is, and which pieces lie beside it. */
final class LineFacts {
  /** A side is probed this share of an edge away from its middle. */
  private static final double ASIDE = 1e-3;

  private LineFacts() {}

  /** One entry for each line that became a seam or a dart, with its place in the drawing. */
  static List<JsonObject> of(Findings findings, Draft draft, Path folder) {
    List<JsonObject> facts = new ArrayList<>();
    List<Seam> seams = findings.result().seams();
    for (SeamLine line : findings.result().drawing().lines()) {
      Set<String> left = new LinkedHashSet<>();
      Set<String> right = new LinkedHashSet<>();
      double length = 0;
      for (int i = 0; i < seams.size(); i++) {
        Seam seam = seams.get(i);
        if (line.numbers().contains(seam.number())) {
          Piece first = findings.pieces().get(seam.first().piece());
          boolean onTheLeft = liesOnTheLeft(first, seam.first().parameters());
          (onTheLeft ? left : right).add(first.name());
          (onTheLeft ? right : left).add(findings.pieces().get(seam.second().piece()).name());
          SeamMeasures measured = findings.measures().seams().get(i);
          length += Math.min(measured.firstLength(), measured.secondLength());
        }
      }
      if (length > 0
          && Remark.of(line.place(), draft, folder).get("item") instanceof JsonObject item) {
        facts.add(
            Json.object(
                "index",
                item.get("index"),
                "length",
                Words.length(length),
                "left",
                left,
                "right",
                right));
      }
    }
    return facts;
  }

  private static boolean liesOnTheLeft(Piece piece, double[] side) {
    int middle = (side.length / 2 - 1) / 2;
    Vec2 from = Vec2.at(side, middle);
    Vec2 step = Vec2.at(side, middle + 1).minus(from);
    return piece
        .trim()
        .contains(
            from.x() + step.x() / 2 - ASIDE * step.y(), from.y() + step.y() / 2 + ASIDE * step.x());
  }
}
