package org.planish.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a writer writes. */
@FunctionalInterface
public interface Written {
  /** A name with every format's quotes, escapes and commands in it, in several scripts. */
  String AWKWARD_NAME = "é'\"(a)\\P<b>&%%d^J;#1=Ж中";

  void writeTo(OutputStream out) throws IOException;

  static byte[] bytes(Written written) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    written.writeTo(out);
    return out.toByteArray();
  }

  static String text(Written written) throws IOException {
    return new String(bytes(written), StandardCharsets.UTF_8);
  }

  static Path file(Path file, Written written) throws IOException {
    return Files.write(file, bytes(written));
  }
}
