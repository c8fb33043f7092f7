package org.planish.scan.colour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.planish.geometry.Vec2;
import org.planish.support.IntList;

/**
 * The colours that a file gives its mesh. Those of vertex, triangle and texture multiply. Each list
 * may end early, and then says nothing about the rest.
 */
public final class RawColour {
  /** Stands for the texture of a triangle that has none. */
  public static final int PLAIN = -1;

  private final IntList ofVertex = new IntList();
  private final IntList ofTriangle = new IntList();
  private final IntList textureOfTriangle = new IntList();
  private final IntList placeBits = new IntList();
  private final List<TextureImage> textures = new ArrayList<>();

  public void setVertex(int vertex, int rgb) {
    put(ofVertex, vertex, rgb, Rgb.NONE);
  }

  public void setTriangle(int triangle, int rgb) {
    put(ofTriangle, triangle, rgb, Rgb.NONE);
  }

  /** Adds a picture, and gives its number. */
  public int add(TextureImage texture) {
    textures.add(texture);
    return textures.size() - 1;
  }

  /** Pins a corner, counted through all triangles, to a place from the picture's top left. */
  public void setCorner(int corner, int texture, double u, double v) {
    put(textureOfTriangle, corner / 3, texture, PLAIN);
    put(placeBits, 2 * corner, Float.floatToRawIntBits((float) u), 0);
    put(placeBits, 2 * corner + 1, Float.floatToRawIntBits((float) v), 0);
  }

  /** Takes over the vertex colours of a later stretch of the file. */
  public void appendVertices(RawColour later, int verticesBefore) {
    for (int i = 0; i < later.ofVertex.size(); i++) {
      setVertex(verticesBefore + i, later.ofVertex.get(i));
    }
  }

  /**
   * Keeps each vertex's place in the picture when a polygon, from this corner on, is split anew.
   */
  public void follow(int firstCorner, int[] verticesBefore, int[] triangles) {
    int texture = textureOf(firstCorner / 3);
    Map<Integer, Vec2> places = new HashMap<>();
    for (int i = 0; i < verticesBefore.length; i++) {
      places.put(verticesBefore[i], new Vec2(place(firstCorner + i, 0), place(firstCorner + i, 1)));
    }
    for (int corner = firstCorner; corner < firstCorner + verticesBefore.length; corner++) {
      Vec2 place = Objects.requireNonNull(places.get(triangles[corner]));
      setCorner(corner, texture, place.x(), place.y());
    }
  }

  public boolean isEmpty() {
    return ofVertex.isEmpty() && isOnVerticesAlone();
  }

  boolean isOnVerticesAlone() {
    return ofTriangle.isEmpty() && textureOfTriangle.isEmpty();
  }

  public int textureOf(int triangle) {
    return triangle < textureOfTriangle.size() ? textureOfTriangle.get(triangle) : PLAIN;
  }

  public int ofVertex(int vertex) {
    return vertex < ofVertex.size() ? ofVertex.get(vertex) : Rgb.NONE;
  }

  int ofTriangle(int triangle) {
    return triangle < ofTriangle.size() ? ofTriangle.get(triangle) : Rgb.NONE;
  }

  double place(int corner, int axis) {
    int at = 2 * corner + axis;
    return at < placeBits.size() ? Float.intBitsToFloat(placeBits.get(at)) : 0;
  }

  List<TextureImage> textures() {
    return textures;
  }

  private static void put(IntList list, int index, int value, int filler) {
    while (list.size() <= index) {
      list.add(filler);
    }
    list.set(index, value);
  }
}
