package org.planish.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.geometry.Vec3;

class ColourMapTest {
  /**
   * What linear red, green and blue give to brightness: with all cones, and then with the long-wave
   * or the middle-wave ones alone, which is how brightness is seen without the other kind.
   */
  private static final List<Vec3> EYES =
      List.of(
          new Vec3(0.2126, 0.7152, 0.0722),
          new Vec3(0.273, 0.664, 0.063),
          new Vec3(0.100, 0.788, 0.112));

  private static Vec3 linear(int colour) {
    return new Vec3(
        Math.pow((colour >> 16) / 255.0, 2.2),
        Math.pow((colour >> 8 & 255) / 255.0, 2.2),
        Math.pow((colour & 255) / 255.0, 2.2));
  }

  private static double lightness(int colour, Vec3 eye) {
    return 116 * Math.cbrt(linear(colour).dot(eye)) - 16;
  }

  @ParameterizedTest
  @EnumSource
  void everyMapDarkensAwayFromZeroForEveryEye(ColourMap map) {
    double zero = map == ColourMap.SIGNED ? 0.5 : 0;
    for (Vec3 eye : EYES) {
      for (double end : map == ColourMap.SIGNED ? List.of(0.0, 1.0) : List.of(1.0)) {
        for (int tenth = 0; tenth < 10; tenth++) {
          int nearer = map.at(zero + (end - zero) * tenth / 10);
          int further = map.at(zero + (end - zero) * (tenth + 1) / 10);
          assertThat(lightness(nearer, eye) - lightness(further, eye)).isGreaterThan(2.5);
        }
      }
    }
  }

  @Test
  void theTwoSignsDifferInBlueWhichRedGreenBlindnessKeeps() {
    for (double size = 0.1; size < 0.5; size += 0.05) {
      Vec3 below = linear(ColourMap.SIGNED.at(0.5 - size));
      Vec3 above = linear(ColourMap.SIGNED.at(0.5 + size));
      assertThat(below.z() / below.dot(EYES.get(0)))
          .isGreaterThan(2 * above.z() / above.dot(EYES.get(0)));
    }
  }

  @Test
  void scalesEndAndAreMarkedAtRoundFigures() {
    assertThat(Scale.upTo(ColourMap.SIGNED, 17.3)).isEqualTo(new Scale(ColourMap.SIGNED, -20, 20));
    assertThat(Scale.upTo(ColourMap.DISTANCE, Double.NaN).high()).isEqualTo(1);
    assertThat(Scale.ticks(-20, 20, 5)).containsExactly(-20.0, -10.0, 0.0, 10.0, 20.0);
  }
}
