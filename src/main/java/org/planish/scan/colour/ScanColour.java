package org.planish.scan.colour;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Box;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/**
 * A scan's colour, held at points in space. It is taken before any repair and does not depend on
 * the mesh: whatever lies on the scan has the colour of the nearest of these points.
 *
 * @param points x, y and z in mm; empty when the scan has no colour
 * @param rgb the colour of each point
 * @param tape x, y and z of points that are spread evenly over the tape, as finely as the file
 *     shows it
 */
public record ScanColour(double[] points, int[] rgb, double[] tape) {
  public static final ScanColour NONE = new ScanColour(new double[0], new int[0], new double[0]);

  /** Enough for a picture of the whole scan. */
  private static final int MOST_POINTS = 200_000;

  /** Fewer vertices lie too far apart to stand for the blends between them. */
  private static final int LEAST_POINTS = 30_000;

  private static final long PIXELS_TO_SHOW = 2048 * 2048;
  private static final long PIXELS_TO_FOLLOW = 8192 * 8192;
  private static final int MOST_TAPE_SAMPLES = 32_000_000;
  private static final int MOST_TAPE_POINTS = 200_000;
  private static final int TAPE_SAMPLES_PER_VERTEX = 6;

  /**
   * Takes the colour of what lies within a box.
   *
   * @param millimetres how long the unit of the mesh and the box is
   * @throws InputException when tape is asked for that the scan does not show
   */
  public static ScanColour of(
      Mesh mesh,
      RawColour colour,
      Box within,
      double millimetres,
      @Nullable TapeColour tape,
      List<String> warnings) {
    if (colour.isEmpty() && tape == null) {
      return NONE;
    }
    Set<String> troubles = new LinkedHashSet<>();
    ColourSampler sampler = new ColourSampler(mesh, colour, within, troubles);
    DoubleList points = new DoubleList();
    IntList colours = new IntList();
    ColourSampler.Sink keep =
        (x, y, z, rgb) -> {
          points.add(millimetres * x, millimetres * y, millimetres * z);
          colours.add(rgb);
        };
    boolean isCloud = mesh.triangleCount() == 0;
    if (isCloud || (colour.isOnVerticesAlone() && mesh.vertexCount() >= LEAST_POINTS)) {
      sampler.vertices(MOST_POINTS, keep);
    } else {
      sampler.surface(sampler.hasTexture() ? MOST_POINTS : LEAST_POINTS, PIXELS_TO_SHOW, keep);
    }
    warnings.addAll(troubles);
    int[] rgb = colours.drain();
    if (tape == null) {
      return IntStream.of(rgb).allMatch(other -> other == rgb[0])
          ? NONE
          : new ScanColour(points.drain(), rgb, new double[0]);
    } else if (rgb.length == 0) {
      throw new InputException(
          "--tape",
          "the scan has no colour, so no colours were found on it",
          Stream.concat(
                  warnings.stream().filter(warning -> warning.contains("texture")),
                  Stream.of(
                      "Export it with vertex colours or a texture, and keep an OBJ file's MTL file and pictures beside it."))
              .collect(Collectors.joining(" ")));
    }
    IntPredicate isTape = new ScanPalette(rgb).tape(tape);
    double share = Math.max(1.0, (double) IntStream.of(rgb).filter(isTape).count()) / rgb.length;
    double[] shown = points.drain();
    ColourSampler.Sink keepTape =
        (x, y, z, sample) -> {
          if (isTape.test(sample)) {
            points.add(millimetres * x, millimetres * y, millimetres * z);
          }
        };
    int most = (int) Math.min(MOST_TAPE_SAMPLES, MOST_TAPE_POINTS / share);
    if (isCloud) {
      sampler.vertices(most, keepTape);
    } else {
      double finest =
          Math.max(sampler.texels(), (double) TAPE_SAMPLES_PER_VERTEX * mesh.vertexCount());
      sampler.surface(
          (int) Math.min(most, Math.max(finest, MOST_POINTS)), PIXELS_TO_FOLLOW, keepTape);
    }
    return new ScanColour(shown, rgb, points.drain());
  }

  public boolean isEmpty() {
    return rgb.length == 0;
  }

  /** The colour at each of these x, y, z triples. */
  public int[] at(double[] places) {
    KdTree tree = KdTree.of(points);
    int[] found = new int[places.length / 3];
    Parallel.forRanges(
        found.length,
        1 << 14,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            found[i] = rgb[tree.nearest(Vec3.at(places, i))];
          }
        });
    return found;
  }

  /** Its colours in words, commonest first. */
  public String describe() {
    return new ScanPalette(rgb).describe();
  }
}
