package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.pattern.TestPieces.ELL;
import static org.planish.pattern.TestPieces.flat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.export.Written;
import org.planish.export.drawing.Drawing.Stroke;
import org.planish.pattern.Bounds;
import org.planish.pattern.Grain;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.Stock;
import org.planish.pattern.TestPieces;
import org.w3c.dom.Element;

/** The faults that cut files of other programs have had, ruled out in every format. */
class DrawingFaultsTest {
  private static List<Stroke> cuts(Drawing format, PatternOptions options, double[]... loops)
      throws IOException {
    return format.cuts(format.write(TestPieces.pattern(options, flat("a", loops)), "job"));
  }

  @ParameterizedTest
  @EnumSource
  void theScaleIsOneToOneInMillimetres(Drawing format) throws IOException {
    for (double scale : new double[] {0.01, 1, 100}) {
      double[] outline = Arrays.stream(ELL).map(x -> scale * x).toArray();
      Stroke cut = cuts(format, PatternOptions.DEFAULT, outline).get(0);

      assertThat(cut.bounds().width()).isCloseTo(120 * scale, withinPercentage(1e-3));
      assertThat(cut.bounds().height()).isCloseTo(200 * scale, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOutlineIsOneClosedLineWithEverySideOnce(Drawing format) throws IOException {
    List<Stroke> cuts =
        cuts(format, PatternOptions.DEFAULT, ELL, new double[] {10, 10, 10, 30, 30, 30, 30, 10});

    assertThat(cuts)
        .allMatch(Stroke::closed)
        .extracting(cut -> cut.points().length / 2)
        .containsExactly(6, 4);
    assertThat(cuts.get(0).area()).isCloseTo(TestPieces.ELL_AREA, within(0.1));
    assertThat(cuts.get(1).area()).isCloseTo(400, within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void anEllIsMirroredOnlyOnRequest(Drawing format) throws IOException {
    PatternOptions nested =
        PatternOptions.DEFAULT.with(new PatternOptions.Layout(Stock.roll(130), 5, 0, Grain.NONE));

    assertThat(new Stroke(ELL, true).hand()).isEqualTo(1);
    assertThat(cuts(format, PatternOptions.DEFAULT, ELL).get(0).hand()).isEqualTo(1);
    assertThat(cuts(format, nested, ELL).get(0).hand()).isEqualTo(1);
    assertThat(cuts(format, nested.fromTheBack(), ELL).get(0).hand()).isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource
  void anOffsetDoesNotSpikeAtASharpCorner(Drawing format) throws IOException {
    PatternOptions options = PatternOptions.DEFAULT.with(new PatternOptions.Edges(10, 10, 0));
    Stroke cut = cuts(format, options, new double[] {0, -5, 300, 0, 0, 5}).get(0);

    assertThat(cut.bounds().width()).as("a full mitre would reach 910").isBetween(320.0, 325.1);
  }

  @ParameterizedTest
  @EnumSource(names = {"R12", "R2000"})
  void theDxfHeaderSaysMillimetres(Drawing format) throws IOException {
    byte[] file = format.write(TestPieces.pattern(PatternOptions.DEFAULT, flat("a", ELL)), "job");

    assertThat(new String(file, StandardCharsets.US_ASCII))
        .contains("$INSUNITS\n 70\n4\n", "$MEASUREMENT\n 70\n1\n");
  }

  @Test
  void theSvgHasTheSameNumbersInItsSizeAndItsViewBox() throws IOException {
    Element svg = Drawing.svg(Drawing.SVG.write(TestPieces.busyPattern("front"), "job"));

    assertThat(svg.getAttribute("width")).isEqualTo("700mm");
    assertThat(svg.getAttribute("height")).isEqualTo("500mm");
    assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 700 500");
  }

  @Test
  void aNameStaysTextInTheSvg() throws IOException {
    String name = Written.AWKWARD_NAME + "</text><script/>";
    Element svg = Drawing.svg(Drawing.SVG.write(TestPieces.busyPattern(name), name + "\u0001"));

    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(name + " ");
    assertThat(svg.getTextContent().lines()).contains(name);
  }

  @Test
  void everyOperationHasAColourOfItsOwn() {
    assertThat(Operation.values()).extracting(Operation::colourIndex).doesNotHaveDuplicates();
    assertThat(Operation.values()).extracting(Operation::rgb).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(names = {"R12", "R2000", "SVG", "PDF"})
  void whatLiesInAHoleIsCutBeforeTheHole(Drawing format) throws IOException {
    Pattern pattern =
        TestPieces.pattern(
            PatternOptions.DEFAULT.with(
                new PatternOptions.Layout(new Stock(200, 200), 3, 0, Grain.NONE)),
            flat("frame", TestPieces.rectangle(0, 0, 200, 200), TestPieces.hole(100, 100, 80)),
            flat("tile", TestPieces.rectangle(0, 0, 20, 20)),
            flat("washer", TestPieces.rectangle(0, 0, 107, 107), TestPieces.hole(53, 53, 45)));
    List<Stroke> cuts = format.inOrder(format.write(pattern, "job"));

    assertThat(pattern.sheets()).hasSize(1);
    assertThat(cuts).hasSize(5);
    for (int i = 0; i < cuts.size(); i++) {
      Bounds earlier = cuts.get(i).bounds();
      assertThat(cuts.subList(i + 1, 5))
          .noneMatch(later -> earlier.union(later.bounds()).equals(earlier));
    }
  }
}
