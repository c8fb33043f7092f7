package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planish.scan.ScannerFiles.bytes;
import static org.planish.scan.ScannerFiles.floats;
import static org.planish.scan.ScannerFiles.glb;
import static org.planish.scan.ScannerFiles.joined;
import static org.planish.scan.ScannerFiles.quarters;
import static org.planish.scan.ScannerFiles.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.scan.colour.TapeColour;
import org.planish.support.LengthUnit;
import org.planish.support.Mutants;
import org.planish.support.Progress;

/** Colour, from each kind of file to the repaired scan. */
class ScanColourTest {
  /** Places in a square of 100 mm, in the order of the picture's pixels. */
  private static final double[] QUARTERS = {25, 75, 0, 75, 75, 0, 25, 25, 0, 75, 25, 0};

  private static final String PLY =
      "ply\nformat ascii 1.0\ncomment TextureFile My Skin.png\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";

  /** A square with a notch, whose fan would reach outside it. */
  private static final String OBJ =
      "mtllib a.mtl\nv 0 0 0\nv 100 0 0\nv 100 100 0\nv 50 100 0\nv 50 90 0\nv 0 100 0\n"
          + "vt 0 0\nvt 1 0\nvt 1 1\nvt .5 1\nvt .5 .9\nvt 0 1\nusemtl m\nf 6/6 1/-6 2/2/1 3/3 4/4 5/-2\n";

  private static final String MTL =
      "newmtl m\nKd 0 0 0\nmap_Kd -s 1 1 1 -bm 1 C:\\scans\\my skin.png\n";

  @TempDir Path folder;

  private Scan load(String name, byte[] content, ScanOptions options) throws IOException {
    return ScanLoader.load(Files.write(folder.resolve(name), content), options, Progress.NONE);
  }

  private static byte[] texturedGlb() throws IOException {
    byte[] png = quarters();
    return glb(
        "{'asset':{'version':'2.0'},'meshes':[{'primitives':[{'attributes':{'POSITION':0,'TEXCOORD_0':1},'mode':5,'material':0}]}],"
            + "'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':{'scale':[0.5,0.5],'offset':[0,1],'rotation':1.5707963}}}}}],"
            + "'textures':[{'source':0}],'images':[{'bufferView':1}],"
            + "'accessors':[{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'},{'bufferView':0,'byteOffset':48,'componentType':5126,'count':4,'type':'VEC2'}],"
            + "'bufferViews':[{'buffer':0,'byteLength':80},{'buffer':0,'byteOffset':80,'byteLength':"
            + png.length
            + "}],'buffers':[{'byteLength':80}]}",
        joined(
            floats(0, 0, 0, .1, 0, 0, 0, .1, 0, .1, .1, 0), floats(0, 0, 0, 2, 2, 0, 2, 2), png));
  }

  @Test
  void aTextureLiesTheRightWayUpInEveryFormat() throws IOException {
    Files.write(folder.resolve("My Skin.png"), quarters());
    Files.writeString(folder.resolve("a.mtl"), MTL);
    String faces = "element face 1\nproperty list uchar int vertex_indices\n";
    Map<String, byte[]> files =
        Map.of(
            "a.obj", bytes(OBJ),
            "a.zip", zip("s/a.obj", OBJ, "s/a.mtl", MTL, "s/my skin.png", quarters()),
            "a.glb", texturedGlb(),
            "a.ply",
                bytes(
                    PLY
                        + faces
                        + "property list uchar float texcoord\nend_header\n0 0 0\n100 0 0\n100 100 0\n0 100 0\n4 0 1 2 3 8 0 0 1 0 1 1 0 1\n"),
            "b.ply",
                bytes(
                    PLY
                        + "property float s\nproperty float t\n"
                        + faces
                        + "end_header\n0 0 0 0 0\n100 0 0 1 0\n100 100 0 1 1\n0 100 0 0 1\n4 0 1 2 3\n"));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Scan scan = load(file.getKey(), file.getValue(), ScanOptions.DEFAULTS);
      assertThat(scan.colour().at(QUARTERS))
          .as(file.getKey())
          .containsExactly(0xff0000, 0x00ff00, 0x0000ff, 0xffffff);
    }
  }

  /** Brown, with a blue stripe at x = 50. */
  private static String stripedCloud() {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < 1600; i++) {
      double x = i % 40 * 2.5;
      obj.append(
          "v "
              + x
              + " "
              + i / 40 * 2.5
              + " "
              + x * x / 300
              + (Math.abs(x - 50) < 4 ? " 16 96 208\n" : " 150 110 80\n"));
    }
    return obj.toString();
  }

  @Test
  void aCloudKeepsItsColourThroughScalingAndMeshing() throws IOException {
    Scan scan = load("a.obj", bytes(stripedCloud()), ScanOptions.DEFAULTS.withUnit(LengthUnit.CM));
    int[] colours = scan.colour().at(scan.mesh().points());
    for (int vertex = 0; vertex < colours.length; vertex++) {
      double off = Math.abs(scan.mesh().vertex(vertex).x() - 500);
      if (Math.abs(off - 37.5) > 5) {
        assertThat(colours[vertex]).isEqualTo(off < 37.5 ? 0x1060d0 : 0x966e50);
      }
    }
    assertThat(colours).contains(0x1060d0, 0x966e50);
  }

  @Test
  void aColourThatIsNoTapeIsAnsweredWithThoseFound() {
    Function<String, ScanOptions> tape =
        word -> ScanOptions.DEFAULTS.withTape(TapeColour.parse(word).orElseThrow());
    assertThatThrownBy(() -> load("a.obj", bytes(stripedCloud()), tape.apply("green")))
        .hasMessageContainingAll("nothing on the scan is green", "brown (#", "92.5%) and blue (#");
    assertThatThrownBy(() -> load("a.obj", bytes(stripedCloud()), tape.apply("brown")))
        .hasMessageContainingAll("is no line", "blue");
    assertThatThrownBy(() -> load("a.obj", bytes(OBJ), tape.apply("#1060d0")))
        .hasMessageContaining("no colour");
  }

  @Test
  void aDamagedTextureCostsOnlyTheColour() throws IOException {
    Files.writeString(folder.resolve("a.mtl"), MTL);
    Files.write(folder.resolve("my skin.png"), Arrays.copyOf(quarters(), 45));
    Scan scan = load("a.obj", bytes(OBJ), ScanOptions.DEFAULTS);
    assertThat(scan.colour().isEmpty()).isTrue();
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("cannot be read"));
    Mutants.assertReadOrRefused(
        folder.resolve("a.obj"), bytes(OBJ), path -> ScanFiles.read(path, Progress.NONE));
    Mutants.assertReadOrRefused(
        folder.resolve("a.glb"), texturedGlb(), path -> ScanFiles.read(path, Progress.NONE));
  }
}
