package org.planish.pipeline.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planish.support.InputException;

class YamlReaderTest {
  private static Given read(String text) {
    return YamlReader.builtIn("job.yaml", text);
  }

  @Test
  void aliasesAreCountedInFull() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThatThrownBy(() -> read(laughs.toString()))
        .hasMessageContaining("line 6")
        .hasMessageContaining("200000 values");
    assertThat(read("a: &x 2mm\nb: *x").entries().get(1).value().text()).isEqualTo("2mm");
  }

  @Test
  void nestingIsBoundedThroughAliasesToo() {
    assertThatThrownBy(() -> read("a: " + "[".repeat(5000))).hasMessageContaining("20 deep");
    String deep = "[".repeat(15) + "%s" + "]".repeat(15);
    assertThatThrownBy(
            () -> read("a: &a " + deep.replace("%s", "x") + "\nb: " + deep.replace("%s", "*a")))
        .hasMessageContaining("20 deep");
    assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("no anchor");
  }

  @Test
  void faultsNameTheirLineAndRemedy() {
    assertThatThrownBy(() -> read("a: 1\nb:\n\tc: 2"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("not tabs");
    assertThatThrownBy(() -> read("a: 1\nscan: \"C:\\scans\\a.ply\""))
        .hasMessageContaining("line 2")
        .hasMessageContaining("single quotes");
    assertThatThrownBy(() -> read("net: 1\nNet: 2"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> read("a: 1\n---\nb: 2")).hasMessageContaining("second document");
    assertThatThrownBy(() -> read("a: 1\nb: \u0001")).hasMessageContaining("line 2");
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (String text :
        List.of(
            "a: b # c",
            "C:\\x \"y\"",
            "-",
            "*x",
            "Größe 革 😀",
            "a\tb",
            "%",
            "{",
            "1,5mm",
            "a\u00a0b")) {
      Given read = read("key: " + YamlWriter.scalar(text)).entries().get(0).value();
      assertThat(((Given.Text) read).value()).isEqualTo(text);
    }
    String nested = "[{panels: 1-3, type: cone}, [a, \"b c\"]]";
    assertThat(YamlWriter.line(read(nested))).isEqualTo(nested);
  }

  @Test
  void mutatedTextGivesValuesOrAnInputError() {
    String config =
        "scan: 'a b.ply'\nname: &n \"x\\u0041\"\nstages:\n  - fit: {net: 7x13}\n  - [*n, !!str y]\n  - >\n    z\n";
    String letters = "[]{}:,-&*!|>'\"%@`#?\\ \n\tu0\ud800";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(config);
      for (int change = 0; change < 3; change++) {
        text.setCharAt(
            random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
      }
      try {
        read(text.toString());
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 1999);
  }
}
