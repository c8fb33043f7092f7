package org.planish.scan.gltf;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.scan.read.Damage;
import org.planish.scan.read.FileBytes;
import org.planish.scan.read.NearbyFiles;
import org.planish.scan.read.ReadLimits;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** A glTF file's JSON, and the bytes that it refers to. */
final class GltfDocument {
  private static final int GLB_MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int MOST_JSON_BYTES = 512 << 20;
  private static final int MOST_JSON_VALUES = 1_000_000;

  /** The extensions that are followed, and those that do not bear on shape. */
  private static final Pattern UNDERSTOOD =
      Pattern.compile("KHR_mesh_quantization|[A-Z]+_(materials|texture|lights|techniques|xmp)_.*");

  final GltfObject root;
  final NearbyFiles nearby;
  final boolean binary;

  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
  private final Map<Path, ByteBuffer> files = new HashMap<>();
  private @Nullable ByteBuffer ownBuffer;
  private long bytes;

  GltfDocument(Path path) throws IOException {
    nearby = new NearbyFiles(path);
    try (FileBytes file = new FileBytes(path)) {
      bytes = file.size();
      binary = file.read(0, 4, "its header").getInt() == GLB_MAGIC;
      root = parse(file.name(), binary ? readChunks(file) : json(file, 0, file.size()));
    }
    if (!root.child("asset").text("version").startsWith("2")) {
      throw otherVersion(root.file());
    }
    root.texts("extensionsRequired").forEach(this::require);
  }

  /** The size of the file and of the buffers that were opened so far. */
  long bytes() {
    return bytes;
  }

  /** The bytes of a buffer view. */
  ByteBuffer view(int index) throws IOException {
    GltfObject view = root.item("bufferViews", index);
    ByteBuffer buffer = buffer(view.whole("buffer"));
    int start = view.whole("byteOffset", 0);
    int length = view.whole("byteLength");
    if ((long) start + length > buffer.limit()) {
      throw view.damaged("the view reaches past the end of its buffer");
    }
    return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The bytes that are written out in an object's URI, if they are. */
  static Optional<byte[]> embedded(GltfObject owner) {
    String uri = owner.text("uri");
    try {
      return uri.startsWith("data:")
          ? Optional.of(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw owner.damaged("the data is not base64");
    }
  }

  private ByteBuffer buffer(int index) throws IOException {
    ByteBuffer known = buffers.get(index);
    if (known != null) {
      return known;
    }
    GltfObject buffer = root.item("buffers", index);
    ByteBuffer data =
        index == 0 && !buffer.has("uri")
            ? ownBuffer
            : embedded(buffer).map(ByteBuffer::wrap).orElse(null);
    data = data == null ? external(buffer) : data;
    if (data.limit() < buffer.whole("byteLength")) {
      throw Damage.cutShort(
          root.file(),
          "after "
              + data.limit()
              + " of the "
              + buffer.whole("byteLength")
              + " bytes of "
              + buffer.path());
    }
    buffers.put(index, data);
    return data;
  }

  private ByteBuffer external(GltfObject buffer) throws IOException {
    if (!buffer.has("uri")) {
      throw buffer.damaged("the buffer has no data");
    }
    String name = NearbyFiles.unescaped(buffer.text("uri"));
    Path path =
        nearby
            .find(name)
            .orElseThrow(
                () ->
                    new InputException(
                        root.file(),
                        "its data "
                            + Damage.quoted(name)
                            + " is not in the scan's folder, and Planish looks nowhere else",
                        "Keep the .bin file beside the .gltf file, or export one .glb file."));
    ByteBuffer data = files.get(path);
    if (data == null) {
      try (FileBytes file = new FileBytes(path)) {
        data = file.read(0, file.size(), "its data");
      }
      bytes += data.limit();
      files.put(path, data);
    }
    return data;
  }

  private byte[] readChunks(FileBytes file) throws IOException {
    ByteBuffer header = file.read(0, 20, "its header");
    long length = Integer.toUnsignedLong(header.getInt(8));
    if (header.getInt(4) != 2) {
      throw otherVersion(file.name());
    } else if (length > file.size()) {
      throw Damage.cutShort(file.name(), "after " + file.size() + " of its " + length + " bytes");
    } else if (header.getInt(16) != JSON_CHUNK) {
      throw Damage.at(file.name(), "the first chunk is not JSON");
    }
    long next = 20 + Integer.toUnsignedLong(header.getInt(12));
    if (next + 8 <= length) {
      ByteBuffer chunk = file.read(next, 8, "its data");
      if (chunk.getInt(4) == BINARY_CHUNK) {
        ownBuffer = file.read(next + 8, Integer.toUnsignedLong(chunk.getInt(0)), "its data");
      }
    }
    return json(file, 20, next - 20);
  }

  private static byte[] json(FileBytes file, long start, long length) throws IOException {
    ReadLimits.check(file.name(), length, MOST_JSON_BYTES, "bytes of JSON");
    return file.read(start, length, "its JSON").array();
  }

  private static GltfObject parse(String name, byte[] json) throws IOException {
    int end = json.length;
    while (end > 0 && json[end - 1] == 0) {
      end--;
    }
    // A value takes many times its bytes in memory, so they are counted first.
    ReadLimits.check(
        name,
        IntStream.range(0, end)
            .filter(i -> json[i] == ',' || json[i] == '{' || json[i] == '[')
            .count(),
        MOST_JSON_VALUES,
        "JSON values");
    try {
      JsonElement root =
          JsonParser.parseReader(
              new InputStreamReader(
                  TextFile.narrow(new ByteArrayInputStream(json, 0, end)), StandardCharsets.UTF_8));
      if (root.isJsonObject()) {
        return new GltfObject(name, "", root.getAsJsonObject());
      }
    } catch (JsonParseException e) {
      throw Damage.at(name, "the JSON is malformed or cut short");
    }
    throw Damage.at(name, "the content is not glTF");
  }

  private void require(String extension) {
    if (extension.contains("draco")) {
      throw new InputException(
          root.file(),
          "the mesh is compressed with Draco, which Planish does not read",
          "Export it again as GLB with Draco compression switched off. In Blender, clear the Compression box.");
    } else if (extension.contains("meshopt")) {
      throw new InputException(
          root.file(),
          "the mesh is compressed with meshopt, which Planish does not read",
          "Export it again as GLB with compression switched off. With gltfpack, leave out -c and -cc.");
    } else if (!UNDERSTOOD.matcher(extension).matches()) {
      throw new InputException(
          root.file(),
          "the file needs the extension "
              + Damage.quoted(extension)
              + ", which Planish does not read",
          "Export it again as a plain GLB mesh.");
    }
  }

  private static InputException otherVersion(String name) {
    return new InputException(
        name, "this is not version 2 of glTF", "Export it as glTF 2.0 or GLB.");
  }
}
