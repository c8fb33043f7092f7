package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;

/** Keeps docs/options.md true. Its tables are written by this class's main method. */
class OptionsPageTest {
  private static final Path PAGE = Path.of("docs/options.md");
  private static final String MARK =
      "<!-- From here on, OptionsPageTest writes this page from the declarations. -->\n";

  public static void main(String[] args) throws IOException {
    Files.writeString(PAGE, expected());
  }

  @Test
  void thePageListsTheOptionsAsTheyAreDeclared() throws IOException {
    assertThat(Files.readString(PAGE))
        .as("see docs/development.md for how to write it again")
        .isEqualTo(expected());
  }

  @Test
  void everyOptionHasAValidDefaultAndAWholeSentence() {
    for (Option<?> option : Options.all()) {
      assertThat(Settings.DEFAULTS.get(option)).isNotNull();
      assertThat(option.name()).matches("[a-z]+(-[a-z0-9]+)*");
      assertThat(option.help()).as(option.name()).endsWith(".");
    }
  }

  private static String expected() throws IOException {
    String page = Files.readString(PAGE);
    StringBuilder text = new StringBuilder(page.substring(0, page.indexOf(MARK))).append(MARK);
    for (Stage stage : Stage.values()) {
      if (Options.of(stage).isEmpty()) {
        continue;
      }
      text.append("\n## ")
          .append(stage.title())
          .append(stage == Stage.JOB ? "" : " (stage `" + stage.key() + "`)");
      text.append("\n\n| Option | Default | Meaning |\n|---|---|---|\n");
      for (Option<?> option : Options.of(stage)) {
        String usage =
            "`--" + option.name() + (option.isFlag() ? "" : " " + option.type().label()) + "`";
        text.append(
            Stream.of(usage, "`" + option.fallback() + "`", option.help())
                .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
      }
    }
    return text.toString();
  }
}
