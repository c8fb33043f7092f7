package org.planish.seam.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.scan.Scan;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.scan.colour.Rgb;
import org.planish.scan.colour.TapeColour;
import org.planish.support.Progress;

/** Lines are drawn in the texture of a bent sheet that has only 40 triangles, and found again. */
class TapeTracerTest {
  private static final int SIDE = 400;
  private static final int PIXELS = 500;
  private static final int FACETS = 20;
  private static final double RADIUS = 300;

  @TempDir Path folder;

  private static Vec3 bent(Vec3 flat) {
    return new Vec3(
        RADIUS * Math.sin(flat.x() / RADIUS), flat.y(), RADIUS * Math.cos(flat.x() / RADIUS));
  }

  private static Vec3 flat(Vec3 bent) {
    return new Vec3(RADIUS * Math.atan2(bent.x(), bent.z()), bent.y(), 0);
  }

  private static SpaceCurve path(double... xy) {
    return SpaceCurve.through(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0))
            .toList());
  }

  private static SpaceCurve circle(double x, double y, double radius) {
    return SpaceCurve.ring(
        IntStream.range(0, 90)
            .mapToObj(
                i ->
                    new Vec3(
                        x + radius * Math.cos(i * Math.PI / 45),
                        y + radius * Math.sin(i * Math.PI / 45),
                        0))
            .toList());
  }

  /** Tape is cut off square at its ends. */
  private static boolean covers(SpaceCurve line, Vec3 at, double width) {
    return line.nearestWithin(at, width / 2)
        .filter(
            foot ->
                line.start().equals(line.end())
                    || (foot.along() > 1e-9 && foot.along() < line.length() - 1e-9))
        .isPresent();
  }

  /** Under light that varies by half, with noise, a blot, and a break of 16 mm round (100, 200). */
  private List<SeamLine> traced(
      String word, int tape, int ground, double width, List<SpaceCurve> drawn) throws IOException {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    Random random = new Random(1);
    for (int i = 0; i < PIXELS * PIXELS; i++) {
      Vec3 at =
          new Vec3(i % PIXELS + 0.5, PIXELS - i / PIXELS - 0.5, 0).times((double) SIDE / PIXELS);
      boolean taped =
          at.distance(new Vec3(380, 380, 0)) < width
              || (at.distance(new Vec3(100, 200, 0)) > Math.min(8, 3 * width)
                  && drawn.stream().anyMatch(line -> covers(line, at, width)));
      double light = 0.75 + 0.25 * Math.sin((at.x() + 2 * at.y()) / 90);
      IntToDoubleFunction channel =
          k -> light * Rgb.channel(taped ? tape : ground, k) + 0.02 * random.nextGaussian();
      image.setRGB(
          i % PIXELS,
          i / PIXELS,
          Rgb.of(channel.applyAsDouble(0), channel.applyAsDouble(1), channel.applyAsDouble(2)));
    }
    ImageIO.write(image, "bmp", folder.resolve("a.bmp").toFile());
    Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd a.bmp\n");
    StringBuilder obj = new StringBuilder("mtllib a.mtl\nusemtl m\n");
    for (int i = 0; i < 2 * FACETS + 2; i++) {
      double u = (double) (i / 2) / FACETS;
      Vec3 vertex = bent(new Vec3(u * SIDE, i % 2 * SIDE, 0));
      obj.append(
          "v "
              + vertex.x()
              + " "
              + vertex.y()
              + " "
              + vertex.z()
              + "\nvt "
              + u
              + " "
              + i % 2
              + "\n");
      obj.append(i > 1 && i % 2 == 1 ? "f -4/-4 -2/-2 -1/-1 -3/-3\n" : "");
    }
    ScanOptions options = ScanOptions.DEFAULTS.withTape(TapeColour.parse(word).orElseThrow());
    Scan scan =
        ScanLoader.load(Files.writeString(folder.resolve("a.obj"), obj), options, Progress.NONE);
    return TapeTracer.lines(scan.colour().tape(), scan.mesh(), scan.noise(), "tape");
  }

  private static void assertFollow(List<SeamLine> lines, List<SpaceCurve> drawn, double within) {
    for (SeamLine line : lines) {
      assertThat(line.points())
          .map(TapeTracerTest::flat)
          .allMatch(
              point ->
                  drawn.stream().anyMatch(one -> one.nearestWithin(point, within).isPresent()));
    }
    List<Vec3> found =
        lines.stream().flatMap(line -> line.points().stream()).map(TapeTracerTest::flat).toList();
    assertThat(
            drawn.stream()
                .filter(one -> !one.isRing())
                .flatMap(one -> Stream.of(one.start(), one.end())))
        .allMatch(end -> found.stream().anyMatch(point -> point.distance(end) < 2 * within));
  }

  @ParameterizedTest
  @CsvSource({
    "blue, 0x1060d0, 0x966e50, 8",
    "red, 0xc01818, 0x966e50, 5",
    "black, 0x202020, 0xe0d8c8, 2"
  })
  void ringsCrossingsBranchesAndDartsAreFollowed(String word, int tape, int ground, double width)
      throws IOException {
    List<SpaceCurve> drawn =
        List.of(
            circle(270, 200, 80),
            path(0, 200, 400, 200),
            path(50, 200, 110, 330),
            path(150, 0, 150, 110));
    List<SeamLine> lines = traced(word, tape, ground, width, drawn);
    assertThat(lines).map(SeamLine::closed).containsExactly(true, false, false, false);
    assertThat(lines).allMatch(line -> line.corners().isEmpty());
    assertFollow(lines, drawn, 1);
  }

  @Test
  void cornersStaySharpAndStarsMeetInOnePoint() throws IOException {
    List<SpaceCurve> drawn =
        List.of(
            path(40, 40, 160, 40, 160, 140, 40, 140, 40, 40),
            path(280, 250, 280, 340),
            path(280, 250, 200, 200),
            path(280, 250, 360, 200));
    List<SeamLine> lines = traced("#f0f0f0", 0xffffff, 0x303848, 6, drawn);
    assertThat(lines).map(line -> line.corners().size()).containsExactly(4, 0, 0, 0);
    assertFollow(lines, drawn, 1);
  }
}
