package org.planish.report.figure;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.report.draw.Colours;

/** Collects the parts of a {@link Drawing}. */
final class DrawingBuilder {
  static final String NONE = "none";

  /** Which end of a text stands at its place. */
  enum Anchor {
    START("start"),
    MIDDLE("middle"),
    END("end");

    private final String word;

    Anchor(String word) {
      this.word = word;
    }
  }

  /** How a text looks. */
  record Lettering(int size, Anchor anchor, int colour, int turn, boolean bold, boolean halo) {
    static Lettering plain(int size, Anchor anchor) {
      return new Lettering(size, anchor, Colours.FAINT_INK, 0, false, false);
    }

    /** Dark, centred, and readable on any ground. */
    static Lettering tag(int size) {
      return new Lettering(size, Anchor.MIDDLE, Colours.INK, 0, true, true);
    }

    Lettering turned(int degrees) {
      return new Lettering(size, anchor, colour, degrees, bold, halo);
    }

    Lettering coloured(int other) {
      return new Lettering(size, anchor, other, turn, bold, halo);
    }
  }

  private final int width;
  private final int height;
  private final List<Drawing.Image> images = new ArrayList<>();
  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private final List<Drawing.Text> texts = new ArrayList<>();

  DrawingBuilder(int width, int height) {
    this.width = width;
    this.height = height;
  }

  DrawingBuilder copy() {
    DrawingBuilder copy = new DrawingBuilder(width, height);
    copy.images.addAll(images);
    copy.shapes.addAll(shapes);
    copy.texts.addAll(texts);
    return copy;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** A generous guess, since no font is at hand to measure with. */
  static double widthOf(String words, int size) {
    return size * words.chars().mapToDouble(letter -> letter < 0x1100 ? 0.6 : 1.05).sum();
  }

  /** The words, cut short with an ellipsis if they would be wider. */
  static String within(String words, int size, double width) {
    String kept = words;
    for (int end = Math.min(words.length(), 200); widthOf(kept, size) > width && end > 0; ) {
      end = words.offsetByCodePoints(end, -1);
      kept = words.substring(0, end) + "\u2026";
    }
    return kept;
  }

  void image(int left, int top, int across, int down, byte[] png) {
    images.add(new Drawing.Image(left, top, across, down, Base64.getEncoder().encodeToString(png)));
  }

  void shape(Path path, String fill, String stroke, double weight, String dashes) {
    if (!path.isEmpty()) {
      shapes.add(new Drawing.Shape(path.data(), fill, stroke, Path.number(weight), dashes, ""));
    }
  }

  /** A shape that lets through what lies under it. */
  void film(Path path, String fill, int stroke, double weight, double opacity) {
    if (!path.isEmpty()) {
      shapes.add(
          new Drawing.Shape(
              path.data(),
              fill,
              Colours.css(stroke),
              Path.number(weight),
              "",
              Double.toString(opacity)));
    }
  }

  void stroke(Path path, int colour, double weight) {
    shape(path, NONE, Colours.css(colour), weight, "");
  }

  void fill(Path path, int colour) {
    shape(path, Colours.css(colour), NONE, 0, "");
  }

  /** Text whose capitals are centred on the place, up and down. */
  void text(String words, Vec2 place, Lettering type) {
    Vec2 foot = place.plus(new Vec2(0, 0.35 * type.size()).turned(Math.toRadians(type.turn())));
    texts.add(
        new Drawing.Text(
            words,
            Path.number(foot.x()),
            Path.number(foot.y()),
            type.size(),
            type.anchor().word,
            Colours.css(type.colour()),
            type.turn(),
            type.bold(),
            type.halo()));
  }

  Drawing drawing() {
    return new Drawing(width, height, images, shapes, texts);
  }
}
