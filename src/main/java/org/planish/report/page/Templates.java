package org.planish.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Mustache templates for HTML and SVG, in which every value stays text. */
public final class Templates {
  private static final int BUFFER = 1 << 16;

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
            // A section's value is made text to see if it is empty, and a record's text is huge.
            .withFormatter(value -> value instanceof Record ? "record" : value.toString())
            .withEscaper(Templates::escape)
            .withLoader(partial -> new StringReader(read(beside, partial)))
            .compile(read(beside, name)));
  }

  /** Fills the template from a record or a map. Not for several threads at once. */
  public void write(Object model, Path file) throws IOException {
    try (Writer out =
        new Utf8Writer(new BufferedOutputStream(Files.newOutputStream(file), BUFFER))) {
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

  /** Encodes whole strings, which a cold process does far sooner than the usual writers. */
  private static final class Utf8Writer extends Writer {
    private final OutputStream out;

    Utf8Writer(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
      out.write(text.substring(from, from + length).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void write(char[] letters, int from, int length) throws IOException {
      write(new String(letters, from, length));
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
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
