package org.planish.seam.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.seam.tape.TapeStretches.Stretch;

/**
 * Turns the points of a tape into lines along its middle. Lines run on smoothly through crossings
 * and across short breaks, and end on the line that they meet. It takes the tape for about equally
 * wide throughout, and cannot part lines that run nearer than twice that width.
 */
public final class TapeTracer {
  /**
   * The longest break that is bridged: so many widths, or this share of the root of the area if
   * that is more.
   */
  private static final double BREAK_WIDTHS = 5;

  private static final double BREAK_SHARE = 0.03;

  /** A mark that is shorter than this, in the same measures, is a blot or a letter. */
  private static final double SHORTEST_WIDTHS = 4;

  private static final double SHORTEST_SHARE = 0.03;

  private static final double TURN_BETWEEN_POINTS = Math.toRadians(12);
  private static final int MOST_STRETCHES = 5000;

  private final TapeBand band;
  private final double size;
  private final UnaryOperator<Vec3> onScan;
  private final List<SeamLine> lines = new ArrayList<>();

  private TapeTracer(TapeBand band, double size, UnaryOperator<Vec3> onScan) {
    this.band = band;
    this.size = size;
    this.onScan = onScan;
  }

  /**
   * The lines, longest first; none if the points form none. Points that lie off the scan are passed
   * over.
   *
   * @param tape x, y and z of points that are spread evenly over the tape
   * @param place what messages call the lines' source
   */
  public static List<SeamLine> lines(double[] tape, Mesh scan, double noise, String place) {
    MeshLocator locator = MeshLocator.of(scan);
    double size = Math.sqrt(scan.area());
    double reach = 4 * noise + size / 200;
    double[] points =
        IntStream.range(0, tape.length / 3)
            .parallel()
            .filter(i -> locator.closest(Vec3.at(tape, i)).distance() < reach)
            .mapToObj(i -> Arrays.copyOfRange(tape, 3 * i, 3 * i + 3))
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    return TapeBand.of(points)
        .map(
            band ->
                new TapeTracer(band, size, point -> locator.closest(point).point()).trace(place))
        .orElse(List.of());
  }

  private List<SeamLine> trace(String place) {
    List<Stretch> all =
        TapeStretches.of(band).stream()
            .flatMap(stretch -> TapeCorners.split(stretch, onScan).stream())
            .toList();
    if (all.size() > MOST_STRETCHES) {
      return List.of();
    }
    List<Stretch> rings = all.stream().filter(Stretch::ring).toList();
    List<Stretch> open =
        all.stream()
            .filter(stretch -> !stretch.ring())
            .map(
                stretch ->
                    new Stretch(
                        TapeFairing.smoothed(stretch.points(), false, 1.5 * band.width), false))
            .toList();
    rings.forEach(ring -> add(ring.points(), List.of(), true, place));
    TapeLinks links =
        new TapeLinks(
            open, rings, band, onScan, Math.max(BREAK_WIDTHS * band.width, BREAK_SHARE * size));
    BitSet used = new BitSet();
    // Lines with ends first; what is left goes round.
    for (boolean closed : new boolean[] {false, true}) {
      for (int end = 0; end < links.partner.length; end++) {
        if (!used.get(end / 2) && (closed || links.partner[end] == TapeLinks.FREE)) {
          follow(end, open, links, used, place);
        }
      }
    }
    lines.sort(Comparator.comparingDouble(line -> -SpaceCurve.through(line.points()).length()));
    return List.copyOf(lines);
  }

  private void follow(int first, List<Stretch> open, TapeLinks links, BitSet used, String place) {
    boolean closed = links.partner[first] != TapeLinks.FREE;
    List<Vec3> points = new ArrayList<>(closed ? List.of() : links.onward.get(first));
    Collections.reverse(points);
    List<Integer> corners = new ArrayList<>();
    for (int end = first;
        end != TapeLinks.FREE && !used.get(end / 2);
        end = links.partner[end ^ 1]) {
      used.set(end / 2);
      List<Vec3> stretch = new ArrayList<>(open.get(end / 2).points());
      if (end % 2 == 1) {
        Collections.reverse(stretch);
      }
      points.addAll(stretch);
      points.addAll(links.onward.get(end ^ 1));
      if (links.cornered.get(end ^ 1)) {
        corners.add(points.size() - 1);
      }
    }
    add(points, corners, closed, place);
  }

  /** Fairs a line from corner to corner, and keeps it if it is long enough. */
  private void add(List<Vec3> traced, List<Integer> tracedCorners, boolean closed, String place) {
    if (SpaceCurve.through(traced).length()
        < Math.max(SHORTEST_WIDTHS * band.width, SHORTEST_SHARE * size)) {
      return;
    }
    boolean smoothRing = closed && tracedCorners.isEmpty();
    double spread = Math.max(1.5 * band.width, size / 200);
    List<Vec3> points =
        new ArrayList<>(smoothRing ? TapeFairing.smoothed(traced, true, spread) : traced);
    int start = closed && !smoothRing ? tracedCorners.get(0) : 0;
    Collections.rotate(points, -start);
    if (closed) {
      points.add(points.get(0));
    }
    List<Integer> stops =
        new ArrayList<>(
            tracedCorners.stream()
                .map(corner -> corner - start)
                .filter(corner -> corner > 0)
                .toList());
    stops.add(points.size() - 1);
    List<Vec3> knots = new ArrayList<>(List.of(points.get(0)));
    List<Integer> corners = new ArrayList<>(closed && !smoothRing ? List.of(0) : List.of());
    int from = 0;
    for (int stop : stops) {
      List<Vec3> part = points.subList(from, stop + 1);
      List<Vec3> fair =
          new ArrayList<>(smoothRing ? part : TapeFairing.smoothed(part, false, spread));
      fair.set(0, part.get(0));
      fair.set(fair.size() - 1, part.get(part.size() - 1));
      knots.addAll(
          TapeFairing.thinned(fair, TURN_BETWEEN_POINTS, size / 15).stream().skip(1).toList());
      if (stop < points.size() - 1) {
        corners.add(knots.size() - 1);
      }
      from = stop;
    }
    List<Vec3> kept = knots.stream().limit(knots.size() - (closed ? 1L : 0L)).map(onScan).toList();
    lines.add(new SeamLine("", place, SeamLine.Kind.CUT, closed, kept, corners, List.of()));
  }
}
