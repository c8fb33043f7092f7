package org.planish.scan.colour;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/**
 * A colour in terms that light changes little. Brighter light multiplies all three channels, which
 * moves only the last of these three logarithms.
 */
record Shade(int rgb, double redToGreen, double yellowToBlue, double brightness) {
  /** Added to each channel, so that the noise in dark ones does not count as colour. */
  private static final double FLOOR = 0.1;

  /** How much a difference in brightness counts beside one in colour. */
  private static final double BRIGHTNESS_WEIGHT = 0.5;

  /** The colours that a user may name. */
  static final Map<String, Integer> NAMED = named();

  /** The hues, in degrees, at which one name gives way to the next. */
  private static final int[] HUE_ENDS = {15, 42, 72, 165, 195, 258, 300, 342};

  private static final List<String> HUE_NAMES =
      List.of("red", "orange", "yellow", "green", "cyan", "blue", "purple", "pink", "red");

  static Shade of(int rgb) {
    double red = Math.log(Rgb.channel(rgb, 0) + FLOOR);
    double green = Math.log(Rgb.channel(rgb, 1) + FLOOR);
    double blue = Math.log(Rgb.channel(rgb, 2) + FLOOR);
    return new Shade(
        rgb,
        (red - green) / Math.sqrt(2),
        (red + green - 2 * blue) / Math.sqrt(6),
        (red + green + blue) / 3);
  }

  double distance(Shade other) {
    return new Vec3(
            redToGreen - other.redToGreen,
            yellowToBlue - other.yellowToBlue,
            BRIGHTNESS_WEIGHT * (brightness - other.brightness))
        .length();
  }

  /** Whether the other may be this very colour in up to twice or half the light. */
  boolean isInOtherLight(Shade other) {
    return Math.abs(brightness - other.brightness) < Math.log(2)
        && Math.hypot(redToGreen - other.redToGreen, yellowToBlue - other.yellowToBlue) < 0.2;
  }

  /** Whether somebody who asks for the other may mean this. */
  boolean passesFor(Shade asked) {
    if (name().equals(asked.name())) {
      return true;
    } else if (isNeutral() || asked.isNeutral()) {
      // Shadow makes white grey, and a sheen does the same to black.
      return isNeutral() && asked.isNeutral() && Math.abs(value() - asked.value()) < 0.3;
    }
    double turn = Math.abs(hue() - asked.hue());
    return Math.min(turn, 360 - turn) < 25 && saturation() > 0.6 * asked.saturation();
  }

  /** What a person would call it. */
  String name() {
    if (isNeutral()) {
      return value() < 0.25 ? "black" : value() < 0.7 ? "grey" : "white";
    }
    String name = HUE_NAMES.get((int) IntStream.of(HUE_ENDS).filter(end -> hue() >= end).count());
    if (name.equals("orange") && (saturation() < 0.65 || value() < 0.5)) {
      return value() > 0.7 && saturation() < 0.4 ? "beige" : "brown";
    }
    return name.equals("red") && saturation() < 0.5 && value() > 0.7 ? "pink" : name;
  }

  private boolean isNeutral() {
    return saturation() < 0.18 || saturation() * value() < 0.08;
  }

  private double value() {
    return Math.max(Rgb.channel(rgb, 0), Math.max(Rgb.channel(rgb, 1), Rgb.channel(rgb, 2)));
  }

  private double saturation() {
    double least =
        Math.min(Rgb.channel(rgb, 0), Math.min(Rgb.channel(rgb, 1), Rgb.channel(rgb, 2)));
    return value() > 0 ? 1 - least / value() : 0;
  }

  private double hue() {
    double across = Math.sqrt(3) * (Rgb.channel(rgb, 1) - Rgb.channel(rgb, 2));
    double along = 2 * Rgb.channel(rgb, 0) - Rgb.channel(rgb, 1) - Rgb.channel(rgb, 2);
    return (Math.toDegrees(Math.atan2(across, along)) + 360) % 360;
  }

  private static Map<String, Integer> named() {
    Map<String, Integer> named = new LinkedHashMap<>();
    named.put("red", 0xd02020);
    named.put("orange", 0xf08018);
    named.put("yellow", 0xf0d820);
    named.put("green", 0x20a040);
    named.put("cyan", 0x20c0d0);
    named.put("blue", 0x2058d0);
    named.put("purple", 0x8030b0);
    named.put("pink", 0xf060a8);
    named.put("brown", 0x785030);
    named.put("beige", 0xdcc49c);
    named.put("black", 0x181818);
    named.put("grey", 0x808080);
    named.put("white", 0xf0f0f0);
    return Collections.unmodifiableMap(named);
  }
}
