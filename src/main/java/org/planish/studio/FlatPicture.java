package org.planish.studio;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.pattern.Blank;
import org.planish.pattern.Cutting;
import org.planish.pattern.Hide;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.report.draw.Colours;
import org.planish.support.Words;

/** A pattern's drawing as the page shows it: the stock, and the cutter's lines and labels. */
final class FlatPicture {
  private FlatPicture() {}

  static JsonObject of(Pattern pattern) {
    List<Blank> blanks = pattern.blanks();
    return Json.object(
        "bounds", pattern.bounds(),
        "stock",
            IntStream.range(0, pattern.onStock() ? pattern.sheets().size() : 0)
                .mapToObj(pattern::material)
                .map(FlatPicture::sheet)
                .toList(),
        "needs", pattern.onStock() ? needs(pattern) : "",
        "copies",
            blanks.stream()
                .filter(blank -> blank.cutting().role() == Cutting.Role.COPY)
                .map(
                    copy ->
                        Json.object(
                            "piece", copy.cutting().piece(), "loops", rounded(copy.cutLoops())))
                .toList(),
        "lines",
            blanks.stream()
                .flatMap(blank -> blank.lines().stream())
                .map(FlatPicture::line)
                .toList(),
        "labels",
            blanks.stream()
                .flatMap(blank -> blank.labels().stream())
                .map(FlatPicture::label)
                .toList());
  }

  private static String needs(Pattern pattern) {
    List<String> sizes =
        pattern.sheets().stream()
            .map(sheet -> ScanPicture.size(sheet.width(), sheet.height()))
            .toList();
    String stock =
        sizes.size() == 1
            ? sizes.get(0)
            : Words.count(sizes.size(), "sheet")
                + sizes.stream().distinct().collect(Collectors.joining(" and ", " of ", ""));
    return "Takes "
        + (pattern.hides().isEmpty() ? stock : pattern.hideNames())
        + ", with a yield of "
        + Math.round(100 * pattern.materialYield())
        + "%."
        + (pattern.tooLarge().isEmpty()
            ? ""
            : " No room for " + String.join(", ", pattern.tooLarge()) + ".");
  }

  private static JsonObject sheet(Hide hide) {
    return Json.object("loops", rounded(hide.loops()), "flaws", rounded(hide.flaws()));
  }

  private static JsonObject line(Line line) {
    return Json.object(
        "meaning", line.operation().description(),
        "cut", line.operation() == Operation.CUT,
        "colour", Colours.css(line.operation().rgb()),
        "dashes", line.operation().dashes(),
        "closed", line.closed(),
        "points", rounded(line.points()));
  }

  private static JsonObject label(Label label) {
    return Json.object(
        "text", label.text(),
        "x", label.foot().x(),
        "y", label.foot().y(),
        "height", label.height(),
        "degrees", Math.toDegrees(label.angle()));
  }

  private static List<double[]> rounded(List<double[]> loops) {
    return loops.stream().map(FlatPicture::rounded).toList();
  }

  private static double[] rounded(double[] points) {
    return DoubleStream.of(points).map(mm -> Math.rint(1000 * mm) / 1000).toArray();
  }
}
