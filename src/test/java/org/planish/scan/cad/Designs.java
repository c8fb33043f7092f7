package org.planish.scan.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small CAD files, written out from the formats' rules. */
final class Designs {
  /** A quarter of a cylinder of radius 100 and height 80: rational, of degrees 2 and 1. */
  static final String QUARTER_OBJ =
      """
      v 100 0 0 1
      v 100 100 0 0.7071067811865476
      v 0 100 0 1
      v 100 0 80 1
      v 100 100 80 0.7071067811865476
      v 0 100 80 1
      cstype rat bspline
      deg 2 1
      surf 0 1 0 1 1 2 3 \\
        -3 -2 -1
      parm u 0 0 0 1 1 1
      parm v 0 0 1 1
      end
      """;

  /** The same as an IGES entity, without the ranges of its parameters. */
  static final String QUARTER_IGES =
      "128,2,1,2,1,0,0,0,0,0,0,0,0,1,1,1,0,0,1,1,1,.70710678118655,1,1,7.0710678118655D-1,1,"
          + "100,0,0,100,100,0,0,100,0,100,0,80,100,100,80,0,100,80";

  static final double QUARTER_AREA = 50 * Math.PI * 80;

  private Designs() {}

  /**
   * An IGES file. Entity k has the pointer 2k + 1.
   *
   * @param unit the global section's scale, unit flag and unit name
   * @param entities the parameters of each; a pointer and a colon before them name its matrix
   */
  static String iges(String unit, String... entities) {
    List<String> directory = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (String entity : entities) {
      int colon = entity.indexOf(':');
      String matrix = colon < 0 ? "0" : entity.substring(0, colon);
      String type = entity.substring(colon + 1, colon + 4);
      int first = parameters.size() + 1;
      for (String line : (entity.substring(colon + 1) + ";").split("(?<=,)", -1)) {
        parameters.add(String.format(Locale.ROOT, "%-64s%8d", line, directory.size() + 1));
      }
      directory.add(fields(type, first, 0, 0, 0, 0, matrix, 0, "00000000"));
      directory.add(fields(type, 0, 0, parameters.size() + 1 - first, 0, "", "", "", 0));
    }
    return section('S', List.of(""))
        + section('G', List.of(",,4Ha,;b,,,,32,38,6,308,15,," + unit + ";"))
        + section('D', directory)
        + section('P', parameters)
        + section('T', List.of(""));
  }

  private static String fields(Object... values) {
    return String.format(Locale.ROOT, "%8s".repeat(9), values);
  }

  private static String section(char letter, List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> String.format(Locale.ROOT, "%-72s%c%7d\n", lines.get(i), letter, i + 1))
        .collect(Collectors.joining());
  }
}
