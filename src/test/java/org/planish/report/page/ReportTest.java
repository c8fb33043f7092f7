package org.planish.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.material.StrainLimits;
import org.planish.piece.Check;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.piece.Verdict;
import org.planish.piece.measure.LimitSpots;
import org.planish.piece.measure.Spot;
import org.planish.report.Findings;
import org.planish.report.SampleRuns;
import org.planish.report.figure.Figure;
import org.planish.report.scene.Scene;
import org.planish.support.Words;

class ReportTest {
  private static final Report.About ABOUT = new Report.About("1", List.of(), List.of());

  @TempDir Path folder;

  private static List<String> all(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<String> figures(String page) {
    return all(page, "<figure id=\"figure-([^\"]+)\"");
  }

  private static String firstScreen(String page) {
    return page.substring(page.indexOf("<main>"), page.indexOf("</section>"))
        .replaceAll("(?s)<svg.*?</svg>", "");
  }

  private String written(Findings findings) throws IOException {
    Report.write(findings, ABOUT, folder);
    return Files.readString(folder.resolve(Report.NAME));
  }

  private static Findings with(Findings base, String name, Result result, List<String> warnings) {
    return new Findings(
        name,
        base.scan(),
        base.material(),
        result,
        base.measures(),
        base.pattern(),
        base.verdict(),
        warnings);
  }

  /** The same result in a material with other limits, which it keeps. */
  private static Findings limited(Findings base, double stretch, double compression) {
    double none = Double.POSITIVE_INFINITY;
    List<Check> checks =
        List.of(
            new Check(Check.Kind.STRETCH, stretch, 0, true, null),
            new Check(Check.Kind.COMPRESSION, compression, 0, true, null));
    return new Findings(
        "",
        base.scan(),
        base.material().with(new StrainLimits(stretch, compression, none, none)),
        base.result(),
        base.measures(),
        base.pattern(),
        new Verdict("", checks, List.of(), List.of()),
        List.of());
  }

  private static Findings judged(Findings base, List<Check> checks) {
    return new Findings(
        "",
        base.scan(),
        base.material(),
        base.result(),
        base.measures(),
        base.pattern(),
        new Verdict("", checks, List.of(), List.of()),
        List.of());
  }

  @Test
  void aSheetHasEveryKindOfFigureThatThePaperHas() throws IOException {
    String page = Files.readString(SampleRuns.SHEET.page());
    assertThat(all(page, "<section id=\"(\\w+)\""))
        .containsExactly(
            "verdict", "pattern", "spots", "strain", "scan", "settings", "files", "geometry");
    assertThat(figures(page))
        .containsExactly(
            "overview",
            "pattern",
            "strain",
            "deviation",
            "stretch",
            "compression",
            "gauss-image",
            "curvature",
            "curvature-lines",
            "curvature-lines-gauss",
            "ruling",
            "before-after",
            "induced-rulings",
            "energies");
    for (String figure : List.of("Gauss image", "Gaussian curvature")) {
      assertThat(all(page, "aria-label=\"" + figure + ": ([^\"]+)\""))
          .containsExactly(
              "Fit to the scan", "Iteration 5", "Iteration 15", "Result, iteration 20");
    }
    assertThat(page)
        .contains("Control points", "Developability weight", "Closeness energy, last", " seconds");
  }

  @Test
  void aPanelingShowsItsTypesJointsAndCost() throws IOException {
    String page = Files.readString(SampleRuns.PANELS.page());
    assertThat(figures(page))
        .contains("panels", "gaps", "kinks", "gauss-image", "target-planes", "rulings");
    assertThat(firstScreen(page)).contains("20 panels", "only bent");
    // A grid of 5 by 4 has 4 * 4 + 5 * 3 joints.
    assertThat(page).contains("31 joints", "Types and cost");
  }

  @Test
  void piecesHaveTheSameColoursFormedAndFlat() throws IOException {
    Findings findings = SampleRuns.CUT.findings();
    String page = Files.readString(SampleRuns.CUT.page());
    // A piece may have its colour in several tables.
    List<String> listed = all(page, "<i style=\"background:(#\\w+)\"").stream().distinct().toList();
    assertThat(listed).hasSameSizeAs(findings.pieces()).hasSizeGreaterThan(1);
    assertThat(
            all(
                Files.readString(SampleRuns.CUT.folder().resolve("figures/pattern.svg")),
                "fill=\"(#\\w+)\""))
        .containsAll(listed);
    assertThat(page).contains("figure-pieces", "Seams and darts");
  }

  @Test
  void aFailSaysWhereByHowMuchAndWhatWouldPass() throws IOException {
    Findings findings = SampleRuns.SHEET.findings();
    String first = firstScreen(Files.readString(SampleRuns.SHEET.page()));
    assertThat(first).contains("No, not within these limits", "At the red mark", "missed");
    assertThat(first).contains(Templates.escape(findings.verdict().misses().get(0).sentence()));
    assertThat(findings.verdict().advice())
        .isNotEmpty()
        .allSatisfy(advice -> assertThat(first).contains(Templates.escape(advice)));
  }

  @Test
  void aPassGivesTheSizeToCut() throws IOException {
    assertThat(firstScreen(Files.readString(SampleRuns.ROLLED.page())))
        .contains(
            "Yes, within every limit given",
            "1 piece of leather",
            "300 × 200 mm when flat, 600 cm²")
        .doesNotContain("missed</td>");
  }

  @Test
  void aYesNamesWhatWasNotJudged() {
    Findings cut = SampleRuns.CUT.findings();
    Findings findings = judged(cut, List.of(new Check(Check.Kind.DEVIATION, 9, 1, true, null)));
    assertThat(Answers.of(findings).verdict()).matches("Yes, if [\\d.]+% of strain will do");
    assertThat(Answers.of(judged(cut, List.of())).tone()).isEqualTo("doubt");
  }

  @Test
  void theWorstSpotsAreListedWithTheirMeasuredValues() throws IOException {
    List<Spot> spots = SampleRuns.SHEET.findings().measures().deviationSpots();
    String page = Files.readString(SampleRuns.SHEET.page());
    assertThat(all(page, "(?:Proud|Sunk)</span></td><td[^>]*><span>([^<]+)"))
        .hasSize(10)
        .isEqualTo(spots.stream().map(spot -> Amounts.length(Math.abs(spot.value()))).toList());
  }

  @Test
  void underUnequalLimitsTheWorstSpotIsTheNearestItsOwn() {
    Findings cut = SampleRuns.CUT.findings();
    double compression = cut.measures().strain().compression().max();
    Findings findings = limited(cut, 1, 2 * compression);
    assertThat(findings.limitCosts()).isEmpty();
    assertThat(findings.strainSpots()).hasSize(10);
    assertThat(findings.strainSpots().get(0).value()).isEqualTo(-compression);
  }

  @Test
  void whereALimitIsReachedTheFirstSpotIsWhereItCostsMostDistance() {
    Findings cut = SampleRuns.CUT.findings();
    double compression = cut.measures().strain().compression().max();
    Findings findings = limited(cut, 1, compression);
    assertThat(findings.strainSpots())
        .isNotEmpty()
        .isEqualTo(findings.limitCosts().stream().map(LimitSpots.Cost::strain).toList())
        .allMatch(spot -> spot.value() < -0.9 * compression);
    assertThat(findings.limitCosts().stream().map(cost -> -cost.distance()).toList()).isSorted();
  }

  @ParameterizedTest
  @EnumSource
  void everyFigureIsAlsoAFileAndHasOneSentence(SampleRuns run) throws Exception {
    String page = Files.readString(run.page());
    assertThat(Files.size(run.page())).isLessThan(8_000_000);
    assertThat(page.replaceAll("base64,[^\"]+", ""))
        .doesNotContain("NaN", "Infinity", "null", "<script", ">record<");
    assertThat(all(page, "<figcaption>([^<]*)"))
        .hasSameSizeAs(figures(page))
        .allMatch(words -> words.endsWith(".") && !words.contains(". "));
    assertThat(run.folder().resolve(Report.FIGURES).toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            figures(page).stream().map(name -> name + ".svg").toList());
    for (String name : figures(page)) {
      Path file = run.folder().resolve("figures/" + name + ".svg");
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(file.toFile())
                  .getElementsByTagName("path")
                  .getLength())
          .isPositive();
    }
    assertThat(all(page, "<a href=\"\\./([^\"]+)\""))
        .contains("pattern.dxf", "job.yaml")
        .allSatisfy(link -> assertThat(run.folder().resolve(link)).exists());
  }

