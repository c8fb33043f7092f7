package org.planish.report.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling.Ruling;
import org.planish.report.draw.Canvas.Light;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Paint;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.Curve;
import org.planish.report.scene.GaussSphere;
import org.planish.report.scene.Preimage;
import org.planish.report.scene.RulingPairs;
import org.planish.report.scene.Scene;
import org.planish.report.scene.Seeds;
import org.planish.support.Words;

/** Rulings: the straight lines of a developable, and what the Gauss image says of them. */
final class RulingFigures {
  private static final int INDUCED = 0xF2B45C;

  private RulingFigures() {}

  /** A spot of the Gauss image and all that maps into it, chosen on the best of the rulings. */
  static Optional<Figure> preimage(
      Scene scene, ShadedMesh skin, GaussSphere globe, List<Curve> rulings) {
    double radius = globe.spot();
    return rulings.stream()
        .max(Comparator.comparingDouble(ruling -> merit(scene, skin, ruling, radius)))
        .map(ruling -> preimage(scene, skin, globe, ruling, radius));
  }

  private static Vec3 middleNormal(Curve ruling) {
    return Vec3.at(ruling.normals(), ruling.count() / 2);
  }

  /** A good example is long, in sight, faces one way, and shares that way with little else. */
  private static double merit(Scene scene, ShadedMesh skin, Curve ruling, double radius) {
    Vec3 normal = middleNormal(ruling);
    int within = 0;
    for (int i = 0; i < ruling.count(); i++) {
      within += Vec3.at(ruling.normals(), i).distance(normal) < radius ? 1 : 0;
    }
    int count = skin.normals().length / 3;
    int others = 0;
    for (int i = 0; i < 200; i++) {
      others +=
          Vec3.at(skin.normals(), (int) (i / 200.0 * count)).distance(normal) < radius ? 1 : 0;
    }
    double facing = Math.max(0.01, Math.min(0.5, normal.dot(scene.view().toward())));
    return facing * within / (12 + others);
  }

  private static Figure preimage(
      Scene scene, ShadedMesh skin, GaussSphere globe, Curve ruling, double radius) {
    Vec3 normal = middleNormal(ruling);
    Picture surface = Picture.of(scene, scene.view(), skin, Figure.QUARTER);
    surface.canvas.fill(skin, Paint.plain(Colours.PALE), Light.FULL);
    Path strip = new Path();
    for (List<Vec3> part : Preimage.of(skin, normal, radius)) {
      if (surface.canvas.shows(part.get(0))) {
        strip.move(surface.place(part.get(0)));
        part.forEach(corner -> strip.to(surface.place(corner)));
        strip.close();
      }
    }
    surface.sketch.film(strip, Colours.css(Colours.RED), Colours.RED, 0.6, 0.4);
    surface.edges(skin, Colours.INK).lines(List.of(ruling.points()), Colours.RED, 1.2);
    SpherePicture sphere = SpherePicture.small(globe).smoothImage(skin, Colours.BLUE);
    sphere.sketch.shape(
        new Path().disc(sphere.place(normal), radius * sphere.camera.scale() + 0.6),
        Colours.css(Colours.RED),
        Colours.css(Colours.PAPER),
        1.2,
        "");
    return new Figure(
        "ruling",
        "A spot of the Gauss image, and its ruling",
        "All that faces within "
            + Words.atLeast(Math.toDegrees(radius))
            + "° of the red spot is pink: on a shape that only bends, it is a straight strip"
            + " along a ruling.",
        List.of(
            new Figure.Panel("The spot", sphere.drawing()),
            new Figure.Panel("Where it comes from", surface.drawing())),
        List.of());
  }

  static Optional<Figure> induced(Scene scene, List<Seeds> seeds, ShadedMesh skin) {
    List<Ruling> rulings = RulingPairs.of(scene, seeds);
    if (rulings.isEmpty()) {
      return Optional.empty();
    }
    double half =
        0.4 * Math.sqrt(scene.findings().measures().formedArea() / Math.max(50, rulings.size()));
    Picture picture = Picture.of(scene, scene.view(), skin, Figure.HALF);
    picture.surface(skin, Paint.plain(Colours.PALE), Light.FULL);
    // Strokes are straight and the surface is not, so they are shown whole or not at all.
    List<Ruling> seen =
        scene.findings().result() instanceof PanelResult
            ? rulings
            : rulings.stream().filter(ruling -> picture.canvas.shows(ruling.point())).toList();
    picture.sketch.stroke(strokes(picture, seen, Ruling::induced, 0.7 * half), INDUCED, 5);
    picture.sketch.stroke(strokes(picture, seen, Ruling::computed, half), Colours.BLUE, 1.3);
    double[] angles = rulings.stream().mapToDouble(Ruling::angle).map(Math::toDegrees).toArray();
    Arrays.sort(angles);
    return Optional.of(
        Figure.of(
            "induced-rulings",
            "Computed and induced rulings",
            "Where the two strokes agree, the ruling is well defined: they differ by "
                + degrees(angles[angles.length / 2])
                + " at the median and by "
                + degrees(angles[angles.length - 1])
                + " at most.",
            picture.drawing(),
            Legends.key(
                List.of(
                    Legends.Entry.line("computed: the direction of least bending", Colours.BLUE),
                    Legends.Entry.line("induced: across the Gauss image", INDUCED)))));
  }

  private static String degrees(double angle) {
    return Words.number(Math.round(100 * angle) / 100.0) + "°";
  }

  private static Path strokes(
      Picture picture, List<Ruling> rulings, Function<Ruling, Vec3> direction, double half) {
    Path path = new Path();
    for (Ruling ruling : rulings) {
      Vec3 step = direction.apply(ruling).times(half);
      path.move(picture.place(ruling.point().minus(step)))
          .to(picture.place(ruling.point().plus(step)));
    }
    return path;
  }
}
