package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.planish.scan.ScannerFiles.bytes;
import static org.planish.scan.ScannerFiles.e57Content;
import static org.planish.scan.ScannerFiles.floats;
import static org.planish.scan.ScannerFiles.glb;
import static org.planish.scan.ScannerFiles.joined;
import static org.planish.scan.ScannerFiles.las;
import static org.planish.scan.ScannerFiles.little;
import static org.planish.scan.ScannerFiles.model;
import static org.planish.scan.ScannerFiles.packed;
import static org.planish.scan.ScannerFiles.paged;
import static org.planish.scan.ScannerFiles.threeMf;
import static org.planish.scan.ScannerFiles.zip;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Vec3;
import org.planish.scan.ScannerFiles.Sweep;
import org.planish.scan.colour.Rgb;
import org.planish.scan.read.RawScan;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Mutants;
import org.planish.support.Progress;

/** glTF, 3MF, PCD, LAS, E57 and zip: what they hold, and what is refused. */
class ScannerFormatsTest {
  private static final byte[] SQUARE = floats(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
  private static final String GLTF =
      "{'asset':{'version':'2.0'},'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],"
          + "'meshes':[{'primitives':[{'attributes':{'POSITION':0},'mode':5}]}],"
          + "'accessors':[{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'}],"
          + "'bufferViews':[{'buffer':0,'byteLength':48}],'buffers':[{'byteLength':48}]}";
  private static final String TRIANGLE =
      "<object id='1'><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='2' y='0' z='0'/><vertex x='0' y='1' z='0'/></vertices>"
          + "<triangles><triangle v1='0' v2='1' v3='2'/></triangles></mesh></object>";
  private static final String ITEM = "<item objectid='1'/>";
  private static final String PCD =
      "# .PCD v0.7\nVERSION 0.7\nFIELDS x y z rgb\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 1\nWIDTH 2\nHEIGHT 2\nPOINTS 4\nDATA ";
  private static final String OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final double NAN = Double.NaN;
  private static final float BLUE = Float.intBitsToFloat(0x1060d0);

  @TempDir Path folder;

  private RawScan read(String name, byte[] content) {
    try {
      return ScanFiles.read(Files.write(folder.resolve(name), content), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertRefused(String name, byte[] content, String... words) {
    assertThatThrownBy(() -> read(name, content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContainingAll(words);
  }

  private static void assertPoints(RawScan scan, double... expected) {
    assertThat(scan.mesh().points()).containsExactly(expected, within(1e-7));
  }

  private static void assertFacing(RawScan scan, Vec3 way) {
    assertThat(IntStream.range(0, scan.mesh().triangleCount()))
        .isNotEmpty()
        .allMatch(t -> scan.mesh().areaVector(t).unit().distance(way) < 1e-6);
  }

  @Test
  void nodesScaleThenTurnThenShiftAndAMirrorKeepsTheFaceSide() {
    String nodes =
        "'nodes':[{'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,10,0,0,1],'children':[1]},{'mesh':0,'scale':[-2,3,1],'rotation':[0,0,0.70710678,0.70710678],'translation':[0,0,5]},{'mesh':0}]";
    RawScan scan = read("a.glb", glb(GLTF.replace("'nodes':[{'mesh':0}]", nodes), SQUARE));
    assertPoints(scan, 10, 0, 5, 10, -2, 5, 7, 0, 5, 7, -2, 5);
    assertFacing(scan, new Vec3(0, 0, 1));
    assertThat(scan.statedUnit()).isEqualTo(1000);
  }

  @Test
  void aFanOfQuantisedInterleavedSparseVerticesIsRead() {
    ByteBuffer data = little(40);
    IntStream.of(0, 0, 0, 9, 32767, 0, 0, 9, 5, 5, 5, 9, -32768, 32767, 0, 9, 2, 32767, 32767, 0)
        .forEach(value -> data.putShort((short) value));
    String json =
        GLTF.replace("'mode':5", "'mode':6")
            .replace(
                "5126",
                "5122,'normalized':true,'sparse':{'count':1,'indices':{'bufferView':1,'componentType':5123},'values':{'bufferView':1,'byteOffset':2}}")
            .replace(
                "'byteLength':48}],",
                "'byteLength':32,'byteStride':8},{'buffer':0,'byteOffset':32,'byteLength':8}],")
            .replace(
                "{'byteLength':48}",
                "{'byteLength':40,'uri':'data:application/octet-stream;base64,"
                    + Base64.getEncoder().encodeToString(data.array())
                    + "'}");
    RawScan scan = read("a.gltf", bytes(json.replace('\'', '"')));
    assertPoints(scan, 0, 0, 0, 1, 0, 0, 1, 1, 0, -1, 1, 0);
    assertThat(scan.mesh().area()).isEqualTo(1.5);
    assertFacing(scan, new Vec3(0, 0, 1));
  }

  @Test
  void theUsersUnitOverridesTheFiles() throws IOException {
    Path file = Files.write(folder.resolve("a.glb"), glb(GLTF, SQUARE));
    assertThat(ScanLoader.load(file, ScanOptions.DEFAULTS, Progress.NONE).mesh().area())
        .isCloseTo(1e6, within(1e-3));
    assertThat(
            ScanLoader.load(file, ScanOptions.DEFAULTS.withUnit(LengthUnit.CM), Progress.NONE)
                .mesh()
                .area())
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void componentsAreNestedAcrossPartsAndUnits() {
    String holder =
        "<object id='1'><components><component objectid='1' p:path='/3D/b.model' transform='0 1 0 -1 0 0 0 0 1 5 0 0'/></components></object>";
    RawScan scan =
        read(
            "a.3MF",
            threeMf(
                model(
                    "centimeter",
                    holder,
                    "<item objectid='1' transform='-1 0 0 0 1 0 0 0 1 0 0 7'/>"),
                "3D/b.model",
                model("meter", TRIANGLE, "")));
    assertPoints(scan, -5, 0, 7, -5, 200, 7, 95, 0, 7);
    assertFacing(scan, new Vec3(0, 0, 1));
    assertThat(scan.statedUnit()).isEqualTo(10);
  }

  private static Map<String, byte[]> pcds() {
    byte[] columns = floats(1, NAN, 4, 7, 2, NAN, 5, 8, 3, NAN, 6, 9, BLUE);
    // Two plain runs, and then a copy of twelve bytes from four back.
    byte[] lzf =
        joined(
            new byte[] {31},
            Arrays.copyOf(columns, 32),
            new byte[] {19},
            Arrays.copyOfRange(columns, 32, 52),
            new byte[] {(byte) 0xe0, 3, 3});
    return new TreeMap<>(
        Map.of(
            "text.pcd",
                bytes(
                    PCD
                        + "ascii\n1 2 3 "
                        + BLUE
                        + "\nnan nan nan 0\n4 5 6 1073360\n7 8 9 4279263440\n"),
            "binary.pcd",
                joined(
                    bytes(PCD + "binary\n"),
                    floats(1, 2, 3, BLUE, NAN, NAN, NAN, 0, 4, 5, 6, BLUE, 7, 8, 9, BLUE),
                    new byte[9]),
            "packed.pcd",
                joined(
                    bytes(PCD + "binary_compressed\n"),
                    little(8).putInt(lzf.length).putInt(64).array(),
                    lzf)));
  }

  @Test
  void everyFormOfPcdGivesItsFinitePointsAndTheirColour() {
    pcds()
        .forEach(
            (name, content) -> {
              RawScan scan = read(name, content);
              assertPoints(scan, 1, 2, 3, 4, 5, 6, 7, 8, 9);
              assertThat(IntStream.range(0, 3).map(scan.colour()::ofVertex))
                  .as(name)
                  .containsOnly(0x1060d0);
            });
  }

  private static byte[] keys(int... numbers) {
    ByteBuffer keys = little(8 + 2 * numbers.length).position(8);
    IntStream.of(numbers).forEach(number -> keys.putChar((char) number));
    return keys.array();
  }

  private static byte[] survey(int minor, int format) {
    return las(
        minor, format, 34735, keys(3076, 0, 1, 9001), new int[] {1, -2, 3}, new int[] {1001, 2, 0});
  }

  @Test
  void everyLasFormatKeepsItsMillimetresMillionsOfMetresOut() {
    for (int format = 0; format <= 10; format++) {
      RawScan scan = read("a.las", survey(format < 4 ? 2 : format < 6 ? 3 : 4, format));
      assertPoints(scan, 500_000.001, 5_399_999.998, 100.003, 500_001.001, 5_400_000.002, 100);
      assertThat(scan.statedUnit()).isEqualTo(1000);
      assertThat(scan.colour().ofVertex(1))
          .isEqualTo(Set.of(2, 3, 5, 7, 8, 10).contains(format) ? 0x1060d0 : Rgb.NONE);
    }
  }

  @Test
  void lasUnitsComeFromTheSystemAndNotFromItsParts() {
    String first =
        "COMPD_CS[\"UNIT[x\",PROJCS[\"a\",GEOGCS[\"b\",UNIT[\"degree\",0.01745]],UNIT[\"foot\",0.3048]],VERT_CS[\"h\",UNIT[\"metre\",1]]]";
    String second =
        "COMPOUNDCRS[\"c\",PROJCRS[\"a\",CONVERSION[\"c\",PARAMETER[\"e\",5,LENGTHUNIT[\"metre\",1]]],CS[Cartesian,2],AXIS[\"x\",east,LENGTHUNIT[\"foot\",0.3048]]],VERTCRS[\"h\",AXIS[\"h\",up,LENGTHUNIT[\"metre\",1]]]]";
    for (String text : List.of(first, second)) {
      RawScan scan = read("a.las", las(4, 6, 2112, bytes(text), new int[3]));
      assertThat(scan.statedUnit()).isCloseTo(304.8, within(1e-9));
      assertPoints(scan, 500_000, 5_400_000, 100 / 0.3048);
    }
    assertRefused(
        "a.las",
        las(4, 6, 2112, bytes("GEOGCS[\"b\",UNIT[\"degree\",0.01745]]"), new int[3]),
        "latitude");
    assertRefused("a.las", las(2, 0, 34735, keys(1024, 0, 1, 2), new int[3]), "latitude");
  }

  private static byte[] twoSweeps(int count) {
    String scaled =
        " type='ScaledInteger' minimum='-1000' maximum='1000' scale='0.001' offset='2'/>";
    String turned =
        "<pose><rotation><w>0.7071067811865476</w><x/><y/><z>0.7071067811865476</z></rotation><translation><x>500000</x><y>5400000.001</y><z/></translation></pose>";
    return e57Content(
        new Sweep(
            turned,
            count,
            "<cartesianX"
                + scaled
                + "<intensity type='Float' precision='single'/><cartesianY"
                + scaled
                + "<cartesianZ type='Integer' minimum='4' maximum='4'/><cartesianInvalidState type='Integer' minimum='0' maximum='2'/>",
            packed(11, 0, 7, 2000),
            floats(1, 1, 1),
            packed(11, 1001, 7, 1500),
            new byte[0],
            packed(2, 0, 2, 0)),
        new Sweep(
            "",
            1,
            "<sphericalRange type='Float' precision='single'/><sphericalAzimuth type='Float'/><sphericalElevation type='Float'/>"
                + Stream.of("Red", "Green", "Blue")
                    .map(name -> "<color" + name + " type='Integer' minimum='0' maximum='65535'/>")
                    .collect(Collectors.joining()),
            floats(2),
            little(8).putDouble(Math.PI / 2).array(),
            little(8).putDouble(Math.PI / 6).array(),
            packed(16, 0x1010),
            packed(16, 0x6060),
            packed(16, 0xd0d0)));
  }

  @Test
  void e57ScansArePlacedByTheirPoses() {
    RawScan scan = read("a.e57", paged(twoSweeps(3)));
    assertPoints(
        scan, 499_997.999, 5_400_001.001, 4, 499_997.5, 5_400_003.001, 4, 0, Math.sqrt(3), 1);
    assertThat(IntStream.range(0, 3).map(scan.colour()::ofVertex))
        .containsExactly(Rgb.NONE, Rgb.NONE, 0x1060d0);
  }

  @Test
  void aZipOrGzipGivesItsOneScan() throws IOException {
    assertThat(
            read("a.zip", zip("readme.txt", "hello", "__MACOSX/s/._a.obj", "x", "s/a.obj", OBJ))
                .mesh()
                .area())
        .isEqualTo(0.5);
    String apart =
        GLTF.replace("{'byteLength':48}", "{'byteLength':48,'uri':'my%20data.bin'}")
            .replace('\'', '"');
    assertThat(read("a.zip", zip("a.gltf", apart, "My Data.bin", SQUARE)).mesh().area())
        .isEqualTo(1);
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(survey(2, 0));
    }
    assertThat(read("a.las.gz", gzip.toByteArray()).mesh().vertexCount()).isEqualTo(2);
    assertRefused("a.zip", zip("a.obj", OBJ, "b.obj", OBJ), "2 scans", "b.obj");
    assertRefused("a.zip", zip("a.obj", "f 1 2 3\n"), "\"a.obj\", line 1");
    assertRefused("a.zip", zip("a.glb", zip("a.obj", OBJ)), "packed twice");
  }

  @Test
  void whatIsNotReadIsRefusedByName() {
    for (String extension : List.of("KHR_draco_mesh_compression", "EXT_meshopt_compression")) {
      assertRefused(
          "a.glb",
          glb(
              GLTF.replace("{'asset'", "{'extensionsRequired':['" + extension + "'],'asset'"),
              SQUARE),
          extension.contains("draco") ? "Draco" : "meshopt",
          "switched off");
    }
    byte[] laz = survey(2, 0);
    laz[104] |= (byte) 0x80;
    assertRefused("a.laz", laz, "LAZ", "as LAS");
    assertRefused("a.las", laz, "LAZ", "as LAS");
    assertRefused("a.usdz", zip("a.usdc", "PXR-USDC"), "USDZ", "GLB");
    assertRefused("a.bin", bytes("Kaydara FBX Binary  \0"), "FBX", "GLB");
    assertRefused("a.zip", zip("licence.txt", "free", "a.fbx", "x"), "FBX", "GLB");
    assertRefused("a.ply", survey(2, 0), "content is LAS");
  }

  private static Map<String, byte[]> wholeFiles() {
    Map<String, byte[]> files = pcds();
    files.put("a.glb", glb(GLTF, SQUARE));
    files.put("a.las", survey(4, 7));
    files.put("b.las", las(2, 3, 2112, bytes("PROJCS[\"a\",UNIT[\"foot\",0.3048]]"), new int[3]));
    files.put("a.e57", paged(twoSweeps(3)));
    files.put("a.3mf", threeMf(model("inch", TRIANGLE, ITEM)));
    files.put("a.zip", zip("a.obj", OBJ));
    return files;
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    wholeFiles()
        .forEach(
            (name, whole) -> {
              for (int length = 1; length < whole.length - 12; length += 1 + whole.length / 40) {
                assertRefused(name, Arrays.copyOf(whole, length), name);
              }
            });
  }

  @Test
  void falseCountsAreRefused() {
    assertRefused(
        "a.glb", glb(GLTF.replace("'count':4", "'count':90000000"), SQUARE), "its view has 48");
    assertRefused(
        "a.glb",
        glb(GLTF.replace("'count':4", "'count':90000000").replace("'bufferView':0,", ""), SQUARE),
        "limit");
    for (int count : new int[] {1, 3, 90_000_000}) {
      assertRefused(
          "a.las",
          little(survey(2, 0).length).put(survey(2, 0)).putInt(107, count).array(),
          "counts");
      pcds()
          .forEach(
              (name, whole) ->
                  assertRefused(
                      name,
                      bytes(
                          new String(whole, StandardCharsets.ISO_8859_1)
                              .replace(
                                  "WIDTH 2\nHEIGHT 2\nPOINTS 4",
                                  "WIDTH " + (count == 3 ? 5 : count))),
                      "points"));
    }
    assertRefused("a.e57", paged(twoSweeps(5)), "counts 5 points");
    assertRefused("a.e57", paged(twoSweeps(90_000_000)), "too short");
    byte[] flipped = paged(twoSweeps(3));
    flipped[100] ^= 1;
    assertRefused("a.e57", flipped, "checksum");
  }

  @Test
  void circlesAndSwellingAreRefused() {
    assertRefused(
        "a.glb",
        glb(GLTF.replace("{'mesh':0}", "{'children':[1]},{'mesh':0,'children':[0]}"), SQUARE),
        "refer to each other");
    IntFunction<String> holding =
        id ->
            "<object id='"
                + id
                + "'><components>"
                + ("<component objectid='" + (id - 1) + "'/>").repeat(2)
                + "</components></object>";
    assertRefused(
        "a.3mf",
        threeMf(model("inch", holding.apply(1) + holding.apply(0).replace("-1", "1"), ITEM)),
        "refer to each other");
    String doubling = IntStream.range(2, 60).mapToObj(holding).collect(Collectors.joining());
    assertRefused(
        "a.3mf", threeMf(model("inch", TRIANGLE + doubling, "<item objectid='59'/>")), "limit");
    byte[] swelling = zip("a.obj", " ".repeat(17 << 20));
    assertRefused("a.zip", swelling, "100 times");
    ByteBuffer lying = little(swelling.length).put(swelling);
    lying.putInt(lying.getInt(swelling.length - 6) + 24, 1000);
    assertRefused("a.zip", lying.array(), "damaged");
  }

  @Test
  void nothingOutsideTheFolderIsOpened() throws IOException {
    Path outside = Files.write(folder.resolve("outside.bin"), SQUARE);
    folder = Files.createDirectory(folder.resolve("scan"));
    Files.createSymbolicLink(folder.resolve("link.bin"), outside);
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String url = "http://localhost:" + server.getAddress().getPort() + "/a.bin";
      for (String uri :
          List.of(
              url,
              "../outside.bin",
              "%2e%2e/outside.bin",
              "link.bin",
              outside.toUri().getPath(),
              outside.toUri().toString())) {
        assertRefused(
            "a.glb",
            glb(GLTF.replace("{'byteLength':48}", "{'byteLength':48,'uri':'" + uri + "'}"), SQUARE),
            "not in the scan's folder");
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd " + uri + "\n");
        assertThat(read("a.obj", bytes("mtllib a.mtl\nmtllib " + url + "\n" + OBJ)).warnings())
            .singleElement()
            .asString()
            .contains("not in the scan's folder");
      }
      for (String type :
          List.of(
              "SYSTEM '" + url + "'",
              "[<!ENTITY % p SYSTEM '" + url + "'> %p;]",
              "[<!ENTITY e 'inch'>]")) {
        assertRefused(
            "a.3mf",
            threeMf("<!DOCTYPE model " + type + ">" + model("&e;", TRIANGLE, ITEM)),
            "document type");
      }
      assertRefused("a.zip", zip("../a.obj", OBJ), "outside its folder");
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void damagedBytesGiveAScanOrAnInputError() throws IOException {
    for (Map.Entry<String, byte[]> file : wholeFiles().entrySet()) {
      Mutants.assertReadOrRefused(
          folder.resolve(file.getKey()),
          file.getValue(),
          path -> ScanFiles.read(path, Progress.NONE));
    }
    // Checksums and lengths would stop most damage before it reaches the parsers behind them.
    assertInnerDamageIsMet("b.e57", twoSweeps(3), ScannerFiles::paged);
    assertInnerDamageIsMet("b.3mf", bytes(model("inch", TRIANGLE, ITEM)), ScannerFiles::threeMf);
    assertInnerDamageIsMet(
        "b.glb", bytes(GLTF), json -> glb(new String(json, StandardCharsets.US_ASCII), SQUARE));
  }

  private void assertInnerDamageIsMet(String name, byte[] content, UnaryOperator<byte[]> wrap)
      throws IOException {
    Mutants.assertReadOrRefused(
        folder.resolve("content"),
        content,
        path -> {
          try {
            read(name, wrap.apply(Files.readAllBytes(path)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