  @Test
  void namesAndWarningsStayTextAndNoWarningIsLost() throws Exception {
    Findings base = SampleRuns.ROLLED.findings();
    String name = "</text><script>\u0001\ud800 \u76ae\ud83d\ude00";
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      warnings.add("<b>Warning " + i + "</b>.");
    }
    Result named = Result.of(List.of(base.pieces().get(0).named(name)));
    String page = written(with(base, name, named, warnings));
    assertThat(page).doesNotContain("<script", "<b>", "\u0001").contains("\u76ae\ud83d\ude00");
    assertThat(warnings)
        .allSatisfy(warning -> assertThat(page).contains(Templates.escape(warning)));
    assertThat(firstScreen(page)).contains("Warning 2", "6 more").doesNotContain("Warning 3");
  }

  @Test
  void theStrainCurveIsChartedWhenThereIsOne() throws IOException {
    Findings base = SampleRuns.ROLLED.findings();
    Tradeoff curve =
        new Tradeoff(
            List.of(
                new Tradeoff.Point(0.001, 0.001, 1, 3), new Tradeoff.Point(0.05, 0.05, 0.1, 0.2)),
            OptionalDouble.empty());
    Result result = new SheetResult(base.pieces(), List.of(), List.of(), curve, List.of());
    assertThat(written(with(base, "curve", result, List.of())))
        .contains("figure-tradeoff", "tolerance " + Words.length(1), "this job: 2%");
  }

  @Test
  void figuresOverThePagesBudgetBecomeLinksTheHeaviestFirst() {
    List<Section> whole = List.of(SpotsSection.of(Scene.of(SampleRuns.CUT.findings())));
    List<Figure> both = Section.figuresOf(whole);
    long sum = both.get(0).bytes() + both.get(1).bytes();
    assertThat(Section.figuresOf(PageBudget.within(sum, whole))).hasSize(2);
    List<Section> lighter = PageBudget.within(sum - 1, whole);
    assertThat(Section.figuresOf(lighter))
        .map(Figure::bytes)
        .containsExactly(Math.min(both.get(0).bytes(), both.get(1).bytes()));
    assertThat(lighter.get(0).items()).hasSameSizeAs(whole.get(0).items());
  }

  @Test
  void thePageIsTheSameInEveryLocale() throws IOException {
    String first = written(SampleRuns.PANELS.findings());
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(written(SampleRuns.PANELS.findings()).equals(first)).isTrue();
    } finally {
      Locale.setDefault(usual);
    }
  }
}
