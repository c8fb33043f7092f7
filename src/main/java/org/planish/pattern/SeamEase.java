package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Form;
import org.planish.piece.LineFinish;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;
import org.planish.support.Words;

/**
 * The ease on one side of one seam.
 *
 * @param surplus for each step between two of the side's points, how much longer it is than its
 *     mate
 * @param eased the mate's length over the steps that have any
 * @param spans where it lies; in two parts if it runs over the start of a ring
 */
record SeamEase(int seam, boolean first, double[] surplus, double eased, List<Span> spans) {
  /** A stretch of a seam, in shares of its length. */
  record Span(double from, double to) {
    double at(double part) {
      return from + part * (to - from);
    }
  }

  /** Ease grows over this share of its stretch at each end, or the outline would kink there. */
  private static final double FADE = 0.15;

  /** A side is at most this many times as long as its mate. */
  private static final double FULLEST = 1.5;

  /** How closely the ends of an ease are found, in mm. */
  private static final double FINE = 0.01;

  double length() {
    return DoubleStream.of(surplus).sum();
  }

  boolean liesOn(SeamSide side) {
    return side.seam() == seam && side.first() == first;
  }

  /**
   * All the ease that a result's lines ask for.
   *
   * @throws InputException if one does not lie on one side of a seam, or cannot be worked in
   */
  static List<SeamEase> of(FormedPieces formed, Joining joining) {
    List<SeamEase> all = new ArrayList<>();
    for (SeamLine line : formed.result().drawing().lines()) {
      for (LineFinish.Edge edge : line.finish().eased()) {
        if (joining != Joining.SEWN) {
          throw new InputException(
              edge.place(),
              "only a material that is sewn can take ease",
              "Take it out, or run the job with a material such as leather or cloth.");
        }
        all.addAll(spread(formed, line, edge));
      }
    }
    return all;
  }

  private static List<SeamEase> spread(FormedPieces formed, SeamLine line, LineFinish.Edge edge) {
    Result result = formed.result();
    LineFinish.Ease ease = edge.ease().orElseThrow();
    DoubleUnaryOperator weight = weightAlong(formed, line, edge);
    List<SeamEase> parts = new ArrayList<>();
    for (int seam = 0; seam < result.seams().size(); seam++) {
      Seam both = result.seams().get(seam);
      if (line.numbers().contains(both.number())) {
        boolean firstOnTheLeft = formed.firstIsOnTheLeft(seam, line);
        boolean first =
            edge.holdsFor(result.pieces().get(both.first().piece()).name(), firstOnTheLeft);
        if (first
            != edge.holdsFor(result.pieces().get(both.second().piece()).name(), !firstOnTheLeft)) {
          parts.add(weighed(formed, line, seam, first, weight));
        }
      }
    }
    parts.removeIf(part -> part.eased == 0);
    double eased = parts.stream().mapToDouble(SeamEase::eased).sum();
    if (eased == 0) {
      throw new InputException(
          edge.place(),
          "this ease lies on no one side of " + line.title(),
          "Name a piece that the line joins to another, or give side: left or right.");
    }
    if (eased + ease.length() > FULLEST * eased) {
      throw new InputException(
          edge.place(),
          "an ease of "
              + Words.length(ease.length())
              + " is too much for "
              + Words.length(eased)
              + " of seam",
          "Give at most half of that, or move the notches apart.");
    }
    double scale = ease.length() / parts.stream().mapToDouble(SeamEase::length).sum();
    parts.forEach(part -> Arrays.setAll(part.surplus, k -> scale * part.surplus[k]));
    return parts;
  }

