package org.planish.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.support.InputException;

class SeamFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,z\n0,0,0\n1.5,2,3\n\n4,5,6\n7,8,9\n",
        "\uFEFF\"X\";\"Y\";\"Z\"\r\n0;0;0\r\n1,5;2;3\r\n;;\r\n4;5;6\r\n7;8;9",
        "# front\r0 0 0\r# hem\r15e-1  2 3\r\r\r4\t5\t6\r7 8 9 # end\r",
        "v 0 0 0\nv 1.5 2 3\nv 4 5 6\nv 7 8 9\nl 1 2\nl -2/1 -1/2\n"
      })
  void everySpellingGivesTheSameTwoSeamsInMillimetres(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(
            List.of(Vec3.ZERO, new Vec3(15, 20, 30)),
            List.of(new Vec3(40, 50, 60), new Vec3(70, 80, 90)));
  }

  @Test
  void edgesThatFollowEachOtherAreOneSeam() throws IOException {
    assertThat(read("v 0 0 0\nv 1 0 0\nv 2 1 0\nl 1 2\nl 2 3\n").get(0)).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 0\n1 1\n",
        "0 0 0\n1 NaN 1\n",
        "0,0,0\n#REF!,1,1\n2,2,2\n",
        "0,0,0\nleft\n2,2,2\n",
        "0 0 0\n1 1e999 1\n",
        "\n0 0 0\n",
        "v 0 0 0\nl 1 2\n"
      })
  void aFaultIsRefusedWithItsLine(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Centre seam\nx,y,z\nmm,mm,mm\n0,0,0\n10,20,30\n",
        "Seam 1;;\n;;\nX [m];Y [m];Z [m]\n0;0;0\n0,01;0,02;0,03\n",
        "Point,z,y,x\nA,0,0,0\nB,3,2,1\n",
        "Left side, from the top\n0 0 0\n1 2 3\n\nRight side\n0 0 0\n1 2 3\n"
      })
  void titlesNamesAndUnitsMayStandAboveASeam(String text) throws IOException {
    assertThat(read(text)).isNotEmpty().containsOnly(List.of(Vec3.ZERO, new Vec3(10, 20, 30)));
  }

  @Test
  void aTypesetMinusIsAMinus() throws IOException {
    assertThat(read("0,0,0\n\u22121,2,3\n").get(0)).endsWith(new Vec3(-10, 20, 30));
  }

  @Test
  void anEmptyFileIsRefused() {
    assertThatThrownBy(() -> read("# none\n")).hasMessageContaining("no seam");
  }

  private List<List<Vec3>> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("seams.txt"), text);
    return SeamFile.read(file, 10, 1).stream().map(SeamLine::points).toList();
  }
}
