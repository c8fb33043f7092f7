package org.planish.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a byte order
 * mark, or else Windows-1252.
 */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int TELLING_BYTES = 4;

  private TextFile() {}

  /** An encoding, and the length of the mark that announced it. */
  private record Encoding(Charset charset, int markLength) {}

  /**
   * The file's text, without a byte order mark and with every line end as {@code \n}.
   *
   * @throws InputException when the file is missing, unreadable or larger than the limit
   */
  public static String read(Path file, int maxBytes) {
    try (InputStream in = open(file)) {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new InputException(
            file.toString(),
            "the file is larger than the limit of " + maxBytes + " bytes for its kind",
            "Check that this is the file you meant.");
      }
      return decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text in the bytes, without a byte order mark. Never fails. */
  public static String decode(byte[] bytes) {
    Encoding encoding = encodingOf(bytes);
    int start = encoding.markLength();
    int length = bytes.length - start;
    if (!encoding.charset().equals(UTF_8)) {
      return new String(bytes, start, length, encoding.charset());
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, start, length, WINDOWS);
    }
  }

  /**
   * The same text without a byte order mark, and with one byte for each ASCII character, for files
   * too large to hold. Wide encodings become UTF-8; anything else passes unchanged.
   */
  public static InputStream narrow(InputStream in) throws IOException {
    byte[] head = in.readNBytes(TELLING_BYTES);
    Encoding encoding = encodingOf(head);
    PushbackInputStream rest = new PushbackInputStream(in, TELLING_BYTES);
    rest.unread(head, encoding.markLength(), head.length - encoding.markLength());
    return encoding.charset().equals(UTF_8)
        ? rest
        : new Utf8Stream(new InputStreamReader(rest, encoding.charset()));
  }

  /** Opens a file that the user named, or says why not. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder", "Name a file in it.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The input error for a failure to read a file that the user named. */
  public static InputException unreadable(Path file, IOException cause) {
    String place = file.toString();
    if (cause instanceof NoSuchFileException) {
      return new InputException(place, "there is no such file", "Check its name and its folder.");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(place, "the file may not be read", "Check its permissions.");
    }
    return new InputException(
        place, "the file cannot be read (" + cause.getMessage() + ")", "Copy or save it again.");
  }

  private static Encoding encodingOf(byte[] head) {
    int a = head.length > 0 ? head[0] & 0xff : -1;
    int b = head.length > 1 ? head[1] & 0xff : -1;
    int c = head.length > 2 ? head[2] & 0xff : -1;
    int d = head.length > 3 ? head[3] & 0xff : -1;
    if (a == 0xef && b == 0xbb && c == 0xbf) {
      return new Encoding(UTF_8, 3);
    }
    if (a == 0xff && b == 0xfe) {
      return c == 0 && d == 0
          ? new Encoding(Charset.forName("UTF-32LE"), 4)
          : new Encoding(UTF_16LE, 2);
    }
    if (a == 0xfe && b == 0xff) {
      return new Encoding(UTF_16BE, 2);
    }
    if (a == 0 && b == 0 && c == 0xfe && d == 0xff) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    }
    if (a > 0 && b == 0 && c > 0 && d == 0) {
      return new Encoding(UTF_16LE, 0);
    }
    if (a == 0 && b > 0 && c == 0 && d > 0) {
      return new Encoding(UTF_16BE, 0);
    }
    return new Encoding(UTF_8, 0);
  }
}
