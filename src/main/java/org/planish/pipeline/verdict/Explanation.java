package org.planish.pipeline.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.material.MaterialCard;
import org.planish.piece.Check;
import org.planish.piece.Check.Kind;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Result;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.piece.StripResult;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.MaterialSettings;
import org.planish.pipeline.stage.CoverStage;
import org.planish.pipeline.stage.DevelopStage;
import org.planish.pipeline.stage.JobContext;
import org.planish.pipeline.stage.SewStage;
import org.planish.support.Words;

/** The verdict's sentences: the answer, what would pass, and what was assumed. */
record Explanation(JobContext context, Result result, Measures measures, List<Check> checks) {
  /** Limits steer a run, so a second run lands near the first, not on it. */
  private static final double MARGIN = 1.03;

  /** The share of its size by which a result may leave the scan before it looks like another. */
  private static final double FAR = 0.01;

  /** How many standard deviations hold 99% of normal noise. */
  private static final double NOISE_AT_99 = 2.58;

  private static final double NEARLY = 0.7;

  private static final double BEYOND_ANY_MATERIAL = 0.9;

  String headline() {
    String pieces = Words.count(result.pieces().size(), result.noun());
    String name = context.material().name();
    String made = name.equals(MaterialCard.BLANK.name()) ? pieces : pieces + " of " + name;
    List<Check> misses = misses().filter(Check::failsTheJob).toList();
    if (misses.isEmpty()) {
      return "In "
          + made
          + (result.isExact()
              ? " nothing is stretched"
              : " the strain is at most " + Words.percent(measures.strain().principal().max()))
          + ", and 99% of the scan is within "
          + Words.length(measures.deviation().p99())
          + ".";
    }
    return "In "
        + made
        + (misses.size() == 1
            ? " a limit is missed: "
            : " " + misses.size() + " limits are missed: ")
        + misses.stream()
            .map(miss -> miss.kind().label().toLowerCase(Locale.ROOT) + " " + miss.valueText())
            .collect(Collectors.joining(", "))
        + ".";
  }

  List<String> advice() {
    List<String> advice = new ArrayList<>();
    misses().forEach(miss -> advice.addAll(remedies(miss)));
    double share = measures.deviation().p99() / context.diagonal();
    boolean far = context.tolerance().isEmpty() && share > FAR;
    if (far) {
      advice.add(
          "The result leaves the scan by "
              + Words.percent(share)
              + " of its size: judge whether that will do.");
    }
    boolean strained = misses().anyMatch(miss -> miss.kind().unit() == Check.Unit.SHARE);
    if (far || strained) {
      advice.add(morePieces());
    } else if (misses().anyMatch(Explanation::isOfTheTolerance)) {
      advice.add(whatKeepsItAway());
    }
    double overhang = measures.overhang().p99();
    if (overhang
        > Math.max(
            2 * measures.deviation().p99(), context.tolerance().orElse(FAR * context.diagonal()))) {
      advice.add(
          "Part of the result lies "
              + Words.length(overhang)
              + " from any of the scan: check its outline and holes.");
    }
    return advice.stream().distinct().toList();
  }

  List<String> assumptions() {
    List<String> sentences = new ArrayList<>();
    if (context.scan().unitAssumed()) {
      sentences.add("The scan's unit was assumed to be mm; if it is not, give --units.");
    }
    if (context.strainAssumed()) {
      sentences.add(
          "No limit was given, so a strain limit of "
              + Words.percent(context.material().strain().stretch())
              + " was assumed; give --material or --max-strain.");
    } else if (!context.material().strain().limitsAnything() && result instanceof SheetResult) {
      sentences.add(
          "No strain limit was given, so the strain was not judged; give --material or --max-strain.");
    }
    if (context.tolerance().isEmpty() && context.maxDeviation().isEmpty()) {
      sentences.add(
          "No tolerance was given, so the distance from the scan was not judged; give --tolerance.");
    }
    sentences.addAll(CoverStage.assumptions(context.settings()));
    sentences.addAll(context.materialNotes());
    return sentences;
  }

  private Stream<Check> misses() {
    return checks.stream().filter(check -> !check.passes());
  }

