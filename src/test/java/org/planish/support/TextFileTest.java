package org.planish.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingAndLineEnd(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "name: Rücken €\r\nb\rc\n";
    Path file = Files.write(folder.resolve("a"), text.getBytes(Charset.forName(charset)));
    assertThat(TextFile.read(file, 1000)).isEqualTo("name: Rücken €\nb\nc\n");
  }

  @Test
  void narrowsWideTextWithoutSplittingLetters() throws IOException {
    String text = "\ud83d\udcd0".repeat(10_000);
    byte[] wide = ("\ufeff" + text).getBytes(Charset.forName("UTF-16LE"));
    assertThat(TextFile.narrow(new ByteArrayInputStream(wide)).readAllBytes())
        .isEqualTo(text.getBytes(UTF_8));
  }

  @Test
  void refusesWhatCannotBeRead() throws IOException {
    Path large = Files.writeString(folder.resolve("large"), "12345");
    assertThatThrownBy(() -> TextFile.read(large, 4)).hasMessageContaining("limit of 4 bytes");
    assertThatThrownBy(() -> TextFile.read(folder, 4)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x"), 4)).hasMessageContaining("no such");
  }
}
