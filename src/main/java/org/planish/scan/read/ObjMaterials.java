package org.planish.scan.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planish.scan.colour.RawColour;
import org.planish.scan.colour.Rgb;
import org.planish.scan.colour.TextureImage;
import org.planish.support.DoubleList;
import org.planish.support.IntList;
import org.planish.support.TextFile;

/** The colours and textures that an OBJ file's MTL files give its faces. */
final class ObjMaterials {
  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_LIBRARIES = 100;
  private static final Pattern LIBRARY = Pattern.compile("(?im)^[ \\t]*+mtllib[ \\t]++(.+)$");
  private static final String NUMBER =
      "[-+]?(?:\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern OPTION =
      Pattern.compile("-(?:(s|o|t|mm)((?:\\s+" + NUMBER + "(?=\\s)){1,3})|(\\w+)\\s+(\\S+))\\s+");

  /** One material. A picture's places are scaled and then shifted. */
  private static final class Finish {
    int rgb = Rgb.NONE;
    String picture = "";
    double[] scale = {1, 1};
    double[] shift = {0, 0};
    boolean clamped;
  }

  /** What one stretch of the file says about its faces' looks. */
  static final class Uses {
    static final int NO_PLACE = Integer.MIN_VALUE;

    final DoubleList places = new DoubleList();

    /**
     * For each corner of each triangle, its place. Those that count back are held as if from {@code
     * -VERTICES}.
     */
    final IntList corners = new IntList();

    final NavigableMap<Integer, String> materialFrom = new TreeMap<>();

    void append(Uses later) {
      int triangles = corners.size() / 3;
      later.materialFrom.forEach((first, name) -> materialFrom.put(triangles + first, name));
      for (int i = 0; i < later.corners.size(); i++) {
        int place = later.corners.get(i);
        corners.add(
            place >= 0 || place == NO_PLACE
                ? place
                : place + ReadLimits.VERTICES + places.size() / 2);
      }
      places.addAll(later.places);
    }
  }

  private final NearbyFiles nearby;
  private final Map<String, Finish> finishes = new HashMap<>();
  private final Map<String, Integer> textures = new HashMap<>();

  /** Reads the libraries that the start of the file names. One that is not there is passed over. */
  ObjMaterials(Source source) throws IOException {
    nearby = source.nearby();
    Matcher named =
        LIBRARY.matcher(new String(source.peek(Source.HEAD_BYTES), StandardCharsets.ISO_8859_1));
    for (int count = 0; count < MOST_LIBRARIES && named.find(); count++) {
      String line = TextFile.decode(named.group(1).getBytes(StandardCharsets.ISO_8859_1)).strip();
      // Blanks part several names, unless they belong to one.
      for (String name :
          nearby.findMoved(line).isPresent()
              ? new String[] {line}
              : line.split("\\s+", MOST_LIBRARIES)) {
        Path library = nearby.findMoved(name).orElse(null);
        if (library != null && Files.isReadable(library) && Files.size(library) <= MOST_BYTES) {
          read(
              TextFile.read(library, MOST_BYTES),
              nearby.find(name).isPresent() ? name.replaceFirst("[^/\\\\]*$", "") : "");
        }
      }
    }
  }

  /** Whether the faces may differ in colour. */
  boolean matter() {
    return finishes.size() > 1
        || finishes.values().stream().anyMatch(finish -> !finish.picture.isEmpty());
  }

  /** Colours the faces. A material's plain colour counts only where nothing else gives one. */
  void paint(Uses uses, MeshBuilder found) {
    if (finishes.size() == 1) {
      uses.materialFrom.putIfAbsent(0, finishes.keySet().iterator().next());
    }
    uses.materialFrom.forEach(
        (first, name) -> {
          Finish finish = finishes.getOrDefault(name, new Finish());
          int end =
              Objects.requireNonNullElse(uses.materialFrom.higherKey(first), found.triangleCount());
          int texture =
              finish.picture.isEmpty() || first >= end ? RawColour.PLAIN : texture(finish, found);
          for (int triangle = first; triangle < end; triangle++) {
            if (texture != RawColour.PLAIN && hasPlaces(uses, triangle)) {
              pin(uses, triangle, finish, texture, found);
            } else if (finish.picture.isEmpty()
                && found.colour.ofVertex(found.triangles.get(3 * triangle)) == Rgb.NONE) {
              found.colour.setTriangle(triangle, finish.rgb);
            }
          }
        });
  }

  private static boolean hasPlaces(Uses uses, int triangle) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      if (uses.corners.get(corner) < 0 || uses.corners.get(corner) >= uses.places.size() / 2) {
        return false;
      }
    }
    return true;
  }

  private static void pin(Uses uses, int triangle, Finish finish, int texture, MeshBuilder found) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int at = 2 * uses.corners.get(corner);
      double u = uses.places.get(at) * finish.scale[0] + finish.shift[0];
      double v = uses.places.get(at + 1) * finish.scale[1] + finish.shift[1];
      found.colour.setCorner(corner, texture, u, 1 - v);
      // A vertex's colour beside a texture is a copy of it, not a tint.
      found.colour.setVertex(found.triangles.get(corner), Rgb.NONE);
    }
  }

  private int texture(Finish finish, MeshBuilder found) {
    TextureImage.Wrap wrap = finish.clamped ? TextureImage.Wrap.CLAMP : TextureImage.Wrap.REPEAT;
    return textures.computeIfAbsent(
        finish.picture,
        name ->
            nearby
                .texture(name, found)
                .map(bytes -> found.colour.add(new TextureImage(name, bytes, wrap, wrap)))
                .orElse(RawColour.PLAIN));
  }

  private void read(String library, String folder) {
    Finish finish = new Finish();
    for (String line : library.lines().toList()) {
      String[] words = line.strip().split("\\s+", 2);
      String rest = words.length > 1 ? words[1] : "";
      switch (words[0].toLowerCase(Locale.ROOT)) {
        case "newmtl" -> {
          finish = new Finish();
          finishes.put(rest, finish);
        }
        case "kd" -> {
          double[] channels = numbers(rest);
          finish.rgb =
              channels.length == 3 ? Rgb.of(channels[0], channels[1], channels[2]) : Rgb.NONE;
        }
        case "map_kd" -> readPicture(rest, folder, finish);
        default -> {
          // Gloss, bumps and the like do not change the colour.
        }
      }
    }
  }

  private static void readPicture(String statement, String folder, Finish finish) {
    Matcher option = OPTION.matcher(statement);
    int start = 0;
    for (; option.region(start, statement.length()).lookingAt(); start = option.end()) {
      if ("s".equals(option.group(1)) || "o".equals(option.group(1))) {
        double[] given = numbers(option.group(2));
        System.arraycopy(
            given,
            0,
            option.group(1).equals("s") ? finish.scale : finish.shift,
            0,
            Math.min(2, given.length));
      }
      finish.clamped |= "clamp".equals(option.group(3)) && "on".equals(option.group(4));
    }
    String name = statement.substring(start).replace("\"", "");
    finish.picture = name.isEmpty() ? "" : folder + name;
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+", 4))
        .limit(3)
        .filter(word -> word.matches(NUMBER))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
