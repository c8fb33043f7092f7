package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.geometry.Box;
import org.planish.geometry.Vec3;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/**
 * Tables as surveyors and spreadsheets write them, of a slope that is 12 east by 8 north by 2 high.
 */
class PointTablesTest {
  @TempDir Path folder;

  /** The row's format gets the point's number, then x, y and z. */
  private Path table(String name, String header, String row, double east, double north)
      throws IOException {
    StringBuilder text =
        new StringBuilder(header.isEmpty() ? "" : header.replace('~', '\n') + "\n");
    for (int i = 0; i < 13 * 9; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              row + "\n",
              1001 + i + i / 7,
              east + i % 13,
              north + Math.floorDiv(i, 13),
              i % 13 / 6.0));
    }
    return Files.writeString(folder.resolve(name), text);
  }

  private static Scan load(Path file) {
    return ScanLoader.load(file, ScanOptions.DEFAULTS, Progress.NONE);
  }

  private static void assertSize(Scan scan, double unit) {
    assertThat(Box.around(scan.cloud()).size().times(1 / unit).distance(new Vec3(12, 8, 2)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Point,Easting,Northing,Elevation,Description | %d,%.3f,%.3f,%.3f,ROOF | 1
      P,N,E,Z,D | %1$d,%3$.3f,%2$.3f,%4$.3f,top of roof | 1
      Nr;Rechtswert;Hochwert;H\u00f6he [m] | %d;%.3f;%.3f;%.3f | 1000
      Name,Northing (ft),Easting (ft),Elev (ft) | P%1$d,%3$.3f,%2$.3f,%4$.3f | 304.8
      x [cm],y [cm],z [cm] | %2$.3f,%3$.3f,%4$.3f | 10
      X (in) Y (in) Z (in) | %2$.3f %3$.3f %4$.3f | 25.4
      x in m;y in m;z in m | %2$.3f;%3$.3f;%4$.3f | 1000
      x_cm,y_cm,z_mm | %2$.3f,%3$.3f,%4$.3fe1 | 10
      Roof~id,x,y,z~,cm,cm,cm | %d,%.3f,%.3f,%.3f | 10
      // Units: inches | %2$.3f %3$.3f %4$.3f | 25.4
      // coordinates in the roof's frame | %2$.3f %3$.3f %4$.3f | 1
      x y z m | %2$.3f %3$.3f %4$.3f 7 | 1
      '' | %2$.0f %3$.1f %4$.3f 7 | 1
      """)
  void readsTheColumnsAndUnitsThatAHeaderNames(String header, String row, double unit)
      throws IOException {
    Scan scan = load(table("a.csv", header, row, 500, 4200));
    assertSize(scan, unit);
    assertThat(scan.unitAssumed()).isEqualTo(unit == 1);
    assertThat(scan.warnings()).noneMatch(warning -> warning.contains("No header"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.txt | %1$d,%3$.3f,%2$.3f,%4$.3f,ROOF | 500000 | 4200000 | northing
      a.txt | %d,%.3f,%.3f,%.3f,ROOF | 500000 | 4200000 | easting
      a.txt | %1$d %3$.3f %2$.3f %4$.3f ROOF | 1000 | 5000 | northing
      a.txt | %1$d,%3$.3f,%2$.3f,%4$.3f,12 | 500000 | 4200000 | northing
      a.txt | %1$d.0,%3$.3f,%2$.3f,%4$.3f,ROOF | 1000 | 5000 | northing
      a_penzd.txt | %d,%.3f,%.3f,%.3f,ROOF | 1000 | 5000 | easting
      a.txt | %d,%.3f,%.3f,%.3f | 0 | 0 | easting
      """)
  void saysWhichOrderItTookWithoutAHeader(
      String name, String row, double east, double north, String first) throws IOException {
    Scan scan = load(table(name, "", row, east, north));
    assertSize(scan, 1);
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("name, " + first));
  }

  @Test
  void theUsersUnitWinsWithAWarning() throws IOException {
    Path file = table("a.csv", "x [cm],y [cm],z [cm]", "%2$.3f,%3$.3f,%4$.3f", 0, 0);
    Scan scan = ScanLoader.load(file, ScanOptions.DEFAULTS.withUnit(LengthUnit.M), Progress.NONE);
    assertSize(scan, 1000);
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("its unit is 10 mm long"));
  }

  @Test
  void namesTheRowsWithFormulaErrors() throws IOException {
    String header =
        "x,y,z~#DIV/0!,#DIV/0!,#DIV/0!~0.5,0.5,0.083~1.5,2.5,#N/A~# a remark~#WERT!,1,2~1,Err:502,2";
    Scan scan = load(table("a.csv", header, "%2$.3f,%3$.3f,%4$.3f", 0, 0));
    assertSize(scan, 1);
    assertThat(scan.warnings()).anyMatch(warning -> warning.contains("lines 2, 4, 6 and 7."));
  }

  @Test
  void refusesDegrees() throws IOException {
    Path file = table("a.csv", "Longitude,Latitude,Height", "%2$.3f,%3$.3f,%4$.3f", 0, 0);
    assertThatThrownBy(() -> load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("angles");
  }
}
