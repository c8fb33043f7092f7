package org.planish.pattern.dxf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small DXF files. Groups are given as words: a code, its value, a code, and so on. */
public final class DxfText {
  private DxfText() {}

  public static Path write(Path file, int unit, String blocks, String... entities)
      throws IOException {
    String words =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 "
            + unit
            + " 0 ENDSEC 0 SECTION 2 BLOCKS "
            + blocks
            + " 0 ENDSEC 0 SECTION 2 ENTITIES "
            + String.join(" ", entities)
            + " 0 ENDSEC 0 EOF ";
    return Files.writeString(file, words.replaceAll(" +", "\r\n").replace('~', ' '));
  }

  public static String line(double x0, double y0, double x1, double y1) {
    return "0 LINE 8 0 10 " + x0 + " 20 " + y0 + " 11 " + x1 + " 21 " + y1;
  }

  public static String polygon(String layer, double... corners) {
    StringBuilder words = new StringBuilder("0 LWPOLYLINE 8 " + layer + " 70 1");
    for (int i = 0; i < corners.length; i += 2) {
      words.append(" 10 ").append(corners[i]).append(" 20 ").append(corners[i + 1]);
    }
    return words.toString();
  }

  public static String box(String layer, double x, double y, double width, double height) {
    return polygon(layer, x, y, x + width, y, x + width, y + height, x, y + height);
  }
}
