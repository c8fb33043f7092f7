package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.planish.piece.SeamLine;
import org.planish.seam.SeamGraph;
import org.planish.support.Words;

/** What the user should know of a graph's lines. */
final class LineWarnings {
  private LineWarnings() {}

  static List<String> of(SeamGraph graph, JobContext context) {
    List<String> warnings = new ArrayList<>();
    for (SeamGraph.Mend mend : graph.mends()) {
      String where = context.pointInFile(mend.at());
      warnings.add(about(mend.line()) + mend.what() + " " + where + ", so " + mend.outcome() + ".");
    }
    int[] tips = graph.dartTips();
    for (SeamLine line : graph.lines().stream().filter(SeamLine::isGiven).toList()) {
      OptionalInt tip =
          IntStream.range(0, tips.length)
              .filter(edge -> graph.edges().get(edge).line().equals(line) && tips[edge] >= 0)
              .map(edge -> tips[edge])
              .findFirst();
      if (line.kind() == SeamLine.Kind.SEAM
          && tip.isPresent()
          && !graph.nodes().get(tip.getAsInt()).coneTip()) {
        warnings.add(
            about(line)
                + "ends inside a piece "
                + context.pointInFile(graph.nodes().get(tip.getAsInt()).point())
                + ", so it was made a dart. Carry it on to the border, or give it kind: dart.");
      } else if (line.kind() == SeamLine.Kind.DART && tip.isEmpty()) {
        warnings.add(about(line) + "has no end inside a piece, so it was made a seam.");
      } else if (line.kind() == SeamLine.Kind.FOLD && !SewStage.foldsSharply(context)) {
        warnings.add(
            about(line)
                + "is taken as sharp: it has no allowance for the sheet's thickness, and its radius is not judged.");
      }
    }
    double chamfer = graph.chamfer();
    if (chamfer > context.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      warnings.add(
          "The scan's triangles cut across its creases, by about "
              + Words.length(chamfer)
              + ". The pieces meet in the sharp line, so that counts as distance from the scan."
              + " Scan more finely, or allow more tolerance.");
    }
    return warnings;
  }

  private static String about(SeamLine line) {
    return line.place() + ": " + line.title() + " ";
  }
}
