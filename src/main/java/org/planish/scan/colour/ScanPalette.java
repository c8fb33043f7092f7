package org.planish.scan.colour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.support.InputException;
import org.planish.support.Words;

/** The few colours that a scan is made of, whatever the light. */
final class ScanPalette {
  private static final int BINS = 1 << 15;

  /** Shades nearer than this are one colour. */
  private static final double SAME = 0.3;

  /** A colour with a smaller share of the scan is noise. */
  private static final double LEAST_SHARE = 2e-4;

  /** A colour with a larger share is a background, and not a line. */
  private static final double MOST_TAPE = 0.4;

  /** Rarer colours are mostly blends along edges, and would only confuse a list. */
  private static final double LEAST_NAMED = 1e-3;

  private static final int MOST_NAMED = 6;

  private record Patch(Shade shade, double share) {}

  private final List<Patch> patches;

  /** Each shade joins the nearest commoner one, if that is near enough. */
  ScanPalette(int[] colours) {
    int[] counts = new int[BINS];
    for (int rgb : colours) {
      counts[bin(rgb)]++;
    }
    List<Shade> leaders = new ArrayList<>();
    List<double[]> sums = new ArrayList<>();
    for (int bin :
        IntStream.range(0, BINS)
            .filter(bin -> counts[bin] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(bin -> -counts[bin]))
            .toList()) {
      Shade shade = Shade.of(middle(bin));
      int nearest = nearest(leaders, shade);
      if (nearest < 0 || leaders.get(nearest).distance(shade) > SAME) {
        nearest = leaders.size();
        leaders.add(shade);
        sums.add(new double[4]);
      }
      for (int i = 0; i < 4; i++) {
        sums.get(nearest)[i] += counts[bin] * (i < 3 ? Rgb.channel(shade.rgb(), i) : 1);
      }
    }
    patches =
        sums.stream()
            .map(
                sum ->
                    new Patch(
                        Shade.of(Rgb.of(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3])),
                        sum[3] / colours.length))
            .filter(patch -> patch.share() >= LEAST_SHARE)
            .sorted(Comparator.comparingDouble(patch -> -patch.share()))
            .toList();
  }

  /**
   * Tells the tape's colours from all others. The tape is the scan's own colour that is most like
   * the one asked for; a colour belongs to it if it is nearer to that than to any background.
   */
  IntPredicate tape(TapeColour wanted) {
    Shade asked = Shade.of(wanted.rgb());
    List<Patch> alike = patches.stream().filter(patch -> patch.shade().passesFor(asked)).toList();
    Patch best =
        alike.stream()
            .min(Comparator.comparingDouble(patch -> patch.shade().distance(asked)))
            .orElse(null);
    if (best == null || best.share() > MOST_TAPE) {
      throw new InputException(
          "--tape",
          best == null
              ? "nothing on the scan is " + wanted.word()
              : wanted.word()
                  + " covers "
                  + Words.percent(best.share())
                  + " of the scan, and so is no line",
          "Its colours are " + describe() + ". Give the one that marks the seams.");
    }
    Shade ground =
        patches.stream().filter(patch -> !patch.equals(best)).findFirst().orElse(best).shade();
    List<Shade> shades = patches.stream().map(Patch::shade).toList();
    // Light and shadow may split the tape into several colours, and its blurred edges add more.
    List<Shade> tape =
        patches.stream()
            .filter(patch -> alike.contains(patch) || patch.shade().isInOtherLight(best.shade()))
            .map(Patch::shade)
            .filter(shade -> shade.distance(best.shade()) < shade.distance(ground))
            .toList();
    BitSet taped = new BitSet(BINS);
    for (int bin = 0; bin < BINS; bin++) {
      taped.set(bin, tape.contains(shades.get(nearest(shades, Shade.of(middle(bin))))));
    }
    return rgb -> taped.get(bin(rgb));
  }

  /** Such as {@code "brown (#72533c, 93%) and blue (#0c489c, 7%)"}. */
  String describe() {
    Map<String, Patch> byName = new LinkedHashMap<>();
    patches.forEach(
        patch ->
            byName.merge(
                patch.shade().name(),
                patch,
                (first, next) -> new Patch(first.shade(), first.share() + next.share())));
    return byName.values().stream()
        .sorted(Comparator.comparingDouble(patch -> -patch.share()))
        .filter(patch -> patch.share() >= LEAST_NAMED)
        .limit(MOST_NAMED)
        .map(
            patch ->
                patch.shade().name()
                    + " ("
                    + Rgb.hex(patch.shade().rgb())
                    + ", "
                    + Words.percent(patch.share())
                    + ")")
        .collect(Collectors.joining(", "))
        .replaceFirst("\\), (?=[^(]*\\([^(]*$)", ") and ");
  }

  private static int nearest(List<Shade> shades, Shade shade) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shades.size(); i++) {
      double distance = shades.get(i).distance(shade);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  /** Five bits of each channel. */
  private static int bin(int rgb) {
    return (rgb >> 9 & 0x7c00) | (rgb >> 6 & 0x3e0) | (rgb >> 3 & 0x1f);
  }

  private static int middle(int bin) {
    return (bin & 0x7c00) << 9 | (bin & 0x3e0) << 6 | (bin & 0x1f) << 3 | 0x040404;
  }
}
