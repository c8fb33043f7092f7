package org.planish.scan.las;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planish.scan.read.Damage;
import org.planish.support.InputException;

/**
 * The units of a LAS file, from its GeoTIFF keys or from its coordinate system in well-known text.
 */
final class LasUnits {
  private static final int KEY_RECORD = 34735;
  private static final int TEXT_RECORD = 2112;
  private static final int MODEL_KEY = 1024;
  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int SYSTEM_KEY = 3072;
  private static final int UNIT_KEY = 3076;
  private static final int HEIGHT_UNIT_KEY = 4099;

  /** By EPSG code: the metre, the foot, the US survey foot, the millimetre and the centimetre. */
  private static final Map<Integer, Double> MILLIMETRES =
      Map.of(9001, 1000.0, 9002, 304.8, 9003, 1_200_000.0 / 3937, 1025, 1.0, 1033, 10.0);

  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|(\\w++)\\s*+[\\[(]|([\\])])|([-+.\\d][-+.\\deE]*+)|\\w++");

  private final String name;
  private double horizontal;
  private double vertical;
  private boolean angular;

  LasUnits(String name) {
    this.name = name;
  }

  /** Notes what a projection record says. */
  void take(int recordId, ByteBuffer body) {
    if (recordId == KEY_RECORD) {
      readKeys(body);
    } else if (recordId == TEXT_RECORD) {
      readText(StandardCharsets.ISO_8859_1.decode(body).toString().toUpperCase(Locale.ROOT));
    }
  }

  /** How many mm the unit of x and y is; zero when the file does not say. */
  double horizontal() {
    if (angular && horizontal == 0) {
      throw new InputException(
          name,
          "the points are given by latitude and longitude, which are angles",
          "Export them on a map grid, such as UTM, or in local coordinates.");
    }
    return horizontal;
  }

  /** What brings heights into the unit of x and y. */
  double heightFactor() {
    return horizontal > 0 && vertical > 0 && Math.abs(vertical / horizontal - 1) > 1e-9
        ? vertical / horizontal
        : 1;
  }

  private void readKeys(ByteBuffer keys) {
    for (int at = 8; at + 8 <= keys.limit(); at += 8) {
      int value = keys.getChar(at + 2) == 0 ? keys.getChar(at + 6) : 0;
      switch (keys.getChar(at)) {
        case MODEL_KEY -> angular = value == GEOGRAPHIC_MODEL;
        case SYSTEM_KEY -> horizontal = horizontal == 0 && isUtm(value) ? 1000 : horizontal;
        case UNIT_KEY -> horizontal = MILLIMETRES.getOrDefault(value, horizontal);
        case HEIGHT_UNIT_KEY -> vertical = MILLIMETRES.getOrDefault(value, vertical);
        default -> {
          // The other keys say where on earth the points are.
        }
      }
    }
  }

  /** The EPSG codes of the UTM zones on WGS 84, ETRS89 and NAD83, which are all in metres. */
  private static boolean isUtm(int code) {
    return (code > 32600 && code <= 32660)
        || (code > 32700 && code <= 32760)
        || (code >= 25828 && code <= 25838)
        || (code > 26900 && code <= 26923);
  }

  /** A unit counts where it belongs to a system or its axis, and not to a datum or a parameter. */
  private void readText(String text) {
    List<String> open = new ArrayList<>();
    boolean earthCentred = text.contains("GEOCCS") || text.contains("CS[CARTESIAN");
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        open.add(token.group(1));
        angular |= !earthCentred && token.group(1).matches("GEO[GD](CS|CRS)");
      } else if (token.group(2) != null && !open.isEmpty()) {
        open.remove(open.size() - 1);
      } else if (token.group(3) != null
          && open.size() > 1
          && open.get(open.size() - 1).matches("(LENGTH)?UNIT")) {
        int parent = open.size() - 2;
        String system =
            open.get(parent > 0 && open.get(parent).equals("AXIS") ? parent - 1 : parent);
        if (system.startsWith("VERT")) {
          vertical = millimetres(token.group(3));
        } else if (system.matches("PROJ.*|LOCAL_CS|ENG.*CRS|GEOCCS")
            || (earthCentred && system.equals("GEODCRS"))) {
          horizontal = millimetres(token.group(3));
        }
      }
    }
  }

  private double millimetres(String metres) {
    double length =
        metres.matches("\\+?\\d*\\.?\\d+\\.?([eE][-+]?\\d+)?") && !metres.matches(".*\\..*\\..*")
            ? 1000 * Double.parseDouble(metres)
            : 0;
    if (!(length > 1e-6 && length < 1e9)) {
      throw Damage.at(
          name, "the coordinate system has a unit of " + Damage.quoted(metres) + " metres");
    }
    return length;
  }
}
