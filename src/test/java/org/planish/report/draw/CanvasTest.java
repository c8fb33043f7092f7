package org.planish.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Canvas.Light;
import org.planish.scan.simulate.Shapes;

class CanvasTest {
  /** One pixel a millimetre, with the origin at pixel (100, 100). */
  private static final Camera ABOVE = new Camera(Viewpoint.PLAN, Vec3.ZERO, 1, 200, 200);

  private static ShadedMesh rectangle(double length, double width, double height) {
    return ShadedMesh.of(
        Shapes.rectangle(length, width, 7)
            .moved(point -> point.plus(new Vec3(0, 0, height)))
            .mesh());
  }

  private static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private static long count(BufferedImage image, int colour) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) == colour).count();
  }

  private static Pen into(Path2D path) {
    return new Pen() {
      @Override
      public void lift(double x, double y) {
        path.moveTo(x, y);
      }

      @Override
      public void draw(double x, double y) {
        path.lineTo(x, y);
      }
    };
  }

  @Test
  void anotherReaderGetsThePixelsOfAPng() throws IOException {
    int[] pixels = new Random(1).ints(13 * 7, 0, 1 << 24).toArray();
    Arrays.fill(pixels, 20, 50, Colours.PAPER);
    int[] found = read(Png.encode(pixels, 13, 7)).getRGB(0, 0, 13, 7, null, 0, 13);
    assertThat(Arrays.stream(found).map(pixel -> pixel & 0xFFFFFF).toArray()).isEqualTo(pixels);
  }

  @Test
  void theNearerSurfaceWinsAndNoPixelIsLeftOut() throws IOException {
    Canvas canvas = new Canvas(ABOVE, 1);
    canvas.fill(rectangle(40, 20, 30), Paint.plain(Colours.RED), Light.NONE);
    canvas.fill(rectangle(300, 100, 0), Paint.plain(Colours.BLUE), Light.NONE);
    BufferedImage image = read(canvas.png());
    assertThat(count(image, Colours.RED)).isEqualTo(40 * 20);
    assertThat(count(image, Colours.BLUE)).isEqualTo(200 * 100 - 40 * 20);
  }

  @Test
  void aPixelHasTheColourBarsColourForItsValue() throws IOException {
    ShadedMesh skin = rectangle(200, 200, 0);
    double[] heights = Canvas.along(skin.mesh().points(), new Vec3(0, 1, 0));
    Scale scale = new Scale(ColourMap.SIGNED, -100, 100);
    Canvas canvas = new Canvas(ABOVE, 1);
    canvas.fill(skin, Paint.of(scale, heights), Light.NONE);
    BufferedImage image = read(canvas.png());
    for (int row = 0; row < 200; row++) {
      assertThat(image.getRGB(77, row) & 0xFFFFFF).isEqualTo(scale.colour(99.5 - row));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLineStopsWhereASurfaceHidesIt(int density) {
    Canvas canvas = new Canvas(ABOVE, density);
    canvas.fill(rectangle(40, 20, 30), Paint.plain(0), Light.NONE);
    Path2D under = new Path2D.Double();
    canvas.tracer(into(under)).lines(List.of(new double[] {-90, 0, 0, 0, 0, 0}));
    assertThat(under.getBounds2D().getMinX()).isEqualTo(10);
    assertThat(under.getBounds2D().getMaxX()).isCloseTo(80, within(1.6));
    Path2D upon = new Path2D.Double();
    canvas.tracer(into(upon)).lines(List.of(new double[] {-90, 0, 30, 0, 0, 30}));
    assertThat(upon.getBounds2D().getMaxX()).isEqualTo(100);
  }

  @Test
  void aContourOfACapsHeightIsACircle() {
    ShadedMesh cap = ShadedMesh.of(Shapes.cap(5).mesh());
    Canvas canvas = new Canvas(ABOVE, 1);
    canvas.fill(cap, Paint.plain(0), Light.FULL);
    Path2D line = new Path2D.Double();
    double[] heights = Canvas.along(cap.mesh().points(), new Vec3(0, 0, 1));
    canvas.tracer(into(line)).contour(cap, heights, Math.sqrt(250 * 250 - 70 * 70));
    assertThat(line.getBounds2D().getWidth()).isCloseTo(140, within(0.5));
    assertThat(line.getBounds2D().getHeight()).isCloseTo(140, within(0.5));
  }

  @Test
  void aFootprintCoversWhatItsTrianglesCoverHoweverTheyFold() {
    Mesh flat = rectangle(60, 60, 0).mesh();
    Random random = new Random(3);
    Mesh crumpled =
        new Mesh(
            Arrays.stream(flat.points()).map(part -> part + 6 * random.nextGaussian()).toArray(),
            flat.triangles());
    Path2D outline = new Path2D.Double(Path2D.WIND_NON_ZERO);
    Footprint.outline(crumpled, ABOVE, into(outline));
    Path2D[] triangles = new Path2D[crumpled.triangleCount()];
    for (int i = 0; i < triangles.length; i++) {
      triangles[i] = new Path2D.Double();
      triangles[i].moveTo(100 + crumpled.corner(i, 0).x(), 100 - crumpled.corner(i, 0).y());
      triangles[i].lineTo(100 + crumpled.corner(i, 1).x(), 100 - crumpled.corner(i, 1).y());
      triangles[i].lineTo(100 + crumpled.corner(i, 2).x(), 100 - crumpled.corner(i, 2).y());
    }
    for (int trial = 0; trial < 1000; trial++) {
      double x = 50 + 100 * random.nextDouble();
      double y = 50 + 100 * random.nextDouble();
      assertThat(outline.contains(x, y))
          .isEqualTo(Arrays.stream(triangles).anyMatch(triangle -> triangle.contains(x, y)));
    }
  }

  @Test
  void aBorderKeepsItsHole() {
    ShadedMesh cone = ShadedMesh.of(Shapes.cone(10).mesh());
    int[] border = cone.border();
    int loops = 1;
    for (int i = 2; i < border.length; i += 2) {
      loops += border[i] == border[i - 1] ? 0 : 1;
    }
    assertThat(loops).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSheetInAnyPoseIsSeenFromItsFaceAndFillsThePicture(long pose) {
    Mesh mesh = Shapes.leather(12).posed(pose).mesh();
    Viewpoint view = Viewpoint.showing(mesh, Vec3.ZERO);
    assertThat(view.shareFacing(mesh)).isGreaterThan(0.95);
    Path2D outline = new Path2D.Double();
    Footprint.outline(mesh, Camera.framing(view, mesh.points(), 500, 500), into(outline));
    Rectangle2D box = outline.getBounds2D();
    assertThat(box.getWidth()).isBetween(450.0, 500.0).isGreaterThan(box.getHeight());
    assertThat(box.getCenterX()).isCloseTo(250, within(0.5));
  }
}
