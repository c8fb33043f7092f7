package org.planish.scan.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.read.Damage;
import org.planish.scan.read.NumberType;

/** A list of numbers or vectors in a glTF buffer: packed or interleaved, whole or sparse. */
final class GltfAccessor {
  private static final Map<Integer, NumberType> TYPES =
      Map.of(
          5120,
          NumberType.INT8,
          5121,
          NumberType.UINT8,
          5122,
          NumberType.INT16,
          5123,
          NumberType.UINT16,
          5125,
          NumberType.UINT32,
          5126,
          NumberType.FLOAT32);
  private static final Map<String, Integer> WIDTHS =
      Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4);

  final int count;

  private final NumberType type;
  private final int width;
  private final boolean normalised;
  private final int stride;
  private final @Nullable ByteBuffer data;
  private int[] replaced = new int[0];
  private ByteBuffer replacements = ByteBuffer.allocate(0);

  /** The accessor with this index, whose items must have at least so many numbers. */
  GltfAccessor(GltfDocument document, int index, int leastWidth) throws IOException {
    GltfObject accessor = document.root.item("accessors", index);
    count = accessor.whole("count");
    type = typeOf(accessor);
    width = WIDTHS.getOrDefault(accessor.text("type"), 0);
    if (width < leastWidth) {
      throw accessor.damaged(
          "the type " + Damage.quoted(accessor.text("type")) + " does not suit its use");
    }
    normalised = accessor.text("normalized").equals("true");
    int item = width * type.bytes;
    if (accessor.has("bufferView")) {
      int stated =
          document.root.item("bufferViews", accessor.whole("bufferView")).whole("byteStride", 0);
      stride = stated == 0 ? item : stated;
      if (stride < item) {
        throw accessor.damaged("its items overlap");
      }
      data = bytes(document, accessor, count == 0 ? 0 : (count - 1L) * stride + item);
    } else {
      stride = 0;
      data = null;
    }
    if (accessor.has("sparse")) {
      readSparse(document, accessor.child("sparse"));
    }
  }

  double get(int item, int component) {
    int sparse = replaced.length == 0 ? -1 : Arrays.binarySearch(replaced, item);
    double value =
        sparse >= 0
            ? type.at(replacements, (sparse * width + component) * type.bytes)
            : data == null ? 0 : type.at(data, item * stride + component * type.bytes);
    return normalised ? Math.max(-1, value / type.full()) : value;
  }

  Vec3 triple(int item) {
    return new Vec3(get(item, 0), get(item, 1), get(item, 2));
  }

  /** As a colour's channels, which lie between 0 and 1 even if the file forgets to say so. */
  Vec3 shares(int item) {
    return triple(item).times(normalised ? 1 : 1 / type.full());
  }

  private void readSparse(GltfDocument document, GltfObject sparse) throws IOException {
    long amount = sparse.whole("count");
    NumberType indexType = typeOf(sparse.child("indices"));
    ByteBuffer indices = bytes(document, sparse.child("indices"), amount * indexType.bytes);
    replacements = bytes(document, sparse.child("values"), amount * width * type.bytes);
    replaced = new int[(int) amount];
    for (int i = 0; i < replaced.length; i++) {
      replaced[i] = (int) indexType.at(indices, i * indexType.bytes);
      if (replaced[i] >= count || replaced[i] <= (i == 0 ? -1 : replaced[i - 1])) {
        throw sparse.damaged("the indices do not rise within the accessor's count");
      }
    }
  }

  private static ByteBuffer bytes(GltfDocument document, GltfObject owner, long length)
      throws IOException {
    ByteBuffer view = document.view(owner.whole("bufferView"));
    int start = owner.whole("byteOffset", 0);
    if (start + length > view.limit()) {
      throw owner.damaged(
          "its count needs " + (start + length) + " bytes, but its view has " + view.limit());
    }
    return view.slice(start, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static NumberType typeOf(GltfObject owner) {
    NumberType type = TYPES.get(owner.whole("componentType"));
    if (type == null) {
      throw owner.damaged(owner.whole("componentType") + " is not a glTF number type");
    }
    return type;
  }
}
