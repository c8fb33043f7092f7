package org.planish.scan.read;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.scan.colour.RawColour;
import org.planish.scan.colour.Rgb;
import org.planish.scan.colour.TextureImage;
import org.planish.scan.read.PlyHeader.Element;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** The colours of a PLY file: on vertices, on faces, or in the pictures that its comments name. */
final class PlyColours {
  private final MeshBuilder found;
  private final int[] textures;
  private final DoubleList vertexPlaces = new DoubleList();
  private int[] channels = new int[0];
  private int[] place = new int[0];
  private int pictureColumn = -1;
  private double full;

  /** The places of the latest face's corners, as pairs. */
  final DoubleList facePlaces = new DoubleList();

  PlyColours(Source source, PlyHeader header, MeshBuilder found) {
    this.found = found;
    Map<String, Integer> numbers = new HashMap<>();
    textures = new int[header.pictures.size()];
    for (int i = 0; i < textures.length; i++) {
      textures[i] =
          numbers.computeIfAbsent(
              header.pictures.get(i),
              name ->
                  source
                      .nearby()
                      .texture(name, found)
                      .map(bytes -> found.colour.add(TextureImage.repeating(name, bytes)))
                      .orElse(RawColour.PLAIN));
    }
  }

  /** Finds the columns of the element whose rows come next. */
  void start(Element element) {
    channels =
        columns(element, "red green blue", "diffuse_red diffuse_green diffuse_blue", "r g b");
    full = channels.length == 0 ? 1 : element.properties().get(channels[0]).type().full();
    place =
        textures.length == 0 ? new int[0] : columns(element, "s t", "u v", "texture_u texture_v");
    pictureColumn = element.indexOf("texnumber");
  }

  void takeVertex(double[] row) {
    if (channels.length > 0) {
      found.colour.setVertex(found.vertexCount() - 1, rgb(row));
    }
    for (int column : place) {
      vertexPlaces.add(row[column]);
    }
  }

  /** Colours the fan of triangles that the latest face became. */
  void takeFace(double[] row, IntList vertices) {
    if (channels.length == 0 && textures.length == 0) {
      return;
    }
    int picture = pictureColumn < 0 ? 0 : (int) row[pictureColumn];
    int texture = picture >= 0 && picture < textures.length ? textures[picture] : RawColour.PLAIN;
    boolean own = facePlaces.size() == 2 * vertices.size();
    DoubleList places = own ? facePlaces : vertexPlaces;
    boolean pinned =
        texture != RawColour.PLAIN
            && (own
                || (!places.isEmpty()
                    && IntStream.range(0, vertices.size())
                        .allMatch(i -> 2 * vertices.get(i) < places.size())));
    for (int i = 2; i < vertices.size(); i++) {
      int triangle = found.triangleCount() - vertices.size() + i;
      for (int k = 0; pinned && k < 3; k++) {
        int corner = k == 0 ? 0 : i + k - 2;
        int at = 2 * (own ? corner : vertices.get(corner));
        found.colour.setCorner(3 * triangle + k, texture, places.get(at), 1 - places.get(at + 1));
        // A vertex's colour beside a texture is a copy of it, not a tint.
        found.colour.setVertex(vertices.get(corner), Rgb.NONE);
      }
      if (!pinned && channels.length > 0 && found.colour.ofVertex(vertices.get(0)) == Rgb.NONE) {
        found.colour.setTriangle(triangle, rgb(row));
      }
    }
  }

  private int rgb(double[] row) {
    double red = row[channels[0]];
    double green = row[channels[1]];
    double blue = row[channels[2]];
    // Some programs write 0 to 255 as floats.
    double top = full == 1 && Math.max(red, Math.max(green, blue)) >= 2 ? 255 : full;
    return Rgb.of(red / top, green / top, blue / top);
  }

  private static int[] columns(Element element, String... choices) {
    for (String choice : choices) {
      String[] names = choice.split(" ", -1);
      int[] columns = new int[names.length];
      boolean complete = true;
      for (int i = 0; i < names.length; i++) {
        columns[i] = element.indexOf(names[i]);
        complete &= columns[i] >= 0;
      }
      if (complete) {
        return columns;
      }
    }
    return new int[0];
  }
}