  private List<String> remedies(Check miss) {
    String share = Words.atLeast(100 * MARGIN * miss.value()) + "%";
    String length = Words.atLeast(MARGIN * miss.value()) + "mm";
    return switch (miss.kind()) {
      case DEVIATION, PIECE_DEVIATION -> closer();
      case MAX_DEVIATION ->
          misses().anyMatch(Explanation::isOfTheTolerance) && !givesMaxDeviation()
              ? List.of()
              : List.of(
                  "The result does not follow a dent, rib, tip or other feature "
                      + Objects.requireNonNull(miss.where()).words()
                      + ". If the part can do without it, give --max-deviation "
                      + length
                      + ".",
                  morePieces());
      case DOUBLED ->
          List.of(
              "The scan has a pleat, a hem or an undercut that the result passes straight through, so the pattern lacks its material. Scan the part opened out, or cut along its folds with --seams.");
      case STRETCH, COMPRESSION, STRAIN_ALONG_GRAIN, STRAIN_ACROSS_GRAIN -> {
        String option = "--max-" + miss.kind().key().replace('_', '-');
        String needs =
            miss.value() > BEYOND_ANY_MATERIAL
                ? "No sheet takes such strain: the scan has a fold or detail there that this piece cannot follow."
                : "This shape needs a material that takes " + option + " " + share + ".";
        yield DevelopStage.needsStrainLimit(context.settings()) || result instanceof PanelResult
            ? List.of(needs)
            : List.of(
                needs,
                "With --method auto, and no fixed weights, the shape gives way to the material instead.");
      }
      case BEND_RADIUS, BEND_RADIUS_ALONG_GRAIN, BEND_RADIUS_ACROSS_GRAIN ->
          List.of(
              "This shape needs a sheet that bends to a radius of "
                  + miss.valueText()
                  + ", such as a thinner one.");
      case OVERLAP ->
          List.of("A pattern that overlaps itself cannot be cut from one sheet: it needs a seam.");
      case GAP ->
          List.of(
              Paneling.jointsOf(result).isEmpty()
                  ? "The pieces cannot meet there within the material's limits: move or add a seam with --seams."
                  : "These panels would pass with --max-gap "
                      + length
                      + "; smaller panels leave smaller gaps.");
      case KINK ->
          List.of(
              "These panels would pass with --max-kink "
                  + Words.atLeast(MARGIN * Math.toDegrees(miss.value()))
                  + "deg; smaller or curved panels meet more smoothly.");
      case PIECES -> List.of("This result needs --max-pieces " + miss.valueText() + ".");
      case SHEET_SIZE ->
          List.of(
              Paneling.jointsOf(result).isEmpty() && !cuts()
                  ? "Use a larger sheet, or let --cuts auto split what does not fit."
                  : "Use a larger sheet, or more and smaller pieces.");
    };
  }

  private static boolean isOfTheTolerance(Check check) {
    return check.kind() == Kind.DEVIATION || check.kind() == Kind.PIECE_DEVIATION;
  }

  private boolean givesMaxDeviation() {
    return context.settings().get(MaterialSettings.MAX_DEVIATION).isPresent();
  }

  /** The tolerance under which a check would hold; zero for one that does not depend on it. */
  private double toleranceFor(Check check) {
    if (check.kind() == Kind.MAX_DEVIATION && !givesMaxDeviation()) {
      return check.value() / JobContext.TOLERANCES_FOR_A_FEATURE;
    }
    return isOfTheTolerance(check) ? check.value() : 0;
  }

  private List<String> closer() {
    double needed = checks.stream().mapToDouble(this::toleranceFor).max().orElse(0);
    String toleranceNeeded = Words.atLeast(MARGIN * needed) + "mm";
    // Another tolerance gives other cuts, so no pass can be promised for it.
    boolean alone =
        !cuts() && misses().filter(Check::failsTheJob).allMatch(miss -> toleranceFor(miss) > 0);
    List<String> advice = new ArrayList<>();
    advice.add(
        alone
            ? "With this material, --tolerance " + toleranceNeeded + " would pass."
            : "This shape needs --tolerance " + toleranceNeeded + ".");
    result
        .tradeoff()
        .strainNeeded()
        .ifPresent(
            strain ->
                advice.add(
                    "With this tolerance, a material that takes --max-strain "
                        + Words.atLeast(100 * MARGIN * strain)
                        + "% would pass."));
    return advice;
  }

  /** The noise of the scan, the fit or the material, whichever it is. */
  private String whatKeepsItAway() {
    double noise = NOISE_AT_99 * context.scan().noise();
    if (noise > NEARLY * measures.deviation().p99()) {
      return "The scan's own noise accounts for about " + Words.length(noise) + " of the distance.";
    }
    boolean materialIsSpent =
        checks.stream()
            .filter(check -> !check.kind().isDistance() && check.limit() > 0)
            .anyMatch(check -> -check.excess() < (1 - NEARLY) * check.limit());
    return materialIsSpent || result instanceof PanelResult || result instanceof SewnResult
        ? morePieces()
        : "The material has strain to spare, so the scan may have detail that the spline lacks: try a finer --net.";
  }

  private String morePieces() {
    if (result instanceof StripResult) {
      return "Narrower strips come closer: give a narrower --panel-size, or use panels.";
    }
    if (result instanceof PanelResult) {
      return "More panels, or more types of panel, come closer.";
    }
    return context.settings().get(CutSettings.CUTS).equals("auto")
        ? "More pieces come closer, if --max-pieces allows them."
        : "Darts and seams would bring it closer with less strain: try --cuts auto.";
  }

  private boolean cuts() {
    return SewStage.takesSeveralParts(context.settings());
  }
}