  /** A seam's steps, each with its length times the weight at its middle. */
  private static SeamEase weighed(
      FormedPieces formed, SeamLine line, int seam, boolean first, DoubleUnaryOperator weight) {
    Seam both = formed.result().seams().get(seam);
    Seam.Side mate = first ? both.second() : both.first();
    Form form = formed.result().pieces().get(mate.piece()).form();
    double[] surplus = new double[mate.parameters().length / 2 - 1];
    double eased = 0;
    for (int k = 0; k < surplus.length; k++) {
      Vec2 from = Vec2.at(mate.parameters(), k);
      Vec2 to = Vec2.at(mate.parameters(), k + 1);
      Vec3 middle =
          form.position(from.x(), from.y()).plus(form.position(to.x(), to.y())).times(0.5);
      surplus[k] =
          from.distance(to)
              * weight.applyAsDouble(FormedPieces.foot(formed.curve(line), middle).along());
      eased += surplus[k] > 0 ? from.distance(to) : 0;
    }
    SpaceCurve curve = formed.seams().get(seam);
    DoublePredicate within =
        along ->
            weight.applyAsDouble(FormedPieces.foot(formed.curve(line), curve.at(along)).along())
                > 0;
    return new SeamEase(seam, first, surplus, eased, spans(curve, surplus, within));
  }

  /** Each run of steps with a surplus, to the very places where the ease starts and ends. */
  private static List<Span> spans(SpaceCurve curve, double[] surplus, DoublePredicate within) {
    IntToDoubleFunction middle =
        k ->
            k < 0
                ? 0
                : k == surplus.length ? curve.length() : (curve.along(k) + curve.along(k + 1)) / 2;
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (int k = 0; k < surplus.length; k++) {
      if (surplus[k] > 0 && (k == 0 || surplus[k - 1] == 0)) {
        from = edge(middle.applyAsDouble(k), middle.applyAsDouble(k - 1), within);
      }
      if (surplus[k] > 0 && (k + 1 == surplus.length || surplus[k + 1] == 0)) {
        double to = edge(middle.applyAsDouble(k), middle.applyAsDouble(k + 1), within);
        spans.add(new Span(from / curve.length(), to / curve.length()));
      }
    }
    return spans;
  }

  private static double edge(double inside, double outside, DoublePredicate within) {
    double place = inside;
    for (double step = (outside - inside) / 2; Math.abs(step) > FINE; step /= 2) {
      place += within.test(place + step) ? step : 0;
    }
    return place;
  }

  /** How much of the ease falls on a place so far along the line, from 0 to 1. */
  private static DoubleUnaryOperator weightAlong(
      FormedPieces formed, SeamLine line, LineFinish.Edge edge) {
    SpaceCurve curve = formed.curve(line);
    List<Vec3> between = edge.ease().orElseThrow().between();
    if (between.isEmpty()) {
      return along -> line.closed() ? 1 : fade(along / curve.length());
    }
    double[] ends =
        between.stream().mapToDouble(end -> place(formed, line, edge, end)).sorted().toArray();
    // On a closed line, the ease goes the shorter way round.
    boolean round = line.closed() && ends[1] - ends[0] > curve.length() / 2;
    double span = round ? curve.length() - ends[1] + ends[0] : ends[1] - ends[0];
    double start = round ? ends[1] : ends[0];
    return along -> span > 0 ? fade((along - start + curve.length()) % curve.length() / span) : 0;
  }

  private static double place(FormedPieces formed, SeamLine line, LineFinish.Edge edge, Vec3 end) {
    SpaceCurve.Foot foot = FormedPieces.foot(formed.curve(line), end);
    // Through few points, the curve cuts short what the seam follows.
    double away =
        IntStream.range(0, formed.seams().size())
            .filter(seam -> line.numbers().contains(formed.result().seams().get(seam).number()))
            .mapToDouble(seam -> FormedPieces.foot(formed.seams().get(seam), end).distance())
            .reduce(foot.distance(), Math::min);
    if (away > formed.reach()) {
      throw new InputException(
          edge.place(),
          "an end of this ease is " + Words.length(away) + " from its seam",
          "Give two notches on the line itself.");
    }
    return foot.along();
  }

  private static double fade(double share) {
    return Math.max(0, Math.min(1, Math.min(share, 1 - share) / FADE));
  }
}
