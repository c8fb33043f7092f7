package org.planish.export.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.Written;

class CsvTableTest {
  private static List<String> readBack(String name, double number) throws IOException {
    String text =
        Written.text(
            out -> {
              try (CsvTable table = new CsvTable(out, List.of("name", "length_mm"))) {
                table.text(name).number(number).endRow();
              }
            });
    return CSVFormat.RFC4180.parse(new StringReader(text)).getRecords().get(1).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1)", "\t1", "\r1", "＝1"})
  void aNameNeverStartsAFormula(String name) throws IOException {
    assertThat(readBack(name, -2.5)).containsExactly("'" + name, "-2.5");
  }

  @Test
  void norDoesOneThatASpreadsheetSplitsOrTrims() throws IOException {
    assertThat(readBack("a;=1\n=2", 0).get(0)).isEqualTo("a;'=1\n'=2");
    assertThat(readBack(" =1", 0).get(0)).isEqualTo(" '=1");
  }

  @Test
  void otherNamesStayAsTheyAreAndAMissingNumberIsEmpty() throws IOException {
    assertThat(readBack("A-1, \"中\"", Double.NaN)).containsExactly("A-1, \"中\"", "");
  }
}
