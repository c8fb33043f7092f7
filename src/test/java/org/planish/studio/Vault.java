package org.planish.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A part of a cylinder, whose pattern is a rectangle of 300 by 200 mm. It is even in x and y, and
 * white with a blue band.
 */
final class Vault {
  static final double LENGTH = 300;
  static final double ARC = 200;
  private static final double RADIUS = 150;
  private static final int STEPS = 24;

  private Vault() {}

  /** The point so far from the middle, along the axis and round the arc. */
  static List<Double> at(double along, double round) {
    return List.of(along, RADIUS * Math.sin(round / RADIUS), RADIUS * Math.cos(round / RADIUS));
  }

  static Path write(Path folder) throws IOException {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        List<Double> p = at(LENGTH * i / STEPS - LENGTH / 2, ARC * j / STEPS - ARC / 2);
        obj.append(
            "v "
                + p.get(0)
                + " "
                + p.get(1)
                + " "
                + p.get(2)
                + (i == STEPS / 2 ? " 0 0 1\n" : " 1 1 1\n"));
        int last = i * (STEPS + 1) + j + 1;
        if (i > 0 && j > 0) {
          obj.append(
              "f "
                  + (last - STEPS - 2)
                  + " "
                  + (last - 1)
                  + " "
                  + last
                  + " "
                  + (last - STEPS - 1)
                  + "\n");
        }
      }
    }
    return Files.writeString(folder.resolve("vault.obj"), obj);
  }
}
