package org.planish.scan.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.support.InputException;
import org.planish.support.Progress;

class ScanReaderTest {
  @TempDir Path folder;

  private RawScan read(String name, byte[] content) throws IOException {
    return ScanReader.read(Files.write(folder.resolve(name), content), Progress.NONE);
  }

  private RawScan read(String name, String content) throws IOException {
    return read(name, content.getBytes(UTF_8));
  }

  private void assertRefused(String name, byte[] content, String... words) {
    assertThatThrownBy(() -> read(name, content))
        .as(name + ", " + content.length + " bytes")
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .satisfies(e -> Arrays.stream(words).forEach(w -> assertThat(e).hasMessageContaining(w)));
  }

  private void assertRefused(String name, String content, String... words) {
    assertRefused(name, content.getBytes(UTF_8), words);
  }

  private static void assertIsTheRectangle(RawScan scan) {
    Mesh mesh = scan.mesh();
    assertThat(mesh.vertexCount()).isEqualTo(4);
    assertThat(mesh.triangleCount()).isEqualTo(2);
    assertThat(mesh.areaVector(0).z() + mesh.areaVector(1).z()).isEqualTo(6);
    assertThat(scan.warnings()).isEmpty();
  }

  @Test
  void readsEveryFormat() throws IOException {
    for (Map.Entry<String, byte[]> file : Samples.meshes().entrySet()) {
      assertIsTheRectangle(read(file.getKey(), file.getValue()));
    }
    assertIsTheRectangle(read("big.stl", Samples.binaryStl(ByteOrder.BIG_ENDIAN)));
    assertIsTheRectangle(read("mac.ply", Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\r")));
    assertIsTheRectangle(read("no-extension", Samples.PLY));
    assertIsTheRectangle(read("pasted.ply", Samples.PLY.replace("y list ", "y\u00a0list\u00a0")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsEveryEncodingAndLineEnd(String charset) throws IOException {
    Map<String, String> texts =
        Map.of(
            "a.obj", Samples.OBJ, "a.ply", Samples.PLY, "a.stl", Samples.STL, "a.off", Samples.OFF);
    for (Map.Entry<String, String> file : texts.entrySet()) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = "\ufeff" + file.getValue().strip().replace("\n", end);
        assertIsTheRectangle(read(file.getKey(), text.getBytes(Charset.forName(charset))));
      }
    }
  }

  @Test
  void readsObjAsExportersBendIt() throws IOException {
    String text =
        "# C:\\scans\\\nf 1/1/ 2/9 \\\n 3// 4 # early\n\tv 0 0 0 1\nv 2,0 +0 .0 0.5 0.5 0.5\n"
            + "v 2. 30e-1 0\nv 0 3 0\nl 1 2\nvt 0\ns off\n";
    assertIsTheRectangle(read("a.obj", text));
  }

  @Test
  void namesGroupsAndSolids() throws IOException {
    assertThat(read("a.stl", Samples.STL).groupNames()).containsExactly("one", "two");
    RawScan scan = read("a.obj", Samples.OBJ + "o x\ng Rücken links\nf 1 2 3\ng a\nf 1 2 4\n");
    assertThat(scan.groupNames()).containsExactly("a", "Rücken links");
    assertThat(scan.groupOfTriangle()).containsExactly(0, 0, 1, 0);
  }

  @Test
  void splitsConcavePolygonsInsideTheirOutlines() throws IOException {
    String comb = "v 0 0 0\nv 5 0 0\nv 5 3 0\nv 4 3 0\nv 4 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nf";
    for (int start = 0; start < 8; start++) {
      StringBuilder text = new StringBuilder(comb);
      for (int i = 0; i < 8; i++) {
        text.append(' ').append(1 + (start + i) % 8);
      }
      assertThat(read("a.obj", text + "\n").mesh().area()).isCloseTo(9, within(1e-12));
    }
  }

  @Test
  void keepsARangeGridApartFromFaces() throws IOException {
    RawScan scan = read("a.ply", Samples.GRID);
    assertThat(scan.mesh().triangleCount()).isZero();
    assertThat(new Mesh(scan.mesh().points(), scan.gridTriangles()).area()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 -2 3\n4 5.25 6",
        "1.5,-2,3\r\n4,5.25,6\r\n,,\r\n",
        "1.5, -2, 3, 255\n4, 5.25, 6, 0\n",
        "sep=;\nx;y;z\n1,5;-2;3\n4;5,25;6\n",
        "1,5\t-2\t3\n4\t5,25\t6\n",
        "\"1,5\",\"-2\",\"3\"\n\"4\",\"5,25\",\"6\"\n",
        "Name,Z (mm),X (mm),Y (mm)\n\"a, b\",3,1.5,-2\n,6,4,5.25\n",
        "Point no\tX [mm]\tY [mm]\tZ [mm]\n7\t1.5\t-2\t3\n9\t4\t5.25\t6\n",
        "//X Y Z R\n1.5 -2 3 0\n# note\n\n4 5.25 6 0\n",
        "2\n1.5 -2 3 -100 0 0 0\n4 5.25 6 -90 0 0 0\n",
        "P1;1.5;-2;3\nP2;4;5.25;6\n",
        "1.5 -2 3\t255\t0\t0\n4 5.25 6\t0\t255\t0\n",
        "name\tz\tx\ty\nPoint 1\t3\t1.5\t-2\n\t6\t4\t5.25\n",
        "x\ty\tz\n1.5\t\t-2\t3\t\n4\t5.25\t\t6\n",
        "no;z;x;y\n-;mm;mm;mm\n1;3;1,5;\u22122\n2;6;4;5,25\n",
        "Scan 12 of 2024, job 7\nx y z\n1.5 -2 3\n4 5.25 6\n",
        "q,Points:0,Points:1,Points:2\n0,1.5,-2,3\n0,4,5.25,6\n"
      })
  void readsPointLists(String text) throws IOException {
    assertThat(read("a.csv", text).mesh().points()).containsExactly(1.5, -2, 3, 4, 5.25, 6);
  }

  @Test
  void findsRowNumbersAndNormalsInPointLists() throws IOException {
    RawScan scan = read("a.xyz", "1 7 7 7 0 0 1\n2 8 8 8 0 1 0\n3 9 9 9 0.6 0.8 0\n");
    assertThat(scan.mesh().points()).startsWith(7, 7, 7, 8);
    assertThat(scan.normals()).endsWith(0.6, 0.8, 0);
  }

  @Test
  void namesTheAmbiguityOfDecimalCommasBetweenCommas() {
    assertRefused("a.csv", "1,5,2,25,3,0\n4,5,5,75,6,1\n", "line 1", "decimal commas");
    assertRefused("a.csv", "x,y,z\n1,5,2,3\n4,5,5,75,6\n", "line 2", "decimal commas");
  }

  @Test
  void readsNumbersAsJavaDoes() throws IOException {
    Random random = new Random(1);
    double[] expected = new double[6000];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < expected.length; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(16) - 6);
      String word =
          String.format(Locale.ROOT, "%." + random.nextInt(20) + "fe".charAt(i % 2), value);
      expected[i] = Double.parseDouble(word);
      text.append(word).append(i % 3 == 2 ? '\n' : ' ');
    }
    assertThat(read("a.xyz", text.toString()).mesh().points()).isEqualTo(expected);
  }

  @Test
  void countsIndicesAndLinesAcrossBlocks() throws IOException {
    String text = "v 0 0 0\r\nv 1 0 0\r\nv 0 2 0\r\nf -3 -2 \\\r\n-1\r\n".repeat(30_000);
    int[] triangles = read("a.obj", text).mesh().triangles();
    assertThat(triangles).hasSize(90_000).isSorted().endsWith(89_999);
    assertRefused("a.obj", text + "v 1 x 0\n", "line 150001", "\"x\" is not a number");
  }

  @Test
  void refusesIndicesOutOfRange() {
    assertRefused("a.obj", Samples.OBJ + "f 1 2 5\n", "line 8", "vertex 5");
    assertRefused("a.obj", Samples.OBJ + "f 1 2 4294967299\n", "line 8", "vertex 4294967299");
    assertRefused("a.obj", Samples.OBJ + "f 0 1 2\n", "line 8", "counts from 1");
    assertRefused("a.obj", Samples.OBJ + "f -5 1 2\n", "line 8", "counts back");
    assertRefused("a.ply", Samples.PLY.replace("2 3\n", "2 4\n"), "line 15", "vertex 4");
    assertRefused("a.off", Samples.OFF.replace("2 3 9", "2 -1 9"), "line 8", "vertex -1");
  }

  @Test
  void refusesEveryCutOfAFileThatCountsItsContent() throws IOException {
    Map<String, byte[]> files = Samples.meshes();
    for (String name : List.of("text.ply", "little.ply", "binary.Stl", "packed.stl.gz")) {
      byte[] whole = files.get(name);
      for (int length = 0; length < whole.length - 1; length++) {
        assertRefused(name, Arrays.copyOf(whole, length));
      }
    }
    assertRefused("a.stl", Samples.STL.substring(0, 120), "endsolid");
    assertRefused("a.pts", "3\n1 2 3\n4 5 6\n", "2 of its 3 points");
  }

  @Test
  void refusesAnObjThatStopsInMidLine() {
    String vertices = "v 1.25 2.5 3.75\n".repeat(200);
    assertRefused("a.obj", vertices + "v 1.25 2.5 3.", "cut short");
    assertRefused("a.obj", vertices + "f 1 2 3\nf 101 102 1", "cut short");
    assertRefused("a.obj", vertices + "f 1 2", "line 201", "cut short");
  }

  @Test
  void refusesMislabelledFiles() {
    assertRefused("a.obj", Samples.PLY, "content is PLY", "ends in .ply");
    assertRefused("a.ply", Samples.OBJ, "content is OBJ");
    assertRefused("a.xyz", Samples.binaryStl(ByteOrder.LITTLE_ENDIAN), "content is STL");
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    for (String name : List.of("a.obj", "a.ply", "a.stl", "a.off", "a.csv", "a.png", "a.obj.gz")) {
      assertRefused(name, noise);
      assertRefused(name, "<html>Not found</html>\n");
      assertRefused(name, "", "empty");
    }
  }

  @Test
  void refusesClaimsBeyondTheLimitsBeforeTakingMemory() throws IOException {
    assertRefused("a.ply", Samples.PLY.replace("vertex 4", "vertex 2000000000"), "limit");
    assertRefused("a.ply", Samples.PLY.replace("vertex 4", "vertex 90000000"), "too few");
    assertRefused("a.off", "OFF\n2000000000 1 0\n", "limit");
    byte[] stl = Samples.binaryStl(ByteOrder.LITTLE_ENDIAN);
    stl[83] = 0x7f;
    assertRefused("a.stl", stl, "room for 2");
    assertRefused("a.stl.gz", Samples.gzip(stl), "limit");
    assertRefused("a.obj.gz", Samples.gzip("# \n".repeat(7_000_000).getBytes(UTF_8)), "unpacks");
  }

  @Test
  void namesTheCellThatASpreadsheetSpoiled() {
    assertRefused("a.csv", "z,x,y\nn/a,1.5,2\n4,5.5,6\n", "line 2", "\"n/a\" is not");

    assertRefused("a.csv", "z\tx\ty\tq\n1.5\t\t2\t9\n4\t5.5\t6\t9\n", "line 2", "empty");
    assertRefused("a.csv", "x;y;z\n1.543,85;1.200,5;3\n", "line 2", "thousands");
    assertRefused("a.csv", "x,y,z\n\"1,543.85\",2,3\n", "line 2", "thousands");
  }
}
