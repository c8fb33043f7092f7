package org.planish.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Mustache templates for HTML and SVG, in which every value stays text. */
public final class Templates {
  private final Template template;

  private Templates(Template template) {
    this.template = template;
  }

  /** The template in a resource beside the class. Its partials are named as files beside it. */
  public static Templates load(Class<?> beside, String name) {
    return new Templates(
        Mustache.compiler()
            .defaultValue("")
            .emptyStringIsFalse(true)
            .withEscaper(Templates::escape)
            .withLoader(partial -> new StringReader(read(beside, partial)))
            .compile(read(beside, name)));
  }

  /** Fills the template from a record or a map. Not for several threads at once. */
  public void write(Object model, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      template.execute(model, out);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static String read(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Also replaces what XML forbids even when escaped: control codes and half characters. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > '>' && letter < Character.MIN_SURROGATE) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else if (isMarkup(letter)) {
        safe.append(text, done, i).append("&#").append((int) letter).append(';');
        done = i + 1;
      } else if (isForbidden(letter)) {
        safe.append(text, done, i).append('\ufffd');
        done = i + 1;
      }
    }
    return done == 0 ? text : safe.append(text, done, text.length()).toString();
  }

  private static boolean isMarkup(char letter) {
    return letter == '&' || letter == '<' || letter == '>' || letter == '"' || letter == '\'';
  }

  private static boolean isForbidden(char letter) {
    return (letter < ' ' && letter != '\n' && letter != '\t')
        || Character.isSurrogate(letter)
        || letter >= 0xFFFE;
  }
}
