package org.planish.scan.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.planish.geometry.Vec3;
import org.planish.scan.colour.RawColour;
import org.planish.scan.colour.Rgb;
import org.planish.scan.colour.TextureImage;
import org.planish.scan.colour.TextureImage.Wrap;
import org.planish.scan.read.Affine;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.NearbyFiles;
import org.planish.scan.read.ReadLimits;

/** The base colours of a glTF file's materials. */
final class GltfMaterials {
  private static final Map<Integer, Wrap> WRAPS = Map.of(33071, Wrap.CLAMP, 33648, Wrap.MIRROR);

  /**
   * How a primitive looks.
   *
   * @param coordinates the attribute that places its vertices in the texture
   * @param map from that attribute to the picture
   */
  record Look(int rgb, int texture, String coordinates, Affine map) {}

  private final GltfDocument document;
  private final MeshBuilder found;
  private final Map<Integer, Integer> textures = new HashMap<>();
  private final Map<String, Optional<byte[]>> images = new HashMap<>();

  GltfMaterials(GltfDocument document, MeshBuilder found) {
    this.document = document;
    this.found = found;
  }

  Look of(GltfObject primitive) throws IOException {
    if (!primitive.has("material")) {
      return new Look(Rgb.NONE, RawColour.PLAIN, "", Affine.IDENTITY);
    }
    GltfObject material = document.root.item("materials", primitive.whole("material"));
    GltfObject older = material.extension("KHR_materials_pbrSpecularGlossiness");
    boolean diffuse = older.has("diffuseTexture") || older.has("diffuseFactor");
    GltfObject base = diffuse ? older : material.child("pbrMetallicRoughness");
    double[] factor = base.numbers(diffuse ? "diffuseFactor" : "baseColorFactor", 1, 1, 1, 1);
    int rgb = Rgb.ofLinear(factor[0], factor[1], factor[2]);
    GltfObject use = base.child(diffuse ? "diffuseTexture" : "baseColorTexture");
    if (!use.has("index") && material.has("emissiveTexture")) {
      // Some apps make a photograph glow, so that no light shades it twice.
      use = material.child("emissiveTexture");
      rgb = Rgb.WHITE;
    }
    GltfObject transform = use.extension("KHR_texture_transform");
    double[] offset = transform.numbers("offset", 0, 0);
    double[] scale = transform.numbers("scale", 1, 1);
    double half = -transform.number("rotation", 0) / 2;
    return new Look(
        rgb == Rgb.WHITE ? Rgb.NONE : rgb,
        use.has("index") ? texture(use.whole("index")) : RawColour.PLAIN,
        "TEXCOORD_" + transform.whole("texCoord", use.whole("texCoord", 0)),
        Affine.pose(
                Math.cos(half), new Vec3(0, 0, Math.sin(half)), new Vec3(offset[0], offset[1], 0))
            .after(Affine.scaling(new Vec3(scale[0], scale[1], 1))));
  }

  private int texture(int index) throws IOException {
    Integer known = textures.get(index);
    if (known != null) {
      return known;
    }
    GltfObject texture = document.root.item("textures", index);
    int number = RawColour.PLAIN;
    if (texture.has("source")) {
      GltfObject image = document.root.item("images", texture.whole("source"));
      GltfObject sampler =
          texture.has("sampler")
              ? document.root.item("samplers", texture.whole("sampler"))
              : texture;
      number =
          picture(image)
              .map(
                  bytes ->
                      found
                          .colour()
                          .add(
                              new TextureImage(
                                  image.path(),
                                  bytes,
                                  wrap(sampler, "wrapS"),
                                  wrap(sampler, "wrapT"))))
              .orElse(number);
    } else {
      found.warn("A texture is neither PNG nor JPEG. Its colour is left out.");
    }
    textures.put(index, number);
    return number;
  }

  private Optional<byte[]> picture(GltfObject image) throws IOException {
    String key = image.has("bufferView") ? "\0" + image.whole("bufferView") : image.text("uri");
    if (!images.containsKey(key) && image.has("bufferView")) {
      ByteBuffer view = document.view(image.whole("bufferView"));
      long held =
          images.values().stream().mapToLong(bytes -> bytes.map(b -> b.length).orElse(0)).sum();
      ReadLimits.check(
          image.file(),
          held + view.limit(),
          2 * document.bytes() + ReadLimits.TEXTURE_BYTES / 4,
          "bytes of pictures");
      byte[] bytes = new byte[view.limit()];
      view.get(bytes);
      images.put(key, Optional.of(bytes));
    }
    return images.computeIfAbsent(
        key,
        uri ->
            GltfDocument.embedded(image)
                .or(() -> document.nearby.texture(NearbyFiles.unescaped(uri), found)));
  }

  private static Wrap wrap(GltfObject sampler, String key) {
    return WRAPS.getOrDefault(sampler.whole(key, 0), Wrap.REPEAT);
  }
}
