package org.planish.export.mesh;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.planish.export.text.Names;
import org.planish.geometry.Box;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;

/**
 * Writes the formed pieces as one coloured mesh in binary glTF 2.0, which is always in metres with
 * y up: the scan's z is taken as up. The vertices lie about their own centre, since floats would
 * lose a far-off scan's detail.
 */
public final class GlbWriter {
  private static final int MAGIC = 0x46546C67;
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BINARY_CHUNK = 0x004E4942;
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int VERTEX_DATA = 34962;
  private static final int INDEX_DATA = 34963;
  private static final double METRES_PER_MM = 1e-3;

  private final double[] points;
  private final Vec3 centre;
  private final ByteBuffer data;

  /** Where the positions, normals, colours and indices start, and where the last end. */
  private final int[] starts;

  private GlbWriter(List<Piece> pieces, Colouring colouring) {
    int vertices = pieces.stream().mapToInt(piece -> piece.mesh().vertexCount()).sum();
    int triangles = pieces.stream().mapToInt(piece -> piece.mesh().triangleCount()).sum();
    points = new double[3 * vertices];
    starts =
        new int[] {0, 12 * vertices, 24 * vertices, 32 * vertices, 32 * vertices + 12 * triangles};
    data = ByteBuffer.allocate(starts[4]).order(ByteOrder.LITTLE_ENDIAN).position(starts[3]);
    short[] linear = linearLight();
    for (int i = 0, first = 0; i < pieces.size(); i++) {
      PieceMesh mesh = pieces.get(i).mesh();

      double[] normals = mesh.formedMesh().vertexNormals();
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        yUp(Vec3.at(mesh.formed(), vertex)).store(points, first + vertex);
        Vec3 normal = yUp(Vec3.at(normals, vertex));
        put(starts[1] + 12 * (first + vertex), normal.length() > 0.5 ? normal : new Vec3(0, 1, 0));
        int opaque = colouring.at(i, vertex) << 8 | 0xFF;
        for (int channel = 0; channel < 4; channel++) {
          int at = starts[2] + 8 * (first + vertex) + 2 * channel;
          data.putShort(at, linear[(opaque >> (24 - 8 * channel)) & 0xFF]);
        }
      }
      for (int corner : mesh.triangles()) {
        data.putInt(first + corner);
      }
      first += mesh.vertexCount();
    }
    centre = Box.around(points).centre();
    for (int vertex = 0; vertex < vertices; vertex++) {
      Vec3 point = Vec3.at(points, vertex).minus(centre).times(METRES_PER_MM);
      put(12 * vertex, point);
      new Vec3((float) point.x(), (float) point.y(), (float) point.z()).store(points, vertex);
    }
  }

  public static void write(List<Piece> pieces, Colouring colouring, String title, OutputStream out)
      throws IOException {
    GlbWriter writer = new GlbWriter(pieces, colouring);
    byte[] text = writer.json(title, colouring.legend()).getBytes(StandardCharsets.UTF_8);
    byte[] padded = Arrays.copyOf(text, (text.length + 3) / 4 * 4);
    Arrays.fill(padded, text.length, padded.length, (byte) ' ');
    byte[] binary = writer.data.array();
    out.write(words(MAGIC, 2, 28 + padded.length + binary.length, padded.length, JSON_CHUNK));
    out.write(padded);
    out.write(words(binary.length, BINARY_CHUNK));
    out.write(binary);
  }

  private String json(String title, String legend) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text).beginObject();
    json.name("asset").beginObject().name("version").value("2.0");
    json.name("generator").value("Planish").endObject().name("scene").value(0);
    only(json, "scenes").name("nodes").beginArray().value(0).endArray().endObject().endArray();
    only(json, "nodes").name("name").value(Names.oneLine(title)).name("mesh").value(0);
    vector(json.name("translation"), centre.times(METRES_PER_MM)).endObject().endArray();
    only(only(json, "meshes"), "primitives").name("attributes").beginObject();
    json.name("POSITION").value(0).name("NORMAL").value(1).name("COLOR_0").value(2).endObject();
    json.name("indices").value(3).name("material").value(0);
    json.endObject().endArray().endObject().endArray();
    only(json, "materials").name("name").value(legend).name("doubleSided").value(true);
    json.name("pbrMetallicRoughness").beginObject().name("metallicFactor").value(0);
    json.name("roughnessFactor").value(0.8).endObject().endObject().endArray();
    only(json, "buffers").name("byteLength").value(starts[4]).endObject().endArray();
    json.name("bufferViews").beginArray();
    for (int view = 0; view < 4; view++) {
      json.beginObject().name("buffer").value(0).name("byteOffset").value(starts[view]);
      json.name("byteLength").value(starts[view + 1] - starts[view]);
      json.name("target").value(view < 3 ? VERTEX_DATA : INDEX_DATA).endObject();
    }
    json.endArray().name("accessors").beginArray();
    int vertices = points.length / 3;
    Box box = Box.around(points);
    vector(accessor(json, 0, FLOAT, "VEC3", vertices).name("min"), box.min());
    vector(json.name("max"), box.max()).endObject();
    accessor(json, 1, FLOAT, "VEC3", vertices).endObject();
    accessor(json, 2, UNSIGNED_SHORT, "VEC4", vertices).name("normalized").value(true).endObject();
    accessor(json, 3, UNSIGNED_INT, "SCALAR", (starts[4] - starts[3]) / 4).endObject();
    json.endArray().endObject().flush();
    return text.toString();
  }

  private static Vec3 yUp(Vec3 zUp) {
    return new Vec3(zUp.x(), zUp.z(), -zUp.y());
  }

  /** Opens an array and its only object. */
  private static JsonWriter only(JsonWriter json, String name) throws IOException {
    return json.name(name).beginArray().beginObject();
  }

  private static JsonWriter accessor(
      JsonWriter json, int view, int component, String type, int count) throws IOException {
    json.beginObject().name("bufferView").value(view).name("componentType").value(component);
    return json.name("type").value(type).name("count").value(count);
  }

  private static JsonWriter vector(JsonWriter json, Vec3 vector) throws IOException {
    return json.beginArray().value(vector.x()).value(vector.y()).value(vector.z()).endArray();
  }

  private void put(int at, Vec3 vector) {
    data.putFloat(at, (float) vector.x()).putFloat(at + 4, (float) vector.y());
    data.putFloat(at + 8, (float) vector.z());
  }

  /** The format wants vertex colours in linear light, not in sRGB. */
  private static short[] linearLight() {
    short[] linear = new short[256];
    for (int level = 0; level < linear.length; level++) {
      double share = level / 255.0;
      double light = share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
      linear[level] = (short) Math.round(0xFFFF * light);
    }
    return linear;
  }

  private static byte[] words(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }
}
